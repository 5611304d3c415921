// Factories for synthetic reviews.
import { storedReview } from '../../src/pipeline/ingest.js';
import { reviewKey } from '../../src/review/identity.js';
import type { Review, StoredReview } from '../../src/review/record.js';
import { reviewSchema } from '../../src/review/schema.js';

let serial = 0;

export function aReview(fields: Partial<Review> = {}): Review {
  return reviewSchema.parse({
    id: `r${++serial}`,
    source: 'google-play',
    subject: 'com.example.wallet',
    text: 'Payments are quick and easy',
    rating: 5,
    date: '2026-03-01T10:00:00.000Z',
    ...fields,
  });
}

export function aStoredReview(fields: Partial<StoredReview> = {}): StoredReview {
  const review = aReview(fields);
  const analysis = { sentiment: 'positive', confidence: 0.9, model: 'test', lang: 'en', mixed: false } as const;
  const place = { key: reviewKey(review), bucket: review.date?.slice(0, 10) ?? 'undated-1', seenAt: 1, revision: 1 };
  return { ...storedReview(review, { ...analysis, aspects: [], topics: [], hashtags: [] }, place), ...fields };
}

export async function collect<T>(items: AsyncIterable<T>): Promise<T[]> {
  const all: T[] = [];
  for await (const item of items) all.push(item);
  return all;
}
