import { setImmediate as nextTurn } from 'node:timers/promises';
import type { DuckDBConnection } from '@duckdb/node-api';
import type { Rollup } from '../insights/rollup.js';
import type { ReviewStore, StaleBucket } from '../pipeline/ports.js';
import { type Bucket, distinctBuckets, groupsOf, type Scope } from '../review/bucket.js';
import { editOrder } from '../review/identity.js';
import type { StoredReview } from '../review/record.js';
import { BUCKET_COLUMNS, type BucketPage, inBuckets, isSized, type SizedBucket, sizeOf } from './bucket-pages.js';
import type { Database } from './database.js';
import { whereOf } from './review-filter.js';
import { type Parameters, run, type Selection, select, selectColumns, tableOf } from './sql.js';
import { REVIEW_SELECTION, reviewsTable } from './tables.js';
import { rowsOf } from './transpose.js';

// Reading page by page bounds memory, and leaves the database free for other processes however slow the reader is.
const REVIEWS_A_PAGE = 10_000;
/** Without the text a review is small, and every page costs a scan. */
const COUNTS_A_PAGE = 25_000;
/** Few enough that the rows are collected as short-lived garbage. */
const COUNTS_AT_ONCE = 500;
const ROLLUP_BYTES_A_PAGE = 8_000_000;

// Not `hash`, which may change between DuckDB releases, nor `md5_number_lower`, which gives this ten times slower.
const KEY_HASH = '(md5_number(key) >> 64)::UBIGINT';
const NEXT_REVISION = "nextval('revisions')";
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
    return this.#database.use(async (connection) => {
      const result = await connection.runAndReadAll(`SELECT ${NEXT_REVISION}`);
      return Number(result.value(0, 0));
    });
  }

  getReviews(wanted: readonly Pick<StoredReview, 'key'>[]): Promise<Map<string, StoredReview>> {
    return this.#database.use(async (connection) => {
      const found = await this.#database.absences.lookUp(wanted, async () => {
        await connection.run('BEGIN');
        return findByKey<StoredReview>(connection, wanted, '*');
      });
      return byKey(found);
    });
  }

  putReviews(reviews: readonly StoredReview[]): Promise<void> {
    const put = async (connection: DuckDBConnection): Promise<void> => {
      const unsure = reviews.filter((review) => !this.#database.absences.has(review));
      const stored = byKey(
        await findByKey<StoredEdit>(connection, unsure, 'key, subject, bucket, date, seenAt, revision'),
      );
      const wins = (review: StoredReview): boolean =>
        !stored.has(review.key) || editOrder(review) > editOrder(stored.get(review.key)!);
      const newer = reviews.every(wins) ? reviews : reviews.filter(wins);
      const replaced = newer.flatMap((review) => stored.get(review.key) ?? []);

      if (replaced.length > 0) await connection.run(`DELETE FROM reviews WHERE ${hasKey(replaced)}`, keysOf(replaced));
      const { sql, parameters } = reviewsTable(newer);
      await run(connection, `INSERT INTO reviews SELECT *, ${KEY_HASH} FROM ${sql}`, parameters);
      await markStale(connection, [...newer, ...replaced]);
    };
    return this.#database.transaction(put, () => this.#database.absences.forget(reviews));
  }

  async *readBuckets<Field extends keyof StoredReview>(
    buckets: readonly Bucket[],
    fields?: readonly Field[],
  ): AsyncGenerator<Pick<StoredReview, Field>[]> {
    const selection = fields?.map((field) => `"${field}"`).join(', ') ?? '*';
    const isNarrow = fields?.every((field) => field !== 'text') ?? false;
    const [fetched, atOnce] = isNarrow ? [COUNTS_A_PAGE, COUNTS_AT_ONCE] : [REVIEWS_A_PAGE, Number.POSITIVE_INFINITY];
    const sizes = buckets.every(isSized) ? buckets : await this.#sizes(inBuckets(buckets));
    for await (const page of this.#pages(sizes, fetched, (rows) => `SELECT ${selection} FROM (${rows})`)) {
      for (let start = 0; start < page.length; start += atOnce) {
        yield rowsOf(page.fields, page.columns, start, Math.min(start + atOnce, page.length));
        // Each statement of a write that is under way waits for this thread to start it.
        await nextTurn();
      }
    }
  }

  async *scanReviews({ subjects, from, to }: Scope): AsyncGenerator<StoredReview[]> {
    const parameters: Parameters = [];
    const sizes = await this.#sizes({ where: whereOf({ subjects, from, to }, parameters), parameters });
    const inOrder = (rows: string): string => `${rows} ORDER BY subject, bucket, date, seenAt`;
    for await (const { fields, columns, length } of this.#pages(sizes, REVIEWS_A_PAGE, inOrder)) {
      yield rowsOf(fields, columns, 0, length);
    }
  }

  #sizes({ where, parameters }: BucketPage): Promise<SizedBucket[]> {
    const sql = `SELECT subject, bucket, count(*) AS size FROM reviews WHERE ${where} GROUP BY ALL ORDER BY ALL`;
    return this.#database.select(sql, parameters);
  }

  /** DuckDB fetches each page while the reader is busy with the one before. */
  async *#pages(
    sizes: readonly SizedBucket[],
    limit: number,
    query: (rows: string) => string,
  ): AsyncGenerator<Selection> {
    let fetching: Promise<Selection> | undefined;
    for (const group of groupsOf(sizes, limit, sizeOf)) {
      const page = inBuckets(group);
      const parts = Math.max(1, Math.ceil(group[0]!.size / limit));
      for (let part = 0; part < parts; part++) {
        const fetched = await fetching;
        const share = parts > 1 ? ` AND keyHash % ${parts} = ${part}` : '';
        const rows = `SELECT ${REVIEW_SELECTION} FROM reviews WHERE ${page.where}${share}`;
        fetching = this.#database.use((connection) => selectColumns(connection, query(rows), page.parameters));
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
    for (const group of groupsOf(
      await this.#database.select<SizedBucket>(sizes, parameters),
      ROLLUP_BYTES_A_PAGE,
      sizeOf,
    )) {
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

async function markStale(connection: DuckDBConnection, buckets: readonly Bucket[]): Promise<void> {
  const distinct = distinctBuckets(buckets);
  const parameters: Parameters = [];
  const rows = tableOf(distinct, BUCKET_COLUMNS, parameters);
  await run(connection, `INSERT INTO stale SELECT *, ${NEXT_REVISION} FROM ${rows}`, parameters);
}

/** Must run in a transaction. */
async function findByKey<Row>(
  connection: DuckDBConnection,
  wanted: readonly { key: string }[],
  fields: string,
): Promise<Row[]> {
  if (wanted.length === 0) return [];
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
