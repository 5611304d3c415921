import type { DuckDBConnection } from '@duckdb/node-api';
import type { Rollup } from '../insights/rollup.js';
import type { ReviewStore, StaleBucket } from '../pipeline/ports.js';
import { type Bucket, bucketId, type Scope } from '../review/bucket.js';
import { editOrder } from '../review/identity.js';
import type { StoredReview } from '../review/record.js';
import { groupsOf, inBuckets, type SizedBucket } from './bucket-pages.js';
import type { Database } from './database.js';
import { whereOf } from './review-filter.js';
import { jsonTable, type Parameters, select } from './sql.js';
import { REVIEW_COLUMNS, REVIEW_SELECTION } from './tables.js';

const REVIEWS_A_PAGE = 10_000;
const ROLLUP_BYTES_A_PAGE = 8_000_000;

const HAS_KEY = `key IN (SELECT unnest(string_split($1, ',')))`;
const keysOf = (reviews: readonly { key: string }[]): string => reviews.map(({ key }) => key).join(',');

type StoredEdit = Pick<StoredReview, 'key' | 'subject' | 'bucket' | 'date' | 'seenAt' | 'revision'>;
const STORED_EDITS = `SELECT key, subject, bucket, date, seenAt, revision
  FROM (SELECT ${REVIEW_SELECTION} FROM reviews WHERE ${HAS_KEY})`;

