import type { Rollup } from '../../insights/rollup.js';
import { sumOverall, sumTable } from '../../insights/rollup-sums.js';
import { type ListedTopic, listTopics, rankByTopic, TOPIC_KINDS, type TopicScore } from '../../insights/topics.js';
import { topicsMeant } from '../../text/topics.js';
import type { Column } from '../table.js';
import { countColumn, figure, percent, titled } from './cells.js';
import { EXAMPLE_COLUMN, type Example, withExamples } from './examples.js';
import { perSubject, type Report, type Request, shownSubjects } from './report.js';

type Shown = TopicScore & { divisive?: boolean; examples: Example[] };

export const NO_TOPICS =
  'No topics were found. If these reviews were stored with "insights": false, turn it on and run `reviewpulse reclassify`.';

const FIGURES: Column<Shown>[] = [
  countColumn('Mentions', (row) => row.mentions),
  figure('Share', (row) => percent(row.share)),
  figure('Score', (row) => row.score.toFixed(3)),
  EXAMPLE_COLUMN,
];

const REVIEWS_OF = { highlight: '4-5 star reviews', lowlight: '1-2 star reviews' };

export function topicRows(subject: string, rollups: readonly Rollup[], limit?: number): ListedTopic[] {
  return listTopics(subject, sumTable(rollups, 'topics'), sumOverall(rollups), limit);
}

/** One subject's lowlights, which are what to fix, and then its highlights. */
export function topicTables(rows: readonly Shown[]): string[] {
  const name: Column<Shown> = { title: 'Topic', cell: (row) => `${row.topic}${row.divisive ? ' (divisive)' : ''}` };
  return tablesByKind(rows, rows[0]?.subject ?? '', name, TOPIC_KINDS.toReversed());
}

function tablesByKind(
  rows: readonly Shown[],
  about: string,
  first: Column<Shown>,
  kinds: readonly TopicScore['kind'][],
): string[] {
  return kinds.flatMap((kind) => {
    const listed = rows.filter((row) => row.kind === kind);
    return listed.length > 0 ? titled(`${about}: ${kind}s, from ${REVIEWS_OF[kind]}`, [first, ...FIGURES], listed) : [];
  });
}

export async function topics(request: Request): Promise<Report> {
  if (request.topic !== undefined) return subjectsByTopic(request, request.topic);
  const groups = await perSubject(request, (subject, rollups) => topicRows(subject, rollups, request.limit));
  const { shown, notes } = shownSubjects(request, groups);
  const rows = await withExamples(request.embedded.database, request.scope, shown.flat());
  if (rows.length === 0) return { rows, sections: [], notes: [NO_TOPICS] };
  const sections = request.json
    ? []
    : shown.flatMap((group) => topicTables(rows.filter((row) => row.subject === group[0]?.subject)));
  const pointer = '`reviewpulse report rising` shows the topics that are growing.';
  return { rows, sections, notes: request.json ? notes : [...notes, pointer] };
}

async function subjectsByTopic(request: Request, typed: string): Promise<Report> {
  const meant = topicsMeant(typed);
  const subjects = await perSubject(request, (subject, rollups) => {
    const [row] = sumTable(rollups, 'topics')
      .filter(({ key }) => meant.includes(key))
      .sort((a, b) => b.high + b.low - a.high - a.low);
    return row ? [{ subject, row, totals: sumOverall(rollups) }] : [];
  });
  const ranked = rankByTopic(subjects.flat(), request.limit ?? (request.json ? subjects.length : undefined));
  const rows = await withExamples(request.embedded.database, request.scope, ranked);
  const name: Column<Shown> = { title: 'Subject', cell: (row) => row.subject, width: 40 };
  const missing = `No 1-2 or 4-5 star review has the topic "${typed}". \`reviewpulse report topics\` lists the commonest.`;
  return { rows, sections: tablesByKind(rows, meant[0]!, name, TOPIC_KINDS), notes: rows.length > 0 ? [] : [missing] };
}
