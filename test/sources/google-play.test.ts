import { describe, expect, test } from 'vitest';
import { probe } from '../../src/pipeline/scrape.js';
import { authorHash } from '../../src/review/identity.js';
import { rawRecordDecoders } from '../../src/sources/registry.js';
import {
  type PlayFault,
  type PlayReview,
  playBody,
  playRecord,
  playReviews,
  startPlayServer,
} from '../support/play-server.js';
import { aScraper } from '../support/scraper.js';

const APP = 'com.example.wallet';
const NEWS = { newest: '2026-05-01T00:00:00Z', prefix: 'new' };

async function setUp(reviews: PlayReview[], settings = {}) {
  const play = await startPlayServer();
  play.setReviews(APP, 'ms', reviews);
  return {
    play,
    ...aScraper({ apps: [APP], languages: ['ms'], ...settings }, { REVIEWPULSE_PLAY_ORIGIN: play.origin }),
  };
}

const withSlot = (slot: number, value: unknown) => (slots: unknown[]) => slots.with(slot, value);

describe('reading', () => {
  test('pages with cookies, at the real path and query, and a second pass adds none', async () => {
    const { play, pass, reviews } = await setUp(playReviews(400));
    expect(await pass()).toMatchObject([{ status: 'ok', failed: false, pages: 3, added: 400 }]);
    expect(play.requests[1]!.cookie).toMatch(/^NID=\d+$/);
    expect(Object.fromEntries(play.requests[0]!.url.searchParams)).toMatchObject({
      hl: 'ms',
      gl: 'my',
      rpcids: 'qnKhOb',
    });
    expect(await pass()).toMatchObject([{ status: 'ok', pages: 1, added: 0 }]);
    expect(reviews.size).toBe(400);
  });

  test('keeps every field but the reviewer, with the milliseconds that the library misreads', async () => {
    const date = '2026-03-01T10:00:00.077Z';
    const { pass, reviews } = await setUp([
      { id: 'gp:AOqp', text: 'Laju', stars: 4, date, author: 'Some Name', version: '2.1', reply: 'Thanks' },
    ]);
    await pass();
    const review = reviews.get('gp:AOqp');
    expect(review).toMatchObject({
      source: 'google-play',
      subject: APP,
      text: 'Laju',
      rating: 4,
      date,
      version: '2.1',
    });
    expect(review).toMatchObject({
      reply: 'Thanks',
      replyDate: date,
      authorHash: authorHash('google-play', 'account-Some Name'),
    });
    expect(JSON.stringify(review)).not.toMatch(/Some Name|avatar/);
  });

  test.each([
    ['a time without nanoseconds', withSlot(5, [1_772_359_200]), { date: '2026-03-01T10:00:00.000Z' }],
    ['no time', withSlot(5, null), { date: null }],
    ['criteria that crash the library', withSlot(12, [null]), { rating: 1 }],
    ['no author', (slots: unknown[]) => slots.with(1, null).with(9, null), { authorHash: null }],
    ['the name of the gateway error', withSlot(4, 'proto.PlayGatewayError'), { text: 'proto.PlayGatewayError' }],
  ])('reads a review with %s', async (_, tamper, expected) => {
    const { pass, reviews } = await setUp(
      playReviews(5).map((review, index) => (index === 0 ? { ...review, tamper } : review)),
    );
    expect(await pass()).toMatchObject([{ status: 'ok', added: 5 }]);
    expect(reviews.get('r0')).toMatchObject(expected);
  });

  test('sets bad records aside once, without the reviewer, and reads the rest', async () => {
    const all = playReviews(10);
    all[2]!.stars = 9;
    all[5]!.tamper = (slots) => slots.toSpliced(1, 0, null);
    const { pass, reviews, bad } = await setUp(all);
    expect(await pass()).toMatchObject([{ status: 'ok', added: 8, setAside: 2 }]);
    await pass();
    const [first] = [...bad.values()];
    expect([reviews.size, bad.size]).toEqual([8, 2]);
    expect(first).toMatchObject({ kind: 'google-play', reason: 'rating is above 5 stars' });
    expect([...bad.keys()].join()).not.toMatch(/Name of|avatar|account-/);

    const replay = rawRecordDecoders['google-play']!;
    expect(replay(first!.payload)).toEqual({ ok: false, reason: first!.reason });
    expect(replay(first!.payload.replace(',9,', ',3,'))).toMatchObject({
      value: { review: { id: 'r2', rating: 3, text: all[2]!.text, authorHash: expect.any(String) } },
    });
  });

  test('catches an edit, and a review that shows up two days late beyond the first page', async () => {
    const all = playReviews(880, { everyMinutes: 10 });
    const { play, pass, reviews } = await setUp(all);
    await pass();
    const edit = { ...all[850]!, text: 'Fixed now', stars: 5, date: '2026-03-20T13:00:00.000Z' };
    play.setReviews(APP, 'ms', [
      ...all.with(850, edit),
      { id: 'late', text: 'Held', stars: 1, date: '2026-03-18T12:05:00Z' },
    ]);
    expect(await pass()).toMatchObject([{ added: 1, pages: 3 }]);
    expect(reviews.get('r850')).toMatchObject({ text: 'Fixed now', rating: 5, date: edit.date });
  });

  test('a review dated years ahead does not hide the ones that follow', async () => {
    const all = [{ id: 'odd', text: 'From the future', stars: 3, date: '2099-01-01T00:00:00Z' }, ...playReviews(10)];
    const { play, pass, reviews } = await setUp(all);
    await pass();
    play.setReviews(APP, 'ms', [...playReviews(500, NEWS), ...all]);
    await pass();
    expect(reviews.size).toBe(511);
  });
});

