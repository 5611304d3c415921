import { regroup } from '../../insights/counts.js';
import { type Ranked, type RankingCounts, rank, splitCategories } from '../../insights/ranking.js';
import { COLUMNS, type Rollup } from '../../insights/rollup.js';
import { sumOverall, sumTable } from '../../insights/rollup-sums.js';
import { countColumn, figure, percent, SUMMARY_COLUMNS, titled } from './cells.js';
import { perSubject, type Report, type Request } from './report.js';

const COUNTS = {
  subject: (subject, rollups) => [{ key: subject, ...sumOverall(rollups) }],
  brand: (_, rollups) => sumTable(rollups, 'brands'),
  category: (_, rollups) => splitCategories(sumTable(rollups, 'categories')),
} satisfies Record<string, (subject: string, rollups: Rollup[]) => RankingCounts[]>;

export const RANKED = Object.keys(COUNTS);

export async function ranking(request: Request): Promise<Report> {
  const by = (request.by ?? 'subject') as keyof typeof COUNTS;
  const counts = await perSubject<RankingCounts[]>(request, COUNTS[by]);
  const rows = rank(regroup(counts.flat(), COLUMNS.brands, (row) => [row.key]))
    .slice(0, request.limit)
    .map((row) => ({ by, [by]: row.name, ...row }));
  if (rows.length === 0) return { rows, sections: [], notes: [`None of these reviews names a ${by}.`] };
  const table = titled<Ranked>(
    `Ranking by ${by}, on the low end of the score's interval`,
    [
      countColumn('#', (row) => row.rank),
      { title: 'Name', cell: (row) => row.name, width: 40 },
      ...SUMMARY_COLUMNS,
      figure('Recommend', (row) => percent(row.recommendRate)),
      figure('Text agrees', (row) => percent(row.recommendAgreement)),
    ],
    rows,
  );
  return { rows, sections: [table] };
}
