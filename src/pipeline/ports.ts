// What the steps need from a home. `src/local` and `src/aws` each implement all of it; `test/contract` holds both to it.
import type { IndexName } from '../../dashboard/opensearch/mappings.js';
import type { Rollup } from '../insights/rollup.js';
import type { Bucket, Scope } from '../review/bucket.js';
import type { Analysis, Observation, Review, StoredReview } from '../review/record.js';

/** A bucket whose rollup may be out of date. `mark` changes every time the bucket is marked. */
export interface StaleBucket extends Bucket {
  mark: string;
  /** About how many reviews it holds, if the store can tell cheaply. */
  size?: number;
}

/** Every read sees every write that has finished. */
export interface ReviewStore {
  /** A whole number greater than any handed out before, to any caller. */
  nextRevision(): Promise<number>;

  /** The stored reviews among these, by key. */
  getReviews(wanted: readonly Pick<StoredReview, 'key' | 'subject'>[]): Promise<Map<string, StoredReview>>;

  /**
   * Keeps each review unless a newer edit is stored (see `editOrder`), then marks its bucket stale, and any bucket it
   * has left. Keys are distinct. Putting the very same edit again completes a put that was interrupted.
   * `seemsNew` is a hint that a review was not there a moment ago. A wrong one only costs time.
   */
  putReviews(reviews: readonly StoredReview[], seemsNew?: (review: StoredReview) => boolean): Promise<void>;

  /** Every review in these buckets, in pages, in any order. If `fields` are named, a store may leave out the others. */
  readBuckets<Field extends keyof StoredReview = keyof StoredReview>(
    buckets: readonly Bucket[],
    fields?: readonly Field[],
  ): AsyncIterable<Pick<StoredReview, Field>[]>;

  /** Every review in scope, in pages, in any order. */
  scanReviews(scope: Scope): AsyncIterable<StoredReview[]>;

  markStale(buckets: readonly Bucket[]): Promise<void>;
  staleBuckets(): Promise<StaleBucket[]>;
  /** Clears each mark, unless the bucket has been marked again since. */
  clearStale(buckets: readonly StaleBucket[]): Promise<void>;

  /** Replaces each rollup, unless one of a higher revision is stored. */
  putRollups(rollups: readonly Rollup[], revision: number): Promise<void>;
  /** The rollups in scope that count at least one review, ordered by subject and then by bucket. */
  readRollups(scope: Scope): AsyncIterable<Rollup>;
  /** Every subject that has ever had a rollup, in order. */
  subjects(): Promise<string[]>;
}

export interface StateEntry {
  id: string;
  /** JSON, up to 300 KB. Whoever reads it parses it. */
  value: unknown;
  version: number;
}

/** Small documents, such as cursors and alert state, grouped by kind. */
export interface StateStore {
  get(kind: string, id: string): Promise<StateEntry | null>;
  /**
   * Stores the value as `version + 1` if the stored version is still `version` (0 for none).
   * False means that someone else wrote first.
   */
  put(kind: string, id: string, value: unknown, version: number): Promise<boolean>;
  /** Ordered by id. */
  list(kind: string): Promise<StateEntry[]>;
}

/** Append-only Parquet. A review may be in it many times; the `reviews` view picks its newest edit. */
export interface Lake {
  append(reviews: readonly StoredReview[]): Promise<void>;
}

export interface BadRecord {
  /** How to read the payload: `observation` for a stream message, or the name of the source whose raw record it is. */
  kind: string;
  reason: string;
  payload: string;
}

export interface SetAsideRecord extends BadRecord {
  id: string;
  /** When it was set aside, in ISO 8601. */
  at: string;
}

/** Records that could not be processed, kept whole. Adding the same payload twice keeps it once. */
export interface SetAside {
  add(records: readonly BadRecord[]): Promise<void>;
  list(): AsyncIterable<SetAsideRecord>;
  remove(ids: readonly string[]): Promise<void>;
}

export interface Home {
  store: ReviewStore;
  state: StateStore;
  lake: Lake;
  setAside: SetAside;
}

/** What became of some reviews. Kinesis only knows that they are `queued`. */
export interface Tally {
  added: number;
  updated: number;
  unchanged: number;
  setAside: number;
  queued: number;
}

export interface ReviewStream {
  /** Resolves once the reviews are safe: on Kinesis, or already stored. Waiting for that is the back-pressure. */
  publish(observations: readonly Observation[]): Promise<Tally>;
}

/** Analyses a batch of texts, in order. The source decides which aspects apply; without one, all do. */
export type Analyser = (reviews: readonly (Pick<Review, 'text'> & { source?: string })[]) => Promise<Analysis[]>;

/** A null document is a deletion. */
export interface IndexChange {
  index: IndexName;
  id: string;
  document: object | null;
}

/** A document that the index will never take. `error` is a kind of error, and quotes nothing. */
export interface IndexRejection {
  index: IndexName;
  id: string;
  error: string;
}

/** A searchable copy of one store. A failure that may pass is thrown as a `UserError`, after a few tries. */
export interface SearchIndex {
  /**
   * Creates what is missing, and gives a name that changes whenever an index has been made anew. Indexes that another
   * owner made are refused, unless `replace` asks for empty ones.
   */
  open(owner: string, replace: boolean): Promise<string>;
  /** Makes each change, unless one of a higher revision has been made to that document. */
  write(changes: readonly IndexChange[], revision: number): Promise<IndexRejection[]>;
  /** Deletes the documents of these sets that were written before this revision. */
  sweep(index: IndexName, sets: readonly string[], revision: number): Promise<void>;
  /** How many documents each index holds, counting every write that has finished. */
  count(): Promise<Record<IndexName, number>>;
}
