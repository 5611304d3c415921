// If these fail, users' folders will too. Mend the code or add a migration; never write the fixture again.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { APP, CONFIG, everythingIn, PLAY_REVIEWS, UNDATED_CSV, unpack } from '../fixtures/released-folder.js';
import { cli, scratch } from '../support/cli.js';
import { playReviews, startPlayServer } from '../support/play-server.js';
import { summaryOf } from './contents.js';

it('reads everything in a folder of format 1', async () => {
  const folder = scratch();
  const recorded = unpack(1, folder);
  const contents = await everythingIn(folder);
  // A later release may add fields, but no rows.
  expect(contents).toMatchObject(recorded);
  expect(Object.keys(contents.rollups)).toEqual(Object.keys(recorded.rollups));

  const { store, lake, totals } = summaryOf(contents);
  expect(store).toHaveLength(20 + 3 + 160 + 1);
  expect(lake).toEqual(store);
  expect(store).toContain('Kedai "Kita" | edited | 2026-02-04 | Terbaik, cepat');
  expect(Object.keys(totals).filter((name) => name.startsWith('Kedai'))).toEqual(['Kedai "Kita" | 2026-02-04']);
  expect(totals['undated | undated']).toMatchObject({ total: 3, stars: 13 });
  expect(contents.cursors).toMatchObject([{ subject: APP, frontier: { id: 'r0' } }]);
  expect(contents.alerts).toMatchObject([{ subject: 'com.example.troubled', raisedAt: expect.any(String) }]);
  expect(contents.setAside).toMatchObject([{ kind: 'google-play', payload: expect.stringContaining('Nine stars') }]);
});

it('carries on in a folder of format 1, and knows the reviews that it has', async () => {
  const [cwd, play] = [scratch(), await startPlayServer()];
  const folder = join(cwd, '.reviewpulse');
  const recorded = unpack(1, folder);
  writeFileSync(join(cwd, 'reviewpulse.config.json'), CONFIG);
  writeFileSync(join(cwd, 'undated.csv'), UNDATED_CSV);
  play.setReviews(APP, 'en', [...playReviews(1, { prefix: 'new', newest: '2026-03-20T13:00:00Z' }), ...PLAY_REVIEWS]);
  const run = async (...args: string[]) =>
    (await cli([...args, '--json'], { cwd, env: { REVIEWPULSE_PLAY_ORIGIN: play.origin } })).rows();

  expect(await run('import', 'undated.csv')).toMatchObject([{ added: 0, updated: 0, unchanged: 3 }]);
  expect(await run('scrape', APP)).toMatchObject([{ status: 'ok', added: 1, updated: 0 }]);
  const contents = await everythingIn(folder);
  const { store, lake, totals } = summaryOf(contents);
  expect(lake).toEqual(store);
  expect(Object.values(totals).reduce((sum, { total }) => sum + total, 0)).toBe(recorded.store.length + 1);
  expect(contents.cursors).toMatchObject([{ frontier: { id: 'new0' } }]);
  expect(contents.setAside).toHaveLength(1);
});
