import { expect, test } from 'vitest';
import { appStoreEntry, startAppStoreServer } from '../support/app-store-server.js';
import { type PlayReview, playReviews } from '../support/play-server.js';
import { aScraper } from '../support/scraper.js';

async function setUp(reviews: PlayReview[]) {
  const store = await startAppStoreServer();
  store.feeds.set('sg/123', reviews);
  const apps = [{ id: 'https://apps.apple.com/sg/app/example/id123', subject: 'Example' }];
  return { store, ...aScraper({ apps }, { REVIEWPULSE_APP_STORE_ORIGIN: store.origin }) };
}

test.each([
  [0, 0],
  [1, 1],
  [50, 50],
  [101, 101],
  [700, 500],
])('of %i reviews it reads %i, and a second pass adds none', async (total, read) => {
  const { pass, health } = await setUp(playReviews(total));
  expect(await pass()).toMatchObject([{ failed: false, added: read }]);
  expect(await pass()).toMatchObject([{ failed: false, added: 0 }]);
  expect(await health()).toMatchObject([{ catchingUp: false, missed: null }]);
});

test('reads each field, passes over the entry about the app, and sets a bad one aside without its reviewer', async () => {
  const { store, pass, reviews, bad } = await setUp([]);
  const [good, broken] = playReviews(2).map(appStoreEntry);
  const about = { 'im:name': { label: 'Example' }, id: { label: 'https://example.com/id123' } };
  store.fault = () => ({ feed: { entry: [about, good, { ...broken, 'im:rating': { label: 'five' } }] } });
  expect(await pass()).toMatchObject([{ status: 'ok', added: 1, setAside: 1 }]);
  expect(reviews.get('r0')).toMatchObject({ source: 'app-store', subject: 'Example', title: 'Title of r0', rating: 1 });
  expect(reviews.get('r0')).toMatchObject({ date: '2026-03-20T12:00:00.000Z', version: '4.2', helpful: 2 });
  expect(JSON.stringify([...reviews, ...bad])).not.toMatch(/Name of|example.com/);
});

test.each([
  [403, 'throttled'],
  [429, 'throttled'],
  [400, 'refused'],
  [502, 'unreachable'],
  ['<html>', 'malformed'],
  [{ results: [] }, 'malformed'],
  [{ feed: {} }, 'malformed'],
])('%j among new reviews is %s, and leaves no gap', async (fault, status) => {
  const all = playReviews(200);
  const { store, pass, reviews } = await setUp(all.slice(190));
  await pass();
  store.feeds.set('sg/123', all);
  store.fault = (page) => (page === 2 ? fault : undefined);
  expect(await pass()).toMatchObject([{ status, failed: true }]);
  store.fault = () => undefined;
  await pass();
  expect(reviews.size).toBe(200);
});

test('says so when more arrived between two passes than the feed shows', async () => {
  const all = playReviews(600);
  const { store, pass, health } = await setUp(all.slice(590));
  await pass();
  store.feeds.set('sg/123', all);
  expect(await pass()).toMatchObject([{ added: 500, message: expect.stringMatching(/may be missing/) }]);
  expect(await health()).toMatchObject([{ missed: { from: all[590]!.date } }]);
});
