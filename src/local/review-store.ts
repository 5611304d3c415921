import type { DuckDBConnection } from '@duckdb/node-api';
import type { Rollup } from '../insights/rollup.js';
import type { ReviewStore, StaleBucket } from '../pipeline/ports.js';
import { type Bucket, bucketId, groupsOf, type Scope } from '../review/bucket.js';
import { editOrder } from '../review/identity.js';
import type { StoredReview } from '../review/record.js';
import { BUCKET_COLUMNS, inBuckets, type SizedBucket } from './bucket-pages.js';
import type { Database } from './database.js';
import { whereOf } from './review-filter.js';
import { type Parameters, select, tableOf } from './sql.js';
import { REVIEW_SELECTION, reviewsTable } from './tables.js';

const REVIEWS_A_PAGE = 10_000;
const ROLLUP_BYTES_A_PAGE = 8_000_000;

// Not `hash`, which may change between DuckDB releases, nor `md5_number_lower`, which gives this ten times slower.
const KEY_HASH = '(md5_number(key) >> 64)::UBIGINT';
const GIVEN_KEYS = `SELECT unnest(string_split(keys, ',')) AS key FROM (SELECT $1::VARCHAR AS keys)`;
const HAS_KEY_HASH = `keyHash IN (SELECT ${KEY_HASH} FROM (${GIVEN_KEYS}))`;
const keysOf = (reviews: readonly { key: string }[]): Parameters => [reviews.map(({ key }) => key).join(',')];

type Revised = Pick<StoredReview, 'revision'>;
type StoredEdit = Pick<StoredReview, 'key' | 'subject' | 'bucket' | 'date' | 'seenAt' | 'revision'>;

