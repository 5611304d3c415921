// The objects that Lambda writes to its failure destination: one for each batch that ran out of retries or of time.
import * as z from 'zod';
import type { SetAsideRecord } from '../pipeline/ports.js';
import { digest } from '../review/identity.js';
import { payloadOf } from './kinesis-record.js';
import { PREFIXES } from './names.js';
import type { Listed, ObjectStore } from './object-store.js';

const invocationSchema = z.looseObject({
  requestContext: z.looseObject({ condition: z.string().optional() }).optional(),
  payload: z.string(),
});
const eventSchema = z.looseObject({
  Records: z.array(z.looseObject({ kinesis: z.looseObject({ sequenceNumber: z.string(), data: z.string() }) })),
});

type Batch = { invocation: z.output<typeof invocationSchema>; event: z.output<typeof eventSchema> };

// A record's id is its batch's id, a dot and a digest of its sequence number.
const batchId = (key: string): string => `batch-${digest([key], 12)}`;
const recordId = (key: string, sequenceNumber: string): string => `${batchId(key)}.${digest([sequenceNumber], 12)}`;

export const isFromFailedBatch = (id: string): boolean => /^batch-[\w-]{12}\./.test(id);

function parseBatch(text: string): Batch | null {
  try {
    const invocation = invocationSchema.parse(JSON.parse(text));
    return { invocation, event: eventSchema.parse(JSON.parse(invocation.payload)) };
  } catch {
    return null;
  }
}

export function recordsOfBatch({ key, modifiedAt }: Listed, text: string): SetAsideRecord[] {
  const at = modifiedAt.toISOString();
  const batch = parseBatch(text);
  if (!batch) {
    const reason = `${key} does not hold a batch of Kinesis records`;
    return [{ id: recordId(key, ''), at, kind: 'failed-batch', reason, payload: text }];
  }
  const reason = `Lambda gave up on its batch (${batch.invocation.requestContext?.condition ?? 'no cause given'})`;
  return batch.event.Records.map(({ kinesis }) => ({
    id: recordId(key, kinesis.sequenceNumber),
    at,
    reason,
    ...payloadOf(kinesis.data),
  }));
}

/** Takes records out of their batches, and deletes each batch that is then empty. */
export async function removeFromBatches(bucket: ObjectStore, ids: readonly string[]): Promise<void> {
  if (ids.length === 0) return;
  const removed = new Set(ids);
  const batches = new Set(ids.map((id) => id.split('.')[0]));
  for await (const page of bucket.list(PREFIXES.failedBatches)) {
    for (const { key } of page.filter((listed) => batches.has(batchId(listed.key)))) {
      const batch = parseBatch(String(await bucket.get(key)));
      const Records = batch?.event.Records.filter(({ kinesis }) => !removed.has(recordId(key, kinesis.sequenceNumber)));
      if (batch && Records?.length) {
        const payload = JSON.stringify({ ...batch.event, Records });
        await bucket.put(key, JSON.stringify({ ...batch.invocation, payload }), 'application/json');
      } else await bucket.delete(key);
    }
  }
}
