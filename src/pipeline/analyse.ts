import type { Config } from '../config/config.js';
import { aspectSentiments, isMixed, leansOf, loneClauseSentiment } from '../insights/clause-sentiment.js';
import type { Analysis } from '../review/record.js';
import type { Classifier, Prediction } from '../sentiment/classifier.js';
import { type AspectFinder, createAspectFinder } from '../text/aspects.js';
import { clausesOf } from '../text/clauses.js';
import { hashtagsOf } from '../text/hashtags.js';
import { detectLanguage } from '../text/language.js';
import { type Term, termsOf } from '../text/terms.js';
import { topicsMeant, topicsOf } from '../text/topics.js';
import type { Analyser } from './ports.js';

export type AnalysisSettings = Pick<Config, 'insights' | 'aspects' | 'aspectSets' | 'ignoreTopics'>;

/** What `classify` shows. */
export type Verdict = Prediction & Pick<Analysis, 'mixed' | 'aspects'>;

type Input = Parameters<Analyser>[0][number];

/** Enough to fill the model's batches, and few enough that their terms die young. */
const REVIEWS_AT_ONCE = 1000;

export function createAnalyser(classifier: Classifier, settings: AnalysisSettings): Analyser {
  const judge = judgeWith(classifier, settings);
  const ignored = new Set(settings.ignoreTopics.flatMap(topicsMeant));
  return (reviews) =>
    judge(reviews, ({ sentiment, confidence, mixed, aspects }, text, terms): Analysis => {
      const lang = detectLanguage(text);
      const topics = topicsOf(terms, lang, ignored);
      const hashtags = settings.insights ? hashtagsOf(text) : [];
      return { sentiment, confidence, model: classifier.name, lang, mixed, aspects, topics, hashtags };
    });
}

/** Sentiment and aspects alone, with the probabilities. */
export function createJudge(
  classifier: Classifier,
  settings: AnalysisSettings,
): (texts: readonly string[]) => Promise<Verdict[]> {
  const judge = judgeWith(classifier, settings);
  return (texts) =>
    judge(
      texts.map((text) => ({ text })),
      (verdict) => verdict,
    );
}

type Finish<Result> = (verdict: Verdict, text: string, terms: readonly Term[]) => Result;

function judgeWith(classifier: Classifier, settings: AnalysisSettings) {
  const findAspects = settings.insights ? createAspectFinder(settings) : undefined;
  return async <Result>(reviews: readonly Input[], finish: Finish<Result>): Promise<Result[]> => {
    if (!findAspects) {
      const wholes = await classifier.classify(reviews.map((review) => review.text));
      return wholes.map((whole, at) => finish(verdictOf(whole, false, []), reviews[at]!.text, []));
    }
    const results: Result[] = [];
    for (let first = 0; first < reviews.length; first += REVIEWS_AT_ONCE) {
      const some = reviews.slice(first, first + REVIEWS_AT_ONCE);
      results.push(...(await judgeClauses(some, classifier, findAspects, finish)));
    }
    return results;
  };
}

async function judgeClauses<Result>(
  reviews: readonly Input[],
  classifier: Classifier,
  findAspects: AspectFinder,
  finish: Finish<Result>,
): Promise<Result[]> {
  const terms = reviews.map((review) => termsOf(review.text));
  const clauses = reviews.map((review, at) => clausesOf(review.text, terms[at]!));
  // The reviews, and then the clauses of those that have several.
  const texts = reviews.map((review) => review.text);
  for (const own of clauses) if (own.length > 1) for (const clause of own) texts.push(clause.text);
  const predictions = await classifier.classify(texts);
  let used = reviews.length;
  return reviews.map(({ text, source }, at) => {
    const whole = predictions[at]!;
    const own = clauses[at]!;
    const mentions = findAspects(own, source);
    if (own.length === 1) {
      const sentiment = mentions[0]!.length > 0 ? loneClauseSentiment(own[0]!, whole) : whole.sentiment;
      const aspects = Array.from(new Set(mentions[0]), (aspect) => ({ aspect, sentiment }));
      return finish(verdictOf(whole, false, aspects), text, terms[at]!);
    }
    used += own.length;
    const leans = leansOf(own, predictions.slice(used - own.length, used), whole);
    return finish(verdictOf(whole, isMixed(own, leans), aspectSentiments(mentions, leans)), text, terms[at]!);
  });
}

function verdictOf(whole: Prediction, mixed: boolean, aspects: Verdict['aspects']): Verdict {
  return {
    sentiment: whole.sentiment,
    confidence: whole.confidence,
    probabilities: whole.probabilities,
    mixed,
    aspects,
  };
}
