import { randomUUID } from 'node:crypto';
import { mkdir, readdir, rename, rm, stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { DuckDBConnection } from '@duckdb/node-api';
import type { Lake } from '../pipeline/ports.js';
import { editOrder } from '../review/identity.js';
import { LAKE_COLUMNS, LAKE_FORMAT } from '../review/lake-schema.js';
import type { StoredReview } from '../review/record.js';
import type { Database } from './database.js';
import { literal, type Parameters, run, tableOf } from './sql.js';
import { DAY_SELECTION, reviewsTable } from './tables.js';

const SMALL_FILE_BYTES = 256_000;
const SMALL_FILES_TOLERATED = 100;
const DRAFT = /^\d{4}-\d\d-\d\d-[\da-f-]{36}\.tmp$/;

const SELECTION = LAKE_COLUMNS.map(({ name }) => (name === 'day' ? DAY_SELECTION : `"${name}"`)).join(', ');

/** By folder. See `#removeDrafts`. */
const sweeps = new Map<string, Promise<unknown>>();

/** A folder of Parquet files, one a batch. */
export class FolderLake implements Lake {
  readonly folder: string;
  readonly #database: Database;

  constructor(folder: string, database: Database) {
    this.folder = folder;
    this.#database = database;
  }

  async append(reviews: readonly StoredReview[]): Promise<void> {
    if (reviews.length === 0) return;
    const table = reviewsTable(reviews);
    const parameters = [...table.parameters];
    const edits = tableOf(
      reviews.map((review) => ({ edit: editOrder(review) })),
      { edit: 'VARCHAR' },
      parameters,
    );
    const rows = `SELECT ${SELECTION} FROM ${table.sql} POSITIONAL JOIN ${edits}`;
    await this.#database.use((connection) => this.#write(connection, rows, parameters));
  }

  /** Merges the small files that polling leaves. A crash half-way leaves rows twice, which the `reviews` view hides. */
  async compact(onWarning?: (message: string) => void): Promise<void> {
    if ((await this.#smallFiles()).length <= SMALL_FILES_TOLERATED) return;
    try {
      await this.#merge([]);
    } catch (error) {
      const damaged = await this.#database.use((connection) => this.#unreadable(connection));
      if (damaged.length === 0) throw error;
      for (const file of damaged) {
        onWarning?.(`The lake file ${file} is damaged. Restore it or move it away: the database has its reviews.`);
      }
      await this.#merge(damaged);
    }
  }

  async #unreadable(connection: DuckDBConnection): Promise<string[]> {
    const damaged: string[] = [];
    for (const file of await this.#smallFiles()) {
      await connection.run(`FROM read_parquet(${literal(file)})`).catch(() => damaged.push(file));
    }
    return damaged;
  }

  #merge(except: readonly string[]): Promise<void> {
    // The transaction is for its lock: no other process merges the same files meanwhile.
    return this.#database.transaction(async (connection) => {
      const files = (await this.#smallFiles()).filter((file) => !except.includes(file));
      if (files.length < 2) return;
      await this.#write(connection, `FROM read_parquet([${files.map(literal).join(', ')}])`, []);
      await Promise.all(files.map((file) => rm(file)));
    });
  }

  /** A file gets its `.parquet` name only when it is whole, so readers never meet half of one. */
  async #write(connection: DuckDBConnection, rows: string, parameters: Parameters): Promise<void> {
    await mkdir(this.folder, { recursive: true });
    if (!sweeps.has(this.folder)) sweeps.set(this.folder, this.#removeDrafts());
    await sweeps.get(this.folder);
    const name = join(this.folder, `${new Date().toISOString().slice(0, 10)}-${randomUUID()}`);
    try {
      const options = `FORMAT parquet, KV_METADATA {'reviewpulse.format': '${LAKE_FORMAT}'}`;
      await run(connection, `COPY (${rows}) TO ${literal(`${name}.tmp`)} (${options})`, parameters);
      await writeFile(`${name}.tmp`, '', { flag: 'a', flush: true });
      await rename(`${name}.tmp`, `${name}.parquet`);
    } catch (error) {
      await rm(`${name}.tmp`, { force: true });
      throw error;
    }
  }

  /** Only the database's holder writes here, so the drafts it finds before its own first one are a dead process's. */
  async #removeDrafts(): Promise<unknown> {
    const drafts = (await readdir(this.folder).catch(() => [])).filter((name) => DRAFT.test(name));
    return Promise.allSettled(drafts.map((name) => rm(join(this.folder, name))));
  }

  async #smallFiles(): Promise<string[]> {
    const names = await readdir(this.folder).catch(() => []);
    const files = names.filter((name) => name.endsWith('.parquet')).map((name) => join(this.folder, name));
    const sizes = await Promise.all(files.map((file) => stat(file).catch(() => null)));
    return files.filter((_, index) => sizes[index] && sizes[index].size < SMALL_FILE_BYTES);
  }
}
