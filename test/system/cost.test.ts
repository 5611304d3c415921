// Counts the requests that reviews cause, and prices them. docs/deployment.md quotes the tables that this prints.
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { startOpenSearch } from '../../scripts/services/opensearch.mjs';
import { ENVIRONMENT } from '../../src/aws/names.js';
import type { ConfigInput } from '../../src/config/config.js';
import { DEFAULT_APPS } from '../../src/config/feeds.js';
import { observe } from '../../src/review/observation.js';
import type { Review } from '../../src/review/record.js';
import { checkReview } from '../../src/review/schema.js';
import { demoReviews } from '../../src/sources/demo/reviews.js';
import type { Call } from '../support/emulators.js';
import { aDeployment, skipMinutes } from '../support/lambda.js';
import { playReviews, startPlayServer } from '../support/play-server.js';

/** US dollars in us-east-1, for a million of each. */
const PRICES = { writeUnits: 0.625, readUnits: 0.125, kinesisUnits: 0.014, s3Puts: 5, lambdaGbSeconds: 16.67 };
const LAMBDA_GB = 1769 / 1024;
const COUNT = Number(process.env.COST_REVIEWS ?? 960);

let node: Awaited<ReturnType<typeof startOpenSearch>>;
beforeAll(async () => {
  node = await startOpenSearch();
});
afterAll(() => node?.stop());

let deployments = 0;

/** With the default model, and with an index, since filling one reads the table again. */
function deploy(config: ConfigInput = {}, env = {}) {
  const search = { endpoint: node.endpoint, auth: 'none', prefix: `cost${deployments++}` } as const;
  return aDeployment({ model: undefined, search, ...config }, { [ENVIRONMENT.searchEndpoint]: node.endpoint, ...env });
}

type Item = Record<string, { S?: string; N?: string; B?: string; SS?: string[] }>;

function bytesOf(item: Item = {}): number {
  const sizes = Object.entries(item).map(([name, { S, N, B, SS }]) =>
    B ? name.length + Buffer.byteLength(B, 'base64') : Buffer.byteLength(name + (S ?? N ?? SS!.join(''))),
  );
  return sum(sizes);
}

const sum = (numbers: number[]) => numbers.reduce((total, number) => total + number, 0);
const writes = (item?: Item) => Math.ceil(bytesOf(item) / 1024) || 1;
const reads = (items: Item[]) => Math.ceil(sum(items.map(bytesOf)) / 4096) || 1;

function unitsOf({ action, input, output }: Call): Partial<typeof PRICES> {
  const batch = input.RequestItems?.reviews;
  switch (action) {
    case 'dynamodb:UpdateItem':
      // An update gives every attribute its value. A review is written again in the index.
      return {
        writeUnits:
          writes({ ...input.Key, ...input.ExpressionAttributeValues }) *
          (input.ExpressionAttributeValues[':bucket'] ? 2 : 1),
      };
    case 'dynamodb:PartiQLInsert':
      return { writeUnits: 2 * sum(input.Items.map(writes)) };
    case 'dynamodb:PutItem':
    case 'dynamodb:DeleteItem':
      return { writeUnits: writes(input.Item) };
    case 'dynamodb:BatchWriteItem':
      return {
        writeUnits: sum(batch.map(({ PutRequest }: { PutRequest: { Item: Item } }) => writes(PutRequest.Item))),
      };
    case 'dynamodb:GetItem':
    case 'dynamodb:Query':
      return { readUnits: reads(output.Items ?? [output.Item]) };
    case 'dynamodb:BatchGetItem':
      return { readUnits: batch.Keys.length + sum(output.Responses.reviews.map((item: Item) => reads([item]) - 1)) };
    case 'kinesis:PutRecords':
      return {
        kinesisUnits: sum(input.Records.map(({ Data }: { Data: string }) => Math.ceil((Data.length * 0.75) / 25_600))),
      };
    case 's3:PutObject':
    case 's3:ListBucket':
      return { s3Puts: 1 };
    default:
      throw new Error(`${action} has no price here.`);
  }
}

