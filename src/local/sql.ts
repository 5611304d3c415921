import type { DuckDBConnection, DuckDBMaterializedResult } from '@duckdb/node-api';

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

/** The rows of a query as plain objects: big integers as numbers, lists as arrays. */
export async function select<Row>(
  connection: DuckDBConnection,
  sql: string,
  parameters: Parameters = [],
): Promise<Row[]> {
  const result = await run(connection, `SELECT to_json(list(COLUMNS(*)))::VARCHAR FROM (${sql})`, parameters);
  const names = result.columnNames();
  const columns = result
    .getChunk(0)
    .getRowValues(0)
    .map((json) => JSON.parse((json as string | null) ?? '[]') as unknown[]);
  // Copies of one object share its layout, where objects built up key by key would become slow dictionaries.
  const blank: Record<string, unknown> = JSON.parse(
    JSON.stringify(Object.fromEntries(names.map((name) => [name, null]))),
  );
  const rows = columns[0]!.map(() => ({ ...blank }));
  for (const [index, name] of names.entries()) {
    const values = columns[index]!;
    for (let row = 0; row < rows.length; row++) rows[row]![name] = values[row];
  }
  return rows as Row[];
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
  const columns = (Object.entries(types) as [keyof Row & string, string][]).map(([field, type]) => {
    const values = rows.map((row) => row[field]);
    // Most of a batch's columns are empty or the same throughout. The first gives the number of rows.
    if (arrays.length > 0 && isUniform(values)) return `${bind(values[0], parameters)}::${type} AS "${field}"`;
    arrays.push(`${bind(JSON.stringify(values), parameters)}::VARCHAR AS "${field}"`);
    // Parsed a level above the parameters, or the planner would do it itself, value by value.
    return `unnest(from_json(arrays."${field}", '["${type}"]')) AS "${field}"`;
  });
  return `(SELECT ${columns.join(', ')} FROM (SELECT ${arrays.join(', ')}) AS arrays)`;
}

function isUniform(values: unknown[]): values is [string | null] {
  const [first] = values;
  return (first === null || typeof first === 'string') && values.every((value) => value === first);
}

export function literal(text: string): string {
  return `'${text.replaceAll("'", "''")}'`;
}
