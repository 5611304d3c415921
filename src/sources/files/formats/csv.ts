import { CsvSplitter, type Dialect } from './csv-rows.js';
import type { Text } from './encoding.js';
import { bodyRows, findHeader, type Header } from './header.js';
import { isBlank, type RawRow, type Table } from './table.js';

const DELIMITERS = [',', '\t', ';', '|'];
/** For a file of one column, whose commas belong to its text. */
const NO_DELIMITER = '\uffff';

/** `head` is the start of the text. */
export function csvTable(text: Text, head: string, hasHeader: boolean): Table {
  const { dialect, header, fewestCells } = dialectOf(head, hasHeader);
  const width = header.names.length;

  async function* split(): AsyncGenerator<RawRow[]> {
    const splitter = new CsvSplitter(dialect);
    for await (const chunk of text()) yield splitter.push(chunk, false);
    yield splitter.push('', true);
  }

  async function* rows(): AsyncGenerator<RawRow[]> {
    for await (const batch of bodyRows(split(), header)) {
      for (const row of batch) {
        const cells = row.record as unknown[];
        const fits = cells.length > width ? cells.slice(width).every(isBlank) : cells.length >= fewestCells;
        if (!fits)
          row.problem ??= `the row has ${cells.length > width ? 'more' : 'fewer'} cells than the header's ${width}`;
      }
      yield batch;
    }
  }
  return { format: 'csv', header: header.names, notes: header.notes, rows };
}

/** The delimiter that makes the most column names known, and after that the most rows as wide as the header. */
function dialectOf(head: string, hasHeader: boolean): { dialect: Dialect; header: Header; fewestCells: number } {
  const declared = /^"?sep=([,;|\t])"?[\r\n]/i.exec(head)?.[1];
  const trials = (declared ? [declared] : [NO_DELIMITER, ...DELIMITERS]).flatMap((delimiter) => {
    const split = (spaced: boolean): RawRow[] =>
      new CsvSplitter({ delimiter, spaced }).push(head, true).slice(declared ? 1 : 0, 200);
    const rows = split(true);
    const header = findHeader(rows, hasHeader);
    const width = header.names.length;
    if (width < 2 && delimiter !== NO_DELIMITER && !declared) return [];

    const body = rows.filter((row) => row.line >= header.line).map((row) => row.record as unknown[]);
    const even = body.filter((cells) => cells.length === width).length / (body.length || 1);
    const names = split(false).find((row) => row.line === (header.line || 1))?.record as (string | null)[] | undefined;
    const spaced = width > 1 && names !== undefined && names.slice(1).every((name) => name?.startsWith(' '));
    const score = header.fields * 2 + (width > 1 ? even : hasHeader ? 0.3 : 0.9);
    return [{ dialect: { delimiter, spaced }, header, fewestCells: fewestCellsIn(body, header), score }];
  });
  return trials.reduce((best, trial) => (trial.score > best.score ? trial : best));
}

/** A short row has usually lost a cell, which moves the others. But some programs leave off every empty last cell. */
function fewestCellsIn(rows: readonly unknown[][], { names }: Header): number {
  const named = names.findLastIndex((name, index) => name !== String(index + 1)) + 1 || names.length;
  const filled = rows.filter((cells) => !cells.every(isBlank));
  const short = filled.filter((cells) => cells.length < named).length;
  const leavesOff = short >= 3 && short > filled.length / 5 && !filled.some((cells) => isBlank(cells.at(-1)));
  return leavesOff ? Math.ceil(named / 2) : named;
}
