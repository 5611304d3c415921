import { totalOf } from '../../insights/counts.js';
import { type RankingCounts, rank, splitCategories } from '../../insights/ranking.js';
import { scoreVersions } from '../../insights/versions.js';
import type { Parameters } from '../sql.js';
import type { Ranking, RankingsAnswer } from './answers.js';
import { conditionOf, type Filter } from './filter.js';
import type { Options } from './query-string.js';
import type { Snapshot } from './snapshot.js';
import { RATING_SUMS, RECOMMEND_SUMS } from './sums.js';

const USUAL_LIMIT = 50;
const SUBJECTS_WITH_VERSIONS = 12;

type Row = RankingCounts & { kind: 'subject' | 'brand' | 'category' | 'version'; owner: string | null };

/** Subjects, brands and categories compared, and the releases of the subjects with most reviews. */
export async function rankingsOf(snapshot: Snapshot, filter: Filter, options: Options = {}): Promise<RankingsAnswer> {
  const parameters: Parameters = [];
  const by = (column: Row['kind'], owner = 'NULL', where = 'true'): string =>
    `SELECT '${column}' AS kind, ${owner} AS owner, ${column} AS key, ${RATING_SUMS}, ${RECOMMEND_SUMS}
     FROM alike WHERE ${column} IS NOT NULL AND ${where} GROUP BY ALL`;
  const largest = `SELECT subject FROM alike WHERE version IS NOT NULL
    GROUP BY subject ORDER BY sum(n) DESC, subject LIMIT ${SUBJECTS_WITH_VERSIONS}`;
  const rows = await snapshot.select<Row>(
    `WITH alike AS MATERIALIZED (
       SELECT subject, brand, category, version, sentiment, rating, recommend, count(*) AS n
       FROM reviews WHERE ${conditionOf(filter, parameters)} GROUP BY ALL
     ) ${[by('subject'), by('brand'), by('category'), by('version', 'subject', `subject IN (${largest})`)].join(' UNION ALL ')}`,
    parameters,
  );
  const of = (kind: Row['kind']): Row[] => rows.filter((row) => row.kind === kind);
  const limit = options.limit ?? USUAL_LIMIT;
  return {
    subjects: bestAndWorst(of('subject'), limit),
    brands: bestAndWorst(of('brand'), limit),
    categories: bestAndWorst(splitCategories(of('category')), limit),
    versions: of('subject')
      .sort((a, b) => totalOf(b) - totalOf(a))
      .flatMap(releasesAmong(of('version'))),
  };
}

function bestAndWorst(counts: readonly RankingCounts[], limit: number): Ranking {
  const all = rank(counts);
  return { total: all.length, rows: all.filter((row) => row.rank <= limit || row.rank > all.length - limit) };
}

function releasesAmong(versions: readonly Row[]): (subject: Row) => RankingsAnswer['versions'] {
  const owners = new Set(versions.map(({ owner }) => owner));
  return ({ key }) =>
    owners.has(key) ? [{ subject: key, versions: scoreVersions(versions.filter(({ owner }) => owner === key)) }] : [];
}
