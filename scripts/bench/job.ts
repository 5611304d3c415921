import type { Corpus } from './corpus.js';

/** In reviews, at a scale of 1. */
export const SIZES = { small: 80_000, medium: 450_000, large: 800_000, handler: 8_000, stream: 1_000 } as const;

/** What one run of a job measured, by name. */
export type Sample = Record<string, number>;

export interface Bench {
  corpus: Corpus;
  /** Kept from one `npm run bench` to the next. */
  cache: string;
  /** Removed at the end. */
  scratch: string;
}

/** One thing to measure. Several rows of the table may share it. */
export interface Job<Measured extends Sample = Sample> {
  name: string;
  /** How many reviews it needs, at a scale of 1. */
  size: number;
  /** Takes them as this many stretches of neighbours, instead of one by one. */
  stretches?: number;
  /** Does what is not timed, and returns the function that makes one run. */
  prepare(bench: Bench, reviews: Reviews): Promise<() => Promise<Measured>>;
}

export interface Reviews {
  file: string;
  count: number;
}

/** A run that did less than all its work must not count as a fast one. */
export function expectCounts(expected: number, found: Record<string, number>): void {
  const wrong = Object.entries(found).filter(([, number]) => number !== expected);
  if (wrong.length === 0) return;
  throw new Error(`${expected} reviews went in, but ${wrong.map(([what, n]) => `${n} are ${what}`).join(' and ')}.`);
}
