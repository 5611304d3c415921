import { regroup, totalOf } from '../../insights/counts.js';
import { forecast } from '../../insights/forecast.js';
import { type DayRange, type Period, periodStart } from '../../insights/periods.js';
import { COLUMNS } from '../../insights/rollup.js';
import { type Summary, shares, summarise } from '../../insights/summary.js';
import { isDated } from '../../review/bucket.js';
import { addDays, daysBetween } from '../../review/days.js';
import type { Parameters } from '../sql.js';
import type { SummaryAnswer } from './answers.js';
import { addUp, type BucketCounts, comparedPeriods, countBuckets, rangeOf, within } from './days.js';
import { conditionOf, type Filter } from './filter.js';
import type { Options } from './query-string.js';
import type { Snapshot } from './snapshot.js';
import { SENTIMENT_SUMS } from './sums.js';

const MOST_DAILY = 125;
const MOST_WEEKLY = 800;
const MOST_POINTS = 4000;
const DAYS_BEFORE_FORECAST = 28;

/** Totals, the previous period, the timeline and the forecast. */
export async function summaryOf(snapshot: Snapshot, filter: Filter, options: Options = {}): Promise<SummaryAnswer> {
  const [buckets, ratings] = await Promise.all([countBuckets(snapshot, filter), countRatings(snapshot, filter)]);
  const shown = within(buckets, filter);
  const periods = comparedPeriods(buckets, filter, snapshot.today);
  const summed = (days: DayRange): DayRange & Summary => ({ ...days, ...summarise(addUp(within(buckets, days))) });
  const range = chartedRange(shown, filter, snapshot.today);
  const by = options.by ?? fittingPeriod(range);
  return {
    totals: summarise(addUp(shown)),
    undated: totalOf(addUp(shown.filter(({ key }) => !isDated(key)))),
    comparison: periods && { current: summed(periods.current), previous: summed(periods.previous) },
    ratings: [...ratings],
    by,
    timeline: range ? timelineOf(within(buckets, range), range, by) : [],
    forecast: forecastOf(within(buckets, { to: [filter.to ?? snapshot.today, snapshot.today].sort()[0] })),
  };
}

function countRatings(snapshot: Snapshot, filter: Filter): Promise<readonly SummaryAnswer['ratings'][number][]> {
  const parameters: Parameters = [];
  const groups = `SELECT rating AS stars, sentiment, count(*) AS n FROM reviews
    WHERE ${conditionOf(filter, parameters)} AND rating IS NOT NULL GROUP BY ALL`;
  return snapshot.select(
    `SELECT round(stars) AS rating, ${SENTIMENT_SUMS} FROM (${groups}) GROUP BY 1 ORDER BY 1`,
    parameters,
  );
}

/** A short range is charted as it was asked for, quiet days included; a long one only where it has reviews. */
function chartedRange(shown: readonly BucketCounts[], { from, to }: Filter, today: string): DayRange | null {
  const range = rangeOf(shown, today);
  return range && from && to && daysBetween(from, to) < MOST_DAILY ? { from, to } : range;
}

function fittingPeriod(range: DayRange | null): Period {
  const days = range ? daysBetween(range.from, range.to) : 0;
  if (days < MOST_DAILY) return 'day';
  return days < MOST_WEEKLY ? 'week' : 'month';
}

function timelineOf(days: readonly BucketCounts[], range: DayRange, by: Period): SummaryAnswer['timeline'] {
  const sums = new Map(
    regroup(days, COLUMNS.versions, (day) => [periodStart(day.key, by)]).map((row) => [row.key, row]),
  );
  const points: SummaryAnswer['timeline'] = [];
  for (let to = range.to; to >= range.from && points.length < MOST_POINTS; ) {
    const start = periodStart(to, by);
    points.push({ from: [start, range.from].sort()[1]!, to, ...summarise(sums.get(start) ?? addUp([])) });
    to = addDays(start, -1);
  }
  return points.reverse();
}

function forecastOf(days: readonly BucketCounts[]): SummaryAnswer['forecast'] {
  const result = forecast(days);
  if (!result.ok) return { ...result, history: [] };
  const range = { from: addDays(result.days[0]!.date, -DAYS_BEFORE_FORECAST), to: days.at(-1)!.key };
  const history = timelineOf(within(days, range), range, 'day').map((day) => ({ date: day.from, ...shares(day) }));
  return { ...result, history };
}
