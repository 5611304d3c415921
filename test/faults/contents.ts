// Everything that a home holds, in a form that does not depend on how it got there.
import { COLUMNS, type Rollup, type TableName } from '../../src/insights/rollup.js';
import { countReviewers, groupRollups, sumTable } from '../../src/insights/rollup-sums.js';
import { isDated } from '../../src/review/bucket.js';
import { publicFields } from '../../src/review/record.js';
import { type HomeUnderTest, readLake } from '../contract/home-contract.js';
import { collect } from '../support/reviews.js';
import type { Totals } from './workload.js';

/** An undated bucket is named after the write that filled it, so a subject's undated buckets are taken together. */
const dayOf = ({ bucket }: { bucket: string }) => (isDated(bucket) ? bucket : 'undated');

function summed(rollups: Rollup[]) {
  const tables = (Object.keys(COLUMNS) as TableName[]).map((name) => [name, sumTable(rollups, name)]);
  const total = rollups.reduce((sum, rollup) => sum + rollup.total, 0);
  return { ...Object.fromEntries(tables), total, reviewers: countReviewers(rollups) };
}

export async function contentsOf({ store, setAside, lakeFiles }: HomeUnderTest) {
  const reviews = (await collect(store.scanReviews({}))).flat().sort((a, b) => (a.key < b.key ? -1 : 1));
  const rollups = groupRollups(await collect(store.readRollups({})), (one) => `${one.subject} | ${dayOf(one)}`);
  return {
    store: reviews.map((review) => ({ ...publicFields(review), key: review.key, day: dayOf(review) })),
    lake: (await readLake(await lakeFiles())).map(({ edit: _, ...row }) => row),
    rollups: Object.fromEntries(rollups.map(([name, group]) => [name, summed(group)])),
    setAside: (await collect(setAside.list())).map(({ kind, reason, payload }) => ({ kind, reason, payload })),
    stale: await store.staleBuckets(),
  };
}

export type Contents = Awaited<ReturnType<typeof contentsOf>>;

/** The same facts as `expectedOf` gives. */
export function summaryOf({ store, lake, rollups }: Contents) {
  const lines = (rows: Contents['lake']) =>
    rows.map(({ subject, id, day, text }) => [subject, id, day ?? 'undated', text].join(' | ')).sort();
  const totals = Object.entries(rollups).map(([name, { total, overall }]): [string, Totals] => {
    const [{ negative, positive, stars }] = overall;
    return [name, { total, negative, positive, stars }];
  });
  return { store: lines(store), lake: lines(lake), totals: Object.fromEntries(totals) };
}
