// The stored aggregate: exact counts for one subject and bucket. `rollup-sums.ts` reads it.
import type { Bucket } from '../review/bucket.js';
import { type ClassifiedReview, SENTIMENTS, type Sentiment } from '../review/record.js';
import { type AllCounts, compareText } from './counts.js';

export const ROLLUP_FORMAT = 1;

const RATING = [...SENTIMENTS, 'rated', 'stars'] as const;
const SIDES = ['high', 'highStars', 'low', 'lowStars'] as const;
const RECOMMEND = ['recommended', 'notRecommended', 'agreeing', 'disagreeing'] as const;

/** The columns of each table, in stored order. A later release may append to these lists, but never reorder them. */
export const COLUMNS = {
  /** One row, whose key is empty. */
  overall: [...RATING, ...SIDES, ...RECOMMEND, 'mixed', 'highButNegative', 'lowButPositive'],
  /** By UTC hour, as `2026-03-21T09`. */
  hours: SENTIMENTS,
  /** By whole stars. */
  ratings: SENTIMENTS,
  languages: SENTIMENTS,
  versions: RATING,
  brands: [...RATING, ...RECOMMEND],
  categories: [...RATING, ...RECOMMEND],
  topics: [...SENTIMENTS, ...SIDES],
  /** Counted by the aspect's own sentiment; every other table goes by the review's. */
  aspects: SENTIMENTS,
  hashtags: SENTIMENTS,
} as const satisfies Record<string, readonly (keyof AllCounts)[]>;

export type TableName = keyof typeof COLUMNS;

/** A key and its counts, without trailing zeros. */
export type StoredRow = [key: string, ...counts: number[]];

/** Rows are ordered by key and empty tables are left out, so the same reviews always give the same JSON. */
export interface Rollup extends Bucket, Partial<Record<TableName, StoredRow[]>> {
  format: number;
  total: number;
  /** Each distinct `authorHash`. Reviewers can only be counted across days by knowing who they were. */
  reviewers?: string[];
}

/** Stars may be fractional. Sums are made in whole millionths, since a sum of floats depends on its order. */
const MILLIONTHS = 1e6;

/** All that a rollup needs to know of a review. */
export const COUNTED_FIELDS = [
  'date',
  'rating',
  'lang',
  'version',
  'brand',
  'category',
  'recommend',
  'authorHash',
  'sentiment',
  'mixed',
  'aspects',
  'topics',
  'hashtags',
] as const;

type Counted = Pick<ClassifiedReview, (typeof COUNTED_FIELDS)[number]>;

const TABLE_NAMES = Object.keys(COLUMNS) as TableName[];
const PLACES = Object.fromEntries(TABLE_NAMES.map((name, place) => [name, place])) as Record<TableName, number>;

export class RollupBuilder {
  readonly #bucket: Bucket;
  /** In the order of `TABLE_NAMES`. */
  readonly #tables = new Array<Map<string, StoredRow> | undefined>(TABLE_NAMES.length);
  #reviewers: Set<string> | undefined;
  #total = 0;

  constructor(bucket: Bucket) {
    this.#bucket = bucket;
  }

  add(review: Counted): void {
    const adds = additionsOf(review);
    this.#total++;
    this.#count(PLACES.overall, '', adds.overall);
    this.#count(PLACES.hours, review.date?.slice(0, 13), adds.hours);
    this.#count(PLACES.ratings, review.rating === null ? null : String(Math.round(review.rating)), adds.ratings);
    this.#count(PLACES.languages, review.lang, adds.languages);
    this.#count(PLACES.versions, review.version, adds.versions);
    this.#count(PLACES.brands, review.brand, adds.brands);
    this.#count(PLACES.categories, review.category, adds.categories);
    for (const topic of review.topics) this.#count(PLACES.topics, topic, adds.topics);
    for (const { aspect, sentiment } of review.aspects) this.#count(PLACES.aspects, aspect, ONE[sentiment]);
    for (const hashtag of review.hashtags) this.#count(PLACES.hashtags, hashtag, adds.hashtags);
    if (review.authorHash !== null) this.#reviewers = (this.#reviewers ?? new Set()).add(review.authorHash);
  }

