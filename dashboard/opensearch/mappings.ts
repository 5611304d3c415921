// The four indexes and their fields. The indexer, the index patterns and the panels are all typed by these.

/** Raise it when a field changes: older indexes are then replaced and filled again. */
export const INDEX_FORMAT = 1;

/** What the scores are worked out over. The first three end on the subject's newest day. */
export const SCORE_PERIODS = { 'last 7 days': 7, 'last 30 days': 30, 'last 90 days': 90, 'all time': null } as const;
export type ScorePeriod = keyof typeof SCORE_PERIODS;

export type InsightKind =
  | 'summary'
  | 'highlight'
  | 'lowlight'
  | 'rising'
  | 'term'
  | 'aspect'
  | 'version'
  | 'hashtag'
  | 'forecast'
  | 'brand'
  | 'category';

export type FieldType = 'keyword' | 'text' | 'date' | 'long' | 'double' | 'boolean' | 'object';

const SUMMARY = {
  total: 'long',
  negative: 'long',
  neutral: 'long',
  positive: 'long',
  negativeShare: 'double',
  neutralShare: 'double',
  positiveShare: 'double',
  meanStars: 'double',
  brandScore: 'double',
  brandScoreLow: 'double',
  brandScoreHigh: 'double',
  reviewers: 'long',
} as const;

/** Documents that are rewritten together share a `set`. Those that a rewrite leaves at a lower revision are stale. */
const IN_A_SET = { set: 'keyword', revision: 'long' } as const;

/**
 * Every document has a `period`. Those that belong to no one period list them all, so that the dashboard's choice of
 * period leaves them in view.
 */
export const FIELDS = {
  reviews: {
    id: 'keyword',
    source: 'keyword',
    subject: 'keyword',
    text: 'text',
    title: 'text',
    rating: 'double',
    date: 'date',
    lang: 'keyword',
    version: 'keyword',
    brand: 'keyword',
    category: 'keyword',
    recommend: 'boolean',
    helpful: 'long',
    reply: 'text',
    replyDate: 'date',
    authorHash: 'keyword',
    sentiment: 'keyword',
    confidence: 'double',
    model: 'keyword',
    mixed: 'boolean',
    aspects: 'object',
    topics: 'keyword',
    hashtags: 'keyword',
    day: 'keyword',
    stars: 'long',
    // The version again. A filter on `version` also reaches the scores, and hides all but those of versions.
    release: 'keyword',
    brandScore: 'double',
    mismatch: 'keyword',
    topic: 'keyword',
    aspect: 'keyword',
    praised: 'keyword',
    criticised: 'keyword',
    period: 'keyword',
  },
  trends: {
    subject: 'keyword',
    interval: 'keyword',
    start: 'keyword',
    date: 'date',
    period: 'keyword',
    ...SUMMARY,
    ...IN_A_SET,
  },
  insights: {
    subject: 'keyword',
    period: 'keyword',
    from: 'keyword',
    to: 'keyword',
    kind: 'keyword',
    rank: 'long',
    ...SUMMARY,
    mixed: 'long',
    highButNegative: 'long',
    lowButPositive: 'long',
    recommendRate: 'double',
    recommendAgreement: 'double',
    previousTotal: 'long',
    previousBrandScore: 'double',
    previousMeanStars: 'double',
    topic: 'keyword',
    mentions: 'long',
    score: 'double',
    share: 'double',
    divisive: 'boolean',
    previousMentions: 'long',
    previousShare: 'double',
    z: 'double',
    tone: 'keyword',
    weight: 'double',
    aspect: 'keyword',
    version: 'keyword',
    previous: 'keyword',
    change: 'double',
    worse: 'boolean',
    hashtags: 'keyword',
    brand: 'keyword',
    category: 'keyword',
    day: 'keyword',
    volume: 'double',
    volumeLow: 'double',
    volumeHigh: 'double',
    negativeShareLow: 'double',
    negativeShareHigh: 'double',
    ...IN_A_SET,
  },
  alerts: {
    id: 'keyword',
    subject: 'keyword',
    date: 'date',
    headline: 'keyword',
    alert: 'object',
    period: 'keyword',
    ...IN_A_SET,
  },
} as const satisfies Record<string, Record<string, FieldType>>;

export type IndexName = keyof typeof FIELDS;
export const INDEX_NAMES = Object.keys(FIELDS) as IndexName[];

/** The fields of an index that have one of these types. */
export type FieldOf<Name extends IndexName, Type extends FieldType = FieldType> = Extract<
  {
    [Field in keyof (typeof FIELDS)[Name]]: (typeof FIELDS)[Name][Field] extends Type ? Field : never;
  }[keyof (typeof FIELDS)[Name]],
  string
>;

/** Readers and writers use this alias. */
export function aliasOf(prefix: string, name: IndexName): string {
  return `${prefix}-${name}`;
}

const OPTIONS: Partial<Record<FieldType, object>> = {
  // Lucene refuses a whole document for one term of more than 32,766 bytes.
  keyword: { ignore_above: 8191 },
  // Kept to be read back, not searched: Dashboards cannot aggregate pairs.
  object: { enabled: false },
};

export function propertiesOf(name: IndexName): Record<string, object> {
  const fields: [string, FieldType][] = Object.entries(FIELDS[name]);
  return Object.fromEntries(fields.map(([field, type]) => [field, { type, ...OPTIONS[type] }]));
}
