import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { openCorpus, readSample } from '../../scripts/bench/corpus.js';
import { scratch } from '../support/cli.js';

const rows = (subject: string, count: number) =>
  Array.from({ length: count }, (_, id) => `${JSON.stringify({ id: `${id}`, subject, text: 'a\u2028b' })}\n`).join('');

function corpusOf(files: Record<string, string | Buffer>) {
  const folder = scratch();
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return openCorpus(folder, scratch());
}

test('a sample of any size has that many distinct reviews, in the mix of the files', async () => {
  const corpus = await corpusOf({ 'a.jsonl': rows('a', 300), 'b.jsonl.gz': gzipSync(rows('b', 101)) });
  await fc.assert(
    fc.asyncProperty(fc.integer({ min: 1, max: 401 }), async (size) => {
      const sample = await readSample(await corpus.sample(size));
      expect(sample).toHaveLength(size);
      expect(new Set(sample.map(({ subject, id }) => subject + id)).size).toBe(size);
      const fromA = sample.filter(({ subject }) => subject === 'a').length;
      expect(Math.abs(fromA - (size * 300) / 401)).toBeLessThanOrEqual(1);
    }),
    { seed: 1, numRuns: 25 },
  );
});

test('neighbours can be taken together', async () => {
  const corpus = await corpusOf({ 'a.jsonl': rows('a', 19) });
  const sample = await readSample(await corpus.sample(6, 3));
  expect(sample.map(({ id }) => Number(id))).toEqual([0, 1, 2, 9, 10, 11]);
});

test('repeats do not make a corpus large enough', async () => {
  const corpus = await corpusOf({ 'a.jsonl': rows('a', 10), 'copy.jsonl': rows('a', 10) });
  await expect(corpus.sample(11)).rejects.toThrow('has 10 distinct reviews, and 11 are needed');
});

test.each([
  [{ 'notes.txt': 'hello' }, /has no JSON Lines files/],
  [{ 'a.jsonl': `${rows('a', 2)}{"id"` }, /Line 3 of .*a\.jsonl is not JSON/],
  [{ 'a.jsonl': '{"id":"1","subject":"a"}' }, /Line 1 of .* is not a review: text is missing/],
  [{ 'a.jsonl.gz': gzipSync(rows('a', 50)).subarray(0, 60) }, /a\.jsonl\.gz cannot be read/],
])('a bad corpus is refused with its cause (%#)', async (files, message) => {
  await expect(corpusOf(files)).rejects.toThrow(message);
});
