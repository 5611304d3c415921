import { decodeObservation } from '../review/observation.js';
import type { Observation } from '../review/record.js';
import type { Checked } from '../review/schema.js';
import type { ReviewStream, SetAside, SetAsideRecord } from './ports.js';

const BATCH = 500;

export interface ReplayContext {
  setAside: SetAside;
  stream: ReviewStream;
  /** How to read each source's raw records. */
  decoders: Record<string, (payload: string) => Checked<Observation>>;
}

export interface ReplayResult {
  replayed: number;
  /** The records that still cannot be read, with today's reason. They stay set aside. */
  unreadable: SetAsideRecord[];
}

/** Sends the records that were set aside through the pipeline again. */
export async function replay({ setAside, stream, decoders }: ReplayContext): Promise<ReplayResult> {
  const readers = new Map(Object.entries({ ...decoders, observation: decodeObservation }));
  const readable: { id: string; observation: Observation }[] = [];
  const unreadable: SetAsideRecord[] = [];
  for await (const record of setAside.list()) {
    const decoded = readers.get(record.kind)?.(record.payload) ?? { ok: false, reason: record.reason };
    if (decoded.ok) readable.push({ id: record.id, observation: decoded.value });
    else unreadable.push({ ...record, reason: decoded.reason });
  }

  let replayed = 0;
  const send = async (batch: typeof readable): Promise<void> => {
    const tally = await stream.publish(batch.map(({ observation }) => observation));
    if (tally.setAside === 0) {
      await setAside.remove(batch.map(({ id }) => id));
      replayed += batch.length;
    } else if (batch.length > 1) {
      // One that fails again is set aside under the id it already has, and must not be removed with the others.
      for (const record of batch) await send([record]);
    }
  };
  for (let start = 0; start < readable.length; start += BATCH) await send(readable.slice(start, start + BATCH));
  return { replayed, unreadable };
}
