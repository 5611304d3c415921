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
  /** The records that still cannot be processed. They stay set aside. */
  remaining: SetAsideRecord[];
}

/** Sends the records that were set aside through the pipeline again. */
export async function replay({ setAside, stream, decoders }: ReplayContext): Promise<ReplayResult> {
  const readers = new Map(Object.entries({ ...decoders, observation: decodeObservation }));
  const readable: { record: SetAsideRecord; observation: Observation }[] = [];
  const remaining: SetAsideRecord[] = [];
  for await (const record of setAside.list()) {
    const decoded = readers.get(record.kind)?.(record.payload) ?? { ok: false, reason: record.reason };
    if (decoded.ok) readable.push({ record, observation: decoded.value });
    else remaining.push({ ...record, reason: decoded.reason });
  }

  let replayed = 0;
  const send = async (batch: typeof readable): Promise<void> => {
    const tally = await stream.publish(batch.map(({ observation }) => observation));
    if (tally.setAside === 0) {
      await setAside.remove(batch.map(({ record }) => record.id));
      replayed += batch.length;
    } else if (batch.length > 1) {
      // One that fails again is set aside under the id it already has, and must not be removed with the others.
      for (const one of batch) await send([one]);
    } else {
      remaining.push(batch[0]!.record);
    }
  };
  for (let start = 0; start < readable.length; start += BATCH) await send(readable.slice(start, start + BATCH));
  return { replayed, remaining };
}
