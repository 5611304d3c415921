import { expect } from 'vitest';
import type { Reference } from '../../scripts/models/export-lstm.js';
import type { Classifier } from '../../src/sentiment/classifier.js';

/** What rounding the weights to 8 bits may move a probability by. */
const TOLERANCE = 0.01;

/** Checks the whole way from text to probabilities against the logits that PyTorch computed for the same texts. */
export async function expectTrainerOutput(classifier: Classifier, { calibration, probes }: Reference) {
  expect(probes.length).toBeGreaterThan(1);
  const predictions = await classifier.classify(probes.map(({ text }) => text));
  probes.forEach(({ text, logits }, index) => {
    const odds = calibration.bias.map((bias, label) =>
      Math.exp(logits.reduce((sum, logit, at) => sum + logit * calibration.matrix[3 * label + at]!, bias)),
    );
    const total = odds.reduce((sum, each) => sum + each);
    Object.values(predictions[index]!.probabilities).forEach((probability, label) => {
      expect(Math.abs(probability - odds[label]! / total), text).toBeLessThan(TOLERANCE);
    });
  });
}
