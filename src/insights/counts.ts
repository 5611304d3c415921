// The plain count rows that every score is computed from. Rollups give them, and so can a SQL query.

export interface SentimentCounts {
  negative: number;
  neutral: number;
  positive: number;
}

export interface RatingCounts extends SentimentCounts {
  /** Reviews that have stars. */
  rated: number;
  /** The sum of those stars. */
  stars: number;
}

/** Unrated text counts as 5 stars when positive and as 1 when negative. */
export interface SideCounts {
  /** Reviews with 4 stars or more. */
  high: number;
  /** The sum of their stars. */
  highStars: number;
  /** Reviews with 2 stars or fewer. */
  low: number;
  lowStars: number;
}

export interface RecommendCounts {
  recommended: number;
  notRecommended: number;
  /** Recommended and positive, or not recommended and negative. */
  agreeing: number;
  /** Recommended but negative, or not recommended but positive. */
  disagreeing: number;
}

export interface AllCounts extends RatingCounts, SideCounts, RecommendCounts {
  mixed: number;
  /** 4 stars or more, with negative text. */
  highButNegative: number;
  /** 2 stars or fewer, with positive text. */
  lowButPositive: number;
}

/** The counts of one topic, aspect, version, day or the like. `key` says which. */
export type Keyed<Counts> = { key: string } & Counts;

export function totalOf({ negative, neutral, positive }: SentimentCounts): number {
  return negative + neutral + positive;
}

/** Null when there is nothing to divide by. */
export function ratio(part: number, whole: number): number | null {
  return whole === 0 ? null : part / whole;
}

/** Orders by code unit, which unlike `localeCompare` is the same on every machine. */
export function compareText(a: string, b: string): number {
  if (a === b) return 0;
  return a < b ? -1 : 1;
}

/** Adds up the named counts of the rows that `keysOf` puts together. A row may go under several keys. */
export function regroup<Field extends string, Row extends Record<Field, number>>(
  rows: Iterable<Row>,
  fields: readonly Field[],
  keysOf: (row: Row) => readonly string[],
): Keyed<Record<Field, number>>[] {
  const groups = new Map<string, Record<Field, number>>();
  for (const row of rows) {
    for (const key of keysOf(row)) {
      const sums = groups.get(key);
      const added = fields.map((field) => [field, (sums?.[field] ?? 0) + row[field]]);
      groups.set(key, Object.fromEntries(added));
    }
  }
  return [...groups].map(([key, sums]) => ({ key, ...sums })).sort((a, b) => compareText(a.key, b.key));
}
