import { totalOf } from '../../insights/counts.js';
import { sumOverall } from '../../insights/rollup-sums.js';
import { findReviews } from '../../local/review-queries.js';
import { count } from '../terminal.js';
import { figure, percent, titled } from './cells.js';
import { type Example, exampleOf } from './examples.js';
import { perSubject, type Report, type Request, shownSubjects } from './report.js';

const KINDS = [
  { kind: 'highButNegative', sentiment: 'negative', words: '4-5 stars but negative text' },
  { kind: 'lowButPositive', sentiment: 'positive', words: '1-2 stars but positive text' },
] as const;

const EXAMPLES = 5;

export async function mismatches(request: Request): Promise<Report> {
  const { embedded, scope, limit = EXAMPLES } = request;
  const all = await perSubject(request, (subject, rollups) => ({ subject, counts: sumOverall(rollups) }));
  const { shown, notes } = shownSubjects(
    request,
    all.filter(({ counts }) => counts.highButNegative + counts.lowButPositive > 0),
  );
  const rows = [];
  const sections = [];
  for (const { subject, counts } of shown) {
    for (const { kind, sentiment, words } of KINDS.filter(({ kind }) => counts[kind] > 0)) {
      const filter = { ...scope, subjects: [subject], sentiments: [sentiment], mismatch: true };
      const examples = (await findReviews(embedded.database, filter, { limit, order: 'telling' })).map(exampleOf);
      const share = counts[kind] / totalOf(counts);
      rows.push({ subject, kind, total: counts[kind], share, examples });
      sections.push(
        titled<Example>(
          `${subject}: ${count(counts[kind])} with ${words} (${percent(share)} of reviews)`,
          [
            figure('Stars', (row) => String(row.rating)),
            { title: 'Day', cell: (row) => row.date?.slice(0, 10) ?? '' },
            { title: 'Text', cell: (row) => row.text, width: 100 },
          ],
          examples,
        ),
      );
    }
  }
  return { rows, sections, notes: rows.length > 0 ? notes : ["No review's text is at odds with its stars."] };
}
