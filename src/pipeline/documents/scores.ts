// The scores of src/insights, as documents. Nothing is scored here.
import {
  type FieldOf,
  type InsightKind,
  SCORE_PERIODS,
  type ScorePeriod,
} from '../../../dashboard/opensearch/mappings.js';
import { scoreAspects } from '../../insights/aspects.js';
import { regroup } from '../../insights/counts.js';
import { forecast } from '../../insights/forecast.js';
import { topHashtags } from '../../insights/hashtags.js';
import { type DayRange, previousRange } from '../../insights/periods.js';
import { type RankingCounts, rank } from '../../insights/ranking.js';
import { COLUMNS, type Rollup } from '../../insights/rollup.js';
import { countReviewers, sumByDay, sumOverall, sumTable } from '../../insights/rollup-sums.js';
import { summarise } from '../../insights/summary.js';
import { cloudTerms, listTopics, risingTopics, TOPIC_KINDS } from '../../insights/topics.js';
import { scoreVersions } from '../../insights/versions.js';
import { addDays } from '../../review/days.js';
import { digest } from '../../review/identity.js';
import { EVERY_PERIOD } from './reviews-and-trends.js';

/** Documents that replace all the earlier ones of the same name. */
export interface DocumentSet {
  index: 'insights' | 'alerts';
  name: string;
  documents: object[];
}

type Row = Partial<Record<FieldOf<'insights'>, unknown>>;

/** The longest period and the one before it. The forecast needs less. */
export const RECENT_DAYS = 2 * SCORE_PERIODS['last 90 days'];

const TERMS = 25;
const VERSIONS = 20;
const RANKED = 200;

/** From a subject's rollups of the `RECENT_DAYS` up to `newest`, which is null if it has no dated review. */
export function recentScores(subject: string, rollups: readonly Rollup[], newest: string | null): DocumentSet {
  const set: DocumentSet = { index: 'insights', name: digest([subject, 'recent']), documents: [] };
  if (newest === null) return set;
  const within = ({ from, to }: DayRange): Rollup[] => rollups.filter(({ bucket }) => bucket >= from && bucket <= to);

  for (const [period, days] of Object.entries(SCORE_PERIODS)) {
    if (days === null) continue;
    const range = { from: addDays(newest, 1 - days), to: newest };
    const rows = scores(subject, within(range), within(previousRange(range)));
    set.documents.push(...rows.map((row) => ({ subject, period, ...range, ...row })));
  }
  const coming = forecast(sumByDay(within({ from: '0', to: newest })));
  const days = coming.ok
    ? coming.days.map(({ date, ...day }) => ({ subject, period: EVERY_PERIOD, day: date, ...day }))
    : [];
  set.documents.push(...listed('forecast', days));
  return set;
}

/** From all of a subject's rollups, the undated ones included. */
export function allTimeScores(subject: string, rollups: readonly Rollup[]): DocumentSet {
  const period: ScorePeriod = 'all time';
  const documents = scores(subject, rollups, []).map((row) => ({ subject, period, ...row }));
  return { index: 'insights', name: digest([subject, period]), documents };
}

function scores(subject: string, rollups: readonly Rollup[], earlier: readonly Rollup[]): Row[] {
  const counts = sumOverall(rollups);
  const [ranked] = rank([{ key: subject, ...counts }]);
  if (!ranked) return [];
  const { name: _, ...summary } = ranked;
  const { mixed, highButNegative, lowButPositive } = counts;
  const before = summarise(sumOverall(earlier));
  const comparison = {
    previousTotal: before.total,
    previousBrandScore: before.brandScore,
    previousMeanStars: before.meanStars,
  };

  const topics = sumTable(rollups, 'topics');
  const lists = listTopics(subject, topics, counts);
  const topicsBefore = { total: before.total, topics: sumTable(earlier, 'topics') };
  const terms = cloudTerms(subject, topics, TERMS);
  const hashtags = topHashtags(sumTable(rollups, 'hashtags'));
  return [
    ...listed('summary', [
      {
        ...summary,
        reviewers: countReviewers(rollups),
        mixed,
        highButNegative,
        lowButPositive,
        ...(before.total > 0 && comparison),
      },
    ]),
    ...TOPIC_KINDS.flatMap((kind) =>
      listed(
        kind,
        lists.filter((row) => row.kind === kind),
      ),
    ),
    ...listed('rising', risingTopics(subject, { total: summary.total, topics }, topicsBefore)),
    ...listed(
      'term',
      terms.map(({ term, sentiment, ...row }) => ({ ...row, topic: term, tone: sentiment })),
    ),
    ...listed('aspect', scoreAspects(sumTable(rollups, 'aspects'))),
    ...listed('version', scoreVersions(sumTable(rollups, 'versions')).slice(-VERSIONS).reverse()),
    ...listed(
      'hashtag',
      hashtags.map(({ hashtag, ...row }) => ({ ...row, hashtags: hashtag })),
    ),
  ];
}

/** One subject's share of the rankings that span subjects. */
export interface SubjectGroups {
  subject: string;
  brand: RankingCounts[];
  category: RankingCounts[];
}

/** Brands and categories over all time. Each lists its subjects, so that a filter on a subject keeps it. */
export function rankings(subjects: readonly SubjectGroups[]): DocumentSet {
  const documents = (['brand', 'category'] as const).flatMap((kind) => {
    const counts = regroup(
      subjects.flatMap((one) => one[kind]),
      COLUMNS.brands,
      ({ key }) => [key],
    );
    const rows = rank(counts)
      .slice(0, RANKED)
      .map(({ name, ...row }) => {
        const members = subjects.filter((one) => one[kind].some(({ key }) => key === name));
        return { ...row, [kind]: name, subject: members.map(({ subject }) => subject), period: EVERY_PERIOD };
      });
    return listed(kind, rows);
  });
  return { index: 'insights', name: 'rankings', documents };
}

function listed(kind: InsightKind, rows: readonly Row[]): Row[] {
  return rows.map((row, at) => ({ ...row, kind, rank: at + 1 }));
}
