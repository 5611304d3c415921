import type { DuckDBConnection, DuckDBMaterializedResult } from '@duckdb/node-api';
import { columnsOf, rowsOf } from './transpose.js';

export type Parameters = (string | number | boolean | null)[];

// Rows cross between JavaScript and DuckDB as one JSON array a column. That takes a third of the time of going value
// by value through the binding, and DuckDB does its half on another thread.

/** Runs one statement, with one wait for the event loop fewer than `connection.run`. Those add up while it is busy. */
export async function run(
  connection: DuckDBConnection,
  sql: string,
  parameters: Parameters,
): Promise<DuckDBMaterializedResult> {
  const statement = await connection.prepare(sql);
  try {
    statement.bind(parameters);
    return await statement.run();
  } finally {
    statement.destroySync();
  }
}

/** A query's result, which takes less memory than its rows would. */
export interface Selection {
  fields: string[];
  columns: unknown[][];
  length: number;
}

/** Big integers come as numbers, and lists as arrays. */
export async function selectColumns(
  connection: DuckDBConnection,
  sql: string,
  parameters: Parameters = [],
): Promise<Selection> {
  const result = await run(connection, `SELECT to_json(list(COLUMNS(*)))::VARCHAR FROM (${sql})`, parameters);
  const columns = result
    .getChunk(0)
    .getRowValues(0)
    .map((json) => JSON.parse((json as string | null) ?? '[]') as unknown[]);
  return { fields: result.columnNames(), columns, length: columns[0]!.length };
}

/** The rows of a query as plain objects. */
export async function select<Row>(connection: DuckDBConnection, sql: string, parameters?: Parameters): Promise<Row[]> {
  const { fields, columns, length } = await selectColumns(connection, sql, parameters);
  return rowsOf(fields, columns, 0, length);
}

/** Adds a value to a query's parameters, and gives its placeholder. */
export function bind(value: Parameters[number], parameters: Parameters): string {
  return `$${parameters.push(value)}`;
}

/** A subquery that holds these fields of these objects. */
export function tableOf<Row>(
  rows: readonly Row[],
  types: { [Field in keyof Row]?: string },
  parameters: Parameters,
): string {
  const arrays: string[] = [];
  const fields = Object.keys(types) as (keyof Row & string)[];
  const columns = columnsOf(fields, rows).map((values, index) => {
    const field = fields[index]!;
    const type = types[field];
    // Most of a batch's columns are empty or the same throughout. The first gives the number of rows.
    const same = arrays.length > 0 && constantIn(values, parameters);
    if (same) return `${same}::${type} AS "${field}"`;
    arrays.push(`${bind(JSON.stringify(values), parameters)}::VARCHAR AS "${field}"`);
    // Parsed a level above the parameters, or the planner would do it itself, value by value.
    return `unnest(from_json(arrays."${field}", '["${type}"]')) AS "${field}"`;
  });
  return `(SELECT ${columns.join(', ')} FROM (SELECT ${arrays.join(', ')}) AS arrays)`;
}

/** SQL for the value that fills a column, if one does. */
function constantIn(values: readonly unknown[], parameters: Parameters): string | undefined {
  const [first] = values;
  for (const value of values) if (value !== first) return undefined;
  if (Array.isArray(first)) return first.length === 0 ? '[]' : undefined;
  if (typeof first === 'boolean' || Number.isSafeInteger(first)) return `(${first})`;
  return first === null || typeof first === 'string' ? bind(first, parameters) : undefined;
}

export function literal(text: string): string {
  return `'${text.replaceAll("'", "''")}'`;
}
