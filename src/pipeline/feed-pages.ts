import { setTimeout as sleep } from 'node:timers/promises';
import { observe } from '../review/observation.js';
import type { Review } from '../review/record.js';
import { type Feed, FeedError, type Page, type PageRequest, type RawRecord } from '../sources/feed.js';
import { malformed } from '../sources/http.js';
import { encodeRawRecord } from '../sources/raw-record.js';
import { reserve } from './feed-quota.js';
import type { BadRecord, ReviewStream, SetAside, StateStore, Tally } from './ports.js';
import { addTally, emptyTally } from './tally.js';

const ATTEMPTS = 3;
/** A service that asks for a longer wait gets it between passes, while the other feeds go on. */
const LONGEST_WAIT_MS = 10_000;

export interface PageContext {
  state: StateStore;
  stream: ReviewStream;
  setAside: SetAside;
  now: () => number;
  signal: AbortSignal;
  /** Throws if the pass should stop. */
  checkStop: () => void;
  /** When each source last answered, by `performance.now()`. */
  lastRequests: Map<string, number>;
  /** Sources that have kept throttling a feed in this pass. Their other feeds get one try each. */
  throttling: Set<string>;
}

export interface ReadPage {
  reviews: Review[];
  /** Sound or not. */
  size: number;
  next: Page['next'];
}

type Place = Pick<PageRequest, 'token' | 'after'>;

/** Fetches a feed's pages, politely and with retries, and hands their reviews on. */
export class PageReader {
  pages = 0;
  read = 0;
  tally: Tally = emptyTally();
  readonly #feed: Feed;
  readonly #context: PageContext;

  constructor(feed: Feed, context: PageContext) {
    this.#feed = feed;
    this.#context = context;
  }

  /** Once this resolves, the page's reviews are safe. If `expected`, an empty page is asked for twice. */
  async take(place: Place, expected: boolean): Promise<ReadPage> {
    const { signal, throttling } = this.#context;
    let waitMs = this.#feed.pauseMs;
    for (let attempt = 1; ; attempt++) {
      await this.#pause(waitMs);
      waitMs = this.#feed.pauseMs * 3 ** attempt;
      try {
        const { records, next } = await this.#fetch(place);
        if (expected && attempt === 1 && records.length === 0 && 'end' in next && next.end === 'doubtful') continue;
        return { reviews: await this.#handOn(records), size: records.length, next };
      } catch (error) {
        signal.throwIfAborted();
        if (!(error instanceof FeedError)) throw error;
        const { lasting, wholeSource, retryAfterMs = 0, salvaged } = error.details;
        const throttled = error.problem === 'throttled';
        const hopeless = lasting || wholeSource || (throttled && throttling.has(this.#feed.source));
        if (attempt >= ATTEMPTS || hopeless || retryAfterMs > LONGEST_WAIT_MS) {
          if (throttled) throttling.add(this.#feed.source);
          if (salvaged) await this.#handOn(salvaged);
          throw error;
        }
        waitMs = Math.max(waitMs, retryAfterMs);
      }
    }
  }

  async #pause(sinceLastMs: number): Promise<void> {
    const { lastRequests, signal, checkStop } = this.#context;
    checkStop();
    const left = (lastRequests.get(this.#feed.source) ?? -Infinity) + sinceLastMs - performance.now();
    if (left > 0) await sleep(Math.ceil(left), undefined, { signal });
  }

  async #fetch(place: Place): Promise<Page> {
    const { state, signal, now, lastRequests } = this.#context;
    const { source, monthlyCap } = this.#feed;
    const quota = monthlyCap === undefined ? null : await reserve(state, source, monthlyCap, now());
    let used = 0;
    try {
      const page = await this.#feed.fetchPage({ ...place, signal, allowance: quota?.allowance ?? Infinity });
      used = page.records.length;
      return page;
    } finally {
      lastRequests.set(source, performance.now());
      await quota?.settle(used);
    }
  }

  async #handOn(records: readonly RawRecord[]): Promise<Review[]> {
    const { source, decode } = this.#feed;
    const reviews: Review[] = [];
    const bad: BadRecord[] = [];
    for (const record of records) {
      const checked = decode(record);
      if (checked.ok) reviews.push(checked.value);
      else bad.push({ kind: source, reason: checked.reason, payload: encodeRawRecord(record) });
    }
    // Here the format is at fault, not the reviews: the cursor stays, and they are fetched again once it is mended.
    if (bad.length > 2 && bad.length > 9 * reviews.length) {
      throw malformed(
        source,
        `a page on which ${bad.length} of ${records.length} reviews cannot be read (${bad[0]!.reason})`,
      );
    }
    if (bad.length > 0) await this.#context.setAside.add(bad);
    const published = reviews.length > 0 ? await this.#context.stream.publish(reviews.map(observe)) : emptyTally();
    this.tally = addTally(this.tally, { ...published, setAside: published.setAside + bad.length });
    this.pages++;
    this.read += records.length;
    return reviews;
  }
}
