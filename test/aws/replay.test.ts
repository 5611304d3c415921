// In AWS a replayed record is classified after `publish` has returned, while replay is still removing it.
import { hash } from 'node:crypto';
import { expect, it, onTestFinished } from 'vitest';
import { classifyBatch } from '../../src/aws/classify-batch.js';
import { ObjectStore } from '../../src/aws/object-store.js';
import { s3SetAside } from '../../src/aws/set-aside.js';
import type { ReviewStream } from '../../src/pipeline/ports.js';
import { replay } from '../../src/pipeline/replay.js';
import { encodeObservation, observe } from '../../src/review/observation.js';
import { aDeployment } from '../support/lambda.js';
import { openLoopback } from '../support/loopback.js';
import { aReview, aStoredReview, collect } from '../support/reviews.js';
import { memoryS3, s3Error, s3Request } from '../support/s3-server.js';

/** On an S3 that gives ETags and honours `If-Match`. */
async function aSetAside() {
  const s3 = memoryS3();
  const objects = new Map<string, { body: Buffer; at: Date }>();
  s3.buckets.set('set-aside', objects);
  const server = await openLoopback((incoming, response) => {
    const request = s3Request(incoming);
    const found = objects.get(request.key);
    const etag = found && `"${hash('md5', found.body)}"`;
    const wanted = incoming.headers['if-match'];
    const refusal = found ? s3Error(412, 'PreconditionFailed') : s3Error(404, 'NoSuchKey');
    const { status, body } = wanted && wanted !== etag ? refusal : s3.answer(request, Buffer.from(incoming.body));
    response.writeHead(status, etag ? { etag } : {}).end(body);
  });
  const bucket = new ObjectStore('set-aside', { endpoint: server.origin });
  onTestFinished(() => {
    bucket.close();
    return server.close();
  });
  return s3SetAside(bucket);
}

const aRecord = (text: string) => ({
  kind: 'observation',
  reason: 'failed before',
  payload: encodeObservation(observe(aReview({ text }))),
});

it('keeps a record that the classifier sets aside again before replay has removed it', async () => {
  const [{ aws, home }, setAside] = [await aDeployment(), await aSetAside()];
  const poison = aRecord('Poison');
  await setAside.add([aRecord('Sound'), poison]);
  const analyse = async (reviews: readonly { text: string }[]) => {
    if (reviews.some(({ text }) => text === 'Poison')) throw new Error('still');
    return reviews.map(() => ({ ...aStoredReview(), lang: 'en' }));
  };
  const stream: ReviewStream = {
    async publish(observations) {
      const tally = await home.stream.publish(observations);
      for (const event of await aws.takeEvents())
        await classifyBatch(event, { ...home, setAside, analyse, timeZone: 'UTC' });
      return tally;
    },
  };

  await replay({ setAside, stream, decoders: {} });
  expect(await collect(setAside.list())).toMatchObject([{ ...poison, reason: 'could not be classified: still' }]);
});

it('does not mind that a record has already been removed', async () => {
  const setAside = await aSetAside();
  await setAside.add([aRecord('Sound')]);
  const ids = (await collect(setAside.list())).map(({ id }) => id);
  for (let turn = 0; turn < 2; turn++) await setAside.remove(ids);
  expect(await collect(setAside.list())).toEqual([]);
});
