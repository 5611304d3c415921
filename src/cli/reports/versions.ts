import { sumTable } from '../../insights/rollup-sums.js';
import { scoreVersions, type VersionScore } from '../../insights/versions.js';
import type { Column } from '../table.js';
import { SUMMARY_COLUMNS, signed, titled } from './cells.js';
import { perSubject, type Report, type Request, tablePerSubject } from './report.js';

/** People go on reviewing old releases for years, so a subject can have hundreds. */
const NEWEST_SHOWN = 20;

const COLUMNS: Column<VersionScore>[] = [
  { title: 'Version', cell: (row) => row.version, width: 24 },
  ...SUMMARY_COLUMNS,
  {
    title: 'Flag',
    cell: (row) => (row.worse ? `WORSE than ${row.previous}: ${signed(100 * row.change!)} points negative` : ''),
  },
];

export async function versions(request: Request): Promise<Report> {
  const { limit = request.json ? Number.POSITIVE_INFINITY : NEWEST_SHOWN } = request;
  const groups = await perSubject(request, (subject, rollups) =>
    scoreVersions(sumTable(rollups, 'versions'))
      .filter((row, index, all) => index >= all.length - limit || (row.worse && request.limit === undefined))
      .map((row) => ({ subject, ...row })),
  );
  return tablePerSubject(
    request,
    groups,
    (rows) => titled(`${rows[0]!.subject}: versions, newest last`, COLUMNS, rows),
    'None of these reviews names a version.',
  );
}
