// Between rows and columns. A loop over field names makes V8 look each one up for every value, which takes several
// times as long as code that names them. So that code is compiled, once for each list of fields.
import { remembered } from '../remembered.js';

type Columns = readonly (readonly unknown[])[];

const quoted = (fields: string): string[] => (JSON.parse(fields) as string[]).map((field) => JSON.stringify(field));

const rowMaker = remembered((fields) => {
  const values = quoted(fields).map((field, column) => `${field}: columns[${column}][at]`);
  return new Function('columns', 'at', `return { ${values} };`) as (columns: Columns, at: number) => unknown;
});

const columnFiller = remembered((fields) => {
  const steps = quoted(fields).map((field, column) => `columns[${column}][at] = row[${field}];`);
  return new Function('columns', 'at', 'row', steps.join('')) as (columns: Columns, at: number, row: unknown) => void;
});

/** The rows from `start` up to `end`, as objects with these fields. */
export function rowsOf<Row>(fields: readonly string[], columns: Columns, start: number, end: number): Row[] {
  const rowAt = rowMaker(JSON.stringify(fields));
  const rows: Row[] = [];
  for (let at = start; at < end; at++) rows.push(rowAt(columns, at) as Row);
  return rows;
}

export function columnsOf<Row>(fields: readonly (keyof Row & string)[], rows: readonly Row[]): unknown[][] {
  const fill = columnFiller(JSON.stringify(fields));
  const columns = fields.map(() => new Array<unknown>(rows.length).fill(null));
  for (let at = 0; at < rows.length; at++) fill(columns, at, rows[at]);
  return columns;
}
