// The rehearsal: one deployment to an emulated AWS, held to what the embedded home makes of the same feeds.
// The tests share it, and run in order.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, it, vi } from 'vitest';
import { type Deployment, openDeployment } from '../../src/aws/deployment.js';
import { PREFIXES } from '../../src/aws/names.js';
import { ObjectStore } from '../../src/aws/object-store.js';
import { parseConfig } from '../../src/config/config.js';
import { type Embedded, openEmbedded } from '../../src/local/embedded.js';
import type { Home } from '../../src/pipeline/ports.js';
import { scrape } from '../../src/pipeline/scrape.js';
import { publicFields } from '../../src/review/record.js';
import { demoReviews } from '../../src/sources/demo/reviews.js';
import { feedsOf } from '../../src/sources/registry.js';
import { readLake } from '../contract/home-contract.js';
import { cli, scratch } from '../support/cli.js';
import { openPlayServer, playReviews } from '../support/play-server.js';
import { openRehearsal, type Rehearsal } from '../support/rehearsal.js';
import { collect } from '../support/reviews.js';

const STACK = 'Reviewpulse';
const APPS = ['com.example.wallet', 'com.example.rides'];
const PATIENCE = { timeout: 90_000, interval: 1000 };

const samples = Array.from({ length: 20 }, (_, day) => demoReviews('2026-01-01', day)).flat();
const feed = (count: number, prefix: string) =>
  playReviews(count, { prefix }).map((review, index) => ({
    ...review,
    text: samples.at(prefix === 'w' ? index : -index)!.text,
  }));
const [wallet, rides] = [feed(200, 'w'), feed(100, 'r')];

let play: Awaited<ReturnType<typeof openPlayServer>>;
let rehearsal: Rehearsal;
let deployment: Deployment;
let embedded: Embedded;

beforeAll(async () => {
  [play, rehearsal] = await Promise.all([openPlayServer(), openRehearsal()]);
  play.setReviews(APPS[0]!, 'en', wallet);
  play.setReviews(APPS[1]!, 'en', rides);
  const settings = { apps: APPS, languages: ['en'], timeZone: 'Asia/Kuala_Lumpur', requestPauseMs: 0 };
  rehearsal.configure(settings);
  await rehearsal.cdk(['bootstrap'], { REVIEWPULSE_PLAY_ORIGIN: play.origin });
  await rehearsal.cdk(['deploy', '--require-approval', 'never'], { REVIEWPULSE_PLAY_ORIGIN: play.origin });
  deployment = await openDeployment(STACK, parseConfig({}), rehearsal);
  embedded = await openEmbedded(join(rehearsal.folder, 'embedded'), parseConfig(settings));
});

afterAll(() => Promise.all([deployment?.close(), embedded?.close(), play?.close()]).finally(() => rehearsal?.close()));

const reviewsOf = async ({ store }: Home) =>
  (await collect(store.scanReviews({})))
    .flat()
    .sort((a, b) => (a.key < b.key ? -1 : 1))
    // An int8 model scales its activations by the batch, and the two homes form different batches.
    .map((review) => ({ ...publicFields(review), confidence: undefined, day: review.bucket }));

async function lakeOfDeployment() {
  const [bucket, folder] = [new ObjectStore(deployment.outputs.lakeBucket!, rehearsal), scratch()];
  const objects = (await collect(bucket.list(PREFIXES.lake))).flat();
  const files = objects.map((_, index) => join(folder, `${index}.parquet`));
  for (const [index, { key }] of objects.entries()) writeFileSync(files[index]!, (await bucket.get(key))!);
  bucket.close();
  return readLake(files);
}

async function settleDeployment() {
  await vi.waitFor(
    async () => expect(await rehearsal.invoke(deployment.outputs.aggregator!)).toMatchObject({ remaining: 0 }),
    PATIENCE,
  );
}

async function pollBothAndCompare(count: number) {
  await rehearsal.invoke(deployment.outputs.scraper!);
  await scrape({ ...embedded, feeds: feedsOf(embedded.config, { env: { REVIEWPULSE_PLAY_ORIGIN: play.origin } }) });
  await embedded.settle();
  const expected = await reviewsOf(embedded);
  expect(expected).toHaveLength(count);
  const totals = await collect(embedded.store.readRollups({}));

  await vi.waitFor(async () => expect(await reviewsOf(deployment)).toEqual(expected), PATIENCE);
  await vi.waitFor(async () => {
    await settleDeployment();
    expect(await collect(deployment.store.readRollups({}))).toEqual(totals);
  }, PATIENCE);
  const brief = ({ id, text, sentiment, day, topics }: (typeof expected)[number]) => ({
    id,
    text,
    sentiment,
    day,
    topics,
  });
  expect((await lakeOfDeployment()).map(brief)).toEqual(expected.map(brief));
}

it('stores the same reviews and totals as the embedded home', () => pollBothAndCompare(300));

it('still agrees after an edit moves a review to another day', async () => {
  const edit = { ...wallet[150]!, text: 'Cannot login since the update, useless', date: '2026-03-22T08:00:00Z' };
  play.setReviews(APPS[0]!, 'en', [edit, ...wallet.filter(({ id }) => id !== edit.id)]);
  await pollBothAndCompare(300);
});

it("answers the command line through the stack's outputs", async () => {
  const { rows } = await cli(['status', '--stack', STACK, '--json'], { cwd: scratch(), env: rehearsal.env });
  expect(rows()).toMatchObject([{ healthy: true, reviews: 300, backlog: 0, setAside: 0 }]);
});
