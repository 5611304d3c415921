import { COUNTED_FIELDS, type Rollup, RollupBuilder } from '../insights/rollup.js';
import { BucketMap, groupsOf } from '../review/bucket.js';
import type { ReviewStore, StaleBucket, StateStore } from './ports.js';

/** Bounds memory, and the work lost to an interruption. */
const REVIEWS_AT_ONCE = 20_000;
/** An empty bucket costs about as much as five reviews. One of unknown size is taken to hold a few dozen. */
const weightOf = ({ size = 55 }: StaleBucket): number => size + 5;

/** The state entry that is there once a store has a search index. */
export const INDEX_STATE = { kind: 'search', id: 'index' } as const;

export interface AggregateContext {
  store: ReviewStore;
  state: StateStore;
  /** How many groups of buckets are under way at once, so that one is counted while others wait for the store. */
  lanes?: number;
  /** Asked between groups of buckets. What is left stays marked for the next run. */
  shouldStop?: () => boolean;
  onProgress?: (done: number, total: number) => void;
}

export interface AggregateResult {
  recomputed: number;
  remaining: number;
}

/** The aggregator step: recomputes the rollup of every stale bucket from the reviews that are in it now. */
export async function aggregate(context: AggregateContext): Promise<AggregateResult> {
  const { store, state, lanes = 2, shouldStop, onProgress } = context;
  const stale = (await store.staleBuckets()).sort(bySubjectThenBucket);
  let recomputed = 0;
  const recompute = async (group: StaleBucket[]): Promise<void> => {
    // Taken after listing the marks and before reading. So when two aggregators race, the one with the higher
    // revision has read everything that either one's marks stand for, and its rollup is the one kept.
    const revision = await store.nextRevision();
    await store.putRollups(await rollUp(group, store), revision);
    // The store is asked rather than the config, so that a command run without the index's settings keeps it owed.
    // An index that is set up after this check starts by copying every rollup, and so these too.
    if (await state.get(INDEX_STATE.kind, INDEX_STATE.id)) {
      await (await import('./index-backlog.js')).oweToIndex(state, group, revision);
    }
    await store.clearStale(group);
    recomputed += group.length;
    onProgress?.(recomputed, stale.length);
  };
  const groups = groupsOf(stale, REVIEWS_AT_ONCE, weightOf);
  const lane = async (): Promise<void> => {
    for (const group of groups) {
      if (shouldStop?.()) break;
      await recompute(group);
    }
  };
  for (const outcome of await Promise.allSettled(Array.from({ length: lanes }, lane))) {
    if (outcome.status === 'rejected') throw outcome.reason;
  }
  return { recomputed, remaining: stale.length - recomputed };
}

async function rollUp(buckets: readonly StaleBucket[], store: ReviewStore): Promise<Rollup[]> {
  const builders = new BucketMap<RollupBuilder>();
  for (const bucket of buckets) builders.set(bucket, new RollupBuilder(bucket));
  for await (const page of store.readBuckets(buckets, ['subject', 'bucket', ...COUNTED_FIELDS])) {
    for (const review of page) builders.get(review)!.add(review);
  }
  return builders.values().map((builder) => builder.finish());
}

function bySubjectThenBucket(a: StaleBucket, b: StaleBucket): number {
  if (a.subject !== b.subject) return a.subject < b.subject ? -1 : 1;
  return a.bucket < b.bucket ? -1 : 1;
}
