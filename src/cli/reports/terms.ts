import { sumTable } from '../../insights/rollup-sums.js';
import { type CloudTerm, cloudTerms } from '../../insights/topics.js';
import { count } from '../terminal.js';
import { titled } from './cells.js';
import { perSubject, type Report, type Request, tablePerSubject } from './report.js';
import { NO_TOPICS } from './topics.js';

export async function terms(request: Request): Promise<Report> {
  const groups = await perSubject(request, (subject, rollups) =>
    cloudTerms(subject, sumTable(rollups, 'topics'), request.limit),
  );
  return tablePerSubject(request, groups, sideBySide, NO_TOPICS);
}

function sideBySide(rows: CloudTerm[]): string {
  const clouds = { Positive: 'positive', Negative: 'negative' };
  const lists = Object.values(clouds).map((sentiment) => rows.filter((row) => row.sentiment === sentiment));
  const places = Array.from({ length: Math.max(...lists.map((list) => list.length)) }, (_, place) => place);
  const columns = Object.keys(clouds).map((title, side) => ({
    title,
    cell: (place: number): string => {
      const row = lists[side]![place];
      return row ? `${row.term} (${count(row.mentions)})` : '';
    },
  }));
  return titled(`${rows[0]!.subject}: terms for word clouds`, columns, places);
}
