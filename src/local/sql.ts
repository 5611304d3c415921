import type { DuckDBConnection } from '@duckdb/node-api';

export type Parameters = (string | number | boolean | null)[];

// Rows cross between JavaScript and DuckDB as one JSON text each way. That is several times faster than value by value
// through the binding, and DuckDB does its half on another thread.

/** The rows of a query as plain objects: big integers as numbers, lists as arrays. */
export async function select<Row>(
  connection: DuckDBConnection,
  sql: string,
  parameters: Parameters = [],
): Promise<Row[]> {
  const result = await connection.runAndReadAll(`SELECT to_json(found)::VARCHAR FROM (${sql}) AS found`, parameters);
  return result.getRows().map(([json]) => JSON.parse(json as string) as Row);
}

/** A table made of a parameter that holds a JSON array of objects. */
export function jsonTable(parameter: string, columns: Record<string, string>): string {
  return `(SELECT unnest(from_json(${parameter}, '${JSON.stringify([columns])}'), max_depth := 2))`;
}

export function literal(text: string): string {
  return `'${text.replaceAll("'", "''")}'`;
}
