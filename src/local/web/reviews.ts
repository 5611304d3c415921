import { groupsOf } from '../../review/bucket.js';
import { type ClassifiedReview, publicFields, type StoredReview } from '../../review/record.js';
import { type SizedBucket, sizeOf } from '../bucket-pages.js';
import type { Database } from '../database.js';
import { type Parameters, select } from '../sql.js';
import { REVIEW_SELECTION } from '../tables.js';
import type { ReviewsAnswer } from './answers.js';
import { conditionOf, type Filter } from './filter.js';
import type { Options } from './query-string.js';

const USUAL_LIMIT = 20;
const REVIEWS_A_PAGE = 10_000;

// Many reviews share a date. The row's place breaks the tie, so that pages neither overlap nor skip.
const ORDERS = {
  newest: 'date DESC NULLS LAST, place DESC',
  helpful: 'helpful DESC NULLS LAST, date DESC NULLS LAST, place DESC',
};

/** One page of reviews, and how many there are. Text is searched once, and read in full only for that page. */
export function reviewsOf(database: Database, filter: Filter, options: Options = {}): Promise<ReviewsAnswer> {
  const order = ORDERS[options.order ?? 'newest'];
  const parameters: Parameters = [];
  const page = `FROM matches ORDER BY ${order} LIMIT ${options.limit ?? USUAL_LIMIT} OFFSET ${options.offset ?? 0}`;
  const places = `WITH matches AS MATERIALIZED (
      SELECT rowid AS place, date, helpful FROM reviews WHERE ${conditionOf(filter, parameters)}
    ) SELECT (SELECT count(*) FROM matches) AS total, (SELECT list(place) FROM (${page})) AS places`;

  return database.use(async (connection) => {
    // Places hold only within a transaction.
    await connection.run('BEGIN');
    const found = (await select<{ total: number; places: number[] | null }>(connection, places, parameters))[0]!;
    if (!found.places) return { total: found.total, reviews: [] };
    // A subquery is pushed into the scan, where a plain list would have every row's text read.
    const rows = `SELECT rowid AS place, * FROM reviews WHERE rowid IN (SELECT unnest([${found.places.join(', ')}]))`;
    const reviews = await select<StoredReview>(
      connection,
      `SELECT ${REVIEW_SELECTION} FROM (${rows}) ORDER BY ${order}`,
    );
    return { total: found.total, reviews: reviews.map(publicFields) };
  });
}

/** Every review that matches, the newest day first. The database is free between pages, however slow the download. */
export async function* reviewPages(database: Database, filter: Filter): AsyncGenerator<ClassifiedReview[]> {
  const parameters: Parameters = [];
  const where = conditionOf(filter, parameters);
  const sizes = `SELECT '' AS subject, bucket, count(*) AS size FROM reviews WHERE ${where} GROUP BY ALL ORDER BY bucket DESC`;
  const days = `bucket BETWEEN $${parameters.length + 1} AND $${parameters.length + 2}`;
  const buckets = await database.select<SizedBucket>(sizes, parameters);
  for (const group of groupsOf(buckets, REVIEWS_A_PAGE, sizeOf)) {
    const parts = Math.ceil(group[0]!.size / REVIEWS_A_PAGE);
    for (let part = 0; part < parts; part++) {
      const rows = `FROM reviews WHERE ${where} AND ${days} AND keyHash % ${parts} = ${part}`;
      const bounds = [group.at(-1)!.bucket, group[0]!.bucket];
      yield await database.select(`SELECT ${REVIEW_SELECTION} FROM (${rows}) ORDER BY date DESC`, [
        ...parameters,
        ...bounds,
      ]);
    }
  }
}
