import { compareText, type Keyed, type RatingCounts, totalOf } from '../../insights/counts.js';
import { type DayRange, previousRange } from '../../insights/periods.js';
import { addExactly, COLUMNS } from '../../insights/rollup.js';
import { bucketRange, isDated, type Scope } from '../../review/bucket.js';
import { addDays, daysBetween } from '../../review/days.js';
import type { Matches } from './review-index.js';
import { Tally } from './tally.js';

export type BucketCounts = Keyed<RatingCounts>;

const counted = new WeakMap<Matches, BucketCounts[]>();

/** A row for every bucket, in order: the previous period and the forecast look past the days that are shown. */
export function countBuckets(matches: Matches): readonly BucketCounts[] {
  if (!counted.has(matches)) {
    const rows = new Tally(matches, 'bucket', COLUMNS.versions, {}).rows();
    counted.set(
      matches,
      rows.sort((a, b) => compareText(a.key, b.key)),
    );
  }
  return counted.get(matches)!;
}

export function within(rows: readonly BucketCounts[], scope: Scope): BucketCounts[] {
  const [first, last] = bucketRange(scope);
  return rows.filter(({ key }) => key >= first && key <= last);
}

export function addUp(rows: readonly BucketCounts[]): RatingCounts {
  const sums = { negative: 0, neutral: 0, positive: 0, rated: 0, stars: 0 };
  for (const row of rows) {
    sums.negative += row.negative;
    sums.neutral += row.neutral;
    sums.positive += row.positive;
    sums.rated += row.rated;
    sums.stars = addExactly(sums.stars, row.stars);
  }
  return sums;
}

/** The first and last day that has reviews. One review dated in the future must not stretch it. */
export function rangeOf(rows: readonly BucketCounts[], today: string): DayRange | null {
  const dated = rows.filter(({ key }) => isDated(key));
  const last = dated.findLast(({ key }) => key <= today) ?? dated.at(-1);
  return last ? { from: dated[0]!.key, to: last.key } : null;
}

const RECENT_DAYS = [28, 91, 365];
const ENOUGH_REVIEWS = 100;

/**
 * The two periods that "against the previous period" compares. Nothing comes before a range with no first day, so
 * there it is the latest days that hold enough reviews, and at most half of all the days.
 */
export function comparedPeriods(
  rows: readonly BucketCounts[],
  scope: Scope,
  today: string,
): { current: DayRange; previous: DayRange } | null {
  const range = rangeOf(within(rows, scope), today);
  if (!range) return null;
  const current = scope.from === undefined ? latestDays(rows, range) : { from: scope.from, to: scope.to ?? range.to };
  return current && { current, previous: previousRange(current) };
}

function latestDays(rows: readonly BucketCounts[], { from, to }: DayRange): DayRange | null {
  const last = (days: number): DayRange => ({ from: addDays(to, 1 - days), to });
  const enough = RECENT_DAYS.find((days) => totalOf(addUp(within(rows, last(days)))) >= ENOUGH_REVIEWS);
  const days = Math.min(enough ?? RECENT_DAYS.at(-1)!, Math.floor((daysBetween(from, to) + 1) / 2));
  return days > 0 ? last(days) : null;
}
