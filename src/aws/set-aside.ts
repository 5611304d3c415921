import * as z from 'zod';
import { NewerFormatError } from '../errors.js';
import type { SetAside, SetAsideRecord } from '../pipeline/ports.js';
import { digest } from '../review/identity.js';
import { chunksOf, inParallel } from './batching.js';
import { isFromFailedBatch, recordsOfBatch, removeFromBatches } from './failed-batches.js';
import { PREFIXES } from './names.js';
import type { Listed, ObjectStore } from './object-store.js';

const RECORD_FORMAT = 1;

/** Objects read at once. A failed batch can be 6 MB. */
const AT_ONCE = 16;

const recordSchema = z.object({ at: z.string(), kind: z.string(), reason: z.string(), payload: z.string() });

/** An object for each record that the pipeline set aside, and beside them the batches that Lambda gave up on. */
export function s3SetAside(bucket: ObjectStore): SetAside {
  // A replayed record can fail again, and be written to the same key, before replay removes it. So only what was listed
  // is removed. The time in each record gives every write its own ETag.
  const listedEtags = new Map<string, string | undefined>();

  async function* read(
    prefix: string,
    recordsIn: (listed: Listed, text: string) => SetAsideRecord[],
  ): AsyncGenerator<SetAsideRecord> {
    for await (const page of bucket.list(prefix)) {
      for (const chunk of chunksOf(page, AT_ONCE)) {
        const objects = await inParallel(chunk, AT_ONCE, ({ key }) => bucket.getWithEtag(key));
        for (const [index, listed] of chunk.entries()) {
          const object = objects[index];
          if (!object) continue;
          listedEtags.set(listed.key, object.etag);
          yield* recordsIn(listed, object.body.toString());
        }
      }
    }
  }

  return {
    async add(records) {
      const at = new Date().toISOString();
      // The letter keeps an id from starting with a dash, which a command line would take for a flag.
      const distinct = new Map(records.map((record) => [`r${digest([record.kind, record.payload])}`, record]));
      await inParallel([...distinct], AT_ONCE, ([id, { kind, reason, payload }]) => {
        const json = JSON.stringify({ format: RECORD_FORMAT, at, kind, reason, payload });
        return bucket.put(PREFIXES.setAside + id, json, 'application/json');
      });
    },

    async *list() {
      yield* read(PREFIXES.setAside, recordIn);
      yield* read(PREFIXES.failedBatches, recordsOfBatch);
    },

    async remove(ids) {
      const keys = ids.filter((id) => !isFromFailedBatch(id)).map((id) => PREFIXES.setAside + id);
      await inParallel(keys, AT_ONCE, (key) => bucket.delete(key, listedEtags.get(key)));
      await removeFromBatches(bucket, ids.filter(isFromFailedBatch));
    },
  };
}

/** How many objects wait, without reading them. Counting stops at 1,000. */
export async function countSetAside(bucket: ObjectStore): Promise<number> {
  for await (const page of bucket.list('')) return page.length;
  return 0;
}

function recordIn({ key, modifiedAt }: Listed, text: string): SetAsideRecord[] {
  const id = key.slice(PREFIXES.setAside.length);
  let json: { format?: unknown } | null = null;
  try {
    json = JSON.parse(text);
  } catch {
    // Shown below as it is, so that one stray object does not hide the rest.
  }
  if (typeof json?.format === 'number' && json.format > RECORD_FORMAT) {
    throw new NewerFormatError(`The set-aside record ${id}`, json.format, RECORD_FORMAT);
  }
  const stray = {
    at: modifiedAt.toISOString(),
    kind: 'unknown',
    reason: 'was not written by reviewpulse',
    payload: text,
  };
  return [{ id, ...(recordSchema.safeParse(json).data ?? stray) }];
}
