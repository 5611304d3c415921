import { printable } from './terminal.js';

export interface Column<Row> {
  title: string;
  cell: (row: Row) => string;
  align?: 'right';
  /** Longer cells are cut. The default is 60 columns. */
  width?: number;
}

const WIDE = /[\p{Emoji_Presentation}\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\u3000-\u303f\uff01-\uff60]/u;
const ZERO_WIDTH = /[\p{Mn}\p{Cf}]/u;

function widthOf(text: string): number {
  let width = 0;
  for (const char of text) width += ZERO_WIDTH.test(char) ? 0 : WIDE.test(char) ? 2 : 1;
  return width;
}

/** One safe line of at most `limit` columns. */
export function clip(text: string, limit: number): string {
  const line = printable(text);
  if (widthOf(line) <= limit) return line;
  let kept = '';
  let width = 0;
  for (const char of line) {
    width += widthOf(char);
    if (width >= limit) break;
    kept += char;
  }
  return `${kept}…`;
}

export function table<Row>(columns: readonly Column<Row>[], rows: readonly Row[]): string {
  const lines = [
    columns.map((column) => column.title),
    ...rows.map((row) => columns.map((column) => clip(column.cell(row), column.width ?? 60))),
  ];
  const widths = columns.map((_, index) => lines.reduce((most, line) => Math.max(most, widthOf(line[index]!)), 0));
  const pad = (cell: string, index: number): string => {
    const gap = ' '.repeat(widths[index]! - widthOf(cell));
    return columns[index]!.align === 'right' ? gap + cell : cell + gap;
  };
  return lines.map((line) => line.map(pad).join('  ').trimEnd()).join('\n');
}
