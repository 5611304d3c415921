import { scoreAspects } from '../../insights/aspects.js';
import type { Keyed, SentimentCounts } from '../../insights/counts.js';
import { shares } from '../../insights/summary.js';
import type { Parameters } from '../sql.js';
import type { AspectsAnswer } from './answers.js';
import { conditionOf, type Filter } from './filter.js';
import type { Snapshot } from './snapshot.js';
import { SENTIMENT_SUMS } from './sums.js';

const MOST_ASPECTS = 200;
const MOST_HASHTAGS = 10;

/** Aspects, each by the sentiment of its own clause, and hashtags, by that of the review. */
export async function aspectsOf(snapshot: Snapshot, filter: Filter): Promise<AspectsAnswer> {
  const parameters: Parameters = [];
  const where = conditionOf(filter, parameters);
  const commonest = (mentions: string, limit: number): Promise<readonly Keyed<SentimentCounts>[]> =>
    snapshot.select(
      `SELECT key, ${SENTIMENT_SUMS} FROM (SELECT key, sentiment, count(*) AS n FROM (${mentions}) GROUP BY ALL)
       GROUP BY key ORDER BY sum(n) DESC, key LIMIT ${limit}`,
      parameters,
    );
  const [aspects, hashtags] = await Promise.all([
    commonest(
      `SELECT aspect AS key, sentiment FROM (SELECT unnest(aspects, recursive := true) FROM reviews WHERE ${where})`,
      MOST_ASPECTS,
    ),
    commonest(`SELECT unnest(hashtags) AS key, sentiment FROM reviews WHERE ${where}`, MOST_HASHTAGS),
  ]);
  return { aspects: scoreAspects(aspects), hashtags: hashtags.map((row) => ({ hashtag: row.key, ...shares(row) })) };
}
