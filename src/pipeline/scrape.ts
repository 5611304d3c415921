import { HOUR_MS } from '../review/days.js';
import { type Feed, FeedError, type Problem } from '../sources/feed.js';
import { type Cursor, describeMissed, openCursor } from './feed-cursor.js';
import { type PageContext, PageReader } from './feed-pages.js';
import { askForHistory, type FeedRun, needsHistory, readHistory, readRecent } from './feed-walk.js';
import type { ReviewStream, SetAside, StateStore, Tally } from './ports.js';

export interface ScrapeContext {
  feeds: readonly Feed[];
  state: StateStore;
  stream: ReviewStream;
  setAside: SetAside;
  /** Asked before each request, and ten times a second. The next pass carries on from where this one stops. */
  shouldStop?: () => boolean;
  /** Called as pages are handed on, with the feed's figures so far. */
  onProgress?: (outcome: FeedOutcome) => void;
  /** Read at least this many reviews of each feed's history. */
  backfill?: number | undefined;
  /** Also try feeds that are resting after being throttled. */
  ignoreBackoff?: boolean;
  now?: () => number;
}

export interface FeedOutcome extends Tally, Pick<Feed, 'source' | 'subject' | 'variant'> {
  feed: string;
  /** `empty`: it has never had a review. `waiting`: it is resting after being throttled. */
  status: 'ok' | 'empty' | 'stopped' | 'waiting' | Problem;
  failed: boolean;
  message: string | null;
  pages: number;
  read: number;
}

interface Run extends FeedRun {
  status: FeedOutcome['status'];
  failuresBefore: number;
}

const STOP_CHECK_MS = 100;

/**
 * The scraper step: one pass over the feeds. A feed that fails is reported in its outcome and the others go on;
 * only a failure of the stream or the store is thrown.
 */
export async function scrape(context: ScrapeContext): Promise<FeedOutcome[]> {
  const stop = new AbortController();
  const poll = (): void => {
    if (context.shouldStop?.()) stop.abort();
  };
  const pages: PageContext = {
    ...context,
    now: context.now ?? Date.now,
    signal: stop.signal,
    checkStop: () => {
      poll();
      stop.signal.throwIfAborted();
    },
    lastRequests: new Map(),
    throttling: new Set(),
  };
  const runs: Run[] = [];
  for (const feed of context.feeds) runs.push(await startRun(feed, context, pages));

  const outages = new Map<string, FeedError>();
  const attempt = async (run: Run, read: (run: FeedRun) => Promise<void>): Promise<void> => {
    try {
      const outage = outages.get(run.feed.source);
      if (outage) throw outage;
      await read(run);
      succeed(run);
    } catch (error) {
      if (error instanceof FeedError) {
        if (error.details.wholeSource) outages.set(run.feed.source, error);
        fail(run, error);
      } else if (stop.signal.aborted && error instanceof Error && error.name === 'AbortError') run.status = 'stopped';
      else throw error;
    }
    // A feed that never got its turn keeps its place in the queue.
    if (run.status !== 'stopped' || run.reader.pages > 0) await run.save();
  };

  const timer = setInterval(poll, STOP_CHECK_MS);
  try {
    // Whichever has waited longest goes first, so passes that run out of time starve no feed.
    const waitedSince = ({ cursor }: Run): number => Date.parse(cursor.lastAttemptAt ?? '') || 0;
    const queue = runs.filter((run) => run.status !== 'waiting').sort((a, b) => waitedSince(a) - waitedSince(b));
    // Every feed's news comes before any feed's history.
    for (const run of queue) if (!stop.signal.aborted) await attempt(run, readRecent);
    for (const run of queue) if (run.status === 'ok' && needsHistory(run)) await attempt(run, readHistory);
  } finally {
    clearInterval(timer);
  }
  return runs.map(outcomeOf);
}

