import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { DAY_MS } from '../../src/review/days.js';
import { spike, startReceiver, steady, timeOf } from '../support/alerts.js';
import { cli, launch, scratch } from '../support/cli.js';

async function aUser() {
  const cwd = scratch();
  const receiver = await startReceiver();
  const env = { REVIEWPULSE_SLACK_WEBHOOK_URL: '', REVIEWPULSE_WEBHOOK_URL: receiver.urls.webhook };
  return { cwd, env, receiver, run: (...args: string[]) => cli(args, { cwd, env }) };
}

it('back-tests an import, and pages from start for its recent spike only', { timeout: 180_000 }, async () => {
  const { cwd, env, receiver, run } = await aUser();
  const shift = Math.floor((Date.now() - timeOf(31)) / DAY_MS) * DAY_MS;
  const rows = [...steady(0, 30), ...spike(15), ...spike(30)].map(({ subject, text, rating, version, date }) =>
    JSON.stringify({ subject, text, rating, version, date: new Date(Date.parse(date!) + shift) }),
  );
  writeFileSync(join(cwd, 'reviews.jsonl'), rows.join('\n'));
  writeFileSync(join(cwd, 'reviewpulse.config.json'), '{"model": "nb"}');
  await run('import', 'reviews.jsonl');

  const replayed = (await run('alerts', '--backtest', '--json')).rows();
  expect(replayed).toMatchObject([{ subject: 'com.example.wallet', outcome: 'recovered' }, { outcome: null }]);
  expect(replayed[1].aspects.map(({ name }: { name: string }) => name)).toContain('login');
  expect(receiver.webhook).toEqual([]);

  const started = launch(['start', '--offline', '--port', '0'], { cwd, env });
  try {
    await expect.poll(() => receiver.webhook.length, { timeout: 90_000 }).toBe(1);
  } finally {
    started.child.kill('SIGINT');
  }
  expect((await started.finished).stdout).toMatch(/Negative spike: com.example.wallet[\s\S]*Dashboard: http.*subject=/);

  expect((await run('alerts', '--check', '--json')).rows()).toMatchObject([{ subjects: 1, raised: 0, sent: 0 }]);
  expect((await run('alerts', '--json')).rows()).toEqual([{ ...replayed[1], raisedAt: expect.any(String) }]);
});

it('sends a trial message, and fails without telling the URL when a channel does', async () => {
  const { receiver, run } = await aUser();
  const good = await run('alerts', '--test', '--json');
  expect(good.rows().map(({ channel, status }) => `${channel} ${status}`)).toEqual([
    'console sent',
    'slack off',
    'webhook sent',
  ]);
  expect(receiver.webhook).toMatchObject([{ type: 'test' }]);

  receiver.status.webhook = 410;
  const bad = await run('alerts', '--test');
  expect(bad).toMatchObject({ code: 1, stderr: expect.stringContaining('HTTP 410') });
  expect(bad.stdout + bad.stderr).not.toContain('SECRET');
});

it('refuses a sensitivity that would have no effect', async () => {
  const { run } = await aUser();
  expect(await run('alerts', '--sensitivity', 'high')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('--backtest'),
  });
});
