import type { Rollup } from '../../insights/rollup.js';
import { countReviewers, sumOverall } from '../../insights/rollup-sums.js';
import { type Summary, summarise } from '../../insights/summary.js';
import { isDated } from '../../review/bucket.js';
import { countColumn, SUMMARY_COLUMNS, titled } from './cells.js';
import { perSubject, type Report, type Request } from './report.js';

export interface SummaryRow extends Summary {
  subject: string;
  reviewers: number | null;
  /** The first and last day that has a review. */
  from: string | null;
  to: string | null;
  undated: number;
  mixed: number;
  highButNegative: number;
  lowButPositive: number;
}

export function summaryRow(subject: string, rollups: readonly Rollup[]): SummaryRow {
  const counts = sumOverall(rollups);
  const dated = rollups.filter((rollup) => isDated(rollup.bucket));
  const summary = summarise(counts);
  return {
    subject,
    ...summary,
    reviewers: countReviewers(rollups),
    from: dated[0]?.bucket ?? null,
    to: dated.at(-1)?.bucket ?? null,
    undated: dated.reduce((left, rollup) => left - rollup.total, summary.total),
    mixed: counts.mixed,
    highButNegative: counts.highButNegative,
    lowButPositive: counts.lowButPositive,
  };
}

export function summaryTable(rows: readonly SummaryRow[]): string {
  return titled<SummaryRow>(
    'Summary',
    [
      { title: 'Subject', cell: (row) => row.subject, width: 40 },
      ...SUMMARY_COLUMNS,
      countColumn('Reviewers', (row) => row.reviewers),
      { title: 'Days', cell: (row) => (row.from ? `${row.from} to ${row.to}` : '') },
    ],
    rows,
  );
}

export async function summary(request: Request): Promise<Report> {
  const rows = (await perSubject(request, summaryRow)).slice(0, request.limit);
  return { rows, sections: [summaryTable(rows)] };
}
