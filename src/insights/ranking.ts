import { compareText, type Keyed, type RatingCounts, type RecommendCounts, ratio, regroup, totalOf } from './counts.js';
import { COLUMNS } from './rollup.js';
import { type Summary, summarise } from './summary.js';

export type RankingCounts = Keyed<RatingCounts & RecommendCounts>;

export interface Ranked extends Summary {
  rank: number;
  name: string;
  /** Of the reviews that say whether they recommend, the share that do. */
  recommendRate: number | null;
  /** Of those that are also positive or negative, the share whose text agrees with their answer. */
  recommendAgreement: number | null;
}

/** Best first, by the lower bound of the brand score: what the reviews so far allow us to be sure of. */
export function rank(rows: readonly RankingCounts[]): Ranked[] {
  return rows
    .filter((row) => totalOf(row) > 0)
    .map((row) => ({
      name: row.key,
      ...summarise(row),
      recommendRate: ratio(row.recommended, row.recommended + row.notRecommended),
      recommendAgreement: ratio(row.agreeing, row.agreeing + row.disagreeing),
    }))
    .sort((a, b) => b.brandScoreLow! - a.brandScoreLow! || compareText(a.name, b.name))
    .map((row, index) => ({ rank: index + 1, ...row }));
}

/** Amazon and Yelp give a list, such as "Pizza, Italian". A review counts once in each of its categories. */
export function splitCategories(rows: readonly RankingCounts[]): RankingCounts[] {
  const listed = ({ key }: RankingCounts): string[] => key.split(',').map((name) => name.trim());
  return regroup(rows, COLUMNS.categories, (row) => [...new Set(listed(row))].filter(Boolean));
}
