// The rehearsal: one deployment to an emulated AWS, held to what the embedded home makes of the same feeds.
// The tests share it, and run in order.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CreateSecretCommand, SecretsManagerClient } from '@aws-sdk/client-secrets-manager';
import { afterAll, beforeAll, expect, it, onTestFinished, vi } from 'vitest';
import { startOpenSearch } from '../../scripts/services/opensearch.mjs';
import { type Deployment, openDeployment } from '../../src/aws/deployment.js';
import { PREFIXES, secretId } from '../../src/aws/names.js';
import { ObjectStore } from '../../src/aws/object-store.js';
import { keyOf } from '../../src/aws/table.js';
import { ALERT_SECRETS } from '../../src/config/alerts.js';
import { parseConfig } from '../../src/config/config.js';
import { type Embedded, openEmbedded } from '../../src/local/embedded.js';
import type { Home } from '../../src/pipeline/ports.js';
import { scrape } from '../../src/pipeline/scrape.js';
import { observe } from '../../src/review/observation.js';
import { publicFields } from '../../src/review/record.js';
import { demoReviews } from '../../src/sources/demo/reviews.js';
import { feedsOf } from '../../src/sources/registry.js';
import { readLake } from '../contract/home-contract.js';
import { cli, scratch } from '../support/cli.js';
import type { Call } from '../support/emulators.js';
import { domainCall, refusedCalls } from '../support/iam.js';
import { openLoopback } from '../support/loopback.js';
import { openPlayServer, playReviews } from '../support/play-server.js';
import { openRehearsal, type Rehearsal } from '../support/rehearsal.js';
import { collect } from '../support/reviews.js';
import { aSpike } from '../support/spike.js';
import { EVERYTHING, synthesize } from '../support/synth.js';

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

let node: Awaited<ReturnType<typeof startOpenSearch>>;
const search = { calls: [] as Call[], down: false };
const closers: (() => Promise<unknown>)[] = [];

/** Stands between the deployment and OpenSearch, to record the calls and to stage an outage. */
const openSearchProxy = () =>
  openLoopback(async ({ method, url, address, headers, body }, response) => {
    if (!node) return void response.writeHead(503).end('{}');
    search.calls.push(domainCall(method!, address.pathname));
    if (search.down) return void response.writeHead(403).end('{}');
    const type = headers['content-type'] ?? 'application/json';
    const answer = await fetch(node.endpoint + url, {
      method,
      headers: { 'content-type': type },
      body: body || undefined,
    });
    response.writeHead(answer.status, { 'content-type': 'application/json' }).end(await answer.text());
  });

async function kept<T extends { close(): Promise<unknown> }>(opening: Promise<T>): Promise<T> {
  const opened = await opening;
  closers.unshift(() => opened.close());
  return opened;
}

beforeAll(async () => {
  play = await kept(openPlayServer());
  play.setReviews(APPS[0]!, 'en', wallet);
  play.setReviews(APPS[1]!, 'en', rides);
  const settings = { apps: APPS, languages: ['en'], timeZone: 'Asia/Kuala_Lumpur', requestPauseMs: 0 };
  const { origin: endpoint } = await kept(openSearchProxy());

  const deploy = async () => {
    rehearsal = await kept(openRehearsal());
    // The node has neither the security plugin nor Dashboards, so it is given as an existing endpoint.
    const rest = { search: { endpoint }, alerts: EVERYTHING.alerts, aws: EVERYTHING.aws };
    rehearsal.configure({ ...settings, ...rest });
    for (const args of [['bootstrap'], ['deploy', '--require-approval', 'never']]) {
      await rehearsal.cdk(args, { REVIEWPULSE_PLAY_ORIGIN: play.origin });
    }
  };
  const startNode = async () => {
    node = await startOpenSearch();
    closers.push(node.stop);
  };
  // Both are waited for even if one fails, so that nothing is left running.
  for (const result of await Promise.allSettled([deploy(), startNode()])) if ('reason' in result) throw result.reason;
  deployment = await kept(openDeployment(STACK, parseConfig({}), rehearsal));
  embedded = await kept(openEmbedded(join(rehearsal.folder, 'embedded'), parseConfig(settings)));
});

afterAll(async () => {
  for (const close of closers) await close();
});

