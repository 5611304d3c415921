import { totalOf } from '../../insights/counts.js';
import type { DayRange } from '../../insights/periods.js';
import { COLUMNS } from '../../insights/rollup.js';
import { cloudTerms, listTopics, type PeriodTopics, risingTopics } from '../../insights/topics.js';
import type { Scope } from '../../review/bucket.js';
import { SENTIMENTS } from '../../review/record.js';
import { ownNameTest } from '../../text/own-name.js';
import type { TopicsAnswer } from './answers.js';
import { addUp, comparedPeriods, countBuckets, within } from './days.js';
import type { Matches } from './review-index.js';
import { leaders, Tally } from './tally.js';

const CLOUD_TERMS = 36;
/** Only the leaders of each list are scored. There are enough to replace those that prove to be names or repeats. */
const CANDIDATES = 200;
/** When subjects are pooled, the names of those with this share of the reviews are no topics. */
const PROMINENT = 0.1;

/** Highlights, lowlights, rising topics and cloud terms. Several subjects are scored as if they were one. */
export function topicsOf(matches: Matches, days: Scope, today: string): TopicsAnswer {
  const subjects = new Tally(matches, 'subject', [...SENTIMENTS, 'high', 'low'], days).rows();
  const sum = (countOf: (row: (typeof subjects)[number]) => number): number =>
    subjects.reduce((total, row) => total + countOf(row), 0);
  const least = PROMINENT * sum(totalOf);
  const names = subjects.filter((row) => totalOf(row) >= least).map(({ key }) => ownNameTest(key));
  const fair = ({ key }: { key: string }): boolean => !names.some((isOwnName) => isOwnName(key));

  const topics = new Tally(matches, 'topic', COLUMNS.topics, days);
  const lowStars = topics.column('lowStars');
  const lowness = topics.column('low').map((low, id) => 6 * low - lowStars[id]!);
  const measures = [topics.column('highStars'), lowness, topics.column('positive'), topics.column('negative')];
  const rows = topics.rows(new Set(measures.flatMap((measure) => leaders(measure, CANDIDATES)))).filter(fair);
  const listed = listTopics('', rows, { high: sum((row) => row.high), low: sum((row) => row.low) }).map(pooled);

  const periods = countPeriods(matches, days, today);
  const rising =
    periods && risingTopics('', { ...periods.now, topics: periods.now.topics.filter(fair) }, periods.before);
  return {
    highlights: listed.filter(({ kind }) => kind === 'highlight'),
    lowlights: listed.filter(({ kind }) => kind === 'lowlight'),
    rising: rising?.map(pooled) ?? [],
    risingIn: periods?.range ?? null,
    terms: cloudTerms('', rows, CLOUD_TERMS).map(pooled),
  };
}

function pooled<Row extends { subject: string }>({ subject: _, ...row }: Row): Omit<Row, 'subject'> {
  return row;
}

function countPeriods(
  matches: Matches,
  days: Scope,
  today: string,
): { range: DayRange; now: PeriodTopics; before: PeriodTopics } | null {
  const buckets = countBuckets(matches);
  const periods = comparedPeriods(buckets, days, today);
  if (!periods) return null;
  const counted = (range: DayRange) => {
    const topics = new Tally(matches, 'topic', SENTIMENTS, range);
    return { topics, mentions: topics.column('total'), total: totalOf(addUp(within(buckets, range))) };
  };
  const [now, before] = [counted(periods.current), counted(periods.previous)];
  if (before.total === 0) return null;
  // In the order of the z-test that `risingTopics` will make, near enough to pick its candidates.
  const rises = now.mentions.map((mentions, id) => {
    const earlier = before.mentions[id]!;
    return mentions && (mentions / now.total - earlier / before.total) / Math.sqrt(mentions + earlier);
  });
  const ids = leaders(rises, CANDIDATES);
  return {
    range: periods.current,
    now: { total: now.total, topics: now.topics.rows(ids) },
    before: { total: before.total, topics: before.topics.rows(ids) },
  };
}
