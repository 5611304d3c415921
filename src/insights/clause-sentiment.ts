import type { AspectSentiment, Sentiment } from '../review/record.js';
import type { Prediction } from '../sentiment/prediction.js';
import type { Clause } from '../text/clauses.js';
import { opinionOf } from '../text/opinion.js';

// Evidence is added up as a "lean": the log of the odds of positive against negative.
/** Most reviews are positive, so the models lean that way on a text that says nothing. */
const MODEL_BIAS = 0.7;
const MOST_FROM_MODEL = 3;
const PER_OPINION_WORD = 2;
/** A clause with no opinion of its own, such as "I had the soup", goes with the review. */
const FROM_REVIEW = 0.25;
/** Whatever follows "great, but" is unlikely to be more praise. */
const FROM_CONTRAST = 0.35;
const NEUTRAL_WITHIN = 0.5;
const CLEAR = 2.5;

function modelLean({ probabilities: { positive, negative } }: Prediction): number {
  return within(MOST_FROM_MODEL, Math.log((positive + 1e-4) / (negative + 1e-4)) - MODEL_BIAS);
}

function within(limit: number, value: number): number {
  return Math.max(-limit, Math.min(limit, value));
}

/** How each clause of one review leans, given the model's prediction for each and for the whole. */
export function leansOf(clauses: readonly Clause[], predictions: readonly Prediction[], whole: Prediction): number[] {
  const own = clauses.map(
    (clause, at) => modelLean(predictions[at]!) + PER_OPINION_WORD * within(2, opinionOf(clause.terms)),
  );
  return own.map((lean, at) => {
    const opposite = clauses[at]!.contrasts ? own[at - 1] : clauses[at + 1]?.contrasts ? own[at + 1] : undefined;
    return lean + (opposite === undefined ? FROM_REVIEW * modelLean(whole) : -FROM_CONTRAST * opposite);
  });
}

/** For a review of one clause: the model's own label, unless plain words of praise or blame outweigh it. */
export function loneClauseSentiment(clause: Clause, whole: Prediction): Sentiment {
  const opinion = opinionOf(clause.terms);
  const lean = modelLean(whole) + PER_OPINION_WORD * within(2, opinion);
  return opinion * lean > 0 && Math.abs(lean) >= NEUTRAL_WITHIN ? sentimentOfLean(lean) : whole.sentiment;
}

function sentimentOfLean(lean: number): Sentiment {
  if (Math.abs(lean) < NEUTRAL_WITHIN) return 'neutral';
  return lean > 0 ? 'positive' : 'negative';
}

/** One clause is clearly positive and another clearly negative, or the two sides of a "but" disagree. */
export function isMixed(clauses: readonly Clause[], leans: readonly number[]): boolean {
  const leansTo = (side: number, at: number): boolean => side * leans[at]! >= CLEAR / 2;
  // A plain word of praise or blame bears out a weaker lean.
  const isClearly = (side: number): boolean =>
    clauses.some(({ terms }, at) => leansTo(side, at) && (side * leans[at]! >= CLEAR || side * opinionOf(terms) > 0));
  const opposes = (at: number): boolean => [1, -1].some((side) => leansTo(side, at - 1) && leansTo(-side, at));
  return (isClearly(1) && isClearly(-1)) || clauses.some(({ contrasts }, at) => contrasts && opposes(at));
}

/** Each aspect once, in order of first mention. One that is in several clauses takes their sum. */
export function aspectSentiments(
  mentions: readonly (readonly string[])[],
  leans: readonly number[],
): AspectSentiment[] {
  const sums = new Map<string, number>();
  for (const [at, aspects] of mentions.entries()) {
    for (const aspect of new Set(aspects)) sums.set(aspect, (sums.get(aspect) ?? 0) + leans[at]!);
  }
  return Array.from(sums, ([aspect, lean]) => ({ aspect, sentiment: sentimentOfLean(lean) }));
}
