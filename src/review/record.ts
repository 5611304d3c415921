export const SENTIMENTS = ['negative', 'neutral', 'positive'] as const;
export type Sentiment = (typeof SENTIMENTS)[number];

/** What a source says about one review. Absent values are null. */
export interface Review {
  id: string;
  source: string;
  /** What is reviewed: an app id, a product, a business, a brand. */
  subject: string;
  text: string;
  title: string | null;
  /** Stars, 1 to 5. */
  rating: number | null;
  /** When it was last edited: ISO 8601 in UTC, with milliseconds. */
  date: string | null;
  lang: string | null;
  version: string | null;
  brand: string | null;
  category: string | null;
  recommend: boolean | null;
  helpful: number | null;
  reply: string | null;
  replyDate: string | null;
  authorHash: string | null;
}

export interface AspectSentiment {
  aspect: string;
  sentiment: Sentiment;
}

/** What is learnt from a review's text. */
export interface Analysis {
  sentiment: Sentiment;
  confidence: number;
  model: string;
  /** ISO 639-1, or `und` for undetermined. */
  lang: string;
  /** One clause is positive and another negative. */
  mixed: boolean;
  aspects: AspectSentiment[];
  /** The things it mentions, each once, spelt as they are shown. */
  topics: string[];
  hashtags: string[];
}

export type ClassifiedReview = Omit<Review, 'lang'> & Analysis;

/** A review as it was at one moment. This is what travels on the stream. */
export interface Observation {
  review: Review;
  /** Microseconds since 1970. Decides between two edits that carry the same date. */
  seenAt: number;
}

export interface StoredReview extends ClassifiedReview {
  /** See `reviewKey`. */
  key: string;
  /** See `Bucket`. */
  bucket: string;
  seenAt: number;
  /** The write that stored it. */
  revision: number;
}

export const REVIEW_FIELDS = [
  'id',
  'source',
  'subject',
  'text',
  'title',
  'rating',
  'date',
  'lang',
  'version',
  'brand',
  'category',
  'recommend',
  'helpful',
  'reply',
  'replyDate',
  'authorHash',
] as const satisfies readonly (keyof Review)[];

/** The fields users see, in the order they see them. */
export const PUBLIC_FIELDS = [
  ...REVIEW_FIELDS,
  'sentiment',
  'confidence',
  'model',
  'mixed',
  'aspects',
  'topics',
  'hashtags',
] as const satisfies readonly (keyof ClassifiedReview)[];

/** The review without the store's book-keeping. */
export function publicFields(review: ClassifiedReview): ClassifiedReview {
  return Object.fromEntries(PUBLIC_FIELDS.map((field) => [field, review[field]])) as unknown as ClassifiedReview;
}

export function sentimentOfStars(stars: number): Sentiment {
  if (stars <= 2) return 'negative';
  return stars >= 4 ? 'positive' : 'neutral';
}
