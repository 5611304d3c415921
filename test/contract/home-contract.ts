// What the pipeline relies on, in every home.
import { DuckDBInstance } from '@duckdb/node-api';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { RollupBuilder } from '../../src/insights/rollup.js';
import { aggregate } from '../../src/pipeline/aggregate.js';
import { ingest } from '../../src/pipeline/ingest.js';
import type { Analyser, Home } from '../../src/pipeline/ports.js';
import { followTimeZone, reclassify } from '../../src/pipeline/reclassify.js';
import { dayCutter } from '../../src/review/days.js';
import { newestEditsSql } from '../../src/review/lake-schema.js';
import { observe } from '../../src/review/observation.js';
import type { Observation, StoredReview } from '../../src/review/record.js';
import { LIMITS } from '../../src/review/schema.js';
import { aReview, aStoredReview, collect } from '../support/reviews.js';

export interface HomeUnderTest extends Home {
  /** The lake's files, as paths on this machine. */
  lakeFiles(): Promise<string[]>;
}

/** The lake's `reviews` view, as DuckDB reads it. */
export async function readLake(files: string[]) {
  if (files.length === 0) return [];
  const instance = await DuckDBInstance.create();
  const connection = await instance.connect();
  const view = newestEditsSql(`read_parquet([${files.map((file) => `'${file}'`)}])`);
  const result = await connection.runAndReadAll(`SELECT to_json(v)::VARCHAR FROM (${view}) v ORDER BY v.key`);
  connection.closeSync();
  instance.closeSync();
  return result.getRows().map(([json]) => JSON.parse(json as string));
}

/** Labels by one word, so that these tests are about storage alone. */
export const byKeyword: Analyser = async (reviews) =>
  reviews.map(({ text }) => ({
    sentiment: text.includes('bad') ? 'negative' : 'positive',
    confidence: 0.75,
    model: 'keyword',
    lang: 'en',
    mixed: false,
    aspects: [],
    topics: text.includes('login') ? ['login'] : [],
    hashtags: [],
  }));

const SUBJECT = 'com.example.wallet';
const all = async (pages: AsyncIterable<StoredReview[]>) => (await collect(pages)).flat();
const ids = async (pages: AsyncIterable<StoredReview[]>) => (await all(pages)).map(({ id }) => id).sort();
const days = async (home: Home, subjects?: string[]) =>
  (await collect(home.store.readRollups({ subjects }))).map(({ bucket, total }) => [bucket, total]);
const put = (home: Home, observations: Observation[], analyse = byKeyword) =>
  ingest(observations, { ...home, analyse, dayOf: dayCutter('UTC') });

function rollupOf(reviews: StoredReview[], bucket = reviews[0]!) {
  const builder = new RollupBuilder({ subject: bucket.subject, bucket: bucket.bucket });
  for (const review of reviews) builder.add(review);
  return builder.finish();
}

