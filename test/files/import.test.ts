import { expect, it } from 'vitest';
import { importRows } from '../../src/pipeline/import.js';
import { ingest } from '../../src/pipeline/ingest.js';
import type { ReviewStream } from '../../src/pipeline/ports.js';
import { dayCutter } from '../../src/review/days.js';
import { readReviews } from '../../src/sources/files/read-reviews.js';
import { aFile, jsonLines } from '../support/files.js';
import { aLocalHome } from '../support/local-home.js';
import { aStoredReview } from '../support/reviews.js';

const onRejected = async () => {};

function aStream(): ReviewStream {
  const analysis = aStoredReview();
  const context = {
    ...aLocalHome(),
    dayOf: dayCutter('UTC'),
    analyse: async (reviews: readonly unknown[]) => reviews.map(() => analysis),
  };
  return { publish: (observations) => ingest(observations, context) };
}

it('adds a review once when it comes in two batches that could overlap', async () => {
  const rows = Array.from({ length: 8001 }, (_, index) => ({ id: `r${index % 8000}`, text: 'good' }));
  const outcome = await importRows(readReviews([aFile(jsonLines(rows))]), { stream: aStream(), onRejected });
  expect(outcome).toMatchObject({ read: 8001, added: 8000, unchanged: 1 });
});

it('stores what it has read when it is stopped, and adds only the rest when run again', async () => {
  const path = aFile(`text\n${'the same words in every row\n'.repeat(3000)}`);
  const stream = aStream();
  const stop = new AbortController();
  const first = await importRows(readReviews([path]), {
    stream,
    onRejected,
    signal: stop.signal,
    onProgress: () => stop.abort(),
  });
  expect(first).toMatchObject({ stopped: true, added: first.read });
  expect(first.read).toBeLessThan(3000);
  const second = await importRows(readReviews([path]), { stream, onRejected });
  expect(second).toMatchObject({ stopped: false, added: 3000 - first.added, unchanged: first.added });
});

it('fails when the stream does', async () => {
  const stream = { publish: () => Promise.reject(new Error('disk full')) };
  await expect(importRows(readReviews([aFile('text\ngood\n')]), { stream, onRejected })).rejects.toThrow('disk full');
});
