import { randomBytes } from 'node:crypto';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { describeError } from '../../src/aws/telemetry.js';
import type { Home } from '../../src/pipeline/ports.js';
import { encodeObservation, observe } from '../../src/review/observation.js';
import { readLake } from '../contract/home-contract.js';
import { aDeployment, kinesisEvent, skipMinutes } from '../support/lambda.js';
import { playReviews, startPlayServer } from '../support/play-server.js';
import { aReview, aStoredReview, collect } from '../support/reviews.js';

const APP = 'com.example.wallet';
const FOLLOWING = { apps: [APP], languages: ['en'] };

const days = async ({ store }: Home) =>
  Object.fromEntries((await collect(store.readRollups({}))).map(({ bucket, total }) => [bucket, total]));
const message = (fields = {}) => encodeObservation(observe(aReview(fields)));
const failed = (...ids: string[]) => ({ batchItemFailures: ids.map((itemIdentifier) => ({ itemIdentifier })) });

async function following(reviews: ReturnType<typeof playReviews>) {
  const play = await startPlayServer();
  play.setReviews(APP, 'en', reviews);
  return { play, ...(await aDeployment(FOLLOWING, { REVIEWPULSE_PLAY_ORIGIN: play.origin })) };
}

describe('the three functions together', () => {
  it('store each review once, and correct both days when one is edited', async () => {
    const reviews = playReviews(24, { newest: '2026-03-20T11:00:00Z' });
    const { play, aws, home, invoke, drain, logs } = await following(reviews);
    await invoke('scraper');
    await drain();
    expect(await days(home)).toEqual({ '2026-03-19': 12, '2026-03-20': 12 });
    expect(await aws.lakeFiles()).toHaveLength(1);

    await invoke('scraper');
    expect(await drain()).toMatchObject({ recomputed: 0 });

    const edit = { ...reviews[20]!, text: 'Terrible update, cannot login at all', date: '2026-03-21T08:00:00Z' };
    play.setReviews(APP, 'en', [edit, ...reviews.filter(({ id }) => id !== edit.id)]);
    await invoke('scraper');
    expect(await drain()).toMatchObject({ recomputed: 2, remaining: 0 });
    expect(await days(home)).toEqual({ '2026-03-19': 11, '2026-03-20': 12, '2026-03-21': 1 });
    const lake = await readLake(await aws.lakeFiles());
    expect(lake).toHaveLength(24);
    expect(lake.find(({ id }) => id === edit.id)).toMatchObject({ day: '2026-03-21', sentiment: 'negative' });

    for (const { text } of [edit, ...reviews]) expect(JSON.stringify(logs())).not.toContain(text);
  });

  it('refuse a table written by a later release', async () => {
    const { aws, invoke } = await aDeployment();
    const Item = { pk: { S: 'meta' }, sk: { S: 'store' }, format: { N: '2' } };
    await aws.direct('dynamodb:PutItem', { TableName: 'reviews', Item });
    await expect(invoke('classifier', kinesisEvent([message()]))).rejects.toThrow('format version 2');
    await expect(aws.home.store.nextRevision()).rejects.toThrow('format version 2');
  });

  it('log where an unforeseen error happened, but not what it quotes', () => {
    const { message } = describeError(new SyntaxError('Unexpected token in "my card\n    at 1234"'));
    expect(message).toContain('handlers.test.ts');
    expect(message).not.toMatch(/card|1234"/);
  });
});

describe('the scraper', () => {
  it('stops before its timeout, and the next run carries on', async () => {
    const { play, aws, invoke } = await following(playReviews(700));
    const first = await invoke('scraper', {}, () => (play.requests.length < 2 ? 60_000 : 5_000));
    expect(first.feeds).toMatchObject([{ status: 'stopped' }]);
    expect(first.feeds[0].queued).toBeLessThan(700);
    await invoke('scraper');
    const records = (await aws.takeEvents()).flatMap(({ Records }) => Records);
    expect(new Set(records.map(({ kinesis }) => JSON.parse(atob(kinesis.data)).review.id)).size).toBe(700);
  });

  it('does not move its cursor past reviews that Kinesis refused', async () => {
    const { aws, invoke } = await following(playReviews(5));
    aws.fault = ({ action }) => (action === 'kinesis:PutRecords' ? 'deny' : undefined);
    await expect(invoke('scraper')).rejects.toThrow('AccessDenied');
    aws.fault = undefined;
    expect((await invoke('scraper')).feeds).toMatchObject([{ queued: 5 }]);
  });

  it('measures silence and failing feeds apart', async () => {
    const { play, invoke, logs } = await following(playReviews(3));
    await invoke('scraper');
    skipMinutes(50 * 60);
    await invoke('scraper');
    expect(logs().flatMap((line) => line.HoursWithoutNews ?? [])).toEqual([0, 50]);
    expect(logs().some((line) => line.FeedsFailing)).toBe(false);

    play.fault = () => 'http-429';
    await invoke('scraper');
    expect(logs().find((line) => line.FeedsFailing)).toMatchObject({
      FeedsFailing: 1,
      Stack: 'Reviewpulse',
      _aws: {
        CloudWatchMetrics: [{ Namespace: 'reviewpulse', Dimensions: [['Stack']], Metrics: [{ Name: 'FeedsFailing' }] }],
      },
    });
  });
});

describe('the classifier', () => {
  it('sets bad records aside whole and stores the rest', async () => {
    const { home, invoke, logs } = await aDeployment();
    const bytes = Buffer.from([0xff, 0xfe, 0x00]);
    expect(await invoke('classifier', kinesisEvent([message(), '{"half', bytes, message()]))).toEqual(failed());
    await invoke('aggregator');
    expect(await days(home)).toEqual({ '2026-03-01': 2 });
    const payloads = (await collect(home.setAside.list())).map(({ payload }) => payload);
    expect(payloads.sort()).toEqual([bytes.toString('base64'), '{"half']);
    expect(logs().flatMap((line) => line.RecordsSetAside ?? [])).toEqual([2]);
  });

  it('keeps its connections for a batch that follows at once, but not over a pause', async () => {
    const { aws, invoke } = await aDeployment();
    const firstPort = async () => {
      const first = aws.calls.length;
      await invoke('classifier', { Records: [] });
      return aws.calls[first]!.port;
    };
    vi.useFakeTimers({ toFake: ['Date'] });
    onTestFinished(() => void vi.useRealTimers());
    const port = await firstPort();
    expect(await firstPort()).toBe(port);
    vi.setSystemTime(Date.now() + 60_000);
    expect(await firstPort()).not.toBe(port);
  });

  it('reports only the records that it could not deal with', async () => {
    const { aws, invoke, logs } = await aDeployment();
    const event = kinesisEvent([message(), message(), 'bad']);
    aws.fault = ({ input }) => (input.bucket === 'set-aside' ? 'deny' : undefined);
    expect(await invoke('classifier', event)).toEqual(failed('2'));
    aws.fault = ({ action }) => (action === 'dynamodb:BatchGetItem' ? 'deny' : undefined);
    expect(await invoke('classifier', event)).toEqual(failed('0', '1'));
    expect(logs().filter((line) => line.BatchesFailed)).toHaveLength(2);
  });

  it('corrects both days after dying at any one of its calls', async () => {
    const { aws, home, invoke } = await aDeployment();
    for (let fatal = 1, died = true; died; fatal++) {
      const subject = `app-${fatal}`;
      await invoke('classifier', kinesisEvent([message({ subject, id: 'a' })]));
      await invoke('aggregator');
      const edit = kinesisEvent([message({ subject, id: 'a', date: '2026-03-02T00:00:00Z' })]);
      let calls = 0;
      aws.fault = () => (++calls >= fatal ? 'deny' : undefined);
      const response = await invoke('classifier', edit).catch(() => failed('0'));
      aws.fault = undefined;
      died = response.batchItemFailures.length > 0;
      expect(died).toBe(calls >= fatal);
      if (died) await invoke('classifier', edit);
      await invoke('aggregator');
      expect(await collect(home.store.readRollups({ subjects: [subject] }))).toMatchObject([
        { bucket: '2026-03-02', total: 1 },
      ]);
    }
  });
});

describe('the aggregator', () => {
  it('leaves the work to a run that is still going, until that one must be dead', async () => {
    const { home, invoke } = await aDeployment();
    await invoke('classifier', kinesisEvent([message()]));
    await home.state.put('lease', 'aggregator', Date.now() + 60_000, 0);
    expect(await invoke('aggregator')).toBeNull();
    skipMinutes(2);
    expect(await invoke('aggregator')).toMatchObject({ recomputed: 1 });
  });

  it('moves reviews to a new time zone, over several runs if it must', async () => {
    const { home, invoke, configure, callsBy } = await aDeployment();
    const date = '2026-03-01T20:00:00.000Z';
    await invoke('classifier', kinesisEvent([message({ date })]));
    // More than two pages of a scan.
    const bulky = Array.from({ length: 50 }, () =>
      aStoredReview({ date, text: randomBytes(37_000).toString('base64') }),
    );
    await home.store.putReviews([...bulky, ...bulky.map(({ text }) => aStoredReview({ date, text }))].slice(0, 70));
    configure({ timeZone: 'Asia/Kuala_Lumpur' });
    await invoke('aggregator');
    expect(await days(home)).toEqual({ '2026-03-01': 71 });

    skipMinutes(6);
    for (let run = 0; run < 2; run++) {
      let asked = 0;
      await invoke('aggregator', {}, () => (asked++ === 0 ? 60_000 : 1));
    }
    await invoke('aggregator');
    expect(await days(home)).toEqual({ '2026-03-02': 71 });
    const scans = callsBy.aggregator.filter(({ action }) => action === 'dynamodb:Scan');
    expect(scans.length).toBeGreaterThan(2);
    expect(scans.filter(({ input }) => !input.ExclusiveStartKey)).toHaveLength(1);
  });
});
