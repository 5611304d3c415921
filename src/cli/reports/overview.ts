import { scoreAspects } from '../../insights/aspects.js';
import { sumTable } from '../../insights/rollup-sums.js';
import { daysBetween } from '../../review/days.js';
import { printable } from '../terminal.js';
import { percent } from './cells.js';
import { withExamples } from './examples.js';
import { perSubject, type Report, type Request, shownSubjects } from './report.js';
import { summaryRow, summaryTable } from './summary.js';
import { topicRows, topicTables } from './topics.js';
import { trendRows, trendTable } from './trends.js';

const ROWS = 5;

/** The summary, and for each subject its latest trend, its worst aspects and its top topics. */
export async function overview(request: Request): Promise<Report> {
  const { limit = ROWS } = request;
  const subjects = await perSubject(request, (subject, rollups) => {
    const summary = summaryRow(subject, rollups);
    const days = summary.from ? daysBetween(summary.from, summary.to!) : 0;
    const period = days < 21 ? 'day' : days < 365 ? 'week' : 'month';
    return {
      summary,
      trend: trendRows(subject, rollups, period).slice(-limit),
      aspects: scoreAspects(sumTable(rollups, 'aspects')).filter((aspect) => aspect.negative > 0),
      topics: topicRows(subject, rollups, limit),
    };
  });
  const { shown, notes } = shownSubjects(request, subjects);
  const rows = shown.map(({ summary }) => summary);
  if (rows.length === 0) return { rows, sections: [] };

  const wanted = shown.flatMap(({ topics }) => topics);
  const topics = await withExamples(request.embedded.database, request.scope, wanted);
  const details = shown.flatMap(({ summary: { subject, total }, trend, aspects }) => {
    const worst = aspects.slice(0, 3).map(({ aspect, negative }) => `${aspect} (${percent(negative / total)})`);
    return [
      ...(trend.length > 0 ? [trendTable(trend)] : []),
      ...(worst.length > 0 ? [printable(`${subject}: reviews complain most about ${worst.join(', ')}`)] : []),
      ...topicTables(topics.filter((row) => row.subject === subject)),
    ];
  });
  return { rows, sections: [summaryTable(rows), ...details], notes };
}
