// Brings one subject up to date in the index: its reviews and trends, and then its scores.
import type { Rollup } from '../insights/rollup.js';
import { bucketRange, isDated, type Scope } from '../review/bucket.js';
import { addDays, HOUR_MS } from '../review/days.js';
import { rangesAround, reviewDocuments, trendDocuments } from './documents/reviews-and-trends.js';
import { allTimeScores, RECENT_DAYS, recentScores } from './documents/scores.js';
import type { Backlog } from './index-backlog.js';
import type { IndexBatch, Step } from './index-batch.js';
import { saveGroups } from './index-groups.js';
import type { ReviewStore, StateStore } from './ports.js';

const BUCKETS_A_STEP = 100;
const REVIEWS_A_STEP = 10_000;

/** All-time scores take every rollup to work out. Past this many reviews, they wait for a change that could show. */
const LARGE_SUBJECT = 50_000;
const TELLING_SHARE = 0.01;
const LONGEST_WAIT_MS = 6 * HOUR_MS;

export interface SubjectContext {
  store: ReviewStore;
  state: StateStore;
  batch: IndexBatch;
  epoch: number;
  now: number;
  dayOf(instant: string): string;
}

type RollupReader = (scope: Scope) => Promise<Rollup[]>;

export function isOwed(backlog: Backlog, epoch: number, now: number): boolean {
  const { buckets, filling, unscored, allTime } = backlog;
  if (backlog.epoch !== epoch || filling || buckets.length > 0 || unscored !== null || !allTime) return true;
  return allTime.outdated && now - allTime.at >= LONGEST_WAIT_MS;
}

/** The caller may stop after any step. */
export async function* indexSubject(subject: string, backlog: Backlog, context: SubjectContext): AsyncGenerator<Step> {
  const { store, batch, epoch } = context;
  const filling = backlog.epoch === epoch ? backlog.filling : { since: batch.revision, after: '' };
  const allTime = filling ? null : backlog.allTime;
  const read = rollupReader(store, subject, !allTime || allTime.total <= LARGE_SUBJECT);
  const marks = new Map(backlog.buckets);
  // Marks that were made after this run read the backlog stay.
  const without = (current: Backlog, buckets: readonly string[]): Backlog => ({
    ...current,
    buckets: current.buckets.filter(([bucket, mark]) => marks.get(bucket) !== mark || !buckets.includes(bucket)),
  });

  const owed = new Set(marks.keys());
  if (filling) {
    for (const { bucket } of await read({})) if (bucket > filling.after) owed.add(bucket);
    const begin = (current: Backlog): Backlog =>
      current.filling?.since === backlog.filling?.since ? { ...current, epoch, filling } : { ...current, epoch };
    if (backlog.epoch !== epoch) yield { buckets: [], done: begin };
  }
  // The copy may have been begun afresh meanwhile.
  const advance = (current: Backlog, after: string | null): Backlog =>
    filling && current.filling?.since === filling.since
      ? {
          ...current,
          filling: after === null ? null : { ...filling, after: after > filling.after ? after : filling.after },
        }
      : current;

  let changed = 0;
  const left = [...owed].sort();
  while (left.length > 0) {
    const { buckets, reviews } = await copyBuckets(subject, left.slice(0, BUCKETS_A_STEP), read, context);
    left.splice(0, buckets.length);
    changed += reviews;
    yield { buckets, done: (current) => advance(without(current, buckets), buckets.at(-1)!) };
  }

  // A day that has emptied has no rollup, so the copy has passed it by.
  if (filling) batch.sweep('trends', subject, filling.since);

  const scored = await score(subject, { ...backlog, allTime }, changed, read, context);
  const unscored = ({ unscored: mark }: Backlog): number | null => (mark === backlog.unscored ? null : mark);
  yield { buckets: [], done: (current) => ({ ...advance(current, null), ...scored, unscored: unscored(current) }) };
}

/** Copies as many of the first buckets as make a step. */
async function copyBuckets(
  subject: string,
  candidates: readonly string[],
  read: RollupReader,
  { store, batch, dayOf }: SubjectContext,
): Promise<{ buckets: string[]; reviews: number }> {
  const rollups: Rollup[] = [];
  for (const range of rangesAround(candidates.filter(isDated))) rollups.push(...(await read(range)));
  const totals = new Map(rollups.map(({ bucket, total }) => [bucket, total]));
  const buckets: string[] = [];
  let expected = 0;
  for (const bucket of candidates) {
    if (expected >= REVIEWS_A_STEP) break;
    buckets.push(bucket);
    expected += totals.get(bucket) ?? (isDated(bucket) ? 0 : REVIEWS_A_STEP / 10);
  }

  const documentOf = reviewDocuments(subject);
  let reviews = 0;
  for await (const page of store.readBuckets(buckets.map((bucket) => ({ subject, bucket })))) {
    await batch.add(page.map(documentOf));
    reviews += page.length;
  }
  await batch.add(trendDocuments(subject, buckets.filter(isDated), rollups, dayOf, batch.revision));
  return { buckets, reviews };
}

async function score(
  subject: string,
  { newest: known, allTime }: Backlog,
  changed: number,
  read: RollupReader,
  { state, batch, now, dayOf }: SubjectContext,
): Promise<Pick<Backlog, 'newest' | 'allTime'>> {
  // One review dated in the future must not carry the periods away with it.
  const today = dayOf(new Date(now).toISOString());
  const newestOf = (rollups: Rollup[]): string | null =>
    rollups.findLast(({ bucket }) => isDated(bucket) && bucket <= today)?.bucket ?? null;

  const canWait = allTime && allTime.total > LARGE_SUBJECT && changed < TELLING_SHARE * allTime.total;
  if (canWait && now - allTime.at < LONGEST_WAIT_MS) {
    const recent = await read({ from: known ? addDays(known, 1 - RECENT_DAYS) : '0', to: today });
    const newest = newestOf(recent);
    if ((newest ?? '') >= (known ?? '')) {
      await batch.replace(recentScores(subject, recent, newest));
      return { newest, allTime: { ...allTime, outdated: true } };
    }
  }

  const rollups = await read({});
  const newest = newestOf(rollups);
  await batch.replace(recentScores(subject, rollups, newest));
  await batch.replace(allTimeScores(subject, rollups));
  await saveGroups(state, subject, rollups);
  return { newest, allTime: { at: now, total: rollups.reduce((sum, { total }) => sum + total, 0), outdated: false } };
}

/** With `whole`, the first call reads every rollup of the subject, and the others take theirs from those. */
function rollupReader(store: ReviewStore, subject: string, whole: boolean): RollupReader {
  const read: RollupReader = async (scope) => {
    const rollups: Rollup[] = [];
    for await (const rollup of store.readRollups({ ...scope, subjects: [subject] })) rollups.push(rollup);
    return rollups;
  };
  if (!whole) return read;
  let all: Rollup[] | undefined;
  return async (scope) => {
    all ??= await read({});
    const [first, last] = bucketRange(scope);
    return all.filter(({ bucket }) => bucket >= first && bucket <= last);
  };
}