/** COST_FILE names gzipped JSON Lines with the record's field names. Without it the reviews are the demo's. */
function sample(): Review[] {
  const file = process.env.COST_FILE;
  if (!file)
    return Array.from({ length: 90 }, (_, day) => demoReviews('2026-01-01', day))
      .flat()
      .slice(-COUNT);
  const lines = String(gunzipSync(readFileSync(file)))
    .trim()
    .split('\n')
    .slice(-COUNT);
  const checked = lines.map((line, id) => checkReview({ id: String(id), source: 'google-play', ...JSON.parse(line) }));
  return checked.flatMap((result) => (result.ok ? [result.value] : []));
}

const oneDay = (reviews: Review[]) =>
  reviews.map((review) => ({ ...review, subject: 'com.example.wallet', date: '2026-03-20T12:00:00.000Z' }));

const SCENARIOS = [
  ['an import or a backfill', 1, sample],
  // The day is read, totalled and indexed again after every poll. That is slow, so it is run only with COST_FILE.
  ['a busy day of one app, polled 48 times', 48, () => oneDay(sample())],
] as const;

it.each(SCENARIOS.slice(0, process.env.COST_FILE ? undefined : 1))(
  'costs under five dollars a million reviews for %s',
  async (name, polls, reviewsOf) => {
    const { aws, home, invoke, drain } = await deploy();
    await invoke('classifier', { Records: [] });
    await invoke('aggregator');
    aws.calls.length = 0;
    const reviews = reviewsOf();
    const started = process.cpuUsage();
    for (let poll = 0; poll < polls; poll++) {
      await home.stream.publish(reviews.filter((_, index) => index % polls === poll).map(observe));
      await drain();
    }
    // With the emulators' own work in it, which stands in for the time spent waiting on the network.
    const { user, system } = process.cpuUsage(started);
    const used = [...aws.calls.map(unitsOf), { lambdaGbSeconds: ((user + system) / 1e6) * LAMBDA_GB }];

    const rows = Object.entries(PRICES).map(([unit, price]) => {
      const perReview = sum(used.map((units) => units[unit as 's3Puts'] ?? 0)) / reviews.length;
      return { unit, perReview, dollars: perReview * price };
    });
    const stored: Item[] = (await aws.direct('dynamodb:Scan', { TableName: 'reviews' })).output.Items;
    const lakeBytes = sum(aws.calls.map(({ action, input }) => (action === 's3:PutObject' ? input.bytes : 0)));
    const total = sum(rows.map(({ dollars }) => dollars));
    console.log(
      `${name}: ${reviews.length} reviews, $${total.toFixed(2)} a million`,
      rows
        .map(({ unit, perReview, dollars }) => `\n  ${unit}: ${perReview.toFixed(4)} a review, $${dollars.toFixed(2)}`)
        .join(''),
      `\n  bytes: ${Math.round(sum(stored.map(bytesOf)) / stored.length)} an item, ${Math.round(lakeBytes / reviews.length)} of Parquet a review`,
    );
    // Time depends on the machine, so the limit leaves a dollar for it and holds the requests to the rest.
    expect(total - rows.at(-1)!.dollars).toBeLessThan(4);
  },
);

it('costs under a dollar a month in requests to poll the default feeds and find nothing new', async () => {
  const play = await startPlayServer();
  for (const app of DEFAULT_APPS) {
    for (const lang of ['ms', 'en'])
      play.setReviews(app, lang, playReviews(60, { newest: new Date().toISOString(), prefix: lang }));
  }
  const { aws, invoke, drain } = await deploy({ apps: DEFAULT_APPS }, { REVIEWPULSE_PLAY_ORIGIN: play.origin });
  const halfAnHour = async () => {
    aws.calls.length = 0;
    await invoke('scraper');
    for (let run = 0; run < 6; run++) await drain();
    for (let run = 0; run < 3; run++) await invoke('alerter');
  };
  await halfAnHour();
  skipMinutes(30);
  await halfAnHour();

  const used = aws.calls.map(unitsOf);
  const rows = Object.entries(PRICES).map(([unit, price]) => {
    const perMonth = sum(used.map((units) => units[unit as 's3Puts'] ?? 0)) * 2 * 730;
    return { unit, perMonth, dollars: (perMonth / 1e6) * price };
  });
  console.log(
    'idle:',
    rows.map(({ unit, perMonth, dollars }) => `\n  ${unit}: ${perMonth} a month, $${dollars.toFixed(2)}`).join(''),
  );
  expect(sum(rows.map(({ dollars }) => dollars))).toBeLessThan(1);
});
