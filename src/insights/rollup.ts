// The stored aggregate: exact counts for one subject and bucket. `rollup-sums.ts` reads it.
import type { Bucket } from '../review/bucket.js';
import { type ClassifiedReview, SENTIMENTS, type Sentiment } from '../review/record.js';
import type { AllCounts } from './counts.js';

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

export class RollupBuilder {
  readonly #bucket: Bucket;
  readonly #tables = new Map<TableName, Map<string, number[]>>();
  readonly #reviewers = new Set<string>();
  #total = 0;

  constructor({ subject, bucket }: Bucket) {
    this.#bucket = { subject, bucket };
  }

  add(review: Counted): void {
    const counts = countsOf(review);
    const overall = COLUMNS.overall.map((column) => counts[column]);
    this.#total++;
    this.#count('overall', '', overall);
    // These tables' columns are the first few of `overall`.
    this.#count('hours', review.date?.slice(0, 13), overall);
    this.#count('ratings', review.rating === null ? null : String(Math.round(review.rating)), overall);
    this.#count('languages', review.lang, overall);
    this.#count('versions', review.version, overall);
    for (const hashtag of review.hashtags) this.#count('hashtags', hashtag, overall);

    if (review.brand !== null || review.category !== null) {
      const values = COLUMNS.brands.map((column) => counts[column]);
      this.#count('brands', review.brand, values);
      this.#count('categories', review.category, values);
    }
    if (review.topics.length > 0) {
      const values = COLUMNS.topics.map((column) => counts[column]);
      for (const topic of review.topics) this.#count('topics', topic, values);
    }
    for (const { aspect, sentiment } of review.aspects) this.#count('aspects', aspect, ONE[sentiment]);
    if (review.authorHash !== null) this.#reviewers.add(review.authorHash);
  }

  finish(): Rollup {
    const rollup: Rollup = { format: ROLLUP_FORMAT, ...this.#bucket, total: this.#total };
    for (const name of Object.keys(COLUMNS) as TableName[]) {
      const table = this.#tables.get(name);
      if (table) rollup[name] = [...table.keys()].sort().map((key) => storedRow(key, table.get(key)!));
    }
    if (this.#reviewers.size > 0) rollup.reviewers = [...this.#reviewers].sort();
    return rollup;
  }

  #count(name: TableName, key: string | null | undefined, values: readonly number[]): void {
    if (key == null) return;
    let table = this.#tables.get(name);
    if (!table) {
      table = new Map();
      this.#tables.set(name, table);
    }
    const sums = table.get(key);
    if (!sums) table.set(key, values.slice(0, COLUMNS[name].length));
    else for (let column = 0; column < sums.length; column++) sums[column] = addExactly(sums[column]!, values[column]!);
  }
}

/** Adds two whole numbers of millionths. The result does not depend on the order of a series of such additions. */
export function addExactly(a: number, b: number): number {
  return Number.isInteger(b) && Number.isInteger(a) ? a + b : Math.round((a + b) * MILLIONTHS) / MILLIONTHS;
}

const ONE: Record<Sentiment, number[]> = { negative: [1, 0, 0], neutral: [0, 1, 0], positive: [0, 0, 1] };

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

function storedRow(key: string, sums: readonly number[]): StoredRow {
  return [key, ...sums.slice(0, sums.findLastIndex((sum) => sum !== 0) + 1)];
}
