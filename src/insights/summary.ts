import { type RatingCounts, ratio, type SentimentCounts, totalOf } from './counts.js';

export interface BrandScore {
  /** 100 × (positive − negative) / all. Null, like its bounds, when there are no reviews. */
  brandScore: number | null;
  /** The bounds of its 95% interval. */
  brandScoreLow: number | null;
  brandScoreHigh: number | null;
}

export interface Shares extends SentimentCounts {
  total: number;
  negativeShare: number | null;
  neutralShare: number | null;
  positiveShare: number | null;
}

export interface Summary extends Shares, BrandScore {
  meanStars: number | null;
}

const Z_95 = 1.96;

export function brandScore(counts: SentimentCounts): BrandScore {
  const total = totalOf(counts);
  if (total === 0) return { brandScore: null, brandScoreLow: null, brandScoreHigh: null };
  const score = (100 * (counts.positive - counts.negative)) / total;
  // One imaginary review on each side keeps the interval from shrinking to nothing when a few reviews all agree.
  const positive = (counts.positive + 1) / (total + 2);
  const negative = (counts.negative + 1) / (total + 2);
  const centre = positive - negative;
  const margin = Z_95 * Math.sqrt((positive + negative - centre ** 2) / (total + 2));
  return {
    brandScore: score,
    brandScoreLow: Math.max(-100, 100 * (centre - margin)),
    brandScoreHigh: Math.min(100, 100 * (centre + margin)),
  };
}

export function shares(counts: SentimentCounts): Shares {
  const { negative, neutral, positive } = counts;
  const total = totalOf(counts);
  return {
    total,
    negative,
    neutral,
    positive,
    negativeShare: ratio(negative, total),
    neutralShare: ratio(neutral, total),
    positiveShare: ratio(positive, total),
  };
}

export function summarise(counts: RatingCounts): Summary {
  // Spreading these into a new object is much slower, and a chart has thousands.
  return Object.assign(shares(counts), { meanStars: ratio(counts.stars, counts.rated) }, brandScore(counts));
}
