import { compareText, totalOf } from '../../insights/counts.js';
import { type RankingCounts, rank, splitCategories } from '../../insights/ranking.js';
import { COLUMNS } from '../../insights/rollup.js';
import { scoreVersions } from '../../insights/versions.js';
import type { Scope } from '../../review/bucket.js';
import type { Ranking, RankingsAnswer } from './answers.js';
import type { Matches } from './review-index.js';
import { Tally } from './tally.js';

const SUBJECTS_WITH_VERSIONS = 12;

/** Subjects, brands and categories compared, and the newest releases of the subjects with most reviews. */
export function rankingsOf(matches: Matches, days: Scope, limit = 50): RankingsAnswer {
  const counted = (dimension: 'subject' | 'brand' | 'category'): RankingCounts[] =>
    new Tally(matches, dimension, COLUMNS.brands, days).rows();
  const subjects = counted('subject');
  const versions = new Tally(matches, 'version', COLUMNS.versions, days).rows();
  const released = new Set(versions.map(({ part }) => part));
  return {
    subjects: bestAndWorst(subjects, limit),
    brands: bestAndWorst(counted('brand'), limit),
    categories: bestAndWorst(splitCategories(counted('category')), limit),
    versions: subjects
      .filter(({ key }) => released.has(key))
      .sort((a, b) => totalOf(b) - totalOf(a) || compareText(a.key, b.key))
      .slice(0, SUBJECTS_WITH_VERSIONS)
      .map(({ key }) => ({
        subject: key,
        versions: scoreVersions(versions.filter(({ part }) => part === key)).slice(-limit),
      })),
  };
}

function bestAndWorst(counts: readonly RankingCounts[], limit: number): Ranking {
  const all = rank(counts);
  return { total: all.length, rows: all.filter((row) => row.rank <= limit || row.rank > all.length - limit) };
}