export class DuckDbReviewStore implements ReviewStore {
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
  }

  nextRevision(): Promise<number> {
    return this.#database.transaction(nextRevision);
  }

  getReviews(wanted: readonly Pick<StoredReview, 'key'>[]): Promise<Map<string, StoredReview>> {
    const keys = [keysOf(wanted)];
    return this.#database.use(async (connection) => {
      await connection.run('BEGIN');
      // Rows lie in the order they were written, so knowing their revisions saves reading the other rows' text.
      const writes = await select<{ revision: number }>(
        connection,
        `SELECT DISTINCT revision FROM reviews WHERE ${HAS_KEY}`,
        keys,
      );
      if (writes.length === 0) return new Map();
      const where = `revision IN (${writes.map(({ revision }) => revision).join(', ')}) AND ${HAS_KEY}`;
      const found = await select<StoredReview>(
        connection,
        `SELECT ${REVIEW_SELECTION} FROM reviews WHERE ${where}`,
        keys,
      );
      return new Map(found.map((review) => [review.key, review]));
    });
  }

  putReviews(reviews: readonly StoredReview[]): Promise<void> {
    return this.#database.transaction(async (connection) => {
      const rows = await select<StoredEdit>(connection, STORED_EDITS, [keysOf(reviews)]);
      const stored = new Map(rows.map((row) => [row.key, row]));
      const newer = reviews.filter(
        (review) => !stored.has(review.key) || editOrder(review) > editOrder(stored.get(review.key)!),
      );
      const replaced = newer.flatMap((review) => stored.get(review.key) ?? []);

      if (replaced.length > 0) await connection.run(`DELETE FROM reviews WHERE ${HAS_KEY}`, [keysOf(replaced)]);
      await connection.run(`INSERT INTO reviews FROM ${jsonTable('$1', REVIEW_COLUMNS)}`, [JSON.stringify(newer)]);
      await markStale(connection, [...newer, ...replaced]);
    });
  }

  readBuckets(buckets: readonly Bucket[]): AsyncIterable<StoredReview[]> {
    const { where, parameters } = inBuckets(buckets);
    return this.#pages(where, parameters);
  }

  scanReviews({ subjects, from, to }: Scope): AsyncIterable<StoredReview[]> {
    const parameters: Parameters = [];
    return this.#pages(whereOf({ subjects, from, to }, parameters), parameters);
  }

  async *#pages(where: string, parameters: Parameters): AsyncGenerator<StoredReview[]> {
    const sizes = `SELECT subject, bucket, count(*) AS size FROM reviews WHERE ${where} GROUP BY ALL ORDER BY ALL`;
    for (const group of groupsOf(await this.#database.select<SizedBucket>(sizes, parameters), REVIEWS_A_PAGE)) {
      const page = inBuckets(group);
      const parts = Math.ceil(group[0]!.size / REVIEWS_A_PAGE);
      for (let part = 0; part < parts; part++) {
        const rows = `SELECT * FROM reviews WHERE ${page.where} AND hash(key) % ${parts} = ${part}`;
        const ordered = `SELECT ${REVIEW_SELECTION} FROM (${rows}) ORDER BY subject, bucket, date, seenAt`;
        yield await this.#database.select<StoredReview>(ordered, page.parameters);
      }
    }
  }

  markStale(buckets: readonly Bucket[]): Promise<void> {
    return this.#database.transaction((connection) => markStale(connection, buckets));
  }

  staleBuckets(): Promise<StaleBucket[]> {
    return this.#database.select('SELECT subject, bucket, max(mark)::VARCHAR AS mark FROM stale GROUP BY ALL');
  }

  async clearStale(buckets: readonly StaleBucket[]): Promise<void> {
    const done = jsonTable('$1', { subject: 'VARCHAR', bucket: 'VARCHAR', mark: 'BIGINT' });
    const sql = `DELETE FROM stale USING ${done} AS done
      WHERE stale.subject = done.subject AND stale.bucket = done.bucket AND stale.mark <= done.mark`;
    await this.#database.transaction((connection) => connection.run(sql, [JSON.stringify(buckets)]));
  }

  putRollups(rollups: readonly Rollup[], revision: number): Promise<void> {
    const { where, parameters } = inBuckets(rollups);
    const rows = rollups.map((rollup) => {
      const { subject, bucket, total } = rollup;
      return { subject, bucket, total, json: JSON.stringify(rollup) };
    });
    const fresh = jsonTable('$1', { subject: 'VARCHAR', bucket: 'VARCHAR', total: 'INTEGER', json: 'VARCHAR' });
    return this.#database.transaction(async (connection) => {
      await connection.run(`DELETE FROM rollups WHERE ${where} AND revision <= ${revision}`, parameters);
      await connection.run(
        `INSERT INTO rollups SELECT subject, bucket, ${revision}, total, json FROM ${fresh} ANTI JOIN rollups USING (subject, bucket)`,
        [JSON.stringify(rows)],
      );
    });
  }

  async *readRollups({ subjects, from, to }: Scope): AsyncGenerator<Rollup> {
    const parameters: Parameters = [];
    const where = whereOf({ subjects, from, to }, parameters);
    const sizes = `SELECT subject, bucket, strlen(json) AS size FROM rollups WHERE ${where} AND total > 0 ORDER BY ALL`;
    for (const group of groupsOf(await this.#database.select<SizedBucket>(sizes, parameters), ROLLUP_BYTES_A_PAGE)) {
      const page = inBuckets(group);
      const sql = `SELECT json FROM rollups WHERE ${page.where} AND total > 0 ORDER BY subject, bucket`;
      const result = await this.#database.use((connection) => connection.runAndReadAll(sql, page.parameters));
      for (const [json] of result.getRows()) yield JSON.parse(json as string) as Rollup;
    }
  }

  async subjects(): Promise<string[]> {
    const rows = await this.#database.select<Bucket>('SELECT DISTINCT subject FROM rollups ORDER BY subject');
    return rows.map(({ subject }) => subject);
  }
}

async function nextRevision(connection: DuckDBConnection): Promise<number> {
  const result = await connection.runAndReadAll('UPDATE revision SET latest = latest + 1 RETURNING latest');
  return Number(result.value(0, 0));
}

async function markStale(connection: DuckDBConnection, buckets: readonly Bucket[]): Promise<void> {
  const distinct = [...new Map(buckets.map((bucket) => [bucketId(bucket), bucket])).values()];
  const rows = jsonTable('$1', { subject: 'VARCHAR', bucket: 'VARCHAR' });
  const sql = `INSERT INTO stale SELECT subject, bucket, ${await nextRevision(connection)} FROM ${rows}`;
  await connection.run(sql, [JSON.stringify(distinct, ['subject', 'bucket'])]);
}
