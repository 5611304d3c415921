import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { DuckDBInstance } from '@duckdb/node-api';
import { parquetWriteBuffer } from 'hyparquet-writer';
import { describe, expect, it } from 'vitest';
import { scratch } from '../support/cli.js';
import { jsonLines, read, readFiles, xlsx, zip } from '../support/files.js';

describe('CSV', () => {
  it.each([
    ['titles above the header', 'Reviews\nExported:,1 March\nApp:,Wallet\n\ntext,rating\nso good,5\nbad,1\n'],
    ['a title that is a column name', 'Review\n\ntext,rating\nso good,5\nbad,1\n'],
    ['empty rows', 'text,rating\n\nso good,5\n   \n,\nbad,1\n,\n'],
    ['mixed line ends and none at the end', 'text,rating\r\nso good,5\rbad,1'],
    ["Excel's separator line", 'sep=;\ntext;rating\nso good;5\nbad;1\n'],
    ['a space after each comma', 'rating, text\n5, "so good"\n1, bad\n'],
    ['a comma at the end of the header', 'text,rating,\nso good,5\nbad,1,\n'],
    ['decimal commas', 'ULASAN;Bintang\nso good;5,0\nbad;1,0\n'],
    ['two files joined', '\ufefftext,rating\nso good,5\n\ufefftext,rating\nbad,1\n'],
    ['UTF-16 with no mark', Buffer.from('text,rating\nso good,5\nbad,1\n', 'utf16le')],
  ])('is read with %s', async (_, content) => {
    const { reviews } = await read(content);
    expect(reviews.map(({ text, rating }) => [text, rating])).toEqual([
      ['so good', 5],
      ['bad', 1],
    ]);
  });

  it.each([
    ['"say \\"hi\\", ok",5', 'say "hi", ok'],
    ['"say "hi", ok",5', 'say "hi", ok'],
    ['"Great" app,5', '"Great" app'],
    ['a 5" screen,5', 'a 5" screen'],
    ['"C:\\",5', 'C:\\'],
  ])('reads the quotes in %s', async (row, text) => {
    expect((await read(`text,rating\n${row}\n"next",1\n`)).texts).toEqual([text, 'next']);
  });

  it('keeps the commas of a file with one column, and reviews that look like column names', async () => {
    expect((await read('Komen\nfast, cheap\napp\ncomment\n')).texts).toEqual(['fast, cheap', 'app', 'comment']);
  });

  it('rejects a broken row by its line, without its reviewer, and reads on', async () => {
    const { texts, leftOut, rows } = await read(
      'text,user,rating\n"two\nlines",Aminah,5\nslow, buggy,Aminah,1\nAminah,2\n"open,Aminah,3\nfine,Aminah,4\n',
    );
    expect(texts).toEqual(['two\nlines', 'fine']);
    expect(leftOut).toEqual([
      "4 rejected: the row has more cells than the header's 3",
      "5 rejected: the row has fewer cells than the header's 3",
      '6 rejected: a quote is never closed',
    ]);
    expect(JSON.stringify(rows)).not.toContain('Aminah');
  });

  it('takes short rows from a program that leaves off empty last cells', async () => {
    expect((await read('text,rating,reply\na,1\nb,2,thanks\nc,3\nd,4\n')).texts).toEqual(['a', 'b', 'c', 'd']);
  });

  it('reads a file with no header only when told to, and does not quote its first row', async () => {
    const content = 'Aminah,works well,5\nBadrul,slow,1\n';
    const error = await read(content).catch((thrown) => thrown);
    expect(error.remedy).toContain('--no-header');
    expect(error.message + error.remedy).not.toContain('Aminah');
    expect((await read(content, { header: false, columns: new Map([['text', '2']]) })).texts).toEqual([
      'works well',
      'slow',
    ]);
  });
});

describe('encodings', () => {
  it('finds Windows-1252 even when its first accent is far into the file', async () => {
    const { texts, notes } = await read(
      Buffer.from(`text\n${`${'plain words '.repeat(60)}\n`.repeat(1000)}caf\xe9 \x93ok\x94 \x805\n`, 'latin1'),
    );
    expect(texts.at(-1)).toBe('café “ok” €5');
    expect(notes[0]).toContain('Windows-1252');
  });

  it('asks about another code page', async () => {
    const cyrillic = Buffer.from('text\n\xef\xeb\xee\xf5\xee\n', 'latin1');
    await expect(read(cyrillic)).rejects.toMatchObject({ remedy: expect.stringContaining('--encoding') });
    expect((await read(cyrillic, { encoding: 'windows-1251' })).texts).toEqual(['плохо']);
  });

  it('rejects only the row with a stray byte in UTF-8', async () => {
    const { texts, leftOut } = await read(
      Buffer.concat([Buffer.from('text\ntrès très bon\n'), Buffer.from('caf\xe9\n', 'latin1')]),
    );
    expect([texts, leftOut]).toEqual([['très très bon'], ['3 rejected: the row has bytes that are not valid UTF-8']]);
  });
});