export class DuckDbReviewStore implements ReviewStore {
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
  }

  nextRevision(): Promise<number> {
    return this.#database.transaction(nextRevision);
  }

  getReviews(wanted: readonly Pick<StoredReview, 'key'>[]): Promise<Map<string, StoredReview>> {
    return this.#database.use(async (connection) => {
      await connection.run('BEGIN');
      return byKey(await findByKey<StoredReview>(connection, wanted, '*'));
    });
  }

  putReviews(reviews: readonly StoredReview[]): Promise<void> {
    return this.#database.transaction(async (connection) => {
      const stored = byKey(
        await findByKey<StoredEdit>(connection, reviews, 'key, subject, bucket, date, seenAt, revision'),
      );
      const wins = (review: StoredReview): boolean =>
        !stored.has(review.key) || editOrder(review) > editOrder(stored.get(review.key)!);
      const newer = reviews.every(wins) ? reviews : reviews.filter(wins);
      const replaced = newer.flatMap((review) => stored.get(review.key) ?? []);

      if (replaced.length > 0) await connection.run(`DELETE FROM reviews WHERE ${hasKey(replaced)}`, keysOf(replaced));
      const { sql, parameters } = reviewsTable(newer);
      await connection.run(`INSERT INTO reviews SELECT *, ${KEY_HASH} FROM ${sql}`, parameters);
      await markStale(connection, [...newer, ...replaced]);
    });
  }

  readBuckets<Field extends keyof StoredReview>(
    buckets: readonly Bucket[],
    fields?: readonly Field[],
  ): AsyncIterable<Pick<StoredReview, Field>[]> {
    const { where, parameters } = inBuckets(buckets);
    const selection = fields?.map((field) => `"${field}"`).join(', ') ?? '*';
    return this.#pages(where, parameters, (rows) => `SELECT ${selection} FROM (${rows})`);
  }

  scanReviews({ subjects, from, to }: Scope): AsyncIterable<StoredReview[]> {
    const parameters: Parameters = [];
    const where = whereOf({ subjects, from, to }, parameters);
    return this.#pages(where, parameters, (rows) => `${rows} ORDER BY subject, bucket, date, seenAt`);
  }

  /** DuckDB fetches each page while the reader is busy with the one before. */
  async *#pages<Row>(where: string, parameters: Parameters, query: (rows: string) => string): AsyncGenerator<Row[]> {
    const sizes = `SELECT subject, bucket, count(*) AS size FROM reviews WHERE ${where} GROUP BY ALL ORDER BY ALL`;
    let fetching: Promise<Row[]> | undefined;
    for (const group of await this.#groups(sizes, parameters, REVIEWS_A_PAGE)) {
      const page = inBuckets(group);
      const parts = Math.ceil(group[0]!.size / REVIEWS_A_PAGE);
      for (let part = 0; part < parts; part++) {
        const fetched = await fetching;
        const rows = `SELECT ${REVIEW_SELECTION} FROM reviews WHERE ${page.where} AND keyHash % ${parts} = ${part}`;
        fetching = this.#database.select<Row>(query(rows), page.parameters);
        // A failure is thrown when the page's turn comes, if the reader is still there.
        fetching.catch(() => {});
        if (fetched) yield fetched;
      }
    }
    if (fetching) yield await fetching;
  }

  markStale(buckets: readonly Bucket[]): Promise<void> {
    return this.#database.transaction((connection) => markStale(connection, buckets));
  }

  staleBuckets(): Promise<StaleBucket[]> {
    const marks = 'SELECT subject, bucket, max(mark)::VARCHAR AS mark FROM stale GROUP BY ALL';
    return this.#database.select(
      `SELECT subject, bucket, mark, count(*) AS size FROM (${marks}) LEFT JOIN reviews USING (subject, bucket) GROUP BY ALL`,
    );
  }

  async clearStale(buckets: readonly StaleBucket[]): Promise<void> {
    const parameters: Parameters = [];
    const sql = `DELETE FROM stale USING ${tableOf(buckets, { ...BUCKET_COLUMNS, mark: 'BIGINT' }, parameters)} AS done
      WHERE stale.subject = done.subject AND stale.bucket = done.bucket AND stale.mark <= done.mark`;
    await this.#database.transaction((connection) => connection.run(sql, parameters));
  }

  putRollups(rollups: readonly Rollup[], revision: number): Promise<void> {
    const older = inBuckets(rollups);
    const rows = rollups.map((rollup) => {
      const { subject, bucket, total } = rollup;
      return { subject, bucket, total, json: JSON.stringify(rollup) };
    });
    const parameters: Parameters = [];
    const fresh = tableOf(rows, { ...BUCKET_COLUMNS, total: 'INTEGER', json: 'VARCHAR' }, parameters);
    return this.#database.transaction(async (connection) => {
      await connection.run(`DELETE FROM rollups WHERE ${older.where} AND revision <= ${revision}`, older.parameters);
      await connection.run(
        `INSERT INTO rollups SELECT subject, bucket, ${revision}, total, json FROM ${fresh} ANTI JOIN rollups USING (subject, bucket)`,
        parameters,
      );
    });
  }

  async *readRollups({ subjects, from, to }: Scope): AsyncGenerator<Rollup> {
    const parameters: Parameters = [];
    const where = whereOf({ subjects, from, to }, parameters);
    const sizes = `SELECT subject, bucket, strlen(json) AS size FROM rollups WHERE ${where} AND total > 0 ORDER BY ALL`;
    for (const group of await this.#groups(sizes, parameters, ROLLUP_BYTES_A_PAGE)) {
      const page = inBuckets(group);
      const sql = `SELECT json FROM rollups WHERE ${page.where} AND total > 0 ORDER BY subject, bucket`;
      const result = await this.#database.use((connection) => connection.runAndReadAll(sql, page.parameters));
      for (const [json] of result.getRows()) yield JSON.parse(json as string) as Rollup;
    }
  }

  /** Reading group by group bounds memory, and leaves the database free for other processes however slow the reader is. */
  async #groups(sizes: string, parameters: Parameters, limit: number): Promise<Iterable<SizedBucket[]>> {
    return groupsOf(await this.#database.select<SizedBucket>(sizes, parameters), limit, ({ size }) => size);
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
  const parameters: Parameters = [];
  const rows = tableOf(distinct, BUCKET_COLUMNS, parameters);
  await connection.run(`INSERT INTO stale SELECT *, ${await nextRevision(connection)} FROM ${rows}`, parameters);
}

/** Must run in a transaction. */
async function findByKey<Row>(
  connection: DuckDBConnection,
  wanted: readonly { key: string }[],
  fields: string,
): Promise<Row[]> {
  const keys = keysOf(wanted);
  const writes = await select<Revised>(connection, `SELECT DISTINCT revision FROM reviews WHERE ${HAS_KEY_HASH}`, keys);
  if (writes.length === 0) return [];
  return select(
    connection,
    `SELECT ${fields} FROM (SELECT ${REVIEW_SELECTION} FROM reviews WHERE ${hasKey(writes)})`,
    keys,
  );
}

/** Rows lie in the order they were written, so naming their revisions spares DuckDB from reading the other rows. */
function hasKey(writes: readonly Revised[]): string {
  const revisions = new Set(writes.map(({ revision }) => revision));
  return `revision IN (${[...revisions].join(', ')}) AND key IN (${GIVEN_KEYS})`;
}

function byKey<Row extends { key: string }>(rows: Row[]): Map<string, Row> {
  return new Map(rows.map((row) => [row.key, row]));
}
