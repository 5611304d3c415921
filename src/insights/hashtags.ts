import { compareText, type Keyed, type SentimentCounts, totalOf } from './counts.js';

export interface HashtagCount {
  hashtag: string;
  /** Reviews or posts that use it. */
  mentions: number;
}

const TOP = 10;

const mostUsedFirst = (a: HashtagCount, b: HashtagCount): number =>
  b.mentions - a.mentions || compareText(a.hashtag, b.hashtag);

export function topHashtags(rows: readonly Keyed<SentimentCounts>[], limit = TOP): (HashtagCount & SentimentCounts)[] {
  return rows
    .map(({ key, negative, neutral, positive }) => ({
      hashtag: key,
      mentions: totalOf({ negative, neutral, positive }),
      negative,
      neutral,
      positive,
    }))
    .sort(mostUsedFirst)
    .slice(0, limit);
}

/** The window moves in this many steps, so its memory depends on how many tags there are and not on the traffic. */
const STEPS = 600;

/** Counts hashtags as they arrive: overall, and in a sliding window. Times are in milliseconds, from any clock. */
export class HashtagWindow {
  readonly #stepMs: number;
  readonly #steps = new Map<number, Map<string, number>>();
  readonly #overall = new Map<string, number>();

  constructor(windowMs: number) {
    this.#stepMs = windowMs / STEPS;
  }

  add(hashtags: readonly string[], at: number): void {
    if (hashtags.length === 0) return;
    const step = Math.floor(at / this.#stepMs);
    if (!this.#steps.has(step)) {
      this.#forgetBefore(at);
      this.#steps.set(step, new Map());
    }
    for (const hashtag of hashtags) {
      increase(this.#steps.get(step)!, hashtag, 1);
      increase(this.#overall, hashtag, 1);
    }
  }

  /** The most used in the window that ends `now`. */
  recent(now: number, limit = TOP): HashtagCount[] {
    this.#forgetBefore(now);
    const counts = new Map<string, number>();
    for (const step of this.#steps.values()) for (const [hashtag, count] of step) increase(counts, hashtag, count);
    return mostUsed(counts, limit);
  }

  /** The most used since the start. */
  overall(limit = TOP): HashtagCount[] {
    return mostUsed(this.#overall, limit);
  }

  #forgetBefore(windowEnd: number): void {
    const oldest = Math.floor(windowEnd / this.#stepMs) - STEPS;
    for (const step of this.#steps.keys()) if (step <= oldest) this.#steps.delete(step);
  }
}

function increase(counts: Map<string, number>, hashtag: string, by: number): void {
  counts.set(hashtag, (counts.get(hashtag) ?? 0) + by);
}

function mostUsed(counts: Map<string, number>, limit: number): HashtagCount[] {
  return Array.from(counts, ([hashtag, mentions]) => ({ hashtag, mentions }))
    .sort(mostUsedFirst)
    .slice(0, limit);
}
