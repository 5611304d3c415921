// What `reviewpulse` exports. The CDK construct is in `reviewpulse/cdk`.
export { NewerFormatError, UserError } from './errors.js';
export type { AspectSentiment, ClassifiedReview, Review, Sentiment } from './review/record.js';
export { type Classifier, type ClassifierOptions, loadClassifier, type Prediction } from './sentiment/classifier.js';
export { detectLanguage } from './text/language.js';
