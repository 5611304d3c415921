// The counts of `insights/counts.ts` in SQL. They add up rows that each stand for `n` alike reviews: grouping first and
// testing each group is several times faster than testing each review.
import { SENTIMENTS } from '../../review/record.js';

/** `n`, or another value, added up over the rows that meet a condition. */
export function sumIf(condition: string, value = 'n'): string {
  return `coalesce(sum(CASE WHEN ${condition} THEN ${value} END), 0)::DOUBLE`;
}

export const SENTIMENT_SUMS = SENTIMENTS.map((name) => `${sumIf(`sentiment = '${name}'`)} AS ${name}`).join(', ');

export const RATING_SUMS = `${SENTIMENT_SUMS},
  ${sumIf('rating IS NOT NULL')} AS rated, round(${sumIf('true', 'n * rating')}, 6) AS stars`;

export const RECOMMEND_SUMS = `${sumIf('recommend')} AS recommended, ${sumIf('NOT recommend')} AS notRecommended,
  ${sumIf(`sentiment <> 'neutral' AND recommend = (sentiment = 'positive')`)} AS agreeing,
  ${sumIf(`sentiment <> 'neutral' AND recommend = (sentiment = 'negative')`)} AS disagreeing`;
