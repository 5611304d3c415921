// The compiled program, killed, interrupted and starved of disk. Each test ends by comparing with an undisturbed run.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, statfsSync, watch, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { type Contents, summaryOf } from '../faults/contents.js';
import { contentsOfFolder, draftsIn, expectRefusal, namesIn } from '../faults/folders.js';
import { CLI, cli, launch, scratch } from '../support/cli.js';
import { playReviews, startPlayServer } from '../support/play-server.js';

const cwd = mkdtempSync(join(tmpdir(), 'reviewpulse-'));
afterAll(() => rmSync(cwd, { recursive: true, force: true }));
writeFileSync(join(cwd, 'reviewpulse.config.json'), '{"model":"nb","requestPauseMs":0,"languages":["en"]}');

/** Starts a command, and signals it when a file with this ending appears in the folder. */
async function signalled(args: string[], signal: NodeJS.Signals, folder: string, ending: string) {
  mkdirSync(folder, { recursive: true });
  const before = new Set(namesIn(folder));
  const { child, finished } = launch(args, { cwd, stdin: '' });
  const watcher = watch(folder, (_, name) => {
    if (!name?.endsWith(ending) || before.has(name)) return;
    watcher.close();
    child.kill(signal);
  });
  return { ...(await finished.finally(() => watcher.close())), signal: child.signalCode };
}

const totalsOf = (contents: Contents) =>
  Object.fromEntries(Object.entries(summaryOf(contents).totals).map(([name, { total }]) => [name, total]));

describe('an import', () => {
  // Synthetic, and three batches long. The last rows edit the first 300 into April; 2,000 rows are alike and have no id.
  const ROWS = 20_000;
  const TEXTS = ['Cannot login, terrible', 'Great app', 'Teruk, bayaran gagal', 'Senang guna'];
  const rows = Array.from({ length: ROWS }, (_, at) =>
    at % 10 === 9 ? ',Good,5,' : `r${at},"${TEXTS[at % 4]}",${1 + (at % 5)},2026-03-0${1 + (at % 10)}T10:00:00Z`,
  );
  const edits = Array.from({ length: 300 }, (_, at) => `r${at * 10},Fixed now,5,2026-04-01T10:00:00Z`);
  const EXPECTED = {
    ...Object.fromEntries([2, 3, 4, 5, 6, 7, 8, 9].map((day) => [`shop | 2026-03-0${day}`, 2000])),
    'shop | 2026-03-01': 1700,
    'shop | 2026-04-01': 300,
    'shop | undated': 2000,
  };
  const importInto = (data: string) => ['import', 'shop.csv', '--data', data];
  let clean: Contents | undefined;

  beforeAll(async () => {
    writeFileSync(join(cwd, 'shop.csv'), ['review_id,text,rating,date', ...rows, ...edits].join('\n'));
    expect(await cli(importInto('clean'), { cwd })).toMatchObject({ code: 0 });
  });

  async function expectClean(data: string) {
    clean ??= await contentsOfFolder(join(cwd, 'clean'));
    const contents = await contentsOfFolder(data);
    expect(totalsOf(contents)).toEqual(EXPECTED);
    expect(contents.lake).toHaveLength(ROWS);
    // Row by row: a difference between whole lists this long takes minutes to print.
    for (const part of ['store', 'lake'] as const) {
      const at = contents[part].findIndex((row, index) => !isDeepStrictEqual(row, clean![part][index]));
      expect(contents[part][at]).toEqual(clean[part][at]);
    }
    expect({ ...contents, store: contents.store.length, lake: ROWS }).toEqual({ ...clean, store: ROWS, lake: ROWS });
    expect(draftsIn(data)).toEqual([]);
  }

  it('is finished by running it again after kill -9, in the middle of a lake file or just after one', async () => {
    const data = scratch();
    for (const ending of ['.tmp', '.parquet', '.tmp']) {
      const killed = await signalled(importInto(data), 'SIGKILL', join(data, 'lake'), ending);
      expect(killed.signal).toBe('SIGKILL');
      expect(draftsIn(data).length).toBeLessThanOrEqual(2);
    }
    expect(await cli(importInto(data), { cwd })).toMatchObject({ code: 0 });
    await expectClean(data);
  });

  it('stops at Ctrl-C with every store in agreement, and is finished by running it again', async () => {
    const data = scratch();
    const stopped = await signalled(importInto(data), 'SIGINT', join(data, 'lake'), '.tmp');
    expect(stopped).toMatchObject({ code: 130, stderr: expect.stringContaining('same command again') });
    const part = summaryOf(await contentsOfFolder(data));
    expect(part.store.length).toBeGreaterThan(0);
    expect(part.lake).toEqual(part.store);

    expect(await cli(importInto(data), { cwd })).toMatchObject({ code: 0 });
    await expectClean(data);
  });

  it('is exported whole or not at all at Ctrl-C', async () => {
    const out = join(scratch(), 'reviews.jsonl');
    writeFileSync(out, 'earlier');
    const stopped = await signalled(['export', '--out', out, '--data', 'clean'], 'SIGINT', join(out, '..'), '.tmp');
    expect(stopped).toMatchObject({ code: 1, stderr: expect.stringContaining('was not written') });
    expect(namesIn(join(out, '..'))).toEqual(['reviews.jsonl']);
    expect(readFileSync(out, 'utf8')).toBe('earlier');
  });

  const canMount = spawnSync('unshare', ['-rm', 'mount', '-t', 'tmpfs', 'tmpfs', cwd]).status === 0;

  it.skipIf(!canMount)('says that the disk is full, and is finished once there is room', async () => {
    const disk = await aSmallDisk();
    const data = join(disk.path, 'data');
    // Enough for ever more: nothing, the format marker, an empty database, a lake file, a batch.
    for (const kilobytes of [0, 8, 100, 400, 1500]) {
      disk.leaveFree(kilobytes);
      expectRefusal(disk.run(importInto(data)), /The disk is full/);
      expect(draftsIn(disk.fromOutside)).toEqual([]);
    }
    disk.leaveFree(Number.POSITIVE_INFINITY);
    expect(disk.run(importInto(data))).toMatchObject({ code: 0 });
    const copy = scratch();
    cpSync(join(disk.fromOutside, 'data'), copy, { recursive: true });
    await expectClean(copy);
  });
});