  finish(): Rollup {
    const { subject, bucket } = this.#bucket;
    const rollup: Rollup = { format: ROLLUP_FORMAT, subject, bucket, total: this.#total };
    for (const [place, table] of this.#tables.entries()) {
      if (table) rollup[TABLE_NAMES[place]!] = [...table.values()].sort((a, b) => compareText(a[0], b[0]));
    }
    if (this.#reviewers) rollup.reviewers = [...this.#reviewers].sort();
    return rollup;
  }

  /** No value is negative, so a sum of rows without trailing zeros has none. */
  #count(place: number, key: string | null | undefined, values: readonly number[]): void {
    if (key == null) return;
    this.#tables[place] ??= new Map();
    const table = this.#tables[place];
    let row = table.get(key);
    if (!row) {
      row = [key];
      table.set(key, row);
    }
    for (let at = 1; at <= values.length; at++) {
      row[at] = at < row.length ? addExactly(row[at] as number, values[at - 1]!) : values[at - 1]!;
    }
  }
}

type Additions = Record<TableName, number[]>;

/** By rating, and then by the 18 combinations of the other fields that `countsOf` reads. */
const ADDITIONS = new Map<number | null, Additions[]>();
const MOST_RATINGS = 1000;

/** What one review adds to a row of each table, without trailing zeros. */
function additionsOf(review: Counted): Additions {
  const { sentiment, rating, recommend, mixed } = review;
  let known = ADDITIONS.get(rating);
  if (!known) {
    known = [];
    if (ADDITIONS.size < MOST_RATINGS) ADDITIONS.set(rating, known);
  }
  const combination =
    SENTIMENTS.indexOf(sentiment) + 3 * (recommend === null ? 2 : Number(recommend)) + 9 * Number(mixed);
  known[combination] ??= inColumns(countsOf(review));
  return known[combination];
}

function inColumns(counts: AllCounts): Additions {
  const additions = {} as Additions;
  for (const name of TABLE_NAMES) {
    const values = COLUMNS[name].map((column) => counts[column]);
    while (values.at(-1) === 0) values.pop();
    additions[name] = values;
  }
  return additions;
}

/** Adds two whole numbers of millionths. The result does not depend on the order of a series of such additions. */
export function addExactly(a: number, b: number): number {
  return Number.isInteger(b) && Number.isInteger(a) ? a + b : Math.round((a + b) * MILLIONTHS) / MILLIONTHS;
}

const ONE: Record<Sentiment, number[]> = { negative: [1], neutral: [0, 1], positive: [0, 0, 1] };

const STARS_OF_UNRATED: Record<Sentiment, number> = { negative: 1, neutral: 3, positive: 5 };

/** What one review adds to each count. */
export function countsOf(review: Pick<Counted, 'sentiment' | 'rating' | 'recommend' | 'mixed'>): AllCounts {
  const { sentiment, rating, recommend, mixed } = review;
  const negative = Number(sentiment === 'negative');
  const positive = Number(sentiment === 'positive');
  const stars = rating === null ? STARS_OF_UNRATED[sentiment] : Math.round(rating * MILLIONTHS) / MILLIONTHS;
  const rated = Number(rating !== null);
  const high = Number(stars >= 4);
  const low = Number(stars <= 2);
  const recommended = Number(recommend === true);
  const notRecommended = Number(recommend === false);
  return {
    negative,
    neutral: 1 - negative - positive,
    positive,
    rated,
    stars: rated * stars,
    high,
    highStars: high * stars,
    low,
    lowStars: low * stars,
    recommended,
    notRecommended,
    agreeing: recommended * positive + notRecommended * negative,
    disagreeing: recommended * negative + notRecommended * positive,
    mixed: Number(mixed),
    highButNegative: high * negative,
    lowButPositive: low * positive,
  };
}
