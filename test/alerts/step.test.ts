import { describe, expect, it } from 'vitest';
import { NewerFormatError } from '../../src/errors.js';
import { channelsOf } from '../../src/pipeline/alert-channels.js';
import { backtest } from '../../src/pipeline/alert-history.js';
import { changeLedger, listAlerts, listFeedNotices, subjectLedger } from '../../src/pipeline/alert-state.js';
import { CURSOR_KIND, newCursor } from '../../src/pipeline/feed-cursor.js';
import { scrape } from '../../src/pipeline/scrape.js';
import { emptyTally } from '../../src/pipeline/tally.js';
import { feedsOf } from '../../src/sources/registry.js';
import { anAlerter, spike, steady, timeOf } from '../support/alerts.js';
import { playReviews, startPlayServer } from '../support/play-server.js';

const SUBJECT = 'com.example.wallet';

async function withSpike() {
  const alerter = await anAlerter();
  await alerter.add(steady(0, 20), spike(20));
  return alerter;
}

describe('the alerter', () => {
  it('pages on its first run for a spike that has only now become visible, and says why', async () => {
    const { check, receiver, state } = await withSpike();
    expect(await check(timeOf(22), { pageUrl: 'http://127.0.0.1:4780/' })).toMatchObject({ raised: 1, sent: 2 });

    const [{ alert, link, text }] = receiver.webhook;
    expect(alert).toMatchObject({
      subject: SUBJECT,
      topics: [{ name: 'login', usual: 0 }],
      aspects: [{ name: 'login', usual: 0 }],
      version: { name: '2.0', isNew: true },
    });
    expect(alert.examples.map(({ text }: { text: string }) => text.includes('login'))).toEqual([true, true, true]);
    expect(text).toContain('against a usual 17%');
    expect(link).toBe(`http://127.0.0.1:4780/?subject=${SUBJECT}&from=2026-03-20&to=2026-03-21&sentiment=negative`);
    expect(await listAlerts(state)).toEqual([alert]);
    expect(await listAlerts(state, { from: '2026-03-22' })).toEqual([]);
  });

  it('sends one alert and one recovery, and agrees with the back-test, as days arrive late and in bursts', async () => {
    const alerter = await anAlerter({ timeZone: 'Asia/Kolkata' });
    const all = [...steady(0, 52), ...spike(36), ...spike(37), ...spike(47)];
    let shown = -1;
    for (const day of [35, 36.5, 38, 39, 42, 44, 48, 49, 53]) {
      await alerter.add(
        all.filter(({ date }) => Date.parse(date!) >= timeOf(shown) && Date.parse(date!) < timeOf(day)),
      );
      await alerter.check(timeOf(day + 1));
      shown = day;
    }
    expect(alerter.types()).toEqual(['spike', 'recovery', 'spike', 'recovery']);
    const replayed = await backtest({ ...alerter, timeZone: 'Asia/Kolkata', sensitivity: 'normal', now: timeOf(54) });
    expect((await listAlerts(alerter.state)).map((alert) => ({ ...alert, raisedAt: null }))).toEqual(replayed);
  });

  it('names the commonest complaints, and says so, when nothing in particular has risen', async () => {
    const { add, check, receiver } = await anAlerter();
    const scattered = spike(20).map((review, index) => ({ ...review, topics: [`thing ${index}`], aspects: [] }));
    await add(steady(0, 20), scattered);
    await check(timeOf(22));
    expect(receiver.webhook[0].alert).toMatchObject({ broad: true, topics: [{ name: 'payment', negative: 2 }] });
    expect(receiver.webhook[0].text).toContain('No one cause stands out');
  });

  it('pages nobody for old data, even when it ends in a spike, but keeps the incidents for dashboards', async () => {
    const { add, check, types, state } = await anAlerter();
    await add(steady(0, 30), spike(12), spike(30));
    await check(timeOf(40));
    await add(steady(31, 39));
    await check(timeOf(40, 1));
    expect(types()).toEqual([]);
    expect(await listAlerts(state)).toMatchObject(Array(2).fill({ raisedAt: null, outcome: 'recovered' }));
  });

  it('pages when the history arrives after the spike', async () => {
    const { add, check, types } = await anAlerter();
    await add(steady(19, 20), spike(20));
    await check(timeOf(22));
    expect(types()).toEqual([]);
    await add(steady(0, 18));
    await check(timeOf(22, 1));
    expect(types()).toEqual(['spike']);
  });

  it('does not page again when late reviews move the start of an incident', async () => {
    const { add, check, types } = await withSpike();
    await check(timeOf(21));
    await add(spike(19));
    await check(timeOf(22));
    expect(types()).toEqual(['spike']);
  });

  it('is not blinded by reviews dated in the future', async () => {
    const { add, check, types } = await anAlerter();
    await add(steady(0, 19), steady(23, 26), steady(9000, 9000));
    await check(timeOf(20));
    await add(steady(20, 20), spike(20));
    await check(timeOf(21));
    expect(types()).toEqual(['spike']);
  });

  it("does not take the start of a busy feed's backfill for a spike", async () => {
    const { add, check, state } = await withSpike();
    await add(spike(21));
    const reach = (variant: string, day: number, ended: boolean) => {
      const cursor = newCursor({ source: 'google-play', subject: SUBJECT, variant });
      cursor.history = { ...cursor.history, reached: new Date(timeOf(day)).toISOString(), ended };
      return cursor;
    };
    await state.put(CURSOR_KIND, 'ms', reach('ms', 0, true), 0);
    await state.put(CURSOR_KIND, 'en', reach('en', 20, false), 0);
    expect((await check(timeOf(22))).raised).toBe(0);
    // Had the feed really begun then, the reviews would be news.
    await state.put(CURSOR_KIND, 'en', reach('en', 20, true), 1);
    expect((await check(timeOf(22))).raised).toBe(1);
  });

  it('sends once when runs overlap', async () => {
    const { check, receiver } = await withSpike();
    await Promise.all([1, 2, 3, 4].map(() => check(timeOf(22))));
    expect([receiver.slack.length, receiver.webhook.length]).toEqual([1, 1]);
  });

  it('leaves what there is no time for to the next run', async () => {
    const { check, types } = await withSpike();
    expect(await check(timeOf(22), { shouldStop: () => true })).toMatchObject({ raised: 0, remaining: 1 });
    await check(timeOf(22));
    expect(types()).toEqual(['spike']);
  });
});

