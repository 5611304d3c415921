import { gzipSync } from 'node:zlib';
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { parquetWriteBuffer } from 'hyparquet-writer';
import { describe, expect, it } from 'vitest';
import { csvChunks } from '../../src/export/csv.js';
import { parquetChunks } from '../../src/export/parquet.js';
import { publicFields, REVIEW_FIELDS } from '../../src/review/record.js';
import { CsvSplitter } from '../../src/sources/files/formats/csv-rows.js';
import { JsonSplitter } from '../../src/sources/files/formats/json-splitter.js';
import { csv, jsonLines, read, xlsx, zip } from '../support/files.js';
import { aStoredReview, collect } from '../support/reviews.js';

const PIECES = [
  ...['"', '""', "'", ',', ';', '\t', '|', '\n', '\r\n', '\r', ' ', '\\', '\\"', '\0', '\x1b[31m', '\ufeff', '\u2028'],
  ...[
    '=',
    '+',
    '-',
    '@',
    '{',
    '}',
    '[',
    ']',
    ':',
    '<t>',
    '&amp;',
    '_x000D_',
    '😡',
    'é',
    'e\u0301',
    '好',
    'سيء',
    '\ufffd',
  ],
  ...['null', 'NaN', 'N/A', '__proto__', 'text', 'rating', '007', '1e5', '12345678901234567890', 'bagus', 'not good'],
];
const anyText = fc.array(fc.constantFrom(...PIECES), { maxLength: 8 }).map((pieces) => pieces.join(''));
const someText = anyText.filter((text) => text.trim() !== '');
const instant = fc
  .date({ min: new Date('1990-01-01'), max: new Date('2090-01-01'), noInvalidDate: true })
  .map((date) => date.toJSON());
const RUNS = { seed: 8, numRuns: 25 };

describe('awkward reviews', () => {
  const row = fc.tuple(fc.option(fc.integer({ min: 1, max: 5 })), someText, fc.option(instant));
  type Rows = [number | null, string, string | null][];
  const table = (rows: Rows) => [['Stars', 'Review Text', 'Date'], ...rows];
  const objects = (rows: Rows) => rows.map(([stars, text, date]) => ({ stars, text, date }));
  const columnData = (rows: Rows) =>
    (['DOUBLE', 'STRING', 'STRING'] as const).map((type, at) => ({
      name: table([])[0]![at] as string,
      type,
      data: rows.map((cells) => cells[at]),
    }));

  it.each<[string, (rows: Rows) => string | Uint8Array]>([
    ['CSV with semicolons, CRLF and a BOM', (rows) => `\ufeff${csv(table(rows), ';', '\r\n')}`],
    ['TSV in UTF-16', (rows) => Buffer.from(`\ufeff${csv(table(rows), '\t')}`, 'utf16le')],
    [
      'CSV in big-endian UTF-16 with CR',
      (rows) => Buffer.from(`\ufeff${csv(table(rows), ',', '\r')}`, 'utf16le').swap16(),
    ],
    ['gzipped JSON Lines', (rows) => gzipSync(jsonLines(objects(rows)))],
    ['a JSON array', (rows) => JSON.stringify(objects(rows), null, 2)],
    ['a JSON list inside an object', (rows) => JSON.stringify({ count: 1, reviews: objects(rows), next: null })],
    ['xlsx', (rows) => xlsx({ Sheet1: table(rows) })],
    ['Parquet', (rows) => new Uint8Array(parquetWriteBuffer({ columnData: columnData(rows) }))],
    ['zipped CSV', (rows) => zip({ 'reviews.csv': csv(table(rows)) })],
  ])('come back from %s, with the ids they have in plain CSV in another order', async (_, write) => {
    const property = fc.asyncProperty(fc.array(row, { minLength: 1, maxLength: 12 }), async (rows) => {
      const { reviews } = await read(write(rows));
      expect(reviews.map(({ rating, text, date }) => [rating, text, date])).toEqual(rows);
      const reversed = await read(csv(table(rows.toReversed())));
      expect(reviews.map(({ id }) => id).sort()).toEqual(reversed.reviews.map(({ id }) => id).sort());
    });
    await fc.assert(property, RUNS);
  });
});

