import { randomUUID } from 'node:crypto';
import { encodeParquet } from '../export/lake-parquet.js';
import type { Lake } from '../pipeline/ports.js';
import { PREFIXES } from './names.js';
import type { ObjectStore } from './object-store.js';

/** One file a batch. There are no partitions: the edits of one review fall on any days, and the view needs them all. */
export function s3Lake(bucket: ObjectStore): Lake {
  return {
    async append(reviews) {
      if (reviews.length === 0) return;
      const name = `${new Date().toISOString().slice(0, 10)}-${randomUUID()}.parquet`;
      await bucket.put(PREFIXES.lake + name, encodeParquet(reviews), 'application/vnd.apache.parquet');
    },
  };
}
