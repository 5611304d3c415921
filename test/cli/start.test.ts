import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { demoFolder, topUpDemo } from '../../src/local/demo.js';
import { ingest } from '../../src/pipeline/ingest.js';
import { dayCutter } from '../../src/review/days.js';
import { byKeyword, readLake } from '../contract/home-contract.js';
import { cli, launch, scratch } from '../support/cli.js';
import { aLocalHome, lakeFilesIn } from '../support/local-home.js';
import { playReviews, startPlayServer } from '../support/play-server.js';
import { collect } from '../support/reviews.js';

const APP = 'com.example.wallet';

function start(args: string[], cwd: string, env = {}) {
  const running = launch(['start', ...args], { cwd, env });
  onTestFinished(() => void running.child.kill('SIGKILL'));
  const says = (text: string) =>
    expect.poll(() => running.output.stdout + running.output.stderr, { timeout: 90_000 }).toContain(text);
  const api = async (route: string) => {
    await says('The dashboard is at');
    return (await fetch(`${/http:\S+/.exec(running.output.stdout)![0]}api/${route}`)).text();
  };
  return { ...running, says, api };
}

describe('start', () => {
  it('takes reviews from Google Play to the report and the lake, with other commands working meanwhile', async () => {
    const cwd = scratch();
    const play = await startPlayServer();
    play.setReviews(APP, 'en', playReviews(200));
    writeFileSync(join(cwd, 'reviewpulse.config.json'), JSON.stringify({ apps: [APP], languages: ['en'] }));
    const running = start([], cwd, { REVIEWPULSE_PLAY_ORIGIN: play.origin });
    await running.says('200 new reviews');

    writeFileSync(join(cwd, 'shop.jsonl'), '{"text": "Lovely shop"}\n');
    expect((await cli(['import', 'shop.jsonl'], { cwd })).code).toBe(0);
    expect((await cli(['report', 'summary', '--json'], { cwd })).rows()).toMatchObject([
      { subject: APP, total: 200, meanStars: 3 },
      { subject: 'shop', total: 1, positive: 1 },
    ]);
    expect(await readLake(lakeFilesIn(join(cwd, '.reviewpulse')))).toHaveLength(201);

    running.child.kill('SIGINT');
    expect((await running.finished).code).toBe(0);
    expect(existsSync(demoFolder(join(cwd, '.reviewpulse')))).toBe(false);
  });

  it('says so and shows the demo, apart from real data, when Google Play cannot be reached', async () => {
    const cwd = scratch();
    const running = start([], cwd);
    await running.says('Showing the demo instead');
    expect(await running.api('reviews')).toContain('demo.');
    expect(running.output.stderr).toContain('synthetic');
    expect((await cli(['export'], { cwd })).rows()).toEqual([]);
  });

  it('shows stored reviews rather than the demo, and asks nothing of Google Play with --offline', async () => {
    const cwd = scratch();
    writeFileSync(join(cwd, 'shop.jsonl'), '{"text": "Lovely shop"}\n');
    await cli(['import', 'shop.jsonl'], { cwd });
    const play = await startPlayServer();
    const [unreachable, offline] = [
      start([], cwd),
      start(['--offline'], cwd, { REVIEWPULSE_PLAY_ORIGIN: play.origin }),
    ];
    await unreachable.says('Showing the stored reviews');
    expect(await offline.api('reviews')).toContain('Lovely shop');
    expect(play.requests).toEqual([]);
  });
});

it('tops the demo up to the present and no further', async () => {
  const home = aLocalHome();
  const context = { ...home, analyse: byKeyword, dayOf: dayCutter('UTC') };
  const tallies = [];
  const publish = async (observations) => {
    tallies.push(await ingest(observations, context));
    return tallies.at(-1);
  };
  for (const now of ['2026-05-01T12:00:00Z', '2026-05-03T06:00:00Z'])
    await topUpDemo({ ...home, stream: { publish } }, new Date(now));

  const dates = (await collect(home.store.scanReviews({}))).flat().map(({ date }) => date!);
  expect(tallies[1]).toMatchObject({
    updated: 0,
    added: dates.filter((date) => date > '2026-05-01T12:00:00.000Z').length,
  });
  expect(dates.sort().at(-1)).toMatch(/^2026-05-03T0[0-5]/);
});
