// One item per review, keyed by its identity. Its day is an indexed attribute, so one conditional write moves it.
import { remembered } from '../remembered.js';
import type { Bucket } from '../review/bucket.js';
import { digest, editOrder } from '../review/identity.js';
import type { StoredReview } from '../review/record.js';
import { inParallel } from './batching.js';
import { PARTITIONS } from './names.js';
import { markStale } from './stale-marks.js';
import { CONCURRENCY, type Item, keyOf, pack, type Table, unpack } from './table.js';

/** A partition key takes about 500 reviews a second and 10 GB. Each subject gets this many. Part of the format. */
const SHARDS = 8;

/** An item and its copy in the index share 400 KB, so a larger body goes in `large`, which is not copied. */
const INDEXED_BODY_BYTES = 100_000;

type Identity = Pick<StoredReview, 'key' | 'subject'>;

const digestOf = remembered((subject) => digest([subject]));
const partitionOf = (subject: string, shard: number): string => `${PARTITIONS.review}${digestOf(subject)}#${shard}`;

export function partitionsOf(subject: string): string[] {
  return Array.from({ length: SHARDS }, (_, shard) => partitionOf(subject, shard));
}

function reviewItemKey({ key, subject }: Identity): Item {
  return keyOf(partitionOf(subject, Buffer.from(key, 'base64url')[0]! % SHARDS), key);
}

function reviewIn(item: Item): StoredReview {
  return unpack((item.body ?? item.large)!.B!) as StoredReview;
}

/** The reviews in some items of the table or of its index. */
export async function reviewsIn(table: Table, items: readonly Item[]): Promise<StoredReview[]> {
  const reviews = items.filter((item) => item.body || item.large).map(reviewIn);
  const bare = new Map(items.filter((item) => !item.body && !item.large).map((item) => [item.sk!.S, item]));
  const fetched = await table.getAll([...bare.values()].map(({ pk, sk }) => keyOf(pk!.S!, sk!.S!)));
  // One that has moved since the index was read has marked both its buckets, which will be read again.
  return reviews.concat(fetched.map(reviewIn).filter(({ key, bucket }) => bare.get(key)!.bucket!.S === bucket));
}

export async function getReviews(table: Table, wanted: readonly Identity[]): Promise<Map<string, StoredReview>> {
  const keys = new Map(wanted.map((review) => [review.key, reviewItemKey(review)]));
  return new Map((await table.getAll([...keys.values()])).map((item) => [item.sk!.S!, reviewIn(item)]));
}

/**
 * `buckets` holds the review's bucket and those it has left. One is dropped only after it has been marked, so if this
 * dies between the write and the marks, whoever next writes the review makes them.
 */
export async function putReviews(
  table: Table,
  reviews: readonly StoredReview[],
  seemsNew: (review: StoredReview) => boolean = () => false,
): Promise<void> {
  const fresh = reviews.filter(seemsNew);
  const wentIn = await table.insertAll(fresh.map(itemOf));
  const inserted = new Set(fresh.filter((_, index) => wentIn[index]));
  const others = reviews.filter((review) => !inserted.has(review));
  const before = await inParallel(others, CONCURRENCY, (review) => replace(table, review));
  const outcomes = others.flatMap((review, index) =>
    before[index] ? { review, buckets: [...new Set(before[index].buckets?.SS).add(review.bucket)] } : [],
  );
  await markStale(table, [
    ...inserted,
    ...outcomes.flatMap(({ review, buckets }) =>
      buckets.map((bucket): Bucket => ({ subject: review.subject, bucket })),
    ),
  ]);
  const moved = outcomes.filter(({ buckets }) => buckets.length > 1);
  await inParallel(moved, CONCURRENCY, ({ review }) =>
    table.update(reviewItemKey(review), 'SET #buckets = :buckets', {
      condition: '#edit = :edit',
      values: { ':buckets': { SS: [review.bucket] }, ':edit': { S: editOrder(review) } },
    }),
  );
}

function itemOf(review: StoredReview): Item {
  const body = pack(review);
  const item = reviewItemKey(review);
  item[body.length > INDEXED_BODY_BYTES ? 'large' : 'body'] = { B: body };
  item.edit = { S: editOrder(review) };
  item.bucket = { S: review.bucket };
  item.buckets = { SS: [review.bucket] };
  return item;
}

/** Gives the item that was there, or null if it holds a newer edit. */
function replace(table: Table, review: StoredReview): Promise<Item | null> {
  const { body, large, edit, bucket, buckets } = itemOf(review);
  const [used, unused] = large ? ['#large', '#body'] : ['#body', '#large'];
  const change = `SET ${used} = :body, #edit = :edit, #bucket = :bucket REMOVE ${unused} ADD #buckets :buckets`;
  const condition = 'attribute_not_exists(#edit) OR #edit <= :edit';
  const values = { ':body': (large ?? body)!, ':edit': edit!, ':bucket': bucket!, ':buckets': buckets! };
  return table.update(reviewItemKey(review), change, { condition, values }, 'OLD');
}