describe('JSON', () => {
  it.each([
    ['objects one after another', '{\n "text": "a"\n}\n{\n "text": "b"\n}'],
    ['a list whose rows have a line each', '{"reviews": [\n{"text":"a"},\n{"text":"b"}\n]}'],
    ['a list under any key', '{"errors":[{"text":"no"}],"hasil":[{"text":"a"},{"text":"b"}]}'],
    ["pandas' columns", '{"text":{"0":"a","1":"b"},"rating":{"0":1,"1":null}}'],
    ["pandas' split", '{"columns":["text"],"index":[0,1],"data":[["a"],["b"]]}'],
    ["Python's NaN", '{"text":"a","rating":NaN}\n{"text":"b","rating":2}\n'],
    ['keys spelt in two ways', '{"Text":"a"}\n{"text":"b"}\n'],
    ['keys that objects inherit', '{"text":"a","__proto__":{"text":"x"},"constructor":1}\n{"text":"b"}\n'],
    ['a list under a comment', '// exported "today"\n[\n{"text":"a"},\n{"text":"b"}\n]'],
    ['an X archive', 'window.YTD.tweets.part0 = [{"tweet":{"full_text":"a"}},{"tweet":{"full_text":"b"}}]'],
    ['strings', '["a","b"]'],
  ])('is read as %s', async (_, content) => {
    expect((await read(content)).texts).toEqual(['a', 'b']);
  });

  it("takes each review's subject from the object around its list", async () => {
    const apps = ['one', 'two'].map((appId) => ({ appId, description: 'An app', reviews: [{ content: 'good' }] }));
    expect((await read(JSON.stringify(apps))).reviews.map(({ subject }) => subject)).toEqual(['one', 'two']);
  });

  it.each([{}, { source: 's', subject: 'app' }])('finds a field that only a late row has', async (own) => {
    const rows = Array.from({ length: 4000 }, (_, index) => ({ id: `r${index}`, text: 'good enough', ...own }));
    const { reviews } = await read(jsonLines([...rows, { id: 'last', text: 'late', rating: 2, ...own }]));
    expect(reviews.at(-1)).toMatchObject({ text: 'late', rating: 2 });
  });

  it('rejects a bad line, without its reviewer, and reads on', async () => {
    const deep = `{"text":"x","a":${'['.repeat(70)}${']'.repeat(70)}}`;
    const { texts, leftOut, rows } = await read(
      `{"user":{"name":"Aminah"},"text":"cut\n{"text":"a"}\n\n7\n${deep}\n{"text":"b","userName":"Aminah","rating":9}\n`,
    );
    expect(texts).toEqual(['a']);
    expect(leftOut).toEqual([
      '1 rejected: the row is not valid JSON',
      '4 rejected: the row is not a JSON object',
      '5 rejected: the row is nested more than the limit of 64 levels deep',
      '6 rejected: rating is above 5 stars',
    ]);
    expect(JSON.stringify(rows)).not.toContain('Aminah');
  });
});

