import { type Keyed, type SentimentCounts, totalOf } from '../insights/counts.js';
import { HOUR_MS } from '../review/days.js';

export const DAY_HOURS = 24;

export interface Counts {
  negative: number;
  total: number;
}

export interface HourCounts extends Counts {
  /** Whole hours since 1970. */
  hour: number;
}

export const hourOf = (instant: string): number => Math.floor(Date.parse(instant) / HOUR_MS);
export const startOfHour = (hour: number): string => new Date(hour * HOUR_MS).toISOString();
export const endOfHour = (hour: number): string => new Date((hour + 1) * HOUR_MS - 1).toISOString();

/** From the rows of a rollup's `hours` table. */
export function hourCounts(rows: readonly Keyed<SentimentCounts>[]): HourCounts[] {
  return rows.map((row) => ({ hour: hourOf(`${row.key}:00Z`), negative: row.negative, total: totalOf(row) }));
}

/** One subject's reviews by hour. Only hours with reviews are kept, so a stray date centuries away costs nothing. */
export class Series {
  /** In order. */
  readonly hours: readonly HourCounts[];
  readonly #negative = [0];
  readonly #total = [0];

  constructor(hours: readonly HourCounts[]) {
    this.hours = hours.toSorted((a, b) => a.hour - b.hour);
    for (const [index, { negative, total }] of this.hours.entries()) {
      this.#negative.push(this.#negative[index]! + negative);
      this.#total.push(this.#total[index]! + total);
    }
  }

  /** The `length` hours that end with `last`, and how many of them have reviews. */
  window(last: number, length = DAY_HOURS): Counts & { busyHours: number } {
    const start = this.indexAfter(last - length);
    const end = this.indexAfter(last);
    return {
      negative: this.#negative[end]! - this.#negative[start]!,
      total: this.#total[end]! - this.#total[start]!,
      busyHours: end - start,
    };
  }

  /** Where in `hours` the first one later than `hour` is. */
  indexAfter(hour: number): number {
    let low = 0;
    let high = this.hours.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.hours[middle]!.hour <= hour) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
