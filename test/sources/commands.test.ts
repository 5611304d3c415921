import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { loadConfig, parseConfig } from '../../src/config/config.js';
import { parseApp } from '../../src/config/feeds.js';
import { packagePath } from '../../src/package-root.js';
import { feedsOf } from '../../src/sources/registry.js';
import { cli, launch, scratch } from '../support/cli.js';
import { playReviews, startPlayServer } from '../support/play-server.js';

const APP = 'com.example.wallet';

test.each([
  [APP, { store: 'google-play', id: APP }],
  [`https://play.google.com/store/apps/details?hl=ms&id=${APP}`, { store: 'google-play', id: APP }],
  [`play.google.com/store/apps/details?id=${APP}`, { store: 'google-play', id: APP }],
  ['id123', { store: 'app-store', id: '123' }],
  ['https://apps.apple.com/id/app/dompet/id123?l=en', { store: 'app-store', id: '123', country: 'id' }],
  ['https://play.google.com/store/apps/dev?id=com.example.studio', null],
  ['https://example.com/id123', null],
  ['com.example"app', null],
  ['wallet', null],
])('%s names the app %j', (text, app) => {
  expect(parseApp(text)).toEqual(app);
});

test('the shipped config follows the same feeds as no config', () => {
  const ids = (config: Parameters<typeof feedsOf>[0]) => feedsOf(config).map(({ id }) => id);
  expect(ids(loadConfig(packagePath('reviewpulse.config.json')))).toEqual(ids(parseConfig({})));
  expect(ids(parseConfig({}))).toContain('google-play/my.com.myboost/ms');
});

test('init sets the apps and keeps every other setting; a bad argument changes nothing', async () => {
  const cwd = scratch();
  const file = join(cwd, 'reviewpulse.config.json');
  const named = { id: APP, subject: 'Wallet' };
  writeFileSync(file, JSON.stringify({ timeZone: 'Asia/Jakarta', apps: ['com.example.old', named] }));
  const first = await cli(['init', `https://play.google.com/store/apps/details?id=${APP}`, '--languages', 'id,en'], {
    cwd,
  });
  expect(first.stdout).toContain('init --add com.example.old');
  await cli(['init', '--add', 'https://apps.apple.com/id/app/x/id123'], { cwd });
  expect(await cli(['init', 'not an app'], { cwd })).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('"not an app" is not'),
  });
  expect(JSON.parse(readFileSync(file, 'utf8'))).toEqual({
    timeZone: 'Asia/Jakarta',
    apps: [named, { id: '123', countries: ['id'] }],
    languages: ['id', 'en'],
  });
});

test('scrape stores what it can and fails for the rest; status says which; a later pass mends it', async () => {
  const play = await startPlayServer();
  const options = { cwd: scratch(), env: { REVIEWPULSE_PLAY_ORIGIN: play.origin } };
  writeFileSync(join(options.cwd, 'reviewpulse.config.json'), JSON.stringify({ apps: [APP], requestPauseMs: 0 }));
  play.setReviews(APP, 'ms', playReviews(20, { prefix: 'ms' }));
  play.setReviews(
    APP,
    'en',
    playReviews(201).map((review, index) => (index === 7 ? { ...review, stars: 0 } : review)),
  );
  play.fault = ({ lang }) => (lang === 'ms' ? 'http-429' : undefined);

  expect(await cli(['scrape'], options)).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/HTTP 429[\s\S]*1 of 2 feeds failed/),
  });
  expect((await cli(['status', '--json'], options)).rows()).toMatchObject([
    { healthy: false, reviews: 200, backlog: 0, setAside: 1, feeds: [{ problem: 'throttled' }, { state: 'ok' }] },
  ]);
  play.fault = () => undefined;
  const second = await cli(['scrape', APP, '--json'], options);
  expect([second.code, second.rows()]).toMatchObject([0, [{ added: 20 }, { added: 0, updated: 0 }]]);
});

test.skipIf(process.platform === 'win32')('Ctrl-C keeps and aggregates what scrape has read', async () => {
  const play = await startPlayServer();
  const options = { cwd: scratch(), env: { REVIEWPULSE_PLAY_ORIGIN: play.origin } };
  play.setReviews(APP, 'ms', playReviews(200));
  play.fault = ({ offset }) => (offset > 0 ? 'hang' : undefined);
  const { child, finished } = launch(['scrape', APP, '--languages', 'ms'], options);
  await vi.waitUntil(() => play.requests.length === 2, 60_000);
  child.kill('SIGINT');
  expect(await finished).toMatchObject({ code: 1, stderr: expect.stringContaining('interrupted') });
  expect((await cli(['status'], options)).stdout).toMatch(/catching up[\s\S]*Reviews: 150\n/);
});
