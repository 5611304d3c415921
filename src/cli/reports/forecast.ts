import { type ForecastDay, forecast as predict } from '../../insights/forecast.js';
import { sumByDay } from '../../insights/rollup-sums.js';
import { daysBetween } from '../../review/days.js';
import type { Column } from '../table.js';
import { count, printable } from '../terminal.js';
import { countColumn, figure, percent, titled } from './cells.js';
import { perSubject, type Report, type Request, shownSubjects, today } from './report.js';

/** If --to is further than this past the newest review, the data has ended; the days between were not quiet. */
const LONGEST_LULL = 7;

const COLUMNS: Column<ForecastDay>[] = [
  { title: 'Day', cell: (row) => row.date },
  countColumn('Reviews', (row) => row.volume),
  figure('80% interval', (row) => `${count(Math.round(row.volumeLow))} to ${count(Math.round(row.volumeHigh))}`),
  figure('Negative', (row) => percent(row.negativeShare)),
  figure('80% interval', (row) => `${percent(row.negativeShareLow)} to ${percent(row.negativeShareHigh)}`),
];

export async function forecast(request: Request): Promise<Report> {
  const { to } = request.scope;
  const now = today(request);
  const all = await perSubject(request, (subject, rollups) => {
    const days = sumByDay(rollups).filter((day) => day.key <= now);
    const newest = days.at(-1)?.key;
    const complete = to !== undefined && to < now && newest !== undefined && daysBetween(newest, to) <= LONGEST_LULL;
    return { subject, result: predict(days, complete ? to : undefined) };
  });
  const { shown, notes } = shownSubjects(request, all);
  return {
    rows: shown.flatMap(({ subject, result }): object[] =>
      result.ok ? result.days.map((day) => ({ subject, ...day })) : [{ subject, date: null, reason: result.reason }],
    ),
    sections: shown.map(({ subject, result }) =>
      result.ok
        ? titled(`${subject}: forecast`, COLUMNS, result.days)
        : printable(`${subject}: no forecast, ${result.reason}.`),
    ),
    notes,
  };
}
