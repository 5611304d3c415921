import type { Home, ReviewStore, ReviewStream } from '../pipeline/ports.js';
import type { Connection } from './clients.js';
import { s3Lake } from './lake.js';
import type { Resources } from './names.js';
import { ObjectStore } from './object-store.js';
import { getReviews, putReviews } from './review-items.js';
import { readBuckets, scanReviews } from './review-reads.js';
import { nextRevision } from './revisions.js';
import { putRollups, readRollups, subjects } from './rollup-items.js';
import { countSetAside, s3SetAside } from './set-aside.js';
import { clearStale, markStale, staleBuckets } from './stale-marks.js';
import { dynamoState } from './state-store.js';
import { KinesisStream } from './stream.js';
import { Table } from './table.js';

export interface AwsHome extends Home {
  stream: ReviewStream;
  table: Table;
  countSetAside(): Promise<number>;
  close(): Promise<void>;
}

/** The AWS adapters. Nothing is asked of AWS until one is used. */
export function openAwsHome(resources: Resources, connection: Connection = {}): AwsHome {
  const table = new Table(resources.table, connection);
  const stream = new KinesisStream(resources.stream, connection);
  const lakeBucket = new ObjectStore(resources.lakeBucket, connection);
  const setAsideBucket = new ObjectStore(resources.setAsideBucket, connection);
  return {
    table,
    stream,
    store: dynamoStore(table),
    state: dynamoState(table),
    lake: s3Lake(lakeBucket),
    setAside: s3SetAside(setAsideBucket),
    countSetAside: () => countSetAside(setAsideBucket),
    async close() {
      for (const client of [table, stream, lakeBucket, setAsideBucket]) client.close();
    },
  };
}

function dynamoStore(table: Table): ReviewStore {
  return {
    nextRevision: () => nextRevision(table),
    getReviews: (wanted) => getReviews(table, wanted),
    putReviews: (reviews, seemsNew) => putReviews(table, reviews, seemsNew),
    readBuckets: (buckets) => readBuckets(table, buckets),
    scanReviews: (scope) => scanReviews(table, scope),
    markStale: (buckets) => markStale(table, buckets),
    staleBuckets: () => staleBuckets(table),
    clearStale: (buckets) => clearStale(table, buckets),
    putRollups: (rollups, revision) => putRollups(table, rollups, revision),
    readRollups: (scope) => readRollups(table, scope),
    subjects: () => subjects(table),
  };
}