/** `open` gives an empty home that lasts for the current test. */
export function describeHome(name: string, open: () => Promise<HomeUnderTest>) {
  describe(`${name}: reviews`, () => {
    it('returns awkward and very long reviews exactly, from the store and the lake', async () => {
      const home = await open();
      const awkward = aStoredReview({
        id: `'"#|/\\ 1`,
        subject: `__proto__ # '; DROP TABLE reviews; -- 店 😀`,
        text: ' nul \u0000 line\r\n 好 👍🏽 ',
        title: '',
        rating: 3.5,
        date: '2026-03-01T10:00:00.077Z',
        recommend: false,
        helpful: 0,
        reply: 'Thanks',
        replyDate: '2026-03-02T00:00:00.000Z',
        confidence: 0.123456789,
        aspects: [{ aspect: 'login', sentiment: 'negative' }],
        topics: ['tambah nilai', 'a,b'],
        hashtags: ['#x'],
        seenAt: 1_797_000_000_000_123,
      });
      const name = '好'.repeat(LIMITS.name);
      const long = aStoredReview({
        id: name,
        subject: name,
        text: '好'.repeat(LIMITS.text),
        reply: '好'.repeat(LIMITS.reply),
        date: null,
      });
      await home.lake.append([awkward, long]);
      await home.store.putReviews([awkward, long]);

      const found = await home.store.getReviews([awkward, long, aStoredReview()]);
      expect(found).toEqual(new Map([awkward, long].map((review) => [review.key, review])));
      expect(await all(home.store.readBuckets([long]))).toEqual([long]);
      const { bucket, seenAt: _seenAt, revision: _revision, ...shown } = awkward;
      expect(await readLake(await home.lakeFiles())).toEqual(
        expect.arrayContaining([
          expect.objectContaining({
            ...shown,
            day: bucket,
            date: expect.stringMatching(/^2026-03-01 10:00:00.077/),
            replyDate: expect.stringMatching(/^2026-03-02 00:00/),
          }),
          expect.objectContaining({ text: long.text, day: null, date: null, topics: [] }),
        ]),
      );
    });

    it('accepts empty batches', async () => {
      const { store, lake, setAside } = await open();
      await Promise.all([store.putReviews([]), store.markStale([]), store.clearStale([]), store.putRollups([], 1)]);
      await Promise.all([lake.append([]), setAside.add([]), setAside.remove([])]);
      expect((await store.getReviews([])).size).toBe(0);
      expect(await all(store.readBuckets([]))).toEqual([]);
      expect(await store.staleBuckets()).toEqual([]);
    });

    it('keeps the newest edit, whichever is put first', async () => {
      const { store } = await open();
      const older = aStoredReview({ id: 'a', text: 'older', seenAt: 9, revision: 9 });
      const newer = aStoredReview({ id: 'a', text: 'newer', date: '2026-03-05T00:00:00.000Z' });
      for (const review of [older, newer, older]) await store.putReviews([review]);
      expect(await all(store.scanReviews({}))).toEqual([newer]);
      expect(await all(store.readBuckets([older]))).toEqual([]);
    });

    it('keeps the newest edit, and marks the day it left, when each is wrongly taken for new', async () => {
      const { store } = await open();
      const older = aStoredReview({ id: 'a', text: 'older' });
      const newer = aStoredReview({ id: 'a', text: 'newer', date: '2026-03-05T00:00:00.000Z' });
      await store.putReviews([older], () => true);
      await store.clearStale(await store.staleBuckets());
      for (const review of [newer, older]) await store.putReviews([review], () => true);
      expect(await all(store.scanReviews({}))).toEqual([newer]);
      expect((await store.staleBuckets()).map(({ bucket }) => bucket).sort()).toEqual([older.bucket, newer.bucket]);
    });

    it('keeps one edit of a review that several writers each found missing', async () => {
      const { store } = await open();
      for (const id of ['a', 'b', 'c']) {
        const write = async (seenAt: number) => {
          const edit = aStoredReview({ id, seenAt });
          await store.getReviews([edit]);
          // This look-up cannot see the write that starts with it.
          await Promise.all([store.putReviews([edit]), store.getReviews([edit])]);
        };
        await Promise.all([2, 4, 1, 3].map(write));
      }
      expect((await all(store.scanReviews({}))).map(({ seenAt }) => seenAt)).toEqual([4, 4, 4]);
    });

    it('reads only the buckets and the scope asked for', async () => {
      const home = await open();
      const on = (id: string, day: string | null, subject = SUBJECT) =>
        aReview({ id, subject, date: day && `2026-03-${day}T00:00:00Z` });
      await put(
        home,
        [on('a', '01'), on('b', '02'), on('c', '03'), on('d', null), on('e', '02', 'other')].map(observe),
      );
      await aggregate(home);
      const { store } = home;

      expect(
        await ids(store.readBuckets(['2026-03-01', '2026-03-03'].map((bucket) => ({ subject: SUBJECT, bucket })))),
      ).toEqual(['a', 'c']);
      expect(await ids(store.scanReviews({}))).toEqual(['a', 'b', 'c', 'd', 'e']);
      expect(await ids(store.scanReviews({ subjects: [SUBJECT] }))).toEqual(['a', 'b', 'c', 'd']);
      expect(await ids(store.scanReviews({ from: '2026-03-02' }))).toEqual(['b', 'c', 'e']);
      expect(await ids(store.scanReviews({ subjects: [SUBJECT], to: '2026-03-02' }))).toEqual(['a', 'b']);
      expect(await store.subjects()).toEqual([SUBJECT, 'other']);
      const rollups = await collect(store.readRollups({ from: '2026-03-02' }));
      expect(rollups.map(({ subject, bucket }) => `${subject} ${bucket}`)).toEqual([
        `${SUBJECT} 2026-03-02`,
        `${SUBJECT} 2026-03-03`,
        'other 2026-03-02',
      ]);
    });

    it('never hands out a revision twice', async () => {
      const { store } = await open();
      const revisions = await Promise.all(Array.from({ length: 8 }, () => store.nextRevision()));
      expect(new Set(revisions).size).toBe(8);
      expect(await store.nextRevision()).toBeGreaterThan(Math.max(...revisions));
    });
  });

  describe(`${name}: aggregates`, () => {
    it('keeps a mark that was renewed after it was listed', async () => {
      const { store } = await open();
      const [first, second] = ['2026-03-01', '2026-03-02'].map((bucket) => ({ subject: SUBJECT, bucket }));
      await store.markStale([first, second, first]);
      const listed = await store.staleBuckets();
      expect(listed).toHaveLength(2);
      await store.markStale([second]);
      await store.clearStale(listed);
      expect(await store.staleBuckets()).toMatchObject([second]);
    });

    it('does not let a slow aggregator overwrite a newer rollup', async () => {
      const { store } = await open();
      const reviews = [aStoredReview(), aStoredReview()];
      await store.putRollups([rollupOf(reviews)], 5);
      await store.putRollups([rollupOf(reviews.slice(1))], 4);
      expect(await collect(store.readRollups({}))).toEqual([rollupOf(reviews)]);
      await store.putRollups([rollupOf([], reviews[0])], 6);
      await store.putRollups([rollupOf(reviews)], 5);
      expect(await collect(store.readRollups({}))).toEqual([]);
    });

    it('stores a rollup far larger than a DynamoDB item', async () => {
      const { store } = await open();
      const reviews = Array.from({ length: 400 }, () =>
        aStoredReview({ topics: Array.from({ length: 100 }, () => crypto.randomUUID()) }),
      );
      await store.putRollups([rollupOf(reviews)], 1);
      expect(JSON.stringify(await collect(store.readRollups({})))).toBe(JSON.stringify([rollupOf(reviews)]));
    });
  });

  describe(`${name}: state and records set aside`, () => {
    it('lets only one of two writers change a document', async () => {
      const { state } = await open();
      expect(await state.get('cursor', 'b')).toBeNull();
      const won = await Promise.all([1, 2].map((writer) => state.put('cursor', 'b', { writer }, 0)));
      expect(won.filter(Boolean)).toHaveLength(1);
      expect(await state.get('cursor', 'b')).toEqual({ id: 'b', value: { writer: won.indexOf(true) + 1 }, version: 1 });
      expect(await state.put('cursor', 'b', null, 1)).toBe(true);
      expect(await state.put('cursor', 'b', 'late', 1)).toBe(false);
      await state.put('cursor', 'a', ['好'], 0);
      await state.put('other', 'c', 1, 0);
      expect(await state.list('cursor')).toEqual([
        { id: 'a', value: ['好'], version: 1 },
        { id: 'b', value: null, version: 2 },
      ]);
    });

    it('keeps a bad record whole, once, until it is removed', async () => {
      const { setAside } = await open();
      const record = { kind: 'observation', reason: 'is not JSON', payload: `{"half": "好\n${'x'.repeat(500_000)}` };
      await setAside.add([record, record]);
      await setAside.add([record, { ...record, payload: 'another' }]);
      const listed = await collect(setAside.list());
      expect(listed).toHaveLength(2);
      const kept = listed.find(({ payload }) => payload === record.payload)!;
      expect(kept).toMatchObject({ ...record, at: expect.stringMatching(/^\d{4}-.*Z$/) });
      await setAside.remove([kept.id]);
      expect(await collect(setAside.list())).toMatchObject([{ payload: 'another' }]);
    });
  });

  describe(`${name}: the pipeline on top`, () => {
    it('replaces an edited review and corrects both days', async () => {
      const home = await open();
      await put(home, [aReview({ id: 'a' }), aReview({ id: 'b' })].map(observe));
      await aggregate(home);
      expect(await days(home)).toEqual([['2026-03-01', 2]]);

      const edit = aReview({ id: 'a', text: 'bad login now', rating: 1, date: '2026-03-09T08:00:00Z' });
      expect(await put(home, [observe(edit)])).toMatchObject({ added: 0, updated: 1 });
      expect(await aggregate(home)).toMatchObject({ recomputed: 2, remaining: 0 });
      expect(await days(home)).toEqual([
        ['2026-03-01', 1],
        ['2026-03-09', 1],
      ]);
      const lake = await readLake(await home.lakeFiles());
      expect(lake.map(({ id, sentiment, day }) => `${id} ${sentiment} ${day}`).sort()).toEqual([
        'a negative 2026-03-09',
        'b positive 2026-03-01',
      ]);
    });

    it('writes and recomputes nothing for reviews seen again', async () => {
      const home = await open();
      const reviews = [aReview(), aReview({ date: null })];
      await put(home, reviews.map(observe));
      await aggregate(home);
      expect(await put(home, reviews.map(observe))).toMatchObject({ added: 0, updated: 0, unchanged: 2 });
      expect(await home.store.staleBuckets()).toEqual([]);
      expect(await home.lakeFiles()).toHaveLength(1);
    });

    it('keeps a label through a replay and a new reply, until asked to reclassify', async () => {
      const home = await open();
      const review = aReview();
      const first = observe(review);
      const gloomy: Analyser = (reviews) => byKeyword(reviews.map(() => ({ text: 'bad' })));
      await put(home, [first]);
      await put(home, [first], gloomy);
      await put(home, [observe({ ...review, reply: 'Thank you' })], gloomy);
      expect(await all(home.store.scanReviews({}))).toMatchObject([{ sentiment: 'positive', reply: 'Thank you' }]);

      await aggregate(home);
      expect(await reclassify({}, gloomy, home)).toEqual({ read: 1, changed: 1 });
      expect(await reclassify({}, gloomy, home)).toEqual({ read: 1, changed: 0 });
      expect(await readLake(await home.lakeFiles())).toMatchObject([{ sentiment: 'negative' }]);
    });

    it('sets aside the one review that cannot be analysed', async () => {
      const home = await open();
      const choking: Analyser = async (reviews) => {
        if (reviews.some(({ text }) => text === 'poison')) throw new Error('cannot cope');
        return byKeyword(reviews);
      };
      const batch = ['fine', 'fine', 'poison', 'fine', 'fine'].map((text) => observe(aReview({ text })));
      expect(await put(home, batch, choking)).toMatchObject({ added: 4, setAside: 1 });
      expect(await collect(home.setAside.list())).toMatchObject([
        { reason: expect.stringContaining('cannot cope'), payload: expect.stringContaining('poison') },
      ]);
    });

    it('moves reviews between days when the time zone changes', async () => {
      const home = await open();
      await followTimeZone('UTC', home);
      await put(
        home,
        ['10', '20'].map((hour) => observe(aReview({ date: `2026-03-01T${hour}:00:00Z` }))),
      );
      await aggregate(home);
      await followTimeZone('Asia/Kuala_Lumpur', home);
      await aggregate(home);
      expect(await days(home)).toEqual([
        ['2026-03-01', 1],
        ['2026-03-02', 1],
      ]);
    });

    it('counts each review once, in its newest edit, whatever the order, repeats and batching', async () => {
      const home = await open();
      const edit = fc.record({ id: fc.integer({ min: 1, max: 4 }), day: fc.integer({ min: 1, max: 5 }) });
      let run = 0;
      const property = fc.asyncProperty(
        fc.array(fc.array(edit, { minLength: 1, maxLength: 5 }), { minLength: 1, maxLength: 4 }),
        async (batches) => {
          const subject = `app-${run++}`;
          const newest = new Map<number, number>();
          for (const batch of batches) {
            for (const { id, day } of batch) newest.set(id, Math.max(day, newest.get(id) ?? 0));
            const reviews = batch.map(({ id, day }) =>
              aReview({ id: String(id), subject, date: `2026-03-0${day}T00:00:00Z` }),
            );
            await Promise.all([put(home, reviews.map(observe)), aggregate(home)]);
          }
          await aggregate(home);
          const expected = [1, 2, 3, 4, 5].map((day) => [
            `2026-03-0${day}`,
            [...newest.values()].filter((d) => d === day).length,
          ]);
          expect(await days(home, [subject])).toEqual(expected.filter(([, total]) => total));
        },
      );
      await fc.assert(property, { seed: 1, numRuns: 10 });
    });
  });
}
