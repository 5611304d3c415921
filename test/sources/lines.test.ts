import { Readable } from 'node:stream';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { answerLines } from '../../src/pipeline/answer-lines.js';
import { Outbox } from '../../src/pipeline/outbox.js';
import { emptyTally } from '../../src/pipeline/tally.js';
import { observe } from '../../src/review/observation.js';
import { LineParser } from '../../src/sources/lines/line-review.js';
import { splitLines } from '../../src/sources/lines/split.js';
import { aReview, collect } from '../support/reviews.js';

const parse = (line: string | Buffer, parser = new LineParser({ subject: 'shop' })) => parser.parse(Buffer.from(line));

test('lines come out the same however the input is cut into chunks', async () => {
  const lines = fc.array(fc.string({ unit: fc.constantFrom('a', 'é', '😀', '\r', ' '), maxLength: 12 }));
  const property = fc.asyncProperty(lines, fc.integer({ min: 1, max: 30 }), async (written, size) => {
    const bytes = Buffer.from([...written, 'last'].join('\n'));
    const chunks = Array.from({ length: Math.ceil(bytes.length / size) }, (_, n) =>
      bytes.subarray(n * size, (n + 1) * size),
    );
    const read = (await collect(splitLines(Readable.from(chunks), 16))).flat().map((line) => line?.toString() ?? null);
    expect(read).toEqual([...written, 'last'].map((line) => (Buffer.byteLength(line) > 16 ? null : line)));
  });
  await fc.assert(property, { seed: 8 });
});

test.each([
  ['\ufeffsedap\r', { text: 'sedap', subject: 'shop', source: 'stream', date: null }],
  ['{sigh} crashed again', { text: '{sigh} crashed again' }],
  ['{"id":7,"text":"ok","rating":"4","subject":"cafe"}', { id: '7', rating: 4, subject: 'cafe' }],
  ['{"text":"ok","date":"2026-03-01"}', { date: '2026-03-01T00:00:00.000Z' }],
  ['{"text":"ok","date":"2026-03-01 08:30"}', { date: '2026-03-01T08:30:00.000Z' }],
  ['{"text":"ok","date":"2026-03-01T08:30:00+08:00"}', { date: '2026-03-01T00:30:00.000Z' }],
  ['{"text":"ok","date":"2026-03-01 08:30:00.123456+08:00"}', { date: '2026-03-01T00:30:00.123Z' }],
  ['{"text":"ok","date":"2026-03-01T08:30:00-0330"}', { date: '2026-03-01T12:00:00.000Z' }],
  ['{"text":"ok","date":"2026-03-01 08:30:00+08"}', { date: '2026-03-01T00:30:00.000Z' }],
  ['{"text":"ok","date":"2026-03-01T08:30Z"}', { date: '2026-03-01T08:30:00.000Z' }],
  ['{"text":"ok","rating":"","version":412}', { rating: null, version: '412' }],
])('reads %j', (line, value) => {
  expect(parse(line)).toMatchObject({ ok: true, value });
});

test.each([
  ['{"text":"cut off', /not valid JSON/],
  ['{"body":"elsewhere"}', /text is missing/],
  ['{"text":"ok","date":"03/04/2026"}', /date is not/],
  ['{"text":"ok","id":12345678901234567890}', /id is not text/],
  [Buffer.from('caf\xe9', 'latin1'), /not UTF-8/],
  [Buffer.from('good', 'utf16le'), /not UTF-8/],
])('refuses %s', (line, reason) => {
  expect(parse(line)).toMatchObject({ ok: false, reason: expect.stringMatching(reason) });
});

test('a refused line is kept without its reviewer', () => {
  const kept = JSON.stringify(
    parse('{"userName":"Some \\"One","user":{"id":5,"nick":"One"},"text":"slow app","rating":11}'),
  );
  expect(kept).toContain('slow app');
  expect(kept).not.toContain('One');
});

test('identical lines are separate reviews, and dated ones are known again', () => {
  const idsOf = (line: string) => {
    const parser = new LineParser({ subject: 'shop' });
    return [parse(line, parser), parse(line, parser)].map((result) => result?.ok && result.value.id);
  };
  const dated = '{"text":"good","date":"2026-03-01"}';
  expect(new Set([...idsOf('good'), ...idsOf('good')]).size).toBe(4);
  expect(new Set([...idsOf(dated), ...idsOf(dated)]).size).toBe(2);
});

test('lines are answered in order while nothing is being stored', async () => {
  const outbox = new Outbox();
  const judge = async (texts: readonly string[]) => texts.map((text) => ({ sentiment: text })) as never;
  const input = splitLines(Readable.from([Buffer.from('a\n\n{"rating":1}\nb')]));
  const answers = await collect(
    answerLines(input, { subject: 'shop', judge, outbox, signal: new AbortController().signal }),
  );
  expect(answers.flat()).toMatchObject([
    { line: 1, sentiment: 'a' },
    { line: 3, error: 'text is missing' },
    { line: 4, sentiment: 'b' },
  ]);
  expect(outbox.waiting).toHaveLength(2);
});

test('the outbox stores everything, in order, through a passing failure', async () => {
  const outbox = new Outbox();
  const sent = Array.from({ length: 2500 }, () => observe(aReview()));
  for (const observation of sent) outbox.add(observation);
  outbox.close();
  const stored: unknown[] = [];
  let calls = 0;
  const publish = async (batch: readonly unknown[]) => {
    if (++calls === 2) throw new Error('busy');
    stored.push(...batch);
    return emptyTally();
  };
  await outbox.deliver({ stream: { publish }, setAside: null as never, settle: async () => {} });
  expect(stored).toEqual(sent);
});
