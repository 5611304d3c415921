import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseConfig } from '../../src/config/config.js';
import { NewerFormatError } from '../../src/errors.js';
import { type Feed, FeedError } from '../../src/sources/feed.js';
import { feedsOf } from '../../src/sources/registry.js';
import { aReview } from '../support/reviews.js';
import { aScraper } from '../support/scraper.js';

type Mishap = 'none' | 'throttle' | 'false end' | 'lost token' | 'repeat';

/** A feed of three reviews a page, one an hour, whose answers can be made to go wrong. */
function simulation(settings = {}) {
  const scraper = aScraper({ apps: ['com.example.app'], languages: ['en'], backfill: 1000, ...settings });
  const world = { total: 0, mishaps: [] as Mishap[], requests: 0 };
  const dateOf = (n: number) => new Date(Date.UTC(2026, 0, 1, n)).toISOString();
  const feed: Feed = {
    ...scraper.feeds()[0]!,
    overlapHours: 4,
    decode: ({ n }) => ({ ok: true, value: aReview({ id: String(n), date: dateOf(n as number) }) }),
    async fetchPage({ token }) {
      world.requests++;
      const mishap = world.mishaps.shift();
      if (mishap === 'throttle') throw new FeedError('throttled', 'Slow down', { lasting: true });
      if (mishap === 'false end' || world.total === 0) return { records: [], next: { end: 'doubtful' } };
      const from = token === null || mishap === 'repeat' ? world.total : Number(token);
      const records = [from, from - 1, from - 2].filter((n) => n > 0).map((n) => ({ n }));
      if (mishap === 'lost token') return { records, next: { end: 'doubtful' } };
      return { records, next: from > 3 ? { token: String(from - 3) } : { end: 'certain' } };
    },
  };
  const pass: typeof scraper.pass = (more) => scraper.pass({ feeds: [feed], ...more });
  return { ...scraper, world, feed, pass, dateOf };
}

test('no mix of arrivals, faults, interruptions, crashes and rival scrapers leaves a gap', async () => {
  const round = fc.record({
    arrivals: fc.nat(25),
    mishaps: fc.array(
      fc.constantFrom<Mishap>('none', 'none', 'none', 'throttle', 'false end', 'lost token', 'repeat'),
      { maxLength: 8 },
    ),
    budget: fc.nat(12),
    crashAt: fc.nat(15),
    scrapers: fc.constantFrom(1, 1, 2),
  });
  const property = fc.asyncProperty(fc.array(round, { minLength: 1, maxLength: 6 }), async (rounds) => {
    const { world, pass, reviews, stream, health, dateOf } = simulation();
    for (const { arrivals, mishaps, budget, crashAt, scrapers } of rounds) {
      Object.assign(world, { total: world.total + arrivals, mishaps: [...mishaps], requests: 0 });
      const crash = new Error('crash');
      const publish: typeof stream.publish = (batch) =>
        world.requests === crashAt ? Promise.reject(crash) : stream.publish(batch);
      const run = () =>
        pass({ stream: { publish }, shouldStop: () => world.requests >= budget }).catch((error) =>
          expect(error).toBe(crash),
        );
      await Promise.all(Array.from({ length: scrapers }, run));

      // What the cursor claims is true at every moment.
      const { frontier, oldest } = (await health())[0]!;
      for (let n = 1; frontier && oldest && n <= world.total; n++) {
        if (dateOf(n) >= oldest && dateOf(n) <= frontier) expect(reviews.has(String(n))).toBe(true);
      }
    }
    world.mishaps = [];
    await pass({ backfill: 1000 });
    expect(reviews.size).toBe(world.total);
  });
  await fc.assert(property, { seed: 2, numRuns: 300 });
});

test('passes of two requests each get through any backlog', async () => {
  const { world, pass, reviews } = simulation();
  world.total = 2;
  await pass();
  world.total = 60;
  for (let turn = 0; turn < 10; turn++) {
    world.requests = 0;
    await pass({ shouldStop: () => world.requests >= 2 });
  }
  expect(reviews.size).toBe(60);
});

test('history is bounded, and a later pass finishes an interrupted backfill', async () => {
  const { world, pass, reviews } = simulation({ backfill: 9 });
  world.total = 100;
  await pass();
  await pass();
  expect(reviews.size).toBe(9);
  await pass({ backfill: 60, shouldStop: () => reviews.size >= 30 });
  await pass();
  expect(reviews.size).toBe(60);
});

test('a stretch that the service never shows is reported, then read by a backfill once it does', async () => {
  const { world, feed, pass, health, reviews, dateOf } = simulation();
  world.total = 2;
  await pass();
  world.total = 20;
  const topOnly: Feed = {
    ...feed,
    fetchPage: async (request) => ({ ...(await feed.fetchPage(request)), next: { end: 'doubtful' } }),
  };
  for (let turn = 0; turn < 9; turn++) expect(await pass({ feeds: [topOnly] })).toMatchObject([{ failed: true }]);
  expect(await pass({ feeds: [topOnly] })).toMatchObject([
    { failed: false, message: expect.stringMatching(/may be missing/) },
  ]);
  expect(await health()).toMatchObject([{ frontier: dateOf(20), missed: { from: dateOf(2) } }]);
  await pass({ backfill: 100 });
  expect(reviews.size).toBe(20);
  expect(await health()).toMatchObject([{ missed: null }]);
});

test('passes that run out of time take the feeds in turn', async () => {
  const { world, feed, pass } = simulation();
  world.total = 1;
  const feeds = ['a', 'b', 'c'].map((id) => ({ ...feed, id }));
  const read: string[] = [];
  for (let turn = 1; turn <= 3; turn++) {
    let done = false;
    const onProgress = () => {
      done = true;
    };
    const outcomes = await pass({ feeds, onProgress, shouldStop: () => done, now: () => Date.UTC(2026, 1, turn) });
    read.push(...outcomes.filter(({ pages }) => pages > 0).map((outcome) => outcome.feed));
  }
  expect(read).toEqual(['a', 'b', 'c']);
});

test('the pause between requests is kept, and can be interrupted', async () => {
  const { world, feed, pass } = simulation();
  world.total = 30;
  const until = Date.now() + 150;
  expect(await pass({ feeds: [{ ...feed, pauseMs: 600_000 }], shouldStop: () => Date.now() > until })).toMatchObject([
    { status: 'stopped' },
  ]);
  expect(world.requests).toBe(1);
  expect(feedsOf(parseConfig({}), { env: {} }).map(({ pauseMs }) => pauseMs)).toEqual(Array(10).fill(1000));
});

test('a feed that nothing polls goes stale', async () => {
  const { world, pass, health } = simulation();
  expect(await health()).toMatchObject([{ state: 'new' }]);
  world.total = 1;
  await pass();
  expect(await health(Date.now() + 80 * 60_000)).toMatchObject([{ state: 'ok' }]);
  expect(await health(Date.now() + 100 * 60_000)).toMatchObject([{ state: 'stale' }]);
});

test('a cursor from a later release is refused and left as it is', async () => {
  const { state, feed, pass } = simulation();
  await state.put('cursor', feed.id, { format: 2 }, 0);
  await expect(pass()).rejects.toThrow(NewerFormatError);
  expect(await state.get('cursor', feed.id)).toMatchObject({ version: 1 });
});
