import { scoreAspects } from '../../insights/aspects.js';
import { compareText, regroup, totalOf } from '../../insights/counts.js';
import { shares } from '../../insights/summary.js';
import type { Scope } from '../../review/bucket.js';
import { SENTIMENTS } from '../../review/record.js';
import type { AspectsAnswer } from './answers.js';
import type { Matches } from './review-index.js';
import { Tally } from './tally.js';

const MOST_HASHTAGS = 10;

/** Aspects, each by the sentiment of its own clause, and hashtags, by that of the review. */
export function aspectsOf(matches: Matches, days: Scope): AspectsAnswer {
  const mentions = new Tally(matches, 'aspect', SENTIMENTS, days)
    .rows()
    .map((row) => ({ key: row.key, negative: 0, neutral: 0, positive: 0, [row.part!]: totalOf(row) }));
  return {
    aspects: scoreAspects(regroup(mentions, SENTIMENTS, ({ key }) => [key])),
    hashtags: new Tally(matches, 'hashtag', SENTIMENTS, days)
      .rows()
      .sort((a, b) => totalOf(b) - totalOf(a) || compareText(a.key, b.key))
      .slice(0, MOST_HASHTAGS)
      .map((row) => ({ hashtag: row.key, ...shares(row) })),
  };
}