async function startRun(feed: Feed, context: ScrapeContext, pages: PageContext): Promise<Run> {
  const { cursor, save } = await openCursor(context.state, feed);
  const resting = !context.ignoreBackoff && Date.parse(cursor.retryAt ?? '') > pages.now();
  if (context.backfill !== undefined) askForHistory(cursor, context.backfill);
  const run: Run = {
    feed,
    cursor,
    now: pages.now,
    reader: new PageReader(feed, pages),
    status: resting ? 'waiting' : 'stopped',
    failuresBefore: cursor.failures,
    async save() {
      cursor.lastAttemptAt = new Date(pages.now()).toISOString();
      await save();
      context.onProgress?.(outcomeOf(run));
    },
  };
  return run;
}

function succeed(run: Run): void {
  run.status = run.cursor.frontier === null && run.reader.read === 0 ? 'empty' : 'ok';
  const lastSuccessAt = new Date(run.now()).toISOString();
  Object.assign(run.cursor, { lastSuccessAt, failures: 0, problem: null, message: null, retryAt: null });
}

function fail(run: Run, { problem, message, details }: FeedError): void {
  const failures = run.failuresBefore + 1;
  // Google's blocks last about an hour, and asking during one may prolong it. No service is left for over a day.
  const backoffMs = problem === 'throttled' ? Math.min((failures - 1) * 0.5, 1) * HOUR_MS : 0;
  const restMs = Math.min(details.retryAfterMs ?? backoffMs, 24 * HOUR_MS);
  const retryAt = restMs > 0 ? new Date(run.now() + restMs).toISOString() : null;
  run.status = problem;
  Object.assign(run.cursor, { failures, problem, message, retryAt });
}

function outcomeOf({ feed, cursor, reader, status }: Run): FeedOutcome {
  const failed = !['ok', 'empty', 'stopped', 'waiting', 'capped'].includes(status);
  return {
    feed: feed.id,
    source: feed.source,
    subject: feed.subject,
    variant: feed.variant,
    status,
    failed,
    message: status === 'stopped' ? null : (cursor.message ?? noteOn(cursor, status)),
    pages: reader.pages,
    read: reader.read,
    ...reader.tally,
  };
}

function noteOn({ wanted, history, missed }: Cursor, status: Run['status']): string | null {
  if (status === 'empty') return 'No reviews. A mistyped id looks the same as a feed that has none.';
  if (missed) return describeMissed(missed);
  const cutShort = history.doubts > 0 && history.count < (wanted ?? 0);
  return cutShort ? 'The pages ran out early, which may or may not be the end. Run it again to check.' : null;
}

/**
 * Finds out quickly whether polling can work, even where packets are dropped. Gives null if any source answers at
 * all, or else the reason. Stores nothing, and leaves out sources that charge.
 */
export async function probe(feeds: readonly Feed[], timeoutMs = 3000): Promise<string | null> {
  const free = feeds.filter((feed) => feed.monthlyCap === undefined);
  const onePerSource = new Map(free.toReversed().map((feed) => [feed.source, feed]));
  const ask = (feed: Feed, signal: AbortSignal): Promise<unknown> =>
    feed.fetchPage({ token: null, after: null, allowance: Infinity, signal });
  // A request that is cancelled from the start loads the source's library, whose time must not count against the service.
  await Promise.allSettled([...onePerSource.values()].map((feed) => ask(feed, AbortSignal.abort())));

  const signal = AbortSignal.timeout(timeoutMs);
  const reasons = await Promise.all(
    [...onePerSource.values()].map(async (feed) => {
      try {
        await ask(feed, signal);
        return null;
      } catch (error) {
        if (signal.aborted)
          return `No answer from ${feed.source} in ${timeoutMs / 1000} s. Check the network connection.`;
        if (!(error instanceof FeedError)) throw error;
        return error.problem === 'unreachable' ? error.message : null;
      }
    }),
  );
  return reasons.includes(null) ? null : (reasons.at(-1) ?? null);
}
