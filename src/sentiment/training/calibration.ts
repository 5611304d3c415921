import { Confusion } from '../metrics.js';
import { decide } from '../prediction.js';

/** Turns a model's three scores into logits: `matrix` (a row for each sentiment) times the scores, plus `bias`. */
export interface Calibration {
  matrix: number[];
  bias: number[];
}

/** Reviews kept out of training, with a model's three scores for each. */
export interface Scored {
  scores: Float32Array;
  /** Positions in `SENTIMENTS`. */
  labels: ArrayLike<number>;
}

const NEUTRAL_WEIGHTS = Array.from({ length: 41 }, (_, step) => (10 + step) / 10);

export function softmaxInPlace(logits: Float64Array): void {
  const most = Math.max(logits[0]!, logits[1]!, logits[2]!);
  for (let label = 0; label < 3; label++) logits[label] = Math.exp(logits[label]! - most);
  const total = logits[0]! + logits[1]! + logits[2]!;
  for (let label = 0; label < 3; label++) logits[label]! /= total;
}

function probabilitiesAt(scores: Float32Array, row: number, { matrix, bias }: Calibration, out: Float64Array): void {
  for (let label = 0; label < 3; label++) {
    out[label] = bias[label]!;
    for (let score = 0; score < 3; score++) out[label]! += matrix[3 * label + score]! * scores[3 * row + score]!;
  }
  softmaxInPlace(out);
}

/**
 * Fits the calibration by log loss, with Adam over the whole of each group; the groups count equally.
 * A weak pull towards the identity keeps a handful of reviews from bending it far.
 * The `temperature` form scales all scores alike, and so cannot reorder the sentiments of a text unlike those it saw.
 */
export function fitCalibration(groups: readonly Scored[], form: 'matrix' | 'temperature' = 'matrix'): Calibration {
  const identity = [1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0];
  const values = [...identity];
  const current = (): Calibration => ({ matrix: values.slice(0, 9), bias: values.slice(9) });
  const pull = 1 / groups.reduce((total, group) => total + group.labels.length, 1);
  const [mean, square, error] = [new Float64Array(12), new Float64Array(12), new Float64Array(3)];
  const steps = 300;
  for (let step = 1; step <= steps; step++) {
    const calibration = current();
    const gradient = values.map((value, at) => pull * (value - identity[at]!));
    for (const { scores, labels } of groups) {
      const share = 1 / labels.length / groups.length;
      for (let row = 0; row < labels.length; row++) {
        probabilitiesAt(scores, row, calibration, error);
        error[labels[row]!]! -= 1;
        for (let label = 0; label < 3; label++) {
          gradient[9 + label]! += share * error[label]!;
          for (let score = 0; score < 3; score++) {
            gradient[3 * label + score]! += share * error[label]! * scores[3 * row + score]!;
          }
        }
      }
    }
    if (form === 'temperature') {
      const shared = gradient[0]! + gradient[4]! + gradient[8]!;
      for (let at = 0; at < 9; at++) gradient[at] = shared * identity[at]!;
    }
    gradient.forEach((slope, at) => {
      mean[at] = 0.9 * mean[at]! + 0.1 * slope;
      square[at] = 0.99 * square[at]! + 0.01 * slope * slope;
      values[at]! -= (0.05 * (1 - step / steps) * mean[at]!) / (Math.sqrt(square[at]!) + 1e-9);
    });
  }
  return current();
}

export function confusionOf({ scores, labels }: Scored, calibration: Calibration, neutralWeight: number): Confusion {
  const confusion = new Confusion();
  const out = new Float64Array(3);
  for (let row = 0; row < labels.length; row++) {
    probabilitiesAt(scores, row, calibration, out);
    confusion.add(labels[row]!, decide(out[0]!, out[1]!, out[2]!, neutralWeight));
  }
  return confusion;
}

/** The neutral weight with the best mean over the groups, a point of accuracy being worth `worth` of macro F1. */
export function chooseNeutralWeight(groups: readonly Scored[], calibration: Calibration, worth: number): number {
  const merits = NEUTRAL_WEIGHTS.map((weight) =>
    groups
      .map((group) => confusionOf(group, calibration, weight))
      .reduce((total, confusion) => total + worth * confusion.accuracy() + confusion.macroF1(), 0),
  );
  // The curve is flat and noisy near its top, so each weight is judged together with its neighbours.
  const at = (index: number): number => merits[Math.min(Math.max(index, 0), merits.length - 1)]!;
  const smooth = merits.map((_, index) => at(index - 2) + at(index - 1) + at(index) + at(index + 1) + at(index + 2));
  return NEUTRAL_WEIGHTS[smooth.indexOf(Math.max(...smooth))]!;
}