async function indexed(name: string, query = '*') {
  await fetch(`${node.endpoint}/_refresh`, { method: 'POST' });
  const response = await fetch(`${node.endpoint}/reviewpulse-${name}/_search?size=2000&q=${query}`);
  const { hits } = (await response.json()).hits;
  return hits.sort((a, b) => (a._id < b._id ? -1 : 1)).map(({ _source }) => _source);
}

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

async function pollBoth() {
  await rehearsal.invoke(deployment.outputs.scraper!);
  await scrape({ ...embedded, feeds: feedsOf(embedded.config, { env: { REVIEWPULSE_PLAY_ORIGIN: play.origin } }) });
  await embedded.settle();
}

async function expectAgreement(count: number) {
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
  expect((await indexed('reviews')).map(brief)).toEqual(expected.map(brief));
  const trends = (await indexed('trends', 'interval:day')).map(
    ({ subject, start, total }) => `${subject} ${start} ${total}`,
  );
  expect(trends.sort()).toEqual(totals.map(({ subject, bucket, total }) => `${subject} ${bucket} ${total}`));
}

it('stores the same reviews and totals as the embedded home', async () => {
  await pollBoth();
  await expectAgreement(300);
});

it('still agrees after an edit moves a review to another day while OpenSearch is down', async () => {
  const edit = { ...wallet[150]!, text: 'Cannot login since the update, useless', date: '2026-03-22T08:00:00Z' };
  play.setReviews(APPS[0]!, 'en', [edit, ...wallet.filter(({ id }) => id !== edit.id)]);
  search.down = true;
  await pollBoth();
  await vi.waitFor(async () => {
    await expect(rehearsal.invoke(deployment.outputs.aggregator!)).rejects.toThrow('403');
    expect(await collect(deployment.store.readRollups({ from: '2026-03-22' }))).toMatchObject([{ total: 1 }]);
  }, PATIENCE);
  search.down = false;
  await expectAgreement(300);
});

it("answers the command line through the stack's outputs", async () => {
  const { rows } = await cli(['status', '--stack', STACK, '--json'], { cwd: scratch(), env: rehearsal.env });
  expect(rows()).toMatchObject([{ healthy: true, reviews: 300, backlog: 0, setAside: 0 }]);
});

it('takes a spike from Kinesis to a webhook, once, and into the index', async () => {
  const posts: { type: string; alert: { subject: string } }[] = [];
  const webhook = await openLoopback(({ body }, response) => {
    posts.push(JSON.parse(body));
    response.end();
  });
  onTestFinished(webhook.close);
  const secret = { Name: secretId(STACK, ALERT_SECRETS.webhook), SecretString: `${webhook.origin}/hook` };
  await new SecretsManagerClient({ endpoint: rehearsal.endpoint }).send(new CreateSecretCommand(secret));

  const spike = aSpike();
  await deployment.stream.publish(spike.map(observe));
  await vi.waitFor(async () => expect(await reviewsOf(deployment)).toHaveLength(300 + spike.length), PATIENCE);
  await settleDeployment();
  for (let run = 0; run < 2; run++) await rehearsal.invoke(deployment.outputs.alerter!);
  expect(posts).toMatchObject([{ type: 'spike', alert: { subject: spike[0]!.subject } }]);

  await settleDeployment();
  expect(await indexed('alerts')).toMatchObject([{ subject: spike[0]!.subject }]);
});

it('has a PartiQL parser other than our own take a batch of inserts, and refuse only the key that is taken', async () => {
  const item = (sk: string, text: string) => ({
    ...keyOf('state#rehearsal', sk),
    body: { B: new TextEncoder().encode(text) },
    buckets: { SS: [`${text}'s "day"?`] },
  });
  const { table } = deployment;
  expect(await table.insertAll([item('a', 'first')])).toEqual([true]);
  expect(await table.insertAll([item('a', 'second'), item('b', 'second')])).toEqual([false, true]);
  expect(await table.partition('state#rehearsal')).toEqual([item('a', 'first'), item('b', 'second')]);
});

it("made no call to OpenSearch that the aggregator's role would refuse on a domain", () => {
  const synthesis = synthesize(EVERYTHING);
  onTestFinished(synthesis.remove);
  expect(search.calls.length).toBeGreaterThan(0);
  expect(refusedCalls(synthesis, 'aggregator', search.calls)).toEqual([]);
});
