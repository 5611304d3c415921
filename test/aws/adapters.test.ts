// What is particular to AWS. test/contract covers what both homes share.
import { randomBytes } from 'node:crypto';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { sendUntilDone } from '../../src/aws/batching.js';
import { RollupBuilder } from '../../src/insights/rollup.js';
import { aggregate } from '../../src/pipeline/aggregate.js';
import { addDays } from '../../src/review/days.js';
import { observe } from '../../src/review/observation.js';
import { LIMITS } from '../../src/review/schema.js';
import { type Emulators, startEmulators } from '../support/emulators.js';
import { aReview, aStoredReview, collect } from '../support/reviews.js';

const SUBJECT = 'com.example.wallet';
const times = <T>(length: number, make: (index: number) => T) => Array.from({ length }, (_, index) => make(index));
const onDay = (day: number) => aStoredReview({ date: `${addDays('2026-01-01', day)}T00:00:00.000Z` });
const keysOf = (reviews: { key: string }[]) => reviews.map(({ key }) => key).sort();
const items = async (aws: Emulators) => (await aws.direct('dynamodb:Scan', { TableName: 'reviews' })).output.Items;

/** Chinese characters that do not compress. */
const noise = (length: number) =>
  Array.from(new Uint16Array(randomBytes(length * 2).buffer, 0, length), (n) =>
    String.fromCharCode(0x4e00 + (n % 20_000)),
  ).join('');

describe('Kinesis', () => {
  it('is sent only the entries that failed, until all are in', async () => {
    const aws = await startEmulators();
    aws.fault = () => 'partial';
    expect(await aws.home.stream.publish(times(8, () => observe(aReview())))).toMatchObject({ queued: 8 });
    expect(aws.calls.map(({ input }) => input.Records.length)).toEqual([8, 4, 2, 1]);
    const [{ Records }] = await aws.takeEvents();
    expect(new Set(Records.map(({ kinesis }) => kinesis.data)).size).toBe(8);
  });

  it('gets calls within its limits, and one app spread over every shard', async () => {
    const aws = await startEmulators({ shards: 4 });
    const long = times(40, () => aReview({ text: '好'.repeat(LIMITS.text) }));
    await aws.home.stream.publish([...times(520, () => aReview()), ...long].map(observe));
    const sizes = (await aws.takeEvents()).map(({ Records }) => Records.length);
    expect(sizes).toHaveLength(4);
    expect(sizes.reduce((sum, size) => sum + size)).toBe(560);
    expect(Math.min(...sizes)).toBeGreaterThan(100);
  });

  it('is given up on when nothing gets through', async () => {
    const refuse = async (entries: number[]) => entries;
    await expect(sendUntilDone([1, 2], refuse, (left) => new Error(`${left.length} left`), 0)).rejects.toThrow(
      '2 left',
    );
  });
});