describe('delivery', () => {
  it('retries only the channel that failed, and keeps its messages in order', async () => {
    const { add, check, receiver, types } = await withSpike();
    receiver.status.webhook = 503;
    const { failures } = await check(timeOf(22));
    expect(failures).toEqual([{ channel: 'webhook', reason: 'HTTP 503. It will be tried again.' }]);
    await add(steady(21, 23));
    await check(timeOf(24));
    // A run without the secret must not strike the messages out.
    expect((await check(timeOf(24), { channels: channelsOf({}) })).failures).toEqual([]);
    receiver.status.webhook = 200;
    await check(timeOf(24));
    await check(timeOf(24));
    expect(types()).toEqual(['spike', 'recovery']);
    expect(receiver.slack).toHaveLength(2);
  });

  it('slows down, and in the end gives up, on a channel that stays broken', async () => {
    const { check, receiver } = await withSpike();
    receiver.status.slack = 404;
    const failed = [];
    for (let run = 0; run < 7; run++) failed.push((await check(timeOf(22))).failures.length);
    expect(failed).toEqual([1, 1, 1, 1, 1, 0, 0]);
    expect((await check(timeOf(26))).failures[0]!.reason).toContain('Given up');
    expect((await check(timeOf(27))).failures).toEqual([]);
  });

  it('sends a message whose sender died, once its claim has run out', async () => {
    const { check, types } = await withSpike();
    await new Promise<void>((claimed) => {
      const send = () => new Promise<never>(() => claimed());
      void check(timeOf(22), { channels: [{ name: 'webhook', send }] });
    });
    await check(timeOf(22));
    expect(types()).toEqual([]);
    await check(timeOf(22, 1));
    expect(types()).toEqual(['spike']);
  });
});

describe('alert state', () => {
  it('stays within the size of a document by dropping the oldest alerts', async () => {
    const { check, state } = await withSpike();
    await check(timeOf(22));
    await changeLedger(state, subjectLedger(SUBJECT), ({ alerts }) => {
      alerts.push(...Array.from({ length: 1000 }, (_, index) => ({ ...alerts[0]!, id: `a${index}` })));
    });
    expect(JSON.stringify(await state.list('alerts')).length).toBeLessThan(300_000);
    expect((await listAlerts(state)).at(-1)!.id).toBe('a999');
  });

  it('is refused when a later release wrote it', async () => {
    const { check, state } = await anAlerter();
    await state.put('alerts', SUBJECT, { format: 2 }, 0);
    await expect(check(timeOf(0))).rejects.toThrow(NewerFormatError);
  });
});

it('sends one notice when feeds stay failing, and one when they are back', async () => {
  const play = await startPlayServer();
  const alerter = await anAlerter({ apps: [SUBJECT], languages: ['en', 'ms'], requestPauseMs: 0 });
  const feeds = feedsOf(alerter.config, { env: { REVIEWPULSE_PLAY_ORIGIN: play.origin } });
  for (const language of ['en', 'ms']) play.setReviews(SUBJECT, language, playReviews(5));
  const poll = async () => {
    await scrape({ ...alerter, feeds, stream: { publish: async () => emptyTally() }, ignoreBackoff: true });
    await alerter.check(Date.now());
    return alerter.types().length;
  };
  await poll();
  play.fault = () => 'http-404';
  expect([await poll(), await poll(), await poll(), await poll()]).toEqual([0, 0, 1, 1]);
  play.fault = () => undefined;
  expect([await poll(), await poll()]).toEqual([2, 2]);
  expect(alerter.receiver.webhook.map(({ title }) => title)).toEqual([
    '2 feeds are failing',
    '2 feeds are answering again',
  ]);
  expect(await listFeedNotices(alerter.state)).toHaveLength(2);
  expect(await listAlerts(alerter.state)).toEqual([]);
});
