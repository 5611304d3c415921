// How figures are written in the reports' tables.
import type { BrandScore, Summary } from '../../insights/summary.js';
import { type Column, table } from '../table.js';
import { count, printable } from '../terminal.js';

const NONE = '-';

export function percent(share: number | null): string {
  if (share === null) return NONE;
  return share > 0 && share < 0.0095 ? `${(100 * share).toFixed(1)}%` : `${Math.round(100 * share)}%`;
}

export function signed(value: number | null): string {
  if (value === null) return NONE;
  return `${Math.round(value) > 0 ? '+' : ''}${Math.round(value)}`;
}

export function figure<Row>(title: string, cell: (row: Row) => string): Column<Row> {
  return { title, cell, align: 'right' };
}

export function countColumn<Row>(title: string, value: (row: Row) => number | null): Column<Row> {
  return figure(title, (row) => (value(row) === null ? NONE : count(Math.round(value(row)!))));
}

export const SCORE_COLUMNS: Column<BrandScore>[] = [
  figure('Score', (row) => signed(row.brandScore)),
  figure('95% interval', (row) => `${signed(row.brandScoreLow)} to ${signed(row.brandScoreHigh)}`),
];

export const SUMMARY_COLUMNS: Column<Summary>[] = [
  countColumn('Reviews', (row) => row.total),
  figure('Positive', (row) => percent(row.positiveShare)),
  figure('Neutral', (row) => percent(row.neutralShare)),
  figure('Negative', (row) => percent(row.negativeShare)),
  figure('Stars', (row) => row.meanStars?.toFixed(2) ?? NONE),
  ...SCORE_COLUMNS,
];

/** A table under a title, without the columns that are empty in every row. */
export function titled<Row>(title: string, columns: readonly Column<Row>[], rows: readonly Row[]): string {
  const filled = columns.filter((column) => rows.some((row) => ![NONE, ''].includes(column.cell(row))));
  return `${printable(title)}\n${table(filled, rows)}`;
}
