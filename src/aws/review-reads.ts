import { type Bucket, bucketRange, type Scope } from '../review/bucket.js';
import type { StoredReview } from '../review/record.js';
import { chunksOf, inParallel } from './batching.js';
import { PARTITIONS, TABLE } from './names.js';
import { partitionsOf, reviewsIn } from './review-items.js';
import { CONCURRENCY, type Item, type Query, type Table } from './table.js';

/** The most items read for nothing at each gap between wanted buckets is the page size, so pages start small. */
const FIRST_PAGE = 25;
const LARGEST_PAGE = 1600;

/** How far one partition has been read. `buckets` are in order, and those before the first are done. */
interface Walk {
  pk: string;
  buckets: string[];
  limit: number;
  after?: Item | undefined;
}

function between(pk: string, first: string, last: string): Query {
  return {
    index: TABLE.index.name,
    where: '#pk = :pk AND #bucket BETWEEN :first AND :last',
    values: { ':pk': { S: pk }, ':first': { S: first }, ':last': { S: last } },
  };
}

/**
 * Reads each partition as one range, and jumps ahead whenever a page ends in a bucket that is not wanted. So a
 * restaurant's 300 scattered days take a query or two per partition, and an edit of an old review does not read the
 * years between that day and today.
 */
export async function* readBuckets(table: Table, wanted: readonly Bucket[]): AsyncGenerator<StoredReview[]> {
  const bySubject = new Map<string, Set<string>>();
  for (const { subject, bucket } of wanted) bySubject.set(subject, (bySubject.get(subject) ?? new Set()).add(bucket));
  const walks = [...bySubject].flatMap(([subject, buckets]) =>
    partitionsOf(subject).map((pk): Walk => ({ pk, buckets: [...buckets].sort(), limit: FIRST_PAGE })),
  );
  for (let active of chunksOf(walks, CONCURRENCY)) {
    while (active.length > 0) {
      const items = (await inParallel(active, CONCURRENCY, (walk) => step(table, walk))).flat();
      if (items.length > 0) yield await reviewsIn(table, items);
      active = active.filter((walk) => walk.buckets.length > 0);
    }
  }
}

async function step(table: Table, walk: Walk): Promise<Item[]> {
  const { pk, buckets, limit, after } = walk;
  const { items, next } = await table.queryPage({ ...between(pk, buckets[0]!, buckets.at(-1)!), limit, after });
  const wanted = new Set(buckets);
  const reached = next?.bucket?.S;
  walk.buckets = reached === undefined ? [] : buckets.filter((bucket) => bucket >= reached);
  walk.after = reached !== undefined && wanted.has(reached) ? next : undefined;
  walk.limit = walk.after ? Math.min(limit * 4, LARGEST_PAGE) : FIRST_PAGE;
  return items.filter((item) => wanted.has(item.bucket!.S!));
}

export async function* scanReviews(table: Table, scope: Scope): AsyncGenerator<StoredReview[]> {
  const [first, last] = bucketRange(scope);
  if (first > last) return;
  if (scope.subjects === undefined) {
    for await (const { reviews } of scanTable(table, scope)) if (reviews.length > 0) yield reviews;
    return;
  }
  for (const pk of [...new Set(scope.subjects)].flatMap(partitionsOf)) {
    // In the table's own order a review is met once, even if it changes day meanwhile.
    const whole = { where: '#pk = :pk', values: { ':pk': { S: pk } } };
    const query = scope.from === undefined && scope.to === undefined ? whole : between(pk, first, last);
    for await (const items of table.query(query)) yield await reviewsIn(table, items);
  }
}

/** A place in a scan of the whole table, as plain JSON. */
export interface ScanPosition {
  pk: string;
  sk: string;
}

/** Every subject's reviews, with the position from which a later scan could carry on. */
export async function* scanTable(
  table: Table,
  scope: Scope,
  start?: ScanPosition,
): AsyncGenerator<{ reviews: StoredReview[]; position: ScanPosition | undefined }> {
  const [first, last] = bucketRange(scope);
  const filter = 'begins_with(#pk, :kind) AND #bucket BETWEEN :first AND :last';
  const values = { ':kind': { S: PARTITIONS.review }, ':first': { S: first }, ':last': { S: last } };
  let after: Item | undefined = start && { pk: { S: start.pk }, sk: { S: start.sk } };
  do {
    const { items, next } = await table.scanPage(filter, values, after);
    yield { reviews: await reviewsIn(table, items), position: next && { pk: next.pk!.S!, sk: next.sk!.S! } };
    after = next;
  } while (after);
}
