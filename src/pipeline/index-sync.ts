import { INDEX_NAMES } from '../../dashboard/opensearch/mappings.js';
import { dayCutter } from '../review/days.js';
import { digest } from '../review/identity.js';
import { listAlerts } from './alert-state.js';
import { alertDocuments } from './documents/alerts.js';
import { rankings } from './documents/scores.js';
import { changeHead, emptyBacklog, type Head, readBacklogs, readHead } from './index-backlog.js';
import { IndexBatch } from './index-batch.js';
import { readGroups } from './index-groups.js';
import { indexSubject, isOwed } from './index-subject.js';
import type { IndexRejection, ReviewStore, SearchIndex, StateStore } from './ports.js';

export interface SyncContext {
  store: ReviewStore;
  state: StateStore;
  index: SearchIndex;
  timeZone: string;
  now: number;
  /** Asked between steps. What is left stays in the backlog for the next run. */
  shouldStop?: (() => boolean) | undefined;
  onProgress?: ((written: number) => void) | undefined;
}

export interface SyncResult {
  /** Documents written or deleted. */
  written: number;
  rejections: IndexRejection[];
  /** False if the run stopped early, or gave way to a later one. */
  finished: boolean;
}

/** The indexing step: copies to the search index whatever it is owed, which for a new or emptied one is everything. */
export async function syncIndex(context: SyncContext): Promise<SyncResult> {
  const { store, state, index, now, shouldStop, onProgress } = context;
  const head = await openIndex(context);
  const backlogs = await readBacklogs(state);
  const owed = (await store.subjects())
    .map((subject) => ({ subject, backlog: backlogs.get(subject) ?? emptyBacklog() }))
    .filter(({ backlog }) => isOwed(backlog, head.epoch, now));
  if (owed.length === 0 && head.finished && digest(await listAlerts(state)) === head.alerts) {
    return { written: 0, rejections: [], finished: true };
  }

  // Taken after reading the backlog and before reading anything that is written, as the aggregator's is.
  const batch = new IndexBatch(index, state, await store.nextRevision());
  const { revision } = batch;
  await changeHead(state, (current) => ({
    ...current,
    revision: Math.max(current.revision, revision),
    finished: false,
  }));
  const alerts = await listAlerts(state);
  if (!head.finished || digest(alerts) !== head.alerts) await batch.replace(alertDocuments(alerts));

  const subjectContext = { store, state, batch, epoch: head.epoch, now, dayOf: dayCutter(context.timeZone) };
  const copyAll = async (): Promise<boolean> => {
    for (const { subject, backlog } of owed) {
      for await (const step of indexSubject(subject, backlog, subjectContext)) {
        await batch.finishStep(subject, step);
        onProgress?.(batch.written);
        if (batch.overtaken || shouldStop?.()) return false;
      }
    }
    await batch.replace(rankings(await readGroups(state)));
    return true;
  };
  const copied = await copyAll();
  await batch.commit();

  const finished = copied && !batch.overtaken;
  const counts = await index.count();
  await changeHead(state, (current) =>
    current.revision === revision && current.epoch === head.epoch
      ? { ...current, finished, counts, alerts: digest(alerts) }
      : { ...current, finished: false },
  );
  return { written: batch.written, rejections: batch.rejections, finished };
}

/** Starts a new epoch if the index is not the one that was last written to, or has lost documents since. */
async function openIndex({ state, index }: SyncContext): Promise<Head> {
  const head = await readHead(state);
  const identity = await index.open(head.owner, head.replace);
  if (identity === head.identity) {
    const counts = await index.count();
    // No review is ever deleted. The other indexes may shrink, but a run would have seen them go empty.
    const least = (name: string): number => Math.min(head.counts[name] ?? 0, name === 'reviews' ? Infinity : 1);
    if (INDEX_NAMES.every((name) => counts[name] >= least(name))) return head;
  }
  return changeHead(state, (current) => ({
    ...current,
    identity,
    epoch: current.epoch + 1,
    replace: current.replace && !head.replace,
    finished: false,
    counts: {},
  }));
}

/** One line about the documents that the index refused. */
export function describeRejections(rejections: readonly IndexRejection[]): string {
  const examples = rejections.slice(0, 3).map(({ index, id, error }) => `${index}/${id}: ${error}`);
  return `OpenSearch refused ${rejections.length} of the documents (${examples.join(', ')}). They are still in the store, and \`reviewpulse reindex\` sends them again.`;
}