const FAULTS: [PlayFault, string][] = [
  ['http-404', 'refused'],
  ['http-429', 'throttled'],
  ['http-500', 'unreachable'],
  ['http-503', 'throttled'],
  ['captcha-redirect', 'throttled'],
  ['gateway-error', 'throttled'],
  ['null-payload', 'malformed'],
  ['html', 'malformed'],
  ['cut-short', 'malformed'],
  ['list-null', 'malformed'],
  ['list-moved', 'malformed'],
  ['fields-moved', 'malformed'],
  ['token-moved', 'malformed'],
  ['reset', 'unreachable'],
];

describe('faults', () => {
  test.each(FAULTS)('%s in the history is reported as %s, and the next pass finishes', async (fault, status) => {
    const { play, pass, reviews, bad, health } = await setUp(playReviews(400));
    play.fault = ({ offset }) => (offset === 150 ? fault : undefined);
    expect(await pass()).toMatchObject([{ status, failed: true }]);
    expect(await health()).toMatchObject([{ state: 'failing', problem: status, catchingUp: true }]);
    play.fault = () => undefined;
    await pass();
    expect([reviews.size, bad.size]).toEqual([400, 0]);
    expect(await health()).toMatchObject([{ state: 'ok', failures: 0, catchingUp: false }]);
  });

  test.each<PlayFault>(['gateway-error', 'null-payload', 'empty-payload', 'token-dropped', 'token-moved'])(
    '%s among new reviews leaves the frontier where it was',
    async (fault) => {
      const old = playReviews(20);
      const { play, pass, reviews, health } = await setUp(old);
      await pass();
      play.setReviews(APP, 'ms', [...playReviews(500, NEWS), ...old]);
      play.fault = ({ offset }) => (offset === 150 ? fault : undefined);
      expect(await pass()).toMatchObject([{ failed: true }]);
      expect(await health()).toMatchObject([{ frontier: old[0]!.date, catchingUp: true }]);
      play.fault = () => undefined;
      await pass();
      expect(reviews.size).toBe(520);
      expect(await health()).toMatchObject([{ frontier: '2026-05-01T00:00:00.000Z', catchingUp: false }]);
    },
  );

  test.each<PlayFault>(['empty-payload', 'token-dropped'])('history cut short by %s is read later', async (fault) => {
    const { play, pass, reviews } = await setUp(playReviews(500));
    play.fault = ({ offset }) => (offset === 150 ? fault : undefined);
    expect(await pass({ backfill: 1000 })).toMatchObject([
      { failed: false, message: expect.stringMatching(/ran out early/) },
    ]);
    play.fault = () => undefined;
    await pass();
    expect(reviews.size).toBe(500);
  });

  test('a passing fault is retried within the pass', async () => {
    const { play, pass } = await setUp(playReviews(400));
    const faults: (PlayFault | undefined)[] = [
      'http-503',
      undefined,
      'gateway-error',
      'reset',
      undefined,
      'empty-payload',
    ];
    play.fault = () => faults.shift();
    expect(await pass()).toMatchObject([{ status: 'ok', added: 400 }]);
  });

  test('paging that goes round in a circle ends', async () => {
    const all = playReviews(400);
    const { play, pass } = await setUp(all);
    const again = (token: string) => playBody([all.slice(0, 150).map(playRecord), [null, token]]);
    play.fault = () => ({
      body: again(Buffer.from(JSON.stringify({ n: play.requests.length })).toString('base64url')),
    });
    expect(await pass()).toMatchObject([{ status: 'ok', added: 150 }]);
    expect(play.requests.length).toBeLessThan(4);
  });

  test.each([[[]], [[null]], [[[]]]])(
    'the payload %j from a feed that never had reviews is no failure',
    async (payload) => {
      const { play, pass, health } = await setUp([]);
      play.fault = () => ({ body: playBody(payload) });
      expect(await pass()).toMatchObject([{ status: 'empty', failed: false }]);
      expect(await health()).toMatchObject([{ state: 'empty', catchingUp: false }]);
    },
  );

  test('a feed that had reviews and shows none is a fault', async () => {
    const { play, pass } = await setUp(playReviews(3));
    await pass();
    play.setReviews(APP, 'ms', []);
    expect(await pass()).toMatchObject([{ status: 'silent', failed: true }]);
  });

  test.each<PlayFault>(['http-429', 'reset', 'html'])('%s from one feed does not stop the next', async (fault) => {
    const { play, pass } = await setUp(playReviews(3), { languages: ['en', 'ms'] });
    play.fault = ({ lang }) => (lang === 'en' ? fault : undefined);
    expect(await pass()).toMatchObject([{ failed: true }, { status: 'ok', added: 3 }]);
  });

  test('scheduled passes leave a feed alone for as long as Retry-After asks', async () => {
    const { play, pass } = await setUp(playReviews(3));
    play.fault = () => 'http-429-for-an-hour';
    await pass();
    play.fault = () => undefined;
    expect(await pass({ ignoreBackoff: false })).toMatchObject([{ status: 'waiting' }]);
    expect(play.requests).toHaveLength(1);
    expect(await pass({ ignoreBackoff: false, now: () => Date.now() + 3_601_000 })).toMatchObject([{ added: 3 }]);
  });
});

