// The command line with --stack.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { encodeObservation, observe } from '../../src/review/observation.js';
import { cli, scratch } from '../support/cli.js';
import { STACK } from '../support/emulators.js';
import { aDeployment, kinesisEvent } from '../support/lambda.js';
import { aReview, collect } from '../support/reviews.js';

it('imports, streams, exports and shows the status of a deployment, by its own config', async () => {
  const { aws, drain } = await aDeployment({ apps: ['com.example.deployed'], languages: ['id'] });
  const cwd = scratch();
  const run = (args: string[], stdin = '') => cli([...args, '--stack', STACK, '--json'], { cwd, env: aws.env, stdin });
  writeFileSync(join(cwd, 'shop.csv'), 'text,date\nLovely,2026-03-01\nAwful,2026-03-02\n');
  expect(await run(['import', 'shop.csv'])).toMatchObject({ code: 0 });
  expect(await run(['stream'], 'Slow delivery\n')).toMatchObject({ code: 0 });
  await drain();

  const [status] = (await run(['status'])).rows();
  expect(status).toMatchObject({ reviews: 3, backlog: 0, feeds: [{ subject: 'com.example.deployed' }] });
  const exported = (await run(['export'])).rows();
  expect(exported.map(({ text }) => text).sort()).toEqual(['Awful', 'Lovely', 'Slow delivery']);
});

it('replays the batches that Lambda gave up on, and keeps what is still unreadable', async () => {
  const { aws, home, drain } = await aDeployment();
  const message = () => encodeObservation(observe(aReview()));
  aws.giveUpOn(kinesisEvent([message(), 'not JSON', message()]));
  for (let batch = 0; batch < 4; batch++) aws.giveUpOn(kinesisEvent([message()]));
  const replay = (...args: string[]) =>
    cli(['replay', '--stack', STACK, '--json', ...args], { cwd: scratch(), env: aws.env });

  expect((await replay()).rows()).toEqual([{ replayed: 6, remaining: 1 }]);
  await drain();
  expect(await collect(home.store.readRollups({}))).toMatchObject([{ total: 6 }]);
  const left = await collect(home.setAside.list());
  expect(left).toMatchObject([
    { kind: 'observation', payload: 'not JSON', reason: expect.stringContaining('RetryAttempts') },
  ]);

  await replay('--discard', left[0]!.id);
  expect(await home.countSetAside()).toBe(0);
});

it('names the cause and the remedy when there is no such stack', async () => {
  const { aws } = await aDeployment();
  const { code, stderr } = await cli(['status', '--stack', 'Other'], { cwd: scratch(), env: aws.env });
  expect(code).toBe(1);
  expect(stderr).toMatch(/Other could not be read in us-east-1: .*does not exist\nCheck the name/);
});
