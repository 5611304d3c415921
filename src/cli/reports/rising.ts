import { type DayRange, previousRange } from '../../insights/periods.js';
import type { Rollup } from '../../insights/rollup.js';
import { sumTable } from '../../insights/rollup-sums.js';
import { type PeriodTopics, risingTopics } from '../../insights/topics.js';
import { addDays } from '../../review/days.js';
import { countColumn, figure, percent, titled } from './cells.js';
import { EXAMPLE_COLUMN, withExamples } from './examples.js';
import { perSubject, type Report, type Request, tablePerSubject, today } from './report.js';

/** A week with fewer reviews than this shows too little, so four are taken. */
const BUSY_WEEK = 100;

export async function rising(request: Request): Promise<Report> {
  const { embedded, scope, limit } = request;
  // The period before --from is needed too.
  const history = { ...request, scope: { subjects: scope.subjects, to: scope.to ?? today(request) } };
  const found = await perSubject(history, (subject, rollups) => {
    const to = scope.to ?? rollups.at(-1)!.bucket;
    const week = { from: addDays(to, -6), to };
    const range = {
      from: scope.from ?? (topicsIn(rollups, week).total >= BUSY_WEEK ? week.from : addDays(to, -27)),
      to,
    };
    const rows = risingTopics(subject, topicsIn(rollups, range), topicsIn(rollups, previousRange(range)), limit);
    return { subject, range, rows: rows.map((row) => ({ ...row, ...range })) };
  });

  const groups = [];
  for (const { subject, range, rows } of found) {
    groups.push(await withExamples(embedded.database, { subjects: [subject], ...range }, rows));
  }
  return tablePerSubject(
    request,
    groups,
    (rows) =>
      titled<(typeof rows)[number]>(
        `${rows[0]!.subject}: topics rising from ${rows[0]!.from} to ${rows[0]!.to}, against the period before`,
        [
          { title: 'Topic', cell: (row) => row.topic },
          countColumn('Mentions', (row) => row.mentions),
          figure('Share', (row) => percent(row.share)),
          figure('Before', (row) => percent(row.previousShare)),
          figure('Negative', (row) => percent(row.negativeShare)),
          EXAMPLE_COLUMN,
        ],
        rows,
      ),
    'No topic has risen significantly against the period before.',
  );
}

function topicsIn(rollups: readonly Rollup[], { from, to }: DayRange): PeriodTopics {
  const within = rollups.filter(({ bucket }) => bucket >= from && bucket <= to);
  return { total: within.reduce((sum, rollup) => sum + rollup.total, 0), topics: sumTable(within, 'topics') };
}
