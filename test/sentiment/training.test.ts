import { createHash } from 'node:crypto';
import { describe, expect, it } from 'vitest';
import { openClassifier } from '../../src/sentiment/classifier.js';
import { evaluate } from '../../src/sentiment/evaluation.js';
import { CalibrationError, Confusion } from '../../src/sentiment/metrics.js';
import { parseModelFile } from '../../src/sentiment/model-file.js';
import { fitCalibration, softmaxInPlace } from '../../src/sentiment/training/calibration.js';
import { trainLinear } from '../../src/sentiment/training/linear.js';
import { seededRandom } from '../../src/sentiment/training/random.js';
import { splitExamples } from '../../src/sentiment/training/split.js';
import { ratedReviews } from '../support/rated-reviews.js';

describe.each(['nb', 'lr'] as const)('training %s', (kind) => {
  const train = (examples: { text: string; label: number }[], seed = 1) => {
    const { training, tuning, test } = splitExamples(examples, seed);
    return { bytes: trainLinear(training, [tuning], { kind, seed }), test };
  };

  it('learns words that it is shown', async () => {
    const { bytes, test } = train(ratedReviews(1000));
    expect((await evaluate(await openClassifier(bytes, 'mine.onnx'), test)).macroF1).toBeGreaterThan(0.95);
  });

  it('copes with reviews of which none is neutral', async () => {
    const { bytes, test } = train(ratedReviews(300).filter(({ label }) => label !== 1));
    expect((await evaluate(await openClassifier(bytes, 'mine.onnx'), test)).accuracy).toBeGreaterThan(0.9);
  });

  it('writes the same file for the same seed, and another for another', () => {
    const [first, again, other] = [1, 1, 2].map((seed) => train(ratedReviews(200), seed).bytes);
    expect([first!.equals(again!), first!.equals(other!)]).toEqual([true, false]);
  });

  it('ranks equally common features as earlier releases did, since that decides which are kept', () => {
    const { vocabulary } = parseModelFile(train(ratedReviews(200)).bytes, 'mine.onnx');
    expect(createHash('sha256').update(vocabulary).digest('hex')).toMatch(/^dd016a2b0f003693/);
  });
});

describe('splitExamples', () => {
  it('keeps back a tenth of each sentiment for tuning and a tenth for testing', () => {
    const { training, tuning, test } = splitExamples(ratedReviews(1000), 1);
    const counts = (part: { label: number }[]) =>
      [0, 1, 2].map((label) => part.filter((row) => row.label === label).length);
    expect([training, tuning, test].map(counts)).toEqual([
      [240, 160, 400],
      [30, 20, 50],
      [30, 20, 50],
    ]);
  });

  it('never tests on a copy of a long review that it trains on', () => {
    const long = ratedReviews(400).filter(({ text }) => text.length >= 40);
    const { training, test } = splitExamples([...long, ...long], 1);
    const seen = new Set(training.map(({ text }) => text));
    expect(test.length).toBeGreaterThan(10);
    expect(test.filter(({ text }) => seen.has(text))).toEqual([]);
  });

  it('refuses too few reviews, and reviews that all agree', () => {
    expect(() => splitExamples(ratedReviews(10), 1)).toThrow(/at least 20/);
    expect(() =>
      splitExamples(
        ratedReviews(99).filter(({ label }) => label === 2),
        1,
      ),
    ).toThrow(/Every review is positive/);
  });
});

it.each(['matrix', 'temperature'] as const)('calibrates by %s scores that are three times too sure', (form) => {
  const random = seededRandom(1);
  const scores = Float32Array.from({ length: 3 * 3000 }, () => 9 * random());
  const labels = Array.from({ length: 3000 }, (_, row) => {
    const truth = Float64Array.from(scores.subarray(3 * row, 3 * row + 3), (score) => score / 3);
    softmaxInPlace(truth);
    const draw = random();
    return Number(draw > truth[0]!) + Number(draw > truth[0]! + truth[1]!);
  });
  const { matrix } = fitCalibration([{ scores, labels }], form);
  expect(matrix[0]! - matrix[3]!).toBeCloseTo(1 / 3, 1);
  expect(matrix[8]! - matrix[5]!).toBeCloseTo(1 / 3, 1);
});

describe('metrics', () => {
  it('match a worked example', () => {
    const confusion = new Confusion();
    for (const [actual, row] of [
      [6, 1, 3],
      [2, 1, 1],
      [0, 0, 6],
    ].entries()) {
      for (const [predicted, times] of row.entries()) confusion.add(actual, predicted, times);
    }
    expect([confusion.accuracy(), confusion.precision(0), confusion.recall(0)]).toEqual([0.65, 0.75, 0.6]);
    expect(confusion.macroF1()).toBeCloseTo((2 / 3 + 1 / 3 + 3 / 4) / 3);
    expect(confusion.weightedF1()).toBeCloseTo((10 * (2 / 3) + 4 * (1 / 3) + 6 * (3 / 4)) / 20);
  });

  it('do not let overconfidence in one bin cancel underconfidence in another', () => {
    const error = new CalibrationError();
    for (const right of [true, false]) error.add(1, right);
    for (const right of [true, true]) error.add(0.5, right);
    expect(error.value()).toBe(0.5);
  });
});
