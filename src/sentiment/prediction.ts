import { SENTIMENTS, type Sentiment } from '../review/record.js';

export interface Prediction {
  sentiment: Sentiment;
  /** The probability of `sentiment`. */
  confidence: number;
  /** Calibrated, to four decimals. `sentiment` is not always the largest: see `decide`. */
  probabilities: Record<Sentiment, number>;
}

/**
 * The position in `SENTIMENTS` of the label. Few reviews are neutral, so a rule that took the largest probability
 * would almost never say so.
 */
export function decide(negative: number, neutral: number, positive: number, neutralWeight: number): number {
  if (neutral * neutralWeight >= Math.max(negative, positive)) return 1;
  return negative > positive ? 0 : 2;
}

const rounded = (probability: number): number => Math.round(probability * 10_000) / 10_000;

/** The prediction for one row of a model's output. */
export function predictionAt(output: Float32Array, row: number, neutralWeight: number): Prediction {
  const negative = rounded(output[3 * row]!);
  const positive = rounded(output[3 * row + 2]!);
  const neutral = Math.max(0, rounded(1 - negative - positive));
  const label = decide(negative, neutral, positive, neutralWeight);
  return {
    sentiment: SENTIMENTS[label]!,
    confidence: label === 1 ? neutral : label === 0 ? negative : positive,
    probabilities: { negative, neutral, positive },
  };
}

const EVEN = new Float32Array(3).fill(1 / 3);

/** For a text in which the model knows nothing. Every rule calls that neutral. */
export function noOpinion(neutralWeight: number): Prediction {
  return predictionAt(EVEN, 0, neutralWeight);
}
