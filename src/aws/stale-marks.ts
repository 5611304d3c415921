import { randomUUID } from 'node:crypto';
import type { StaleBucket } from '../pipeline/ports.js';
import { type Bucket, distinctBuckets } from '../review/bucket.js';
import { digest } from '../review/identity.js';
import { inParallel } from './batching.js';
import { PARTITIONS } from './names.js';
import { CONCURRENCY, type Item, keyOf, type Table } from './table.js';

/** A partition key takes 1,000 writes a second. Part of the format. */
const MARK_PARTITIONS = Array.from({ length: 8 }, (_, shard) => `${PARTITIONS.stale}${shard}`);

function markKey({ subject, bucket }: Bucket): Item {
  const id = digest([subject, bucket]);
  return keyOf(MARK_PARTITIONS[Buffer.from(id, 'base64url')[0]! % MARK_PARTITIONS.length]!, id);
}

export function markStale(table: Table, buckets: readonly Bucket[]): Promise<void> {
  const mark = { S: randomUUID() };
  return table.putAll(
    // Not `bucket`: an item with that attribute is copied into the index, at the price of a second write.
    distinctBuckets(buckets).map((one) => ({
      ...markKey(one),
      subject: { S: one.subject },
      of: { S: one.bucket },
      mark,
    })),
  );
}

export async function staleBuckets(table: Table): Promise<StaleBucket[]> {
  const items = (await inParallel(MARK_PARTITIONS, CONCURRENCY, (pk) => table.partition(pk))).flat();
  return items.map((item) => ({ subject: item.subject!.S!, bucket: item.of!.S!, mark: item.mark!.S! }));
}

export async function clearStale(table: Table, buckets: readonly StaleBucket[]): Promise<void> {
  await inParallel(buckets, CONCURRENCY, (bucket) =>
    table.delete(markKey(bucket), { condition: '#mark = :mark', values: { ':mark': { S: bucket.mark } } }),
  );
}
