import { type Keyed, type RatingCounts, regroup, totalOf } from '../../insights/counts.js';
import { type DayRange, previousRange } from '../../insights/periods.js';
import { COLUMNS } from '../../insights/rollup.js';
import { bucketRange, isDated, type Scope } from '../../review/bucket.js';
import { addDays, daysBetween } from '../../review/days.js';
import type { Parameters } from '../sql.js';
import { conditionOf, type Filter } from './filter.js';
import type { Snapshot } from './snapshot.js';
import { RATING_SUMS } from './sums.js';

export type BucketCounts = Keyed<RatingCounts>;

const NONE: RatingCounts = { negative: 0, neutral: 0, positive: 0, rated: 0, stars: 0 };

/** A row for each bucket, in order, whatever the filter's dates: the previous period and the forecast look past them. */
export function countBuckets(snapshot: Snapshot, filter: Filter): Promise<readonly BucketCounts[]> {
  const parameters: Parameters = [];
  const where = conditionOf({ ...filter, from: undefined, to: undefined }, parameters);
  const groups = `SELECT bucket, sentiment, rating, count(*) AS n FROM reviews WHERE ${where} GROUP BY ALL`;
  return snapshot.select(`SELECT bucket AS key, ${RATING_SUMS} FROM (${groups}) GROUP BY 1 ORDER BY 1`, parameters);
}

export function within(rows: readonly BucketCounts[], scope: Scope): BucketCounts[] {
  const [first, last] = bucketRange(scope);
  return rows.filter(({ key }) => key >= first && key <= last);
}

export function addUp(rows: readonly BucketCounts[]): RatingCounts {
  return regroup(rows, COLUMNS.versions, () => [''])[0] ?? NONE;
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
