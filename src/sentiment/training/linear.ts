import { HashIndex } from '../../text/hash.js';
import { BagEncoder, type Bags, type LinearKind } from '../bags.js';
import type { Example } from '../evaluation.js';
import { chooseNeutralWeight, fitCalibration, type Scored, softmaxInPlace } from './calibration.js';
import { encodeLinearModel } from './linear-graph.js';
import { seededRandom, shuffle } from './random.js';

export interface LinearOptions {
  kind: LinearKind;
  seed: number;
  onProgress?: (doing: string) => void;
}

/** The commonest features are kept. Each takes about 8 bytes of the file. */
const MAX_FEATURES = { nb: 130_000, lr: 300_000 };

const SMOOTHING = 0.3;
const LEARNING_RATE = 1;
/** Weights are kept within this, so that one outlier cannot coarsen the 8-bit steps of all the others. */
const WEIGHT_LIMIT = 8;

/** Trains a model on `examples`, fits its calibration and decision rule on the `tuning` groups, and encodes its file. */
export function trainLinear(
  examples: readonly Example[],
  tuning: readonly Example[][],
  options: LinearOptions,
): Buffer {
  const { kind, onProgress } = options;
  const texts = examples.map(({ text }) => text);
  const labels = examples.map(({ label }) => label);
  const vocabulary = chooseFeatures(texts, options);
  const index = HashIndex.of(vocabulary);
  onProgress?.('Training');
  const fit = kind === 'nb' ? fitNaiveBayes : fitLogistic;
  const weights = fit(new BagEncoder(index).encode(texts), labels, vocabulary.length + 1, options);

  onProgress?.('Calibrating');
  const encoder = new BagEncoder(index, { backOff: kind === 'nb' });
  const groups = tuning.map((group) => score(weights, encoder.encode(group.map(({ text }) => text)), group));
  const calibration = fitCalibration(groups);
  const neutralWeight = chooseNeutralWeight(groups, calibration, 3);
  return encodeLinearModel(weights, calibration, { kind, neutralWeight, vocabulary });
}

function chooseFeatures(texts: readonly string[], { kind, onProgress }: LinearOptions): Int32Array {
  const index = new HashIndex();
  const encoder = new BagEncoder(index, { collect: true });
  const counts: number[] = [];
  for (const [at, text] of texts.entries()) {
    if (at % 10_000 === 0) onProgress?.(`Counting words: ${Math.round((100 * at) / texts.length)}%`);
    // One by one: features that are equally common are kept in the order they were met.
    const { rows } = encoder.encode([text]);
    while (counts.length < index.size) counts.push(0);
    for (const row of rows) counts[row - 1]!++;
  }
  // What a single review says is mostly noise, unless there are so few reviews that it is all there is.
  return commonest(index.hashes(), counts, texts.length < 1000 ? 1 : 2, MAX_FEATURES[kind]);
}

/** At most `limit` of the hashes counted at least `least` times, commonest first so that hot rows lie together. */
export function commonest(hashes: Int32Array, counts: ArrayLike<number>, least: number, limit: number): Int32Array {
  return hashes
    .map((_, at) => at)
    .filter((at) => counts[at]! >= least)
    .sort((one, other) => counts[other]! - counts[one]! || one - other)
    .slice(0, limit)
    .map((at) => hashes[at]!);
}

/** Multinomial Naive Bayes over presence, smoothed towards "says nothing". The priors come with the calibration. */
function fitNaiveBayes({ rows, offsets }: Bags, labels: number[], size: number): Float32Array {
  const counts = new Float64Array(size * 3);
  const totals = [1, 1, 1];
  labels.forEach((label, text) => {
    const length = offsets[text + 1]! - offsets[text]!;
    // Complaints run long, and would otherwise claim every ordinary word for the negative class.
    const share = 1 / Math.sqrt(length || 1);
    for (let at = offsets[text]!; at < offsets[text + 1]!; at++) counts[3 * rows[at]! + label]! += share;
    totals[label]! += share * length;
  });
  const all = totals[0]! + totals[1]! + totals[2]!;
  const weights = new Float32Array(size * 3);
  for (let row = 1; row < size; row++) {
    const logs = totals.map((total, label) => Math.log(counts[3 * row + label]! / total + (3 * SMOOTHING) / all));
    const mean = (logs[0]! + logs[1]! + logs[2]!) / 3;
    for (let label = 0; label < 3; label++) weights[3 * row + label] = logs[label]! - mean;
  }
  return weights;
}

/** Multinomial logistic regression by AdaGrad. Few passes stand in for a penalty on the weights. */
function fitLogistic(bags: Bags, labels: number[], size: number, { seed, onProgress }: LinearOptions): Float32Array {
  const { rows, offsets } = bags;
  const weights = new Float32Array(size * 3);
  const squares = new Float32Array(size).fill(1);
  const [bias, error] = [new Float64Array(3), new Float64Array(3)];
  const order = Int32Array.from(labels.keys());
  const random = seededRandom(seed);
  const passes = Math.min(20, Math.max(3, Math.round(60_000 / labels.length)));
  for (let pass = 0; pass < passes; pass++) {
    onProgress?.(`Training: pass ${pass + 1} of ${passes}`);
    shuffle(order, random);
    for (let step = 0; step < order.length; step++) {
      const text = order[step]!;
      const rate = LEARNING_RATE * (1 - (pass + step / order.length) / passes);
      const scale = scoreText(weights, bags, text, error);
      for (let label = 0; label < 3; label++) error[label]! += bias[label]!;
      softmaxInPlace(error);
      error[labels[text]!]! -= 1;
      for (let label = 0; label < 3; label++) bias[label]! -= 0.01 * rate * error[label]!;
      const square = (error[0]! ** 2 + error[1]! ** 2 + error[2]! ** 2) * scale * scale;
      for (let at = offsets[text]!; at < offsets[text + 1]!; at++) {
        const row = rows[at]!;
        squares[row]! += square;
        const stride = (rate * scale) / Math.sqrt(squares[row]!);
        for (let label = 0; label < 3; label++) weights[3 * row + label]! -= stride * error[label]!;
      }
    }
  }
  return weights.map((weight) => Math.max(-WEIGHT_LIMIT, Math.min(WEIGHT_LIMIT, weight)));
}

/** Puts into `out` what the graph computes before its calibration, and returns the factor for the text's length. */
function scoreText(weights: Float32Array, { rows, offsets }: Bags, text: number, out: Float64Array): number {
  const scale = 1 / Math.sqrt(offsets[text + 1]! - offsets[text]! || 1);
  out.fill(0);
  for (let at = offsets[text]!; at < offsets[text + 1]!; at++) {
    for (let label = 0; label < 3; label++) out[label]! += scale * weights[3 * rows[at]! + label]!;
  }
  return scale;
}

function score(weights: Float32Array, bags: Bags, examples: readonly Example[]): Scored {
  const understood = [...examples.keys()].filter((text) => bags.offsets[text + 1]! > bags.offsets[text]!);
  const scores = new Float32Array(understood.length * 3);
  const out = new Float64Array(3);
  understood.forEach((text, row) => {
    scoreText(weights, bags, text, out);
    scores.set(out, 3 * row);
  });
  return { scores, labels: understood.map((text) => examples[text]!.label) };
}
