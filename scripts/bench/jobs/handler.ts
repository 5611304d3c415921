// The classifier's Lambda bundle, laid out as `cdk deploy` lays it out. The emulators run in the bench's own process,
// so none of their work counts as the handler's.
import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { layOutFunction } from '../../../infra/function-code.js';
import type { AwsHome } from '../../../src/aws/home.js';
import { parseConfig } from '../../../src/config/config.js';
import { packagePath } from '../../../src/package-root.js';
import { encodeObservation, observe } from '../../../src/review/observation.js';
import type { Review } from '../../../src/review/record.js';
import { readReviews } from '../../../src/sources/files/read-reviews.js';
import { resultOf, runNode, type Usage } from '../child.js';
import { expectCounts, type Job, SIZES } from '../job.js';

const BATCHES = 8;

/** The tests' emulators have no types, so they are imported by a name that the compiler does not follow. */
const EMULATORS = '../../../test/support/emulators.js';

interface Emulators {
  home: AwsHome;
  env: Record<string, string>;
  close(): Promise<void>;
}

/** From before its process exists to its answer for one record. */
export const coldHandler: Job<Usage> = {
  name: 'handler-cold',
  size: 1,
  async prepare({ scratch }, { file }) {
    const invoke = await deploy(join(scratch, this.name), [await reviewsIn(file)]);
    return async () => {
      const { firstResultSeconds, usage } = await invoke();
      return { ...usage, seconds: firstResultSeconds };
    };
  },
};

/** Records a second of CPU time. A shard is full during a backfill or an import, so a batch is a stretch of a feed. */
export const warmHandler: Job<{ rate: number; megabytes: number }> = {
  name: 'handler-warm',
  size: SIZES.handler,
  stretches: BATCHES,
  async prepare({ scratch }, { file, count }) {
    const reviews = await reviewsIn(file);
    const size = count / BATCHES;
    const batches = Array.from({ length: BATCHES }, (_, index) => reviews.slice(index * size, (index + 1) * size));
    // Every second batch warms it up, which leaves the timed ones spread over the whole corpus.
    const warmUp = batches.filter((_, index) => index % 2 === 1);
    const timed = batches.filter((batch) => !warmUp.includes(batch));
    const invoke = await deploy(join(scratch, this.name), [...warmUp, ...timed]);
    return async () => {
      const { cpuSeconds, usage } = await invoke();
      const spent = cpuSeconds.slice(warmUp.length).reduce((sum, one) => sum + one);
      return { rate: (timed.length * size) / spent, megabytes: usage.megabytes };
    };
  },
};

async function reviewsIn(file: string): Promise<Review[]> {
  const reviews: Review[] = [];
  for await (const rows of readReviews([file])) {
    for (const row of rows) {
      if (row.kind !== 'review') throw new Error(`Line ${row.line} of ${file} was ${row.kind}: ${row.reason}`);
      reviews.push(row.review);
    }
  }
  return reviews;
}

function eventOf(reviews: Review[]): string {
  const records = reviews.map((review, index) => ({
    kinesis: { data: Buffer.from(encodeObservation(observe(review))).toString('base64'), sequenceNumber: `${index}` },
  }));
  return JSON.stringify({ Records: records });
}

/** Returns a function that hands the batches to a new process, against empty services. */
async function deploy(folder: string, batches: Review[][]) {
  // The user's own AWS settings could send the requests, from the handler or from this process, to a real account.
  for (const name of Object.keys(process.env)) if (name.startsWith('AWS_')) delete process.env[name];
  Object.assign(process.env, {
    AWS_ACCESS_KEY_ID: 'bench',
    AWS_SECRET_ACCESS_KEY: 'bench',
    AWS_REGION: 'us-east-1',
    AWS_ENDPOINT_URL: 'http://127.0.0.1:9',
    AWS_EC2_METADATA_DISABLED: 'true',
    AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED: 'true',
  });
  await mkdir(folder);
  layOutFunction(folder, 'classifier', parseConfig({}));
  const events = batches.map((_, index) => join(folder, `event-${index}.json`));
  await Promise.all(events.map((file, index) => writeFile(file, eventOf(batches[index]!))));
  const args = [packagePath('scripts/bench/probes/invoke.mjs'), join(folder, 'index.mjs'), ...events];
  const { openEmulators } = (await import(EMULATORS)) as { openEmulators(): Promise<Emulators> };

  return async () => {
    const aws = await openEmulators();
    try {
      const start = Date.now();
      const { stdout, usage } = await runNode(args, { cwd: folder, env: { ...process.env, ...aws.env } });
      const { firstResultAt, cpuSeconds } = resultOf<{ firstResultAt: number; cpuSeconds: number[] }>(stdout);
      const reviews = batches.flat();
      expectCounts(reviews.length, { 'in the table': await countStored(aws.home, reviews) });
      return { firstResultSeconds: (firstResultAt - start) / 1000, cpuSeconds, usage };
    } finally {
      await aws.close();
    }
  };
}

async function countStored({ store }: AwsHome, reviews: Review[]): Promise<number> {
  const subjects = [...new Set(reviews.map((review) => review.subject))];
  let stored = 0;
  for await (const page of store.scanReviews({ subjects })) stored += page.length;
  return stored;
}
