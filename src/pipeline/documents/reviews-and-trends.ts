// What the index holds about reviews and about days. `scores.ts` has the rest.
import { type FieldOf, SCORE_PERIODS } from '../../../dashboard/opensearch/mappings.js';
import { PERIODS, periodStart } from '../../insights/periods.js';
import type { Rollup } from '../../insights/rollup.js';
import { sumByDay } from '../../insights/rollup-sums.js';
import { brandScore, summarise } from '../../insights/summary.js';
import { isDated } from '../../review/bucket.js';
import { addDays, HOUR_MS } from '../../review/days.js';
import { digest } from '../../review/identity.js';
import { publicFields, type Sentiment, type StoredReview } from '../../review/record.js';
import { ownNameTest } from '../../text/own-name.js';
import type { IndexChange } from '../ports.js';

export const EVERY_PERIOD = Object.keys(SCORE_PERIODS);

/** Returns a function from one subject's reviews to their documents. */
export function reviewDocuments(subject: string): (review: StoredReview) => IndexChange {
  const isOwnName = ownNameTest(subject);
  return (review) => {
    const { rating, sentiment, aspects } = review;
    const named = (wanted?: Sentiment): string[] =>
      aspects.filter((one) => wanted === undefined || one.sentiment === wanted).map(({ aspect }) => aspect);
    // Spreading would copy every field a second time, which was most of the cost of indexing.
    const document: Record<FieldOf<'reviews'>, unknown> = Object.assign(publicFields(review), {
      day: isDated(review.bucket) ? review.bucket : null,
      stars: rating === null ? null : Math.round(rating),
      release: review.version,
      // The score of any set of reviews is the mean of their own scores.
      brandScore: brandScore({ negative: 0, neutral: 0, positive: 0, [sentiment]: 1 }).brandScore,
      mismatch: mismatchOf(review),
      topic: review.topics.filter((topic) => !isOwnName(topic)),
      aspect: named(),
      praised: named('positive'),
      criticised: named('negative'),
      period: EVERY_PERIOD,
    });
    return { index: 'reviews', id: review.key, document };
  };
}

function mismatchOf({ rating, sentiment }: StoredReview): string | null {
  if (rating === null) return null;
  if (rating >= 4 && sentiment === 'negative') return 'highButNegative';
  return rating <= 2 && sentiment === 'positive' ? 'lowButPositive' : null;
}

/** The ranges of days, in order and apart, that hold every week and month which these days are in. */
export function rangesAround(days: readonly string[]): { from: string; to: string }[] {
  const ranges: { from: string; to: string }[] = [];
  for (const day of days.toSorted()) {
    const [week, month] = [periodStart(day, 'week'), periodStart(day, 'month')];
    const ends = [addDays(week, 6), addDays(periodStart(addDays(month, 31), 'month'), -1)];
    const range = { from: [week, month].sort()[0]!, to: ends.sort()[1]! };
    const last = ranges.at(-1);
    if (last && range.from <= addDays(last.to, 1)) last.to = range.to;
    else ranges.push(range);
  }
  return ranges;
}

/** The day, week and month of each of these days, from the rollups of `rangesAround` them. An empty one is deleted. */
export function trendDocuments(
  subject: string,
  days: readonly string[],
  rollups: readonly Rollup[],
  dayOf: (instant: string) => string,
  revision: number,
): IndexChange[] {
  return PERIODS.flatMap((interval) => {
    const startOf = (day: string): string => periodStart(day, interval);
    const starts = new Set(days.map(startOf));
    const wanted = rollups.filter(({ bucket }) => starts.has(startOf(bucket)));
    const rows = new Map(sumByDay(wanted, startOf).map((row) => [row.key, row]));
    return [...starts].map((start): IndexChange => {
      const row = rows.get(start);
      const place = { subject, interval, start, date: instantIn(start, dayOf), period: EVERY_PERIOD };
      const document = row ? { ...place, ...summarise(row), reviewers: row.reviewers, set: subject, revision } : null;
      return { index: 'trends', id: digest([subject, interval, start]), document };
    });
  });
}

/** Noon in UTC is on the same day in every zone but those 12 hours or more ahead. */
function instantIn(day: string, dayOf: (instant: string) => string): string {
  const noon = `${day}T12:00:00.000Z`;
  return dayOf(noon) === day ? noon : new Date(Date.parse(noon) - 12 * HOUR_MS).toISOString();
}
