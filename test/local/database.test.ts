import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, it, onTestFinished } from 'vitest';
import { openLocalHome } from '../../src/local/home.js';
import { findReviews } from '../../src/local/review-queries.js';
import { packagePath } from '../../src/package-root.js';
import { readLake } from '../contract/home-contract.js';
import { scratch } from '../support/cli.js';
import { aLocalHome } from '../support/local-home.js';
import { aStoredReview, collect } from '../support/reviews.js';

function inAnotherProcess(folder: string, code: string) {
  const module = pathToFileURL(packagePath('dist/src/local/home.js'));
  const script = `const home = (await import('${module}')).openLocalHome(process.argv[1]); ${code}`;
  const child = spawn(process.execPath, ['--input-type=module', '-e', script, folder], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  onTestFinished(() => void child.kill('SIGKILL'));
  return child;
}

describe('a data folder shared by processes', () => {
  it('gives everyone turns while one of them never rests, and outlives its kill -9', async () => {
    const folder = scratch();
    const { store } = aLocalHome(folder);
    const busy = inAnotherProcess(folder, 'for (;;) console.log(await home.store.nextRevision())');
    let printed = '';
    busy.stdout.on('data', (text) => {
      printed += text;
    });
    const mine: number[] = [];
    for (let turn = 0; turn < 3; turn++) {
      const before = printed;
      await expect.poll(() => printed, { timeout: 60_000 }).not.toBe(before);
      mine.push(await store.nextRevision());
    }
    busy.kill('SIGKILL');
    await once(busy, 'close');

    const all = [...mine, ...printed.trim().split('\n').map(Number)];
    expect(new Set(all).size).toBe(all.length);
    expect(await store.nextRevision()).toBeGreaterThan(Math.max(...all));
  });

  it('replaces a review that another process wrote after it was found missing', async () => {
    const folder = scratch();
    const { store } = aLocalHome(folder);
    const [theirs, mine] = [1, 2].map((seenAt) => aStoredReview({ id: 'a', seenAt }));
    expect((await store.getReviews([mine!])).size).toBe(0);
    await once(inAnotherProcess(folder, `await home.store.putReviews([${JSON.stringify(theirs)}])`), 'close');
    expect((await collect(store.scanReviews({}))).flat()).toEqual([theirs]);
    await store.putReviews([mine!]);
    expect((await collect(store.scanReviews({}))).flat()).toEqual([mine]);
  });

  it('undoes a transaction that fails half-way', async () => {
    const { database } = aLocalHome();
    const failing = database.transaction(async (connection) => {
      await connection.run(`INSERT INTO stale VALUES ('a', 'b', 1)`);
      throw new Error('half-way');
    });
    await expect(failing).rejects.toThrow('half-way');
    expect(await database.select('FROM stale')).toEqual([]);
  });
});

describe('a data folder that cannot be used', () => {
  it('is refused when a later release wrote it', () => {
    const folder = scratch();
    writeFileSync(join(folder, 'format.json'), '{"format": 99}');
    expect(() => openLocalHome(folder)).toThrow(/format version 99/);
  });

  it.each([
    ['overwritten', () => Buffer.from('not a database '.repeat(2000))],
    ['cut short', (bytes: Buffer) => bytes.subarray(0, 20_000)],
    [
      'scrambled',
      (bytes: Buffer) => Buffer.concat([bytes.subarray(0, 12_288), Buffer.alloc(bytes.length - 12_288, 7)]),
    ],
  ])('is named as damaged and left as it is when the database is %s', async (_, damage) => {
    const { store, database } = aLocalHome();
    await store.putReviews([aStoredReview()]);
    await database.close();
    const damaged = damage(readFileSync(database.file));
    writeFileSync(database.file, damaged);
    await expect(collect(store.scanReviews({}))).rejects.toThrow(/reviews\.duckdb is damaged/);
    await database.close();
    expect(readFileSync(database.file).equals(damaged)).toBe(true);
  });
});

describe('reading reviews', () => {
  it('pages through a day that is larger than a page', async () => {
    const { store } = aLocalHome();
    await store.putReviews(Array.from({ length: 10_500 }, () => aStoredReview()));
    const pages = await collect(store.scanReviews({}));
    expect(pages).toHaveLength(2);
    expect(new Set(pages.flat().map(({ key }) => key)).size).toBe(10_500);
    expect(pages.flat()).toHaveLength(10_500);
  });

  it.each([
    [{ search: "100% IT'S" }, ['a']],
    [{ search: '_' }, []],
    [{ topic: 'login' }, ['a']],
    [{ aspect: 'price' }, ['b']],
    [{ ratings: [1, 2] }, ['b']],
    [{ mismatch: true }, ['b']],
    [{ subjects: [] }, []],
    [{ versions: ["' OR 1=1 --"] }, []],
  ])('filters by %j', async (filter, expected) => {
    const { store, database } = aLocalHome();
    await store.putReviews([
      aStoredReview({ id: 'a', text: "It's 100% fine", topics: ['login'] }),
      aStoredReview({ id: 'b', rating: 1, aspects: [{ aspect: 'price', sentiment: 'positive' }] }),
    ]);
    expect((await findReviews(database, filter, { limit: 10 })).map(({ id }) => id)).toEqual(expected);
  });
});

it('merges the lake’s small files without changing its view', async () => {
  const { lake, lakeFiles } = aLocalHome();
  for (let file = 0; file < 101; file++)
    await lake.append([aStoredReview({ id: `r${file % 60}`, revision: file, topics: ['login'] })]);
  const before = await readLake(await lakeFiles());
  await lake.compact();
  expect(await lakeFiles()).toHaveLength(1);
  await lake.append([aStoredReview({ id: 'r0', revision: 0 })]);
  expect(await readLake(await lakeFiles())).toEqual(before);
  expect(before).toHaveLength(60);
});
