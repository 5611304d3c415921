import { type Keyed, type SentimentCounts, type SideCounts, totalOf } from '../../insights/counts.js';
import type { DayRange } from '../../insights/periods.js';
import { cloudTerms, listTopics, type PeriodTopics, risingTopics, type SideTotals } from '../../insights/topics.js';
import { ownNameTest } from '../../text/own-name.js';
import type { Parameters } from '../sql.js';
import type { TopicsAnswer } from './answers.js';
import { addUp, comparedPeriods, countBuckets, within } from './days.js';
import { conditionOf, type Filter, SIDE_STARS } from './filter.js';
import type { Snapshot } from './snapshot.js';
import { SENTIMENT_SUMS, sumIf } from './sums.js';

const CLOUD_TERMS = 36;
/** Of a hundred thousand topics, only the leaders of each list leave the database. */
const CANDIDATES = 250;
/** When subjects are pooled, the names of those with this share of the reviews are no topics. */
const PROMINENT = 0.1;

type TopicCounts = Keyed<SentimentCounts & SideCounts>;
type SubjectSides = SideTotals & { subject: string; total: number };

const SIDE_SUMS = `${sumIf('stars >= 4')} AS high, round(${sumIf('stars >= 4', 'n * stars')}, 6) AS highStars,
  ${sumIf('stars <= 2')} AS low, round(${sumIf('stars <= 2', 'n * stars')}, 6) AS lowStars`;

/** Highlights, lowlights, rising topics and cloud terms. Several subjects are scored as if they were one. */
export async function topicsOf(snapshot: Snapshot, filter: Filter): Promise<TopicsAnswer> {
  const [counts, subjects, periods] = await Promise.all([
    countTopics(snapshot, filter),
    countSides(snapshot, filter),
    countPeriods(snapshot, filter),
  ]);
  const sum = (field: 'high' | 'low' | 'total'): number => subjects.reduce((total, row) => total + row[field], 0);
  const least = PROMINENT * sum('total');
  const names = subjects.filter(({ total }) => total >= least).map(({ subject }) => ownNameTest(subject));
  const fair = ({ key }: { key: string }): boolean => !names.some((isOwnName) => isOwnName(key));

  const rows = counts.filter(fair);
  const listed = listTopics('', rows, { high: sum('high'), low: sum('low') }).map(pooled);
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

function countTopics(snapshot: Snapshot, filter: Filter): Promise<readonly TopicCounts[]> {
  const parameters: Parameters = [];
  const leaders = ['highStars', '6 * low - lowStars', 'positive', 'negative'].map(
    (measure) => `(FROM counts ORDER BY ${measure} DESC, key LIMIT ${CANDIDATES})`,
  );
  return snapshot.select(
    `WITH mentions AS (
       SELECT unnest(topics) AS key, sentiment, ${SIDE_STARS} AS stars FROM reviews WHERE ${conditionOf(filter, parameters)}
     ), counts AS MATERIALIZED (
       SELECT key, ${SENTIMENT_SUMS}, ${SIDE_SUMS} FROM (SELECT *, count(*) AS n FROM mentions GROUP BY ALL) GROUP BY key
     ) ${leaders.join(' UNION ')}`,
    parameters,
  );
}

function countSides(snapshot: Snapshot, filter: Filter): Promise<readonly SubjectSides[]> {
  const parameters: Parameters = [];
  const groups = `SELECT subject, sentiment, rating, count(*) AS n FROM reviews
    WHERE ${conditionOf(filter, parameters)} GROUP BY ALL`;
  return snapshot.select(
    `SELECT subject, sum(n)::DOUBLE AS total, ${sumIf(`${SIDE_STARS} >= 4`)} AS high, ${sumIf(`${SIDE_STARS} <= 2`)} AS low
     FROM (${groups}) GROUP BY subject`,
    parameters,
  );
}

async function countPeriods(
  snapshot: Snapshot,
  filter: Filter,
): Promise<{ range: DayRange; now: PeriodTopics; before: PeriodTopics } | null> {
  const buckets = await countBuckets(snapshot, filter);
  const periods = comparedPeriods(buckets, filter, snapshot.today);
  if (!periods) return null;
  const { current, previous } = periods;
  const [now, before] = [totalOf(addUp(within(buckets, current))), totalOf(addUp(within(buckets, previous)))];
  if (before === 0) return null;

  const parameters: Parameters = [current.from];
  const where = conditionOf({ ...filter, from: previous.from, to: current.to }, parameters);
  const rows = await snapshot.select<Keyed<{ mentions: number; negative: number; earlier: number }>>(
    `WITH mentions AS (
       SELECT unnest(topics) AS key, recent, negative
       FROM (SELECT topics, bucket >= $1 AS recent, sentiment = 'negative' AS negative FROM reviews WHERE ${where})
     ), counts AS (
       SELECT key, count_if(recent) AS mentions, count_if(recent AND negative) AS negative, count_if(NOT recent) AS earlier
       FROM mentions GROUP BY key
     ) FROM counts ORDER BY (mentions / ${now} - earlier / ${before}) / sqrt(mentions + earlier) DESC, key LIMIT ${CANDIDATES}`,
    parameters,
  );
  // A rise is judged on mentions and negative mentions alone, so the others are all passed as neutral.
  const counted = (key: string, mentions: number, negative = 0): Keyed<SentimentCounts> => ({
    key,
    negative,
    neutral: mentions - negative,
    positive: 0,
  });
  return {
    range: current,
    now: { total: now, topics: rows.map((row) => counted(row.key, row.mentions, row.negative)) },
    before: { total: before, topics: rows.map((row) => counted(row.key, row.earlier)) },
  };
}
