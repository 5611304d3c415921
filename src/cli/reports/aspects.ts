import { type AspectScore, scoreAspects } from '../../insights/aspects.js';
import { sumTable } from '../../insights/rollup-sums.js';
import type { Column } from '../table.js';
import { countColumn, figure, percent, SCORE_COLUMNS, titled } from './cells.js';
import { perSubject, type Report, type Request, tablePerSubject } from './report.js';

const COLUMNS: Column<AspectScore>[] = [
  { title: 'Aspect', cell: (row) => row.aspect },
  countColumn('Mentions', (row) => row.total),
  countColumn('Complaints', (row) => row.negative),
  figure('Positive', (row) => percent(row.positiveShare)),
  figure('Negative', (row) => percent(row.negativeShare)),
  ...SCORE_COLUMNS,
];

export async function aspects(request: Request): Promise<Report> {
  const groups = await perSubject(request, (subject, rollups) =>
    scoreAspects(sumTable(rollups, 'aspects'))
      .slice(0, request.limit)
      .map((row) => ({ subject, ...row })),
  );
  return tablePerSubject(
    request,
    groups,
    (rows) => titled(`${rows[0]!.subject}: aspects, most complained about first`, COLUMNS, rows),
    'No review mentions an aspect. Add your own under "aspects" in the config, then run `reviewpulse reclassify`.',
  );
}
