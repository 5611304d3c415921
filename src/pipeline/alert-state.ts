// Each document holds its own outbox, so raising an alert and owing its messages are one write.
import * as z from 'zod';
import { type Alert, alertSchema, type FeedNotice, feedNoticeSchema } from '../alerts/alert.js';
import { NewerFormatError, UserError } from '../errors.js';
import { compareText } from '../insights/counts.js';
import type { Scope } from '../review/bucket.js';
import type { StateEntry, StateStore } from './ports.js';

const FORMAT = 1;
/** Leaves room for the outbox in a document's 300 KB. */
const MOST_BYTES = 200_000;

/** One message that one channel is still owed. */
const deliverySchema = z.object({
  /** The id of an alert or notice in the same document. */
  about: z.string(),
  type: z.enum(['spike', 'recovery', 'feed-down', 'feed-up']),
  channel: z.string(),
  queuedAt: z.number(),
  attempts: z.int(),
  /** Set while a run is sending it, and between retries. */
  notBefore: z.number(),
  problem: z.string().nullable(),
});

const ledgerSchema = z.object({
  format: z.literal(FORMAT).default(FORMAT),
  alerts: z.array(alertSchema).default([]),
  notices: z.array(feedNoticeSchema).default([]),
  /** Digests of the feeds that have been reported down. */
  down: z.array(z.string()).default([]),
  outbox: z.array(deliverySchema).default([]),
  /** When every subject's whole history was last looked at. */
  sweptAt: z.number().default(0),
});

export type Delivery = z.output<typeof deliverySchema>;
export type Ledger = z.output<typeof ledgerSchema>;

export interface LedgerKey {
  kind: string;
  id: string;
}

const SUBJECT_KIND = 'alerts';

export const subjectLedger = (subject: string): LedgerKey => ({ kind: SUBJECT_KIND, id: subject });
/** For what concerns no one subject. */
export const SHARED_LEDGER: LedgerKey = { kind: 'alerter', id: 'shared' };

function parseLedger({ id, value }: Pick<StateEntry, 'id' | 'value'>): Ledger {
  const format = z.object({ format: z.number() }).safeParse(value).data?.format ?? FORMAT;
  if (format > FORMAT) throw new NewerFormatError(`The alert state of ${id}`, format, FORMAT);
  const { data, error } = ledgerSchema.safeParse(value);
  if (data) return data;
  throw new UserError(`The alert state of ${id} is damaged.`, { remedy: 'Restore it from a backup.', cause: error });
}

async function readLedger(state: StateStore, { kind, id }: LedgerKey): Promise<Ledger> {
  return parseLedger((await state.get(kind, id)) ?? { id, value: {} });
}

export async function subjectLedgers(state: StateStore): Promise<Map<string, Ledger>> {
  return new Map((await state.list(SUBJECT_KIND)).map((entry) => [entry.id, parseLedger(entry)]));
}

/** Lets `change` edit the ledger, and stores it. If another run wrote first, `change` is called again on its work. */
export async function changeLedger<T>(
  state: StateStore,
  { kind, id }: LedgerKey,
  change: (ledger: Ledger) => T | Promise<T>,
): Promise<T> {
  for (;;) {
    const entry = await state.get(kind, id);
    const ledger = parseLedger(entry ?? { id, value: {} });
    const before = JSON.stringify(ledger);
    const result = await change(ledger);
    trim(ledger);
    if (JSON.stringify(ledger) === before || (await state.put(kind, id, ledger, entry?.version ?? 0))) return result;
  }
}

/** The oldest go first. */
function trim(ledger: Ledger): void {
  for (const list of [ledger.alerts, ledger.notices]) {
    let bytes = 0;
    const tooOld = list.findLastIndex((item) => {
      bytes += Buffer.byteLength(JSON.stringify(item));
      return bytes > MOST_BYTES;
    });
    const dropped = new Set(list.splice(0, tooOld + 1).map(({ id }) => id));
    ledger.outbox = ledger.outbox.filter(({ about }) => !dropped.has(about));
  }
}

/** Whether the alert's window ends within the scope's days. `dayOf` cuts them; the default is UTC. */
export function inScope(
  { subject, at }: Pick<Alert, 'subject' | 'at'>,
  { subjects, from, to }: Scope,
  dayOf = (instant: string): string => instant.slice(0, 10),
): boolean {
  const day = dayOf(at);
  return (subjects?.includes(subject) ?? true) && day >= (from ?? day) && day <= (to ?? day);
}

export function oldestFirst(a: Alert, b: Alert): number {
  return compareText(a.at, b.at) || compareText(a.subject, b.subject);
}

/** The stored incidents, oldest first, including those that were found too late to tell anyone. */
export async function listAlerts(state: StateStore, scope: Scope = {}): Promise<Alert[]> {
  const all = [...(await subjectLedgers(state)).values()].flatMap(({ alerts }) => alerts);
  return all.filter((alert) => inScope(alert, scope)).sort(oldestFirst);
}

export async function listFeedNotices(state: StateStore): Promise<FeedNotice[]> {
  return (await readLedger(state, SHARED_LEDGER)).notices;
}
