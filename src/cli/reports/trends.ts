import { type Period, periodStart } from '../../insights/periods.js';
import type { Rollup } from '../../insights/rollup.js';
import { sumByDay } from '../../insights/rollup-sums.js';
import { type Summary, summarise } from '../../insights/summary.js';
import { countColumn, SUMMARY_COLUMNS, titled } from './cells.js';
import { perSubject, type Report, type Request, tablePerSubject } from './report.js';

export interface TrendRow extends Summary {
  subject: string;
  period: Period;
  /** The period's first day. */
  date: string;
  reviewers: number | null;
}

const HEADINGS: Record<Period, string> = { day: 'Day', week: 'Week of', month: 'Month' };

/** Oldest first. A period without reviews has no row. */
export function trendRows(subject: string, rollups: readonly Rollup[], period: Period): TrendRow[] {
  return sumByDay(rollups, (day) => periodStart(day, period)).map((counts) => ({
    subject,
    period,
    date: counts.key,
    ...summarise(counts),
    reviewers: counts.reviewers,
  }));
}

export function trendTable(rows: readonly TrendRow[]): string {
  const { subject, period } = rows[0]!;
  return titled<TrendRow>(
    `${subject}: trend by ${period}`,
    [
      { title: HEADINGS[period], cell: (row) => row.date.slice(0, period === 'month' ? 7 : 10) },
      ...SUMMARY_COLUMNS,
      countColumn('Reviewers', (row) => row.reviewers),
    ],
    rows,
  );
}

export async function trends(request: Request): Promise<Report> {
  const { by = 'day', limit = Number.POSITIVE_INFINITY } = request;
  const groups = await perSubject(request, (subject, rollups) =>
    trendRows(subject, rollups, by as Period).slice(-limit),
  );
  return tablePerSubject(request, groups, trendTable, 'None of these reviews has a date, so there is no trend.');
}