/** A file system in memory, which only the commands that are run on it can see. */
async function aSmallDisk() {
  const path = scratch();
  const script = 'mount -t tmpfs -o size=40m tmpfs "$0" && echo mounted && exec cat';
  const holder = spawn('unshare', ['-rm', 'sh', '-c', script, path]);
  onTestFinished(() => void holder.kill());
  await once(holder.stdout, 'data');
  const fromOutside = `/proc/${holder.pid}/root${path}`;
  return {
    path,
    fromOutside,
    leaveFree(kilobytes: number) {
      rmSync(join(fromOutside, 'ballast'), { force: true });
      const { bavail, bsize } = statfsSync(fromOutside);
      writeFileSync(join(fromOutside, 'ballast'), Buffer.alloc(Math.max(0, bavail * bsize - kilobytes * 1024)));
    },
    run(args: string[]) {
      const inside = ['-U', '-m', '--preserve-credentials', '-t', String(holder.pid), `--wd=${cwd}`];
      const { status, stderr } = spawnSync('nsenter', [...inside, process.execPath, CLI, ...args], {
        encoding: 'utf8',
      });
      return { code: status, stderr };
    },
  };
}

it('a backfill carries on after kill -9 and Ctrl-C, without starting over', async () => {
  const play = await startPlayServer();
  play.setReviews('com.example.wallet', 'en', playReviews(1200, { newest: '2026-03-20T23:50:00Z', everyMinutes: 12 }));
  const options = { cwd, stdin: '', env: { REVIEWPULSE_PLAY_ORIGIN: play.origin } };
  const backfill = (data: string) => ['scrape', 'com.example.wallet', '--backfill', '5000', '--data', data];
  const [clean, data] = [scratch(), scratch()];
  expect(await cli(backfill(clean), options)).toMatchObject({ code: 0 });

  // Killed while waiting for a page, killed while storing one, and interrupted.
  for (const [signal, delayMs, from] of [
    ['SIGKILL', 0, 300],
    ['SIGKILL', 25, 600],
    ['SIGINT', 0, 900],
  ] as const) {
    const { child, finished } = launch(backfill(data), options);
    let signalled = false;
    play.fault = ({ offset }) => {
      if (offset < from) return undefined;
      if (signalled) return 'hang';
      signalled = true;
      setTimeout(() => child.kill(signal), delayMs);
      return delayMs === 0 ? 'hang' : undefined;
    };
    const ended = await finished;
    if (signal === 'SIGINT') expectRefusal(ended, /interrupted/);
    else expect(child.signalCode).toBe('SIGKILL');
  }
  play.fault = () => undefined;
  play.requests.length = 0;
  expect(await cli(backfill(data), options)).toMatchObject({ code: 0 });

  const contents = await contentsOfFolder(data);
  expect(Object.values(totalsOf(contents))).toEqual(Array(10).fill(120));
  expect(contents).toEqual(await contentsOfFolder(clean));
  expect(draftsIn(data)).toEqual([]);
  // The first few pages are always read again, for news and edits.
  expect(play.requests.map(({ offset }) => offset).filter((offset) => offset >= 600)).toEqual([900, 1050]);
});
