import { compareText, type Keyed, type SentimentCounts, totalOf } from './counts.js';
import { type BrandScore, brandScore, type Shares, shares } from './summary.js';

export interface AspectScore extends Shares, BrandScore {
  aspect: string;
}

/** What to fix first comes first: the aspect with the most negative mentions. */
export function scoreAspects(rows: readonly Keyed<SentimentCounts>[]): AspectScore[] {
  return rows
    .filter((row) => totalOf(row) > 0)
    .map((row) => ({ aspect: row.key, ...shares(row), ...brandScore(row) }))
    .sort((a, b) => b.negative - a.negative || b.total - a.total || compareText(a.aspect, b.aspect));
}
