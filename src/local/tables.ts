import { UNDATED } from '../review/bucket.js';
import type { StoredReview } from '../review/record.js';
import { type Parameters, tableOf } from './sql.js';

const REVIEW_COLUMNS = {
  id: 'VARCHAR',
  source: 'VARCHAR',
  subject: 'VARCHAR',
  text: 'VARCHAR',
  title: 'VARCHAR',
  rating: 'DOUBLE',
  date: 'TIMESTAMP',
  lang: 'VARCHAR',
  version: 'VARCHAR',
  brand: 'VARCHAR',
  category: 'VARCHAR',
  recommend: 'BOOLEAN',
  helpful: 'INTEGER',
  reply: 'VARCHAR',
  replyDate: 'TIMESTAMP',
  authorHash: 'VARCHAR',
  sentiment: 'VARCHAR',
  confidence: 'DOUBLE',
  model: 'VARCHAR',
  mixed: 'BOOLEAN',
  aspects: 'STRUCT(aspect VARCHAR, sentiment VARCHAR)[]',
  topics: 'VARCHAR[]',
  hashtags: 'VARCHAR[]',
  key: 'VARCHAR',
  bucket: 'VARCHAR',
  seenAt: 'BIGINT',
  revision: 'BIGINT',
} as const satisfies Record<keyof StoredReview, string>;

const columns = Object.entries(REVIEW_COLUMNS);

/** Selects a row of `reviews` in the shape of a `StoredReview`. */
export const REVIEW_SELECTION = columns
  .map(([name, type]) =>
    type === 'TIMESTAMP' ? `strftime("${name}", '%Y-%m-%dT%H:%M:%S.%gZ') AS "${name}"` : `"${name}"`,
  )
  .join(', ');

/** Selects a row's day, which an undated review lacks. */
export const DAY_SELECTION = `CASE WHEN NOT starts_with(bucket, '${UNDATED}') THEN bucket END AS day`;

interface ReviewsTable {
  sql: string;
  parameters: Parameters;
}

const encoded = new WeakMap<readonly StoredReview[], ReviewsTable>();

/** A subquery that holds a batch. The lake and the store are handed the same batch in turn, so it is encoded once. */
export function reviewsTable(reviews: readonly StoredReview[]): ReviewsTable {
  if (!encoded.has(reviews)) {
    const parameters: Parameters = [];
    encoded.set(reviews, { sql: tableOf(reviews, REVIEW_COLUMNS, parameters), parameters });
  }
  return encoded.get(reviews)!;
}

// `reviews` has no primary key: DuckDB holds an index in memory whole, and the one writer already keeps keys distinct.
// Keys are found by scanning `keyHash` instead, which takes a few milliseconds a million rows.
export const CREATE_TABLES = `
  BEGIN;
  CREATE TABLE IF NOT EXISTS reviews (${columns.map(([name, type]) => `"${name}" ${type}`).join(', ')}, keyHash UBIGINT);
  CREATE TABLE IF NOT EXISTS rollups (subject VARCHAR, bucket VARCHAR, revision BIGINT, total INTEGER, json VARCHAR);
  CREATE TABLE IF NOT EXISTS stale (subject VARCHAR, bucket VARCHAR, mark BIGINT);
  CREATE TABLE IF NOT EXISTS state (kind VARCHAR, id VARCHAR, version INTEGER, json VARCHAR);
  CREATE TABLE IF NOT EXISTS set_aside (id VARCHAR, "at" VARCHAR, kind VARCHAR, reason VARCHAR, payload VARCHAR);
  CREATE SEQUENCE IF NOT EXISTS revisions;
  COMMIT;`;
