import type { Bucket } from '../review/bucket.js';
import { jsonTable, type Parameters } from './sql.js';

export interface SizedBucket extends Bucket {
  size: number;
}

export interface BucketPage {
  /** A WHERE condition that selects the page. */
  where: string;
  parameters: Parameters;
}

const BUCKETS = jsonTable('$1', { subject: 'VARCHAR', bucket: 'VARCHAR' });

/** Matches the rows of some buckets. The ranges let DuckDB skip most of the table. */
export function inBuckets(buckets: readonly Bucket[]): BucketPage {
  const bounds = (names: string[]): string[] => {
    // DuckDB orders text by its UTF-8 bytes, which JavaScript's own comparison does not.
    const sorted = [...new Set(names)].sort((a, b) => Buffer.compare(Buffer.from(a), Buffer.from(b)));
    return [sorted[0] ?? '', sorted.at(-1) ?? ''];
  };
  return {
    where: `subject BETWEEN $2 AND $3 AND bucket BETWEEN $4 AND $5 AND (subject, bucket) IN (SELECT (subject, bucket) FROM ${BUCKETS})`,
    parameters: [
      JSON.stringify(buckets, ['subject', 'bucket']),
      ...bounds(buckets.map(({ subject }) => subject)),
      ...bounds(buckets.map(({ bucket }) => bucket)),
    ],
  };
}

/**
 * Groups neighbouring buckets up to a total size; a bigger bucket is alone in its group. Reading group by group bounds
 * memory, and leaves the database free for other processes however slow the reader is.
 */
export function* groupsOf(buckets: readonly SizedBucket[], limit: number): Generator<SizedBucket[]> {
  let group: SizedBucket[] = [];
  let size = 0;
  for (const bucket of buckets) {
    if (group.length > 0 && size + bucket.size > limit) {
      yield group;
      group = [];
      size = 0;
    }
    group.push(bucket);
    size += bucket.size;
  }
  if (group.length > 0) yield group;
}