describe('xlsx and Parquet', () => {
  it.each(['openpyxl.xlsx', 'xlsxwriter.xlsx', 'pandas.parquet', 'int96.parquet'])(
    'reads what pandas wrote: %s',
    async (name) => {
      const { reviews } = await readFiles([join(import.meta.dirname, `fixtures/synthetic-${name}`)]);
      expect(reviews.map(({ text, rating, date }) => [text, rating, date])).toEqual([
        ['Tak boleh log masuk 😡', 1, '2026-03-04T05:06:07.000Z'],
        ['Fast & <easy>\nto use', 5, null],
        [' 007 ', null, '2026-12-31T00:00:00.000Z'],
      ]);
    },
  );

  it.each(['snappy', 'gzip', 'zstd'])(
    'reads what DuckDB wrote with %s, and puts only zoneless times in the zone',
    async (codec) => {
      // More than one read of a row group takes.
      const size = codec === 'snappy' ? 26_000 : 10;
      const path = join(scratch(), 'reviews.parquet');
      const instance = await DuckDBInstance.create();
      await (await instance.connect()).run(`COPY (
      SELECT 9007199254740993 + n AS id, 'text ' || n AS text, 4.5::DECIMAL(2,1) AS stars, {'name': 'A'} AS "user",
        TIMESTAMP '2026-03-01 08:00:00' AS date, TIMESTAMPTZ '2026-03-01 08:00:00Z' AS replied_at FROM range(${size}) AS t(n)
    ) TO '${path}' (COMPRESSION ${codec})`);
      instance.closeSync();
      const { reviews } = await readFiles([path], { timeZone: 'Asia/Kuala_Lumpur' });
      expect(reviews.filter(({ text }, index) => text === `text ${index}`)).toHaveLength(size);
      expect(reviews[0]).toMatchObject({
        ...{ id: '9007199254740993', rating: 4.5, authorHash: expect.any(String) },
        ...{ date: '2026-03-01T00:00:00.000Z', replyDate: '2026-03-01T08:00:00.000Z' },
      });
    },
  );

  it('finds the one sheet of reviews, and asks when there are two', async () => {
    const sheet = (text: string) => [['Komen'], [text]];
    expect(
      (
        await read(
          xlsx({
            Totals: [
              ['Month', 'Count'],
              [1, 2],
            ],
            Data: sheet('a'),
          }),
        )
      ).texts,
    ).toEqual(['a']);
    const two = xlsx({ Jan: sheet('a'), Feb: sheet('b') });
    await expect(read(two)).rejects.toMatchObject({ remedy: expect.stringContaining('--sheet: "Jan", "Feb"') });
    expect((await read(two, { sheet: 'feb' })).texts).toEqual(['b']);
  });

  it('counts days from 1904 where the workbook says so', async () => {
    const { reviews } = await read(
      xlsx(
        {
          a: [
            ['text', 'date'],
            ['good', 44620.5],
          ],
        },
        'date1904="1"',
      ),
    );
    expect(reviews[0]!.date).toBe('2026-03-01T12:00:00.000Z');
  });
});

const parquet = (format: string) =>
  new Uint8Array(
    parquetWriteBuffer({
      columnData: [{ name: 'text', data: ['a'] }],
      kvMetadata: [{ key: 'reviewpulse.format', value: format }],
    }),
  );

it.each<[string, () => string | Uint8Array, RegExp]>([
  ['an empty file', () => ' \n', /reviews\.csv is empty/],
  ['a cut gzip file', () => gzipSync('text\ngood\n'.repeat(99)).subarray(0, -9), /damaged or cut short/],
  ['a cut JSON array', () => '[{"text":"a"},\n{"text":"b', /unfinished from line 2/],
  ['JSON under a title', () => 'Reviews\n[\n {\n  "text": "a"\n }\n]', /JSON below something/],
  ['a cut workbook', () => xlsx({ a: [['text']] }).subarray(0, 300), /damaged or cut short/],
  ['a cut Parquet file', () => parquet('1').subarray(0, 60), /cannot be read as Parquet/],
  ['a newer lake file', () => parquet('99'), /format version 99/],
  ['a long CSV row', () => `text\nok\n${'x'.repeat(2_100_000)}\n`, /2 million characters at line 3/],
  ['a long JSON line', () => `{"text":"a"}\n{"text":"${'x'.repeat(2_100_000)}"}\n`, /2 million characters at line 2/],
  ['deep nesting', () => '['.repeat(100_000), /limit of 64 levels/],
  ['a gzip bomb', () => Buffer.concat(new Array(200).fill(gzipSync('\n'.repeat(2 ** 20)))), /500 times its size/],
  ['endless packing', () => gzipSync(gzipSync(gzipSync(gzipSync('text\na')))), /3 times over/],
  ['an archive of several files', () => zip({ a: 'text', b: 'text' }), /zip archive of 2 files/],
  ['an old workbook', () => Buffer.from('d0cf11e0a1b11ae1', 'hex'), /old Excel file/],
  ['a web page', () => '<!DOCTYPE html><html>', /is HTML/],
  ['a picture', () => Buffer.from('89504e470d0a1a0a0000000d4948445200000001000000010806', 'hex'), /is not text/],
])('refuses %s by its cause', async (_, content, message) => {
  await expect(read(content())).rejects.toMatchObject({
    message: expect.stringMatching(message),
    remedy: expect.any(String),
  });
});
