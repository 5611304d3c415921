// An emulator allows everything, so the roles are checked here, against the calls that the handlers are seen to make.
import { randomBytes } from 'node:crypto';
import { expect, it, onTestFinished } from 'vitest';
import { ENVIRONMENT, secretId, X_SECRET } from '../../src/aws/names.js';
import { encodeObservation, observe } from '../../src/review/observation.js';
import { STACK } from '../support/emulators.js';
import { allows, grantsOf, refusedCalls, TOPIC } from '../support/iam.js';
import { aDeployment, kinesisEvent, skipMinutes } from '../support/lambda.js';
import { aReview, aStoredReview } from '../support/reviews.js';
import { aSpike } from '../support/spike.js';
import { EVERYTHING, synthesize } from '../support/synth.js';
import { aPost, startXServer, X_TOKEN } from '../support/x-server.js';

/** Lambda itself uses these, to write logs and to read the stream. */
const USED_BY_LAMBDA = /^(logs:|kinesis:(Describe|Get|List|Subscribe))/;

it('gives each role every call that its handler makes, and no other', async () => {
  // The calls to OpenSearch are checked in the rehearsal, which has a node.
  const config = { ...EVERYTHING, apps: [], search: { enabled: false } };
  const x = await startXServer();
  const { aws, home, invoke, drain, configure, callsBy } = await aDeployment(config, {
    REVIEWPULSE_X_ORIGIN: x.origin,
    [ENVIRONMENT.alertTopic]: TOPIC,
  });
  aws.secrets.set(secretId(STACK, X_SECRET), X_TOKEN);

  // Every path: a secret, bad records, an edit, a review and a rollup too large for one item, and a new time zone.
  x.posts = [aPost(Date.now() - 60_000), aPost(Date.now() - 120_000, { created_at: 'never' })];
  expect((await invoke('scraper')).feeds).toMatchObject([{ status: 'ok', queued: 1 }]);
  const edit = (date: string) => encodeObservation(observe(aReview({ id: 'a', date })));
  await invoke('classifier', kinesisEvent([edit('2026-03-01T20:00:00Z'), 'bad']));
  await invoke('classifier', kinesisEvent([edit('2026-03-02T20:00:00Z')]));
  const topics = () => [randomBytes(190_000).toString('base64')];
  await home.store.putReviews([1, 2].map(() => aStoredReview({ date: '2026-03-01T20:00:00.000Z', topics: topics() })));
  configure({ ...config, timeZone: 'Asia/Jakarta' });
  await drain();
  skipMinutes(6);
  await drain();

  await home.store.putReviews([
    aStoredReview({ ...aSpike().at(-1), id: 'large', sentiment: 'negative', topics: topics() }),
  ]);
  await home.stream.publish(aSpike().map(observe));
  await drain();
  expect(await invoke('alerter')).toMatchObject({ raised: 1, sent: 1 });

  const synthesis = synthesize(config);
  onTestFinished(synthesis.remove);
  for (const name of ['scraper', 'classifier', 'aggregator', 'alerter'] as const) {
    const [grants, calls] = [grantsOf(synthesis, synthesis.functionNamed(name)), callsBy[name]];
    expect.soft(refusedCalls(synthesis, name, calls)).toEqual([]);
    const unused = grants.filter(
      (grant) => !USED_BY_LAMBDA.test(grant.action) && !calls.some((call) => allows(grant, call)),
    );
    // The failure destination needs to list its bucket.
    expect
      .soft(
        unused.map(({ action }) => action),
        name,
      )
      .toEqual(name === 'classifier' ? ['s3:ListBucket'] : []);
    expect(grants.filter(({ action, resource }) => action.includes('*') || resource === '*')).toEqual([]);
  }
});
