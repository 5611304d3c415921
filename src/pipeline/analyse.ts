import type { Config } from '../config/config.js';
import type { Analysis, Sentiment } from '../review/record.js';
import type { Classifier } from '../sentiment/classifier.js';
import { hashtagsOf } from '../text/hashtags.js';
import { detectLanguage } from '../text/language.js';
import { termsOf } from '../text/terms.js';
import { topicsOf } from '../text/topics.js';
import type { Analyser } from './ports.js';

export type AnalysisSettings = Pick<Config, 'insights'>;

/** What `classify` shows. */
export interface Verdict extends Pick<Analysis, 'sentiment' | 'confidence' | 'mixed' | 'aspects'> {
  probabilities: Record<Sentiment, number>;
}

export function createAnalyser(classifier: Classifier, settings: AnalysisSettings): Analyser {
  return async (reviews) => {
    const predictions = await classifier.classify(reviews.map((review) => review.text));
    return reviews.map(({ text }, index) => ({
      sentiment: predictions[index]!.sentiment,
      confidence: predictions[index]!.confidence,
      model: classifier.name,
      lang: detectLanguage(text),
      mixed: false,
      aspects: [],
      topics: settings.insights ? topicsOf(termsOf(text), detectLanguage(text)) : [],
      hashtags: settings.insights ? hashtagsOf(text) : [],
    }));
  };
}

/** Sentiment and aspects alone, with the probabilities. */
export function createJudge(
  classifier: Classifier,
  _settings: AnalysisSettings,
): (texts: readonly string[]) => Promise<Verdict[]> {
  return async (texts) => (await classifier.classify(texts)).map((whole) => ({ ...whole, mixed: false, aspects: [] }));
}