describe('stopping and resuming', () => {
  test('a saved token is used with its own cookie, though the jar has moved on', async () => {
    const { play, pass } = await setUp(playReviews(700));
    await pass({ backfill: 450 });
    // The library's one jar ignores ports, so a second server replaces the first one's cookie.
    const other = await setUp(playReviews(1));
    for (let session = 0; session < 2; session++) {
      other.play.endSessions();
      await other.pass();
    }
    play.requests.length = 0;
    expect(await pass({ backfill: 700 })).toMatchObject([{ added: 250 }]);
    expect(play.requests.map(({ offset }) => offset)).toEqual([0, 450, 600]);
  });

  test('an expired token sends the walk back to the top', async () => {
    const { play, pass, reviews } = await setUp(playReviews(700));
    await pass({ backfill: 300 });
    expect(reviews.size).toBe(300);
    play.endSessions();
    await pass({ backfill: 700 });
    expect(reviews.size).toBe(700);
  });

  test('a request that hangs can be interrupted, and fails the probe', async () => {
    const { play, pass, feeds } = await setUp(playReviews(3));
    expect(await probe(feeds())).toBeNull();
    play.fault = () => 'hang';
    expect(await pass({ shouldStop: () => play.requests.length > 1 })).toMatchObject([
      { status: 'stopped', failed: false },
    ]);
    expect(await probe(feeds(), 50)).toMatch(/No answer/);
  });

  test('a closed port fails the probe and every feed', async () => {
    const { play, pass, feeds } = await setUp([], { languages: ['ms', 'en'] });
    await play.close();
    expect(await probe(feeds())).toMatch(/Cannot reach 127.0.0.1.*ECONNREFUSED/);
    expect(await pass()).toMatchObject([{ status: 'unreachable' }, { status: 'unreachable' }]);
  });
});
