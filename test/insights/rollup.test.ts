import fc from 'fast-check';
import { expect, test } from 'vitest';
import { NewerFormatError } from '../../src/errors.js';
import { RollupBuilder } from '../../src/insights/rollup.js';
import { countReviewers, sumByDay, sumOverall, sumTable } from '../../src/insights/rollup-sums.js';
import { listTopics } from '../../src/insights/topics.js';
import { SENTIMENTS, type StoredReview } from '../../src/review/record.js';
import { aStoredReview } from '../support/reviews.js';

const TOPICS = ['sushi', 'driver', 'constructor', '__proto__'];

const reviews = fc.array(
  fc
    .record({
      rating: fc.constantFrom(null, 1, 1.1, 2, 2.5, 3, 4, 4.3, 4.7, 5),
      sentiment: fc.constantFrom(...SENTIMENTS),
      topics: fc.subarray(TOPICS),
      version: fc.constantFrom(null, '1.0', '__proto__'),
      authorHash: fc.constantFrom(null, 'a', 'b'),
    })
    .map(aStoredReview),
  { maxLength: 40, size: 'max' },
);

function rollUp(some: readonly StoredReview[], bucket = '2026-03-01') {
  const builder = new RollupBuilder({ subject: 'shop', bucket });
  for (const review of some) builder.add(review);
  return builder.finish();
}

test('the same reviews give the same JSON in any order', () => {
  fc.assert(
    fc.property(
      reviews.chain((all) => fc.tuple(fc.constant(all), fc.shuffledSubarray(all, { minLength: all.length }))),
      ([all, shuffled]) => {
        expect(JSON.stringify(rollUp(shuffled))).toBe(JSON.stringify(rollUp(all)));
      },
    ),
    { seed: 1 },
  );
});

test('topic scores equal the formula worked out review by review, however the reviews are batched', () => {
  fc.assert(
    fc.property(reviews, fc.infiniteStream(fc.nat(3)), (all, places) => {
      const batches: StoredReview[][] = [[], [], [], []];
      for (const review of all) batches[places.next().value]!.push(review);
      const rollups = JSON.parse(JSON.stringify(batches.map((batch) => rollUp(batch))));
      const listed = listTopics('shop', sumTable(rollups, 'topics'), sumOverall(rollups));

      const starsOf = (review: StoredReview) =>
        review.rating ?? { negative: 1, neutral: 3, positive: 5 }[review.sentiment];
      for (const kind of ['highlight', 'lowlight']) {
        const side = all.filter((review) => (kind === 'highlight' ? starsOf(review) >= 4 : starsOf(review) <= 2));
        for (const topic of TOPICS) {
          const stars = side.filter((review) => review.topics.includes(topic)).map(starsOf);
          const mean = stars.reduce((sum, value) => sum + value, 0) / stars.length;
          const score = ((stars.length / side.length) * (kind === 'highlight' ? mean : 6 - mean)) / 5;
          expect(listed.find((row) => row.kind === kind && row.topic === topic)).toEqual(
            stars.length === 0
              ? undefined
              : expect.objectContaining({ mentions: stars.length, score: expect.closeTo(score, 10) }),
          );
        }
      }
    }),
    { seed: 1 },
  );
});

test('the stored format is fixed', () => {
  const review = aStoredReview({
    rating: 4,
    sentiment: 'negative',
    version: '2.1',
    brand: 'Acme',
    category: 'Tools',
    recommend: true,
    authorHash: 'abc',
    mixed: true,
    topics: ['login'],
    hashtags: ['#down'],
    aspects: [{ aspect: 'price', sentiment: 'positive' }],
  });
  expect(rollUp([review])).toEqual({
    format: 1,
    subject: 'shop',
    bucket: '2026-03-01',
    total: 1,
    overall: [['', 1, 0, 0, 1, 4, 1, 4, 0, 0, 1, 0, 0, 1, 1, 1]],
    hours: [['2026-03-01T10', 1]],
    ratings: [['4', 1]],
    languages: [['en', 1]],
    versions: [['2.1', 1, 0, 0, 1, 4]],
    brands: [['Acme', 1, 0, 0, 1, 4, 1, 0, 0, 1]],
    categories: [['Tools', 1, 0, 0, 1, 4, 1, 0, 0, 1]],
    topics: [['login', 1, 0, 0, 1, 4]],
    aspects: [['price', 0, 0, 1]],
    hashtags: [['#down', 1]],
    reviewers: ['abc'],
  });
});

test('a newer format is refused', () => {
  expect(() => sumOverall([{ ...rollUp([]), format: 2 }])).toThrow(NewerFormatError);
});

test('a reviewer counts once across days, and undated reviews are in no day', () => {
  const by = (...authors: string[]) => authors.map((authorHash) => aStoredReview({ authorHash }));
  const rollups = [rollUp(by('a', 'b')), rollUp(by('b'), '2026-03-02'), rollUp(by('c'), 'undated-1')];
  expect(countReviewers(rollups)).toBe(3);
  expect(sumByDay(rollups, () => 'march')).toMatchObject([{ key: 'march', positive: 3, reviewers: 2 }]);
  expect(countReviewers([rollUp([aStoredReview()])])).toBeNull();
});
