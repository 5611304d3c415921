import type { Bucket } from '../review/bucket.js';
import { bind, type Parameters, tableOf } from './sql.js';

export interface SizedBucket extends Bucket {
  size: number;
}

export const isSized = (bucket: Bucket): bucket is SizedBucket => 'size' in bucket;
export const sizeOf = ({ size }: SizedBucket): number => size;

export interface BucketPage {
  /** A WHERE condition that selects the page. */
  where: string;
  parameters: Parameters;
}

export const BUCKET_COLUMNS = { subject: 'VARCHAR', bucket: 'VARCHAR' };

/** Matches the rows of some buckets. The ranges let DuckDB skip most of the table. */
export function inBuckets(buckets: readonly Bucket[]): BucketPage {
  const parameters: Parameters = [];
  const range = (field: keyof Bucket): string => {
    // DuckDB orders text by its UTF-8 bytes, which JavaScript's own comparison does not.
    const names = Array.from(new Set(buckets.map((bucket) => bucket[field])), (name) => Buffer.from(name)).sort(
      Buffer.compare,
    );
    const [first, last] = [names[0], names.at(-1)].map((name) => bind(name?.toString() ?? '', parameters));
    return `${field} BETWEEN ${first} AND ${last}`;
  };
  const listed = `(subject, bucket) IN ${tableOf(buckets, BUCKET_COLUMNS, parameters)}`;
  return { where: `${range('subject')} AND ${range('bucket')} AND ${listed}`, parameters };
}
