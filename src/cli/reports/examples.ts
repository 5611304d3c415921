import type { TopicKind } from '../../insights/topics.js';
import type { Database } from '../../local/database.js';
import { whereOf } from '../../local/review-filter.js';
import type { Parameters } from '../../local/sql.js';
import { REVIEW_SELECTION } from '../../local/tables.js';
import type { Scope } from '../../review/bucket.js';
import type { StoredReview } from '../../review/record.js';
import type { Column } from '../table.js';

export type Example = Pick<StoredReview, 'id' | 'text' | 'rating' | 'sentiment' | 'date'>;

const EXAMPLES = 3;

export function exampleOf({ id, text, rating, sentiment, date }: StoredReview): Example {
  return { id, text, rating, sentiment, date };
}

export const EXAMPLE_COLUMN: Column<{ examples: Example[] }> = {
  title: 'For example',
  cell: (row) => row.examples[0]?.text ?? '',
  width: 70,
};

/**
 * Gives each row some reviews that mention its topic: from its own side of the stars, if it has a `kind`. One query
 * serves every row, where `findReviews` would scan the store once for each.
 */
export async function withExamples<Row extends { subject: string; topic: string; kind?: TopicKind }>(
  database: Database,
  scope: Scope,
  rows: readonly Row[],
): Promise<(Row & { examples: Example[] })[]> {
  if (rows.length === 0) return [];
  const wanted = rows.map(({ subject, topic, kind }, place) => ({ place, subject, topic, kind: kind ?? null }));
  const parameters: Parameters = [JSON.stringify(wanted)];
  const found = await database.select<StoredReview & { place: number }>(
    `WITH wanted AS (
       SELECT unnest(from_json($1, '[{"place":"INTEGER","subject":"VARCHAR","topic":"VARCHAR","kind":"VARCHAR"}]'),
         recursive := true)
     ), mentions AS (
       SELECT key, subject, unnest(topics) AS topic, len(topics) AS others, length(text) AS size, confidence, sentiment,
         lang IN ('en', 'ms', 'id') AS readable,
         coalesce(rating, CASE sentiment WHEN 'positive' THEN 5 WHEN 'negative' THEN 1 END) AS stars
       FROM reviews WHERE ${whereOf(scope, parameters)}
     ), chosen AS (
       -- A telling example agrees with its stars, can be read at a glance in a language that topics are
       -- found in, and is about little else.
       SELECT place, key, row_number() OVER (
         PARTITION BY place
         ORDER BY sentiment = CASE kind WHEN 'highlight' THEN 'positive' WHEN 'lowlight' THEN 'negative' END DESC,
           readable DESC, size BETWEEN 30 AND 140 DESC, size // 200, others, confidence DESC, key
       ) AS choice
       FROM mentions JOIN wanted USING (subject, topic)
       WHERE CASE kind WHEN 'highlight' THEN stars >= 4 WHEN 'lowlight' THEN stars <= 2 ELSE true END
       QUALIFY choice <= ${EXAMPLES}
     )
     SELECT place, ${REVIEW_SELECTION} FROM reviews JOIN chosen USING (key) ORDER BY place, choice`,
    parameters,
  );
  const examples = rows.map((): Example[] => []);
  for (const review of found) examples[review.place]!.push(exampleOf(review));
  return rows.map((row, place) => ({ ...row, examples: examples[place]! }));
}
