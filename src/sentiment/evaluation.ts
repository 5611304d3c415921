import { SENTIMENTS, type Sentiment } from '../review/record.js';
import type { Classifier } from './classifier.js';
import { CalibrationError, Confusion } from './metrics.js';

export interface Example {
  text: string;
  /** A position in `SENTIMENTS`. */
  label: number;
}

/** Every score is a fraction from 0 to 1. */
export interface Evaluation {
  model: string;
  reviews: number;
  accuracy: number;
  macroF1: number;
  weightedF1: number;
  calibrationError: number;
  classes: Record<Sentiment, { precision: number; recall: number; f1: number; reviews: number }>;
  /** `confusion[actual][predicted]`. */
  confusion: Record<Sentiment, Record<Sentiment, number>>;
  /** What always answering with the commonest sentiment would score. */
  baseline: { sentiment: Sentiment; accuracy: number; macroF1: number };
  /** From text to label, without reading the file. */
  reviewsPerSecond: number;
}

function bySentiment<T>(value: (label: number) => T): Record<Sentiment, T> {
  return { negative: value(0), neutral: value(1), positive: value(2) };
}

/** Scores one model, a batch at a time. */
export class Evaluator {
  private readonly confusion = new Confusion();
  private readonly calibration = new CalibrationError();
  private milliseconds = 0;

  constructor(private readonly classifier: Classifier) {}

  async add(examples: readonly Example[]): Promise<void> {
    const texts = examples.map(({ text }) => text);
    const start = performance.now();
    const predictions = await this.classifier.classify(texts);
    this.milliseconds += performance.now() - start;
    predictions.forEach(({ sentiment, confidence }, index) => {
      const { label } = examples[index]!;
      this.confusion.add(label, SENTIMENTS.indexOf(sentiment));
      this.calibration.add(confidence, SENTIMENTS[label] === sentiment);
    });
  }

  result(): Evaluation {
    const { confusion } = this;
    const supports = SENTIMENTS.map((_, label) => confusion.support(label));
    const majority = supports.indexOf(Math.max(...supports));
    const baseline = new Confusion();
    for (const [label, support] of supports.entries()) baseline.add(label, majority, support);
    return {
      model: this.classifier.name,
      reviews: confusion.total(),
      accuracy: confusion.accuracy(),
      macroF1: confusion.macroF1(),
      weightedF1: confusion.weightedF1(),
      calibrationError: this.calibration.value(),
      classes: bySentiment((label) => ({
        precision: confusion.precision(label),
        recall: confusion.recall(label),
        f1: confusion.f1(label),
        reviews: supports[label]!,
      })),
      confusion: bySentiment((actual) => bySentiment((predicted) => confusion.counts[actual]![predicted]!)),
      baseline: { sentiment: SENTIMENTS[majority]!, accuracy: baseline.accuracy(), macroF1: baseline.macroF1() },
      reviewsPerSecond: Math.round((1000 * confusion.total()) / (this.milliseconds || 1)),
    };
  }
}

export async function evaluate(classifier: Classifier, examples: readonly Example[]): Promise<Evaluation> {
  const evaluator = new Evaluator(classifier);
  await evaluator.add(examples);
  return evaluator.result();
}