describe('an export', () => {
  const maybe = fc.option(anyText, { freq: 3 });
  const review = fc
    .record({
      ...{ id: someText, source: someText, subject: someText, text: someText },
      ...{ title: maybe, version: maybe, brand: maybe, category: maybe, reply: maybe, authorHash: maybe },
      rating: fc.option(fc.double({ min: 1, max: 5, noNaN: true })),
      date: fc.option(instant),
      replyDate: fc.option(instant),
      recommend: fc.option(fc.boolean()),
      helpful: fc.option(fc.integer()),
      topics: fc.array(someText, { maxLength: 2 }),
    })
    .map((fields) => publicFields(aStoredReview(fields)));
  const pages = fc.array(fc.array(review, { minLength: 1, maxLength: 5 }), { minLength: 1, maxLength: 3 });
  type Pages = ReturnType<typeof publicFields>[][];
  const asCsv = async (all: Pages) => (await collect(csvChunks(all))).join('');

  it.each<[string, (all: Pages) => Promise<string | Uint8Array>]>([
    ['JSON Lines', async (all) => jsonLines(all.flat())],
    ['CSV', asCsv],
    ['Parquet', async (all) => Buffer.concat(await collect(parquetChunks(all)))],
  ])('loses nothing in %s', async (_, write) => {
    const property = fc.asyncProperty(pages, async (all) => {
      const expected = all.flat().map((each) => Object.fromEntries(REVIEW_FIELDS.map((field) => [field, each[field]])));
      expect((await read(await write(all))).reviews).toEqual(expected);
    });
    await fc.assert(property, RUNS);
  });

  it('is CSV that another parser reads, with no text that a spreadsheet would run', async () => {
    const property = fc.asyncProperty(pages, async (all) => {
      const text = await asCsv(all);
      expect(text[0]).toBe('\ufeff');
      const records = parse(text, { bom: true, columns: true }) as Record<string, string>[];
      expect(records).toHaveLength(all.flat().length);
      for (const { helpful: _, ...cells } of records)
        expect(Object.values(cells).filter((cell) => /^\s*[=+\-@]/.test(cell))).toEqual([]);
    });
    await fc.assert(property, RUNS);
  });
});

it.each([
  ['CSV', () => new CsvSplitter({ delimiter: ',', spaced: false }), fc.array(anyText).map((texts) => texts.join(','))],
  [
    'JSON',
    () => new JsonSplitter(),
    fc.array(fc.record({ text: anyText })).map((data) => JSON.stringify({ data }, null, 1).replaceAll('\n', '\r\n')),
  ],
])('%s gives the same rows and lines wherever its text is cut', (_, splitter, texts) => {
  const property = fc.property(texts, fc.integer({ min: 1, max: 9 }), (text, size) => {
    const cut = splitter();
    const rows = (text.match(new RegExp(`[^]{1,${size}}`, 'g')) ?? []).flatMap((piece) => cut.push(piece, false));
    expect([...rows, ...cut.push('', true)]).toEqual(splitter().push(text, true));
  });
  fc.assert(property, { seed: 8, numRuns: 300 });
});

it('reads files far larger than one chunk', async () => {
  const texts = Array.from({ length: 4000 }, (_, index) => `Résumé 😡 "${index}",\r\n${'好'.repeat(index % 90)}`);
  const table = [['text', 'rating'], ...texts.map((text) => [text, 4])];
  const objects = texts.map((text) => ({ text }));
  for (const file of [csv(table), jsonLines(objects), JSON.stringify(objects), xlsx({ a: table })]) {
    expect((await read(file)).texts).toEqual(texts);
  }
});
