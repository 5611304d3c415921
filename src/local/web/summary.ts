import { totalOf } from '../../insights/counts.js';
import { forecast } from '../../insights/forecast.js';
import { type DayRange, type Period, periodStart } from '../../insights/periods.js';
import { type Summary, shares, summarise } from '../../insights/summary.js';
import { isDated, type Scope } from '../../review/bucket.js';
import { addDays, daysBetween } from '../../review/days.js';
import { SENTIMENTS } from '../../review/record.js';
import type { SummaryAnswer } from './answers.js';
import { addUp, type BucketCounts, comparedPeriods, countBuckets, rangeOf, within } from './days.js';
import type { Matches } from './review-index.js';
import { Tally } from './tally.js';

const MOST_DAILY = 200;
const MOST_WEEKLY = 800;
const MOST_POINTS = 4000;
const DAYS_BEFORE_FORECAST = 28;

/** Totals, the previous period, the timeline and the forecast. */
export function summaryOf(matches: Matches, scope: Scope, today: string, period?: Period): SummaryAnswer {
  const buckets = countBuckets(matches);
  const shown = within(buckets, scope);
  const periods = comparedPeriods(buckets, scope, today);
  const summed = (days: DayRange): DayRange & Summary => ({ ...days, ...summarise(addUp(within(buckets, days))) });
  const range = chartedRange(shown, scope, today);
  const by = period ?? fittingPeriod(range);
  return {
    totals: summarise(addUp(shown)),
    undated: totalOf(addUp(shown.filter(({ key }) => !isDated(key)))),
    comparison: periods && { current: summed(periods.current), previous: summed(periods.previous) },
    ratings: new Tally(matches, 'rating', SENTIMENTS, scope)
      .rows()
      .map(({ key, negative, neutral, positive }) => ({ rating: Number(key), negative, neutral, positive }))
      .sort((a, b) => a.rating - b.rating),
    by,
    timeline: range ? timelineOf(within(buckets, range), range, by) : [],
    forecast: forecastOf(within(buckets, { to: [scope.to ?? today, today].sort()[0] })),
  };
}

/** A short range is charted as it was asked for, quiet days included; a long one only where it has reviews. */
function chartedRange(shown: readonly BucketCounts[], { from, to }: Scope, today: string): DayRange | null {
  const range = rangeOf(shown, today);
  return range && from && to && daysBetween(from, to) < MOST_DAILY ? { from, to } : range;
}

function fittingPeriod(range: DayRange | null): Period {
  const days = range ? daysBetween(range.from, range.to) : 0;
  if (days < MOST_DAILY) return 'day';
  return days < MOST_WEEKLY ? 'week' : 'month';
}

function timelineOf(days: readonly BucketCounts[], range: DayRange, by: Period): SummaryAnswer['timeline'] {
  let end = days.length;
  const points: SummaryAnswer['timeline'] = [];
  for (let to = range.to; to >= range.from && points.length < MOST_POINTS; ) {
    const from = [periodStart(to, by), range.from].sort()[1]!;
    let start = end;
    while (start > 0 && days[start - 1]!.key >= from) start--;
    points.push({ from, to, ...summarise(addUp(days.slice(start, end))) });
    end = start;
    to = addDays(from, -1);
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
