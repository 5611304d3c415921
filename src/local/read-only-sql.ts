import { rmSync } from 'node:fs';
import { mkdtemp } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import {
  type DuckDBConnection,
  DuckDBDecimalValue,
  DuckDBInstance,
  DuckDBTypeId,
  type DuckDBValueConverter,
  JSDuckDBValueConverter,
  type Json,
  JsonDuckDBValueConverter,
} from '@duckdb/node-api';
import { messageOf, UserError } from '../errors.js';
import { PUBLIC_FIELDS } from '../review/record.js';
import type { Database } from './database.js';
import { literal } from './sql.js';
import { DAY_SELECTION } from './tables.js';

const REMEDY = `Give one SELECT over \`reviews\`, whose columns are ${PUBLIC_FIELDS.join(', ')} and day.`;
const COLUMNS = [...PUBLIC_FIELDS.map((field) => `"${field}"`), DAY_SELECTION].join(', ');

const { TIMESTAMP, TIMESTAMP_S, TIMESTAMP_MS, TIMESTAMP_NS, TIMESTAMP_TZ, INTERVAL } = DuckDBTypeId;
const INSTANTS = new Set([TIMESTAMP, TIMESTAMP_S, TIMESTAMP_MS, TIMESTAMP_NS, TIMESTAMP_TZ]);

/** Counts as numbers and times in ISO 8601, as in an export. */
const toJson: DuckDBValueConverter<Json> = (value, type, inner) => {
  if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  if (value instanceof DuckDBDecimalValue) return value.toDouble();
  if (value !== null && type.typeId === INTERVAL) return String(value);
  if (value === null || !INSTANTS.has(type.typeId)) return JsonDuckDBValueConverter(value, type, inner);
  return (JSDuckDBValueConverter(value, type, JSDuckDBValueConverter) as Date).toJSON() ?? String(value);
};

export interface QueryPage {
  columns: string[];
  rows: Json[][];
}

/**
 * Runs a user's query on a copy of the reviews, in a DuckDB that can reach nothing else. So no query can change the
 * store, and a slow one does not keep the store from `start`. There is always a first page, for its columns.
 */
export async function* queryReviews(
  database: Database,
  query: string,
  signal?: AbortSignal,
): AsyncGenerator<QueryPage> {
  const folder = await mkdtemp(join(tmpdir(), 'reviewpulse-'));
  const removeCopy = (): void => rmSync(folder, { recursive: true, force: true });
  // A reader such as `head` ends the process early.
  process.once('exit', removeCopy);
  const copy = join(folder, 'reviews.parquet');
  const instance = await DuckDBInstance.create(':memory:', {
    autoinstall_known_extensions: 'false',
    autoload_known_extensions: 'false',
    temp_directory: join(folder, 'spill'),
  });
  const connection = await instance.connect();
  const interrupt = (): void => connection.interrupt();
  signal?.addEventListener('abort', interrupt);
  try {
    await checkReadOnly(connection, query);
    await database.use((store) =>
      store.run(`COPY (SELECT ${COLUMNS} FROM reviews) TO ${literal(copy)} (FORMAT parquet)`),
    );
    await connection.run(`
      CREATE VIEW reviews AS FROM read_parquet(${literal(copy)});
      SET TimeZone = 'UTC';
      SET allowed_paths = [${literal(copy)}];
      SET enable_external_access = false;
      SET lock_configuration = true;`);
    try {
      signal?.throwIfAborted();
      // A streamed result ends quietly when the query fails part-way, so it is run to its end first.
      const result = await connection.run(query);
      const columns = result.deduplicatedColumnNames();
      yield { columns, rows: [] };
      for await (const chunk of result) {
        signal?.throwIfAborted();
        yield { columns, rows: chunk.convertRows(toJson) };
      }
    } catch (cause) {
      if (signal?.aborted) throw new UserError('The query was stopped.');
      const denied = /^Permission Error|disabled (?:by|through) configuration/.test(messageOf(cause));
      throw new UserError(denied ? 'A query cannot reach files or extensions.' : messageOf(cause), {
        remedy: REMEDY,
        cause,
      });
    }
  } finally {
    signal?.removeEventListener('abort', interrupt);
    connection.closeSync();
    instance.closeSync();
    process.off('exit', removeCopy);
    removeCopy();
  }
}

/** Asks DuckDB's own parser, which describes only statements that read, and runs nothing. */
async function checkReadOnly(connection: DuckDBConnection, query: string): Promise<void> {
  const result = await connection.runAndReadAll('SELECT json_serialize_sql($1::VARCHAR)::VARCHAR', [query]);
  const parsed = JSON.parse(result.value(0, 0) as string) as {
    error_type?: string;
    error_message?: string;
    statements?: unknown[];
  };
  if (parsed.statements?.length === 1) return;
  const problem = parsed.statements
    ? `The query has ${parsed.statements.length} statements.`
    : parsed.error_type === 'parser'
      ? `The query cannot be read: ${parsed.error_message}`
      : 'The query is not a SELECT, and `sql` is read-only.';
  throw new UserError(problem, { remedy: REMEDY });
}
