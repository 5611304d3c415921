// What the search index is still owed. It is kept in the store, so an outage of any length loses nothing.
import * as z from 'zod';
import { NewerFormatError } from '../errors.js';
import type { Bucket } from '../review/bucket.js';
import { INDEX_STATE } from './aggregate.js';
import type { StateEntry, StateStore } from './ports.js';

const FORMAT = 1;
const BACKLOG = 'search-backlog';

/** Keeps an entry small. Past it, the whole subject is copied again. */
const MOST_BUCKETS = 4000;

const format = z.literal(FORMAT).default(FORMAT);

const headSchema = z.object({
  format,
  /** Names this store to the index. */
  owner: z.string().default(() => crypto.randomUUID()),
  /** See `SearchIndex.open`. */
  identity: z.string().default(''),
  /** Raised to have every subject copied again. */
  epoch: z.int().default(0),
  replace: z.boolean().default(false),
  /** That of the latest run to begin writing. */
  revision: z.int().default(0),
  finished: z.boolean().default(false),
  /** What each index held after the latest run. */
  counts: z.record(z.string(), z.int()).default({}),
  /** A digest of the alerts that are in the index. */
  alerts: z.string().default(''),
});

const backlogSchema = z.object({
  format,
  /** Each with the revision that marked it. */
  buckets: z.array(z.tuple([z.string(), z.int()])).default([]),
  /** The epoch in which the subject was copied whole, or is being. */
  epoch: z.int().default(0),
  /** While it is being: the revision that began the copy, and the last bucket done. */
  filling: z.object({ since: z.int(), after: z.string() }).nullable().default(null),
  /** The revision that last outdated the subject's scores, until they are rewritten. */
  unscored: z.int().nullable().default(null),
  /** The last day of the recent periods. */
  newest: z.string().nullable().default(null),
  /** When the all-time scores were written, over how many reviews, and whether any has changed since. */
  allTime: z.object({ at: z.number(), total: z.int(), outdated: z.boolean() }).nullable().default(null),
});

export type Head = z.output<typeof headSchema>;
export type Backlog = z.output<typeof backlogSchema>;

export async function readHead(state: StateStore): Promise<Head> {
  const entry = await state.get(INDEX_STATE.kind, INDEX_STATE.id);
  return entry ? parse(headSchema, entry) : changeHead(state, (head) => head);
}

export function changeHead(state: StateStore, change: (head: Head) => Head): Promise<Head> {
  return update(state, INDEX_STATE.kind, INDEX_STATE.id, headSchema, change);
}

/** The next run empties the index, whoever's it is, and fills it from this store. */
export async function askForRebuild(state: StateStore): Promise<void> {
  await changeHead(state, (head) => ({ ...head, replace: true }));
}

export function emptyBacklog(): Backlog {
  return backlogSchema.parse({});
}

export async function readBacklogs(state: StateStore): Promise<Map<string, Backlog>> {
  return new Map((await state.list(BACKLOG)).map((entry) => [entry.id, parse(backlogSchema, entry)]));
}

export function changeBacklog(
  state: StateStore,
  subject: string,
  change: (backlog: Backlog) => Backlog,
): Promise<Backlog> {
  return update(state, BACKLOG, subject, backlogSchema, change);
}

export function owing(backlog: Backlog, buckets: readonly string[], revision: number): Backlog {
  const marks = [...new Map([...backlog.buckets, ...buckets.map((bucket) => [bucket, revision] as const)])];
  const changed = { ...backlog, buckets: marks, unscored: revision };
  return marks.length > MOST_BUCKETS ? { ...changed, buckets: [], filling: { since: revision, after: '' } } : changed;
}

/** Records that these buckets' rollups have been rewritten. */
export async function oweToIndex(state: StateStore, buckets: readonly Bucket[], revision: number): Promise<void> {
  const bySubject = new Map<string, string[]>();
  for (const { subject, bucket } of buckets)
    if (!bySubject.get(subject)?.push(bucket)) bySubject.set(subject, [bucket]);
  for (const [subject, names] of bySubject)
    await changeBacklog(state, subject, (backlog) => owing(backlog, names, revision));
}

/** Changes a state entry, again if someone else wrote first. */
export async function update<T>(
  state: StateStore,
  kind: string,
  id: string,
  schema: z.ZodType<T>,
  change: (value: T) => T,
): Promise<T> {
  for (;;) {
    const entry = await state.get(kind, id);
    const value = change(parse(schema, entry));
    if (await state.put(kind, id, value, entry?.version ?? 0)) return value;
  }
}

export function parse<T>(schema: z.ZodType<T>, entry: StateEntry | null): T {
  const found = (entry?.value as { format?: number } | undefined)?.format ?? FORMAT;
  if (found > FORMAT) throw new NewerFormatError("The search index's backlog", found, FORMAT);
  return schema.parse(entry?.value ?? {});
}