describe('DynamoDB', () => {
  it('loses nothing to throttling, errors, unprocessed items or lost answers', async () => {
    const aws = await startEmulators();
    const faults = ['throttle', 'error', 'lose-answer', 'partial'] as const;
    const spared = new Set<string>();
    aws.fault = ({ action, input }) => {
      const call = JSON.stringify(input);
      if (spared.has(call)) return undefined;
      spared.add(call);
      return action.includes('Batch') ? 'partial' : faults[spared.size % 3];
    };
    const reviews = times(6, onDay);
    await aws.home.store.putReviews(reviews);
    expect(keysOf([...(await aws.home.store.getReviews(reviews)).values()])).toEqual(keysOf(reviews));
    expect(await aws.home.store.staleBuckets()).toHaveLength(6);
  });

  it('is sent new reviews 25 to a call, and they become the same items as when sent one by one', async () => {
    const [batched, single] = [await startEmulators(), await startEmulators()];
    const reviews = [...times(29, () => onDay(0)), aStoredReview({ text: noise(LIMITS.text) })];
    await batched.home.store.nextRevision();
    await batched.home.store.putReviews(reviews, () => true);
    await single.home.store.putReviews(reviews);
    const writes = batched.calls.filter(({ input }) => JSON.stringify(input).includes('"review#'));
    expect(writes.map(({ input }) => input.Items.length).sort()).toEqual([25, 5]);
    const stored = async (aws: Emulators) => (await items(aws)).filter(({ pk }) => pk.S.startsWith('review#'));
    expect(await stored(batched)).toHaveLength(30);
    expect(await stored(batched)).toEqual(await stored(single));
  });

  it.each([
    ['throttle', 1],
    ['error', 1],
    ['lose-answer', 1],
    ['partial', 1],
    ['none', 1],
    ['deny', Number.POSITIVE_INFINITY],
  ] as const)('stores and marks new reviews when their batch meets the fault "%s"', async (fault, often) => {
    const aws = await startEmulators();
    let met = 0;
    aws.fault = ({ action }) => (action === 'dynamodb:PartiQLInsert' && met++ < often ? fault : undefined);
    const reviews = times(4, onDay);
    await aws.home.store.getReviews(reviews);
    await aws.home.store.putReviews(reviews, () => true);
    expect(met).toBeGreaterThan(0);
    expect(await aws.home.store.getReviews(reviews)).toEqual(new Map(reviews.map((review) => [review.key, review])));
    expect(await aws.home.store.staleBuckets()).toHaveLength(4);
  });

  it('does not take its own repeated write of a cursor for a rival', async () => {
    const aws = await startEmulators();
    aws.fault = () => (aws.calls.length === 1 ? 'lose-answer' : undefined);
    expect(await aws.home.state.put('cursor', '好'.repeat(2000), 1, 0)).toBe(true);
    expect(aws.calls).toHaveLength(2);
  });

  it('keeps the largest review out of the index, whose copy would count towards the 400 KB', async () => {
    const aws = await startEmulators();
    const review = aStoredReview({ text: noise(LIMITS.text), reply: noise(LIMITS.reply), title: noise(LIMITS.title) });
    await aws.home.store.putReviews([review]);
    expect((await collect(aws.home.store.readBuckets([review]))).flat()).toEqual([review]);
    const { output } = await aws.direct('dynamodb:Scan', { TableName: 'reviews', IndexName: 'byBucket' });
    expect(JSON.stringify(output.Items).length).toBeLessThan(1000);

    const shortened = { ...review, text: 'short', reply: null, revision: 2 };
    await aws.home.store.putReviews([shortened]);
    expect((await collect(aws.home.store.scanReviews({}))).flat()).toEqual([shortened]);
  });

  it("spreads one app's reviews of one day, and its marks, over many partition keys", async () => {
    const aws = await startEmulators();
    await aws.home.store.putReviews(times(48, () => onDay(0)));
    await aws.home.store.markStale(times(48, onDay));
    const keys = [...new Set<string>((await items(aws)).map(({ pk }) => pk.S))];
    expect(keys.filter((key) => key.startsWith('review#'))).toHaveLength(8);
    expect(keys.filter((key) => key.startsWith('stale#'))).toHaveLength(8);
  });

  it('reads any choice of days exactly, without reading the gaps between them', async () => {
    const aws = await startEmulators();
    // All under one partition key, so that few are needed to fill several pages.
    const reviews = times(140, (index) => ({ ...onDay(index < 40 ? 0 : index % 20), key: `AAAA${index}` }));
    await aws.home.store.putReviews(reviews);

    const read = async (days: number[]) => {
      const buckets = days.map((day) => ({ subject: SUBJECT, bucket: onDay(day).bucket }));
      const expected = reviews.filter((review) => buckets.some(({ bucket }) => bucket === review.bucket));
      expect(keysOf((await collect(aws.home.store.readBuckets(buckets))).flat())).toEqual(keysOf(expected));
    };
    await fc.assert(fc.asyncProperty(fc.array(fc.nat(21), { maxLength: 5 }), read), { seed: 1, numRuns: 6 });

    aws.calls.length = 0;
    await read([1, 19]);
    expect(aws.calls.reduce((sum, { output }) => sum + output.Count, 0)).toBeLessThan(40);
  });

  it('asks only the subjects that have recent days for them', async () => {
    const aws = await startEmulators();
    const { store } = aws.home;
    const old = times(5, (index) =>
      aStoredReview({ subject: `shop ${index}`, date: index ? '2019-01-01T00:00:00.000Z' : null }),
    );
    // The later day first: writing an earlier one must not make the subject look dormant.
    for (const reviews of [[onDay(9), ...old], [onDay(0)]]) {
      await store.putReviews(reviews);
      await aggregate(aws.home);
    }
    aws.calls.length = 0;
    expect(await collect(store.readRollups({ from: '2026-01-10' }))).toMatchObject([{ subject: SUBJECT }]);
    expect(aws.calls).toHaveLength(2);
    expect(await collect(store.readRollups({}))).toHaveLength(7);
  });

  it('leaves no parts of replaced or refused rollups behind, and rereads one replaced under it', async () => {
    const aws = await startEmulators();
    const { store } = aws.home;
    const rollup = (topics: string[]) => {
      const builder = new RollupBuilder(aStoredReview());
      builder.add(aStoredReview({ topics }));
      return builder.finish();
    };
    const [large, small] = [rollup([randomBytes(360_000).toString('base64')]), rollup([])];
    await store.putRollups([large], 2);
    await store.putRollups([large], 1);
    aws.fault = async ({ action }) => {
      if (action !== 'dynamodb:GetItem') return undefined;
      aws.fault = undefined;
      await store.putRollups([small], 3);
    };
    expect(await collect(store.readRollups({}))).toEqual([small]);
    expect((await items(aws)).filter(({ pk }) => pk.S.endsWith('#parts'))).toEqual([]);
  });
});
