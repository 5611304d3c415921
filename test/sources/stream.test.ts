import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test, vi } from 'vitest';
import { cli, launch, scratch } from '../support/cli.js';
import { aLocalHome } from '../support/local-home.js';
import { collect } from '../support/reviews.js';

const storedIn = async (cwd: string) =>
  (await collect(aLocalHome(join(cwd, '.reviewpulse')).store.scanReviews({}))).flat();

function started(args: string[], cwd: string) {
  const run = launch(['stream', ...args], { cwd, env: { TMPDIR: cwd } });
  onTestFinished(() => void run.child.kill('SIGKILL'));
  return {
    ...run,
    says: (pattern: RegExp) => vi.waitUntil(() => pattern.exec(run.output.stderr + run.output.stdout), 60_000),
  };
}

test('answers each line of stdin in order, and has stored them when it ends', async () => {
  const cwd = scratch();
  const lines = [
    'Excellent, I love it #wallet',
    'x'.repeat(300_000),
    '{"rating":2}',
    '{"id":"a","text":"Terrible, worst app ever","subject":"cafe"}',
  ];
  const run = await cli(['stream', '--json', '--subject', 'shop'], { cwd, stdin: lines.join('\n') });
  expect(run.rows()).toMatchObject([
    { line: 1, sentiment: 'positive', subject: 'shop' },
    { line: 2, error: expect.stringContaining('256 KB') },
    { line: 3, error: 'text is missing' },
    { line: 4, sentiment: 'negative', id: 'a' },
  ]);
  expect(run.stderr).toMatch(/overall: #wallet 1$/m);
  expect(run.stderr).toMatch(/^2 added.*1 set aside/m);
  const stored = await storedIn(cwd);
  expect(stored.map(({ subject, date }) => `${subject} ${date}`).sort()).toEqual(['cafe null', 'shop null']);
});

test.skipIf(process.platform === 'win32')(
  'serves a socket, turns a browser away, and loses nothing to Ctrl-C',
  async () => {
    const cwd = scratch();
    const { child, finished, says } = started(['--listen', '0', '--stamp'], cwd);
    const port = Number((await says(/127\.0\.0\.1:(\d+)/))[1]);
    const send = (lines: string) => text(connect(port, '127.0.0.1').end(lines));

    expect((await fetch(`http://127.0.0.1:${port}/`, { method: 'POST', body: 'planted review\n' })).status).toBe(400);
    expect(JSON.parse(await send('Teruk sangat #gagal'))).toMatchObject({ sentiment: 'negative' });
    await says(/last 60 s: #gagal 1/);
    connect(port, '127.0.0.1')
      .on('error', () => {})
      .write('an unfinished li');
    expect((await send('good\n'.repeat(300))).trim().split('\n')).toHaveLength(300);
    child.kill('SIGINT');

    expect((await finished).code).toBe(0);
    const stored = await storedIn(cwd);
    expect(stored).toHaveLength(301);
    expect(stored.every(({ date }) => date !== null)).toBe(true);
  },
);

test('stores what it has read when the reader of its answers goes away', async () => {
  const cwd = scratch();
  const { child, finished } = started([], cwd);
  child.stdout.destroy();
  child.stdin.write('good\nbad\n');
  expect((await finished).code).toBe(0);
  expect(await storedIn(cwd)).toHaveLength(2);
});

test('answered lines are written to a file when the store fails', async () => {
  const cwd = scratch();
  const { child, finished, says } = started([], cwd);
  const marker = join(cwd, '.reviewpulse', 'lake');
  await vi.waitUntil(() => existsSync(join(cwd, '.reviewpulse')), 60_000);
  rmSync(marker, { recursive: true, force: true });
  writeFileSync(marker, 'a file where the folder should be');
  child.stdin.end('worth keeping\n');
  expect((await finished).code).toBe(1);
  expect(readFileSync((await says(/stream < (.+)/))[1]!, 'utf8')).toContain('worth keeping');
});
