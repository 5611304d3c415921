import { fieldNamed } from '../column-names.js';
import { FILE_LIMITS, tooManyColumns } from '../limits.js';
import { isBlank, type RawRow } from './table.js';

const ROWS_SEARCHED = 30;

export interface Header {
  names: string[];
  /** 0 if the file has no header. */
  line: number;
  /** How many fields of a review it names. */
  fields: number;
  namesText: boolean;
  notes: string[];
}

const cellsOf = (row: RawRow): unknown[] => row.record as unknown[];
const filled = (row: RawRow): number => cellsOf(row).filter((cell) => !isBlank(cell)).length;

/** Finds the row of column names among the first rows, below any titles. */
export function findHeader(firstRows: readonly RawRow[], hasHeader = true): Header {
  const rows = firstRows.slice(0, 1000).filter(filled).slice(0, ROWS_SEARCHED);
  if (!hasHeader || rows.length === 0) {
    const width = Math.max(0, ...rows.map((row) => cellsOf(row).length));
    return { names: namesOf(new Array(width).fill(null)), line: 0, fields: 0, namesText: false, notes: [] };
  }

  const fieldsOf = (row: RawRow): Set<unknown> =>
    new Set(cellsOf(row).flatMap((cell) => (typeof cell === 'string' && fieldNamed(cell)) || []));
  const worth = (row: RawRow): number => fieldsOf(row).size + (fieldsOf(row).has('text') ? 0.5 : 0);
  const typical = rows.map(filled).sort((a, b) => a - b)[rows.length >> 1]!;
  const widest = rows.findIndex((row) => filled(row) >= Math.min(typical, 3));
  let best = fieldsOf(rows[0]!).size > (typical > 1 && filled(rows[0]!) === 1 ? 1 : 0) ? 0 : widest;
  for (const [index, row] of rows.entries()) {
    const fields = fieldsOf(row).size;
    // A review that says only "app" or "comment" must not pass for the header.
    const isTitle = (above: RawRow): boolean => filled(above) < filled(row) || (index <= 2 && filled(above) === 1);
    const credible = (fields > 1 || rows.slice(0, index).every(isTitle)) && (index >= best || filled(row) > 1);
    if (credible && worth(row) > worth(rows[best]!)) best = index;
  }

  const row = rows[best]!;
  const fields = fieldsOf(row);
  const notes = best > 0 ? [`The column names are on line ${row.line}; what is above them was left out.`] : [];
  return { names: namesOf(cellsOf(row)), line: row.line, fields: fields.size, namesText: fields.has('text'), notes };
}

function namesOf(cells: readonly unknown[]): string[] {
  if (cells.length > FILE_LIMITS.columns) throw tooManyColumns();
  return Array.from(cells, (cell, index) => (isBlank(cell) ? String(index + 1) : String(cell).trim()));
}

/** The rows below the header, without the empty ones. */
export async function* bodyRows(batches: AsyncIterable<RawRow[]>, header: Header): AsyncGenerator<RawRow[]> {
  // Files that were joined end to end keep their headers, and their byte-order marks, which `trim` removes.
  const repeatsName = (cell: unknown, index: number): boolean =>
    typeof cell === 'string' ? cell.trim() === header.names[index] : header.names[index] === String(index + 1);
  const mayRepeat = header.line > 0 && header.names.length > 1;
  for await (const batch of batches) {
    const rows = batch.filter((row) => row.line > header.line && !cellsOf(row).every(isBlank));
    for (const row of rows) if (mayRepeat && cellsOf(row).every(repeatsName)) row.aside = 'repeats the header';
    yield rows;
  }
}
