import { expect, onTestFinished, test, vi } from 'vitest';
import { DAY_MS } from '../../src/review/days.js';
import { aScraper } from '../support/scraper.js';
import { aPost, startXServer, X_TOKEN } from '../support/x-server.js';

const posts = (count: number, agoMs = 3_600_000) =>
  Array.from({ length: count }, (_, index) => aPost(Date.now() - agoMs - index * 1000));

async function setUp({ token = X_TOKEN, monthlyCap = 10_000 } = {}) {
  const x = await startXServer();
  const searches = [{ subject: 'Example', query: '(example OR #example) -is:retweet' }];
  return {
    x,
    ...aScraper(
      { apps: [], x: { searches, monthlyCap } },
      { REVIEWPULSE_X_ORIGIN: x.origin, REVIEWPULSE_X_BEARER_TOKEN: token },
    ),
  };
}

function travel(days: number) {
  vi.setSystemTime(Date.now() + days * DAY_MS);
  onTestFinished(() => void vi.useRealTimers());
}

test('pays for each post once, and a quiet pass is no fault', async () => {
  const { x, pass } = await setUp();
  x.posts = posts(230);
  expect(await pass()).toMatchObject([{ status: 'ok', added: 230 }]);
  expect(await pass()).toMatchObject([{ status: 'ok', read: 0 }]);
  x.posts.push(...posts(150, 1000));
  expect(await pass()).toMatchObject([{ status: 'ok', added: 150 }]);
  expect(x.served).toBe(380);
  expect(x.requests[0]!.get('query')).toBe('(example OR #example) -is:retweet');
});

test('reads long posts and escapes, and an edit replaces its first version', async () => {
  const { x, pass, reviews } = await setUp();
  const first = aPost(Date.now() - 60_000, {
    text: 'Cut…',
    note_tweet: { text: 'Q&amp;A &lt;3 &amp;lt;' },
    lang: 'in',
  });
  x.posts = [first];
  await pass();
  expect(reviews.get(first.id)).toMatchObject({
    source: 'x',
    subject: 'Example',
    text: 'Q&A <3 &lt;',
    lang: 'id',
    rating: null,
  });
  expect(JSON.stringify([...reviews])).not.toContain(`"${first.author_id}"`);
  const edit = aPost(Date.now(), { text: 'Edited' });
  x.posts = [{ ...edit, edit_history_tweet_ids: [first.id, edit.id] }];
  await pass();
  expect([...reviews.values()]).toMatchObject([{ id: first.id, text: 'Edited' }]);
});

test('never reads past the monthly cap, even with two scrapers, and carries on next month', async () => {
  const { x, pass, health } = await setUp({ monthlyCap: 250 });
  x.posts = posts(400);
  await Promise.all([pass(), pass()]);
  expect(await pass()).toMatchObject([{ status: 'capped', failed: false }]);
  expect(await health()).toMatchObject([{ state: 'capped' }]);
  expect(x.served).toBe(250);
  await pass({ now: () => Date.now() + 32 * DAY_MS });
  expect(x.served).toBeGreaterThan(250);
});

test('stops asking when the rate limit is spent, and resumes after the reset', async () => {
  const { x, pass, reviews } = await setUp();
  x.posts = posts(300);
  x.rate.remaining = 1;
  expect(await pass()).toMatchObject([{ status: 'throttled', added: 100 }]);
  expect(await pass({ ignoreBackoff: false })).toMatchObject([{ status: 'waiting' }]);
  expect(x.requests).toHaveLength(1);
  travel(0.02);
  await pass({ ignoreBackoff: false });
  expect([reviews.size, x.served]).toEqual([300, 300]);
});

test.each([
  ['polled throughout', [4, 4], false],
  ['left alone', [8], true],
])('a search %s for over a week goes on, and only a real lapse is reported', async (_, waits, missed) => {
  const { x, pass, health } = await setUp();
  x.posts = posts(1);
  for (const days of waits) {
    await pass();
    travel(days);
  }
  x.posts.push(...posts(1));
  expect(await pass()).toMatchObject([{ status: 'ok', added: 1 }]);
  expect((await health())[0]!.missed !== null).toBe(missed);
});

test.each([
  [
    429,
    { title: 'UsageCapExceeded', type: 'https://api.twitter.com/2/problems/usage-capped' },
    'refused',
    /cap or credit/,
  ],
  [402, { title: 'CreditsDepleted' }, 'refused', /cap or credit/],
  [429, { title: 'Too Many Requests' }, 'throttled', /rate limit/],
  [400, { errors: [{ message: 'Ambiguous use of or' }] }, 'refused', /Ambiguous use of or/],
  [200, { errors: [{ title: 'Internal Error' }] }, 'malformed', /other than search results/],
])('HTTP %i with %j is %s', async (code, body, status, message) => {
  const { x, pass } = await setUp();
  x.fault = [code, body];
  expect(await pass()).toMatchObject([{ status, failed: true, message: expect.stringMatching(message) }]);
});

test.each(['', 'wrong-secret', 'two\nlines-secret'])('the token %j is refused without being quoted', async (token) => {
  const { pass } = await setUp({ token });
  const [outcome] = await pass();
  expect(outcome).toMatchObject({ status: 'refused', message: expect.stringMatching(/bearer token/) });
  expect(outcome!.message).not.toContain('-secret');
});
