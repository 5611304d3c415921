import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { cli, launch, scratch } from '../support/cli.js';
import { aFile, jsonLines } from '../support/files.js';
import { lakeFilesIn } from '../support/local-home.js';

const CSV = `review_id,user,app,text,rating,date
r1,Aminah,wallet,=1+1 is how easy it is,5,2026-03-01
r2,Aminah,wallet,"  Cannot log in,\r\nagain ",1,2026-03-02
r3,Aminah,wallet,,4,2026-03-02
r4,Aminah,wallet,Too many stars,7,2026-03-02
r5,Aminah,rides,Friendly driver,5,
`;

it('imports, accounts for every row, and exports without loss', async () => {
  const cwd = scratch();
  const run = (...args: string[]) => cli([...args, '--json'], { cwd });
  aFile(CSV, 'in.csv', cwd);

  const first = await run('import', 'in.csv');
  const [summary] = first.rows();
  expect(summary).toMatchObject({ file: 'in.csv', added: 3, updated: 0, unchanged: 0, skipped: 1, rejected: 1 });
  expect(summary.subjects).toEqual(['wallet', 'rides']);
  expect(summary.reasons).toContainEqual({ kind: 'rejected', reason: 'rating is above 5 stars', count: 1, lines: [6] });
  const rejected = readFileSync(join(cwd, summary.rejectedFile), 'utf8');
  expect(JSON.parse(rejected)).toMatchObject({
    line: 6,
    id: 'r4',
    subject: 'wallet',
    text: 'Too many stars',
    rating: '7',
  });
  expect(rejected + first.stdout + first.stderr).not.toContain('Aminah');

  const exports = ['out.csv', 'out.parquet', 'out.jsonl.gz'];
  for (const out of exports) expect((await run('export', '--out', out)).rows()).toMatchObject([{ exported: 3 }]);
  expect(readFileSync(join(cwd, 'out.csv'), 'utf8')).toContain(`"'=1+1`);
  const again = await run('import', 'in.csv', ...exports);
  expect(again.rows()).toMatchObject(new Array(4).fill({ added: 0, updated: 0, unchanged: 3 }));

  const filtered = await run('export', '--subject', 'wallet', '--from', '2026-03-02');
  expect(filtered.rows()).toMatchObject([
    { id: 'r2', text: '  Cannot log in,\r\nagain ', sentiment: expect.any(String) },
  ]);
  const before = readFileSync(join(cwd, 'out.csv'), 'utf8');
  const mistyped = await run('export', '--subject', 'Wallet', '--out', 'out.csv');
  expect([mistyped.code, mistyped.stderr]).toEqual([1, expect.stringContaining('Try "wallet"')]);
  expect(readFileSync(join(cwd, 'out.csv'), 'utf8')).toBe(before);
  expect((await run('sql', 'SELECT count(*) AS n FROM reviews')).rows()).toEqual([{ n: 3 }]);
});

it("restores a folder from its lake's files, whatever their order", async () => {
  const cwd = scratch();
  const review = { id: 'r1', source: 'google-play', subject: 'wallet', text: 'Slow', date: '2026-03-01T00:00:00Z' };
  await cli(['import'], { cwd, stdin: gzipSync(jsonLines([review])) });
  const older = lakeFilesIn(join(cwd, '.reviewpulse'));
  const edit = await cli(['import', '-'], { cwd, stdin: jsonLines([{ ...review, reply: 'Sorry' }]) });
  expect(edit.stdout).toContain('0 added, 1 updated');
  const newer = lakeFilesIn(join(cwd, '.reviewpulse')).filter((file) => !older.includes(file));

  await cli(['import', ...newer, ...older, '--data', 'restored'], { cwd });
  expect((await cli(['export', '--data', 'restored'], { cwd })).rows()).toMatchObject([
    { id: 'r1', source: 'google-play', reply: 'Sorry' },
  ]);
});

it('creates nothing for a dry run or an ambiguous file', async () => {
  const cwd = scratch();
  const dry = await cli(['import', '--dry-run'], { cwd, stdin: CSV });
  expect(dry.stdout).toMatch(/id = "review_id".*3 to import, 1 skipped, 1 rejected.*Friendly driver/s);
  const ambiguous = await cli(['import'], { cwd, stdin: 'text,date\ngood,03/04/2026\n' });
  expect([ambiguous.code, ambiguous.stderr]).toEqual([1, expect.stringContaining('--date-order dmy')]);
  expect(readdirSync(cwd)).toEqual([]);
});

it('fails when no row can be read, or an export cannot be written', async () => {
  const cwd = scratch();
  const bad = await cli(['import'], { cwd, stdin: 'text,rating\ngood,7\n' });
  expect([bad.code, bad.stderr]).toEqual([1, expect.stringContaining('No review could be read from stdin')]);
  const unwritable = await cli(['export', '--out', 'missing/out.csv'], { cwd });
  expect([unwritable.code, unwritable.stderr]).toEqual([1, expect.stringContaining('Cannot write missing/out.csv')]);
  expect(existsSync(join(cwd, 'missing'))).toBe(false);
});

it.each(['stdout', 'stderr'] as const)('finishes when nothing reads its %s, as after `| head`', async (closed) => {
  const cwd = scratch();
  const files = ['a.csv', 'b.csv'].map((name) => aFile('text,source\ngood,https://example.com/1\n', name, cwd));
  const { child, finished } = launch(['import', ...files, ...(closed === 'stderr' ? ['--json'] : [])], {
    cwd,
    stdin: '',
  });
  child[closed].destroy();
  expect((await finished).code).toBe(0);
  expect((await cli(['export'], { cwd })).rows()).toHaveLength(2);
});
