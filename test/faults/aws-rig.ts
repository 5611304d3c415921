// The real Lambda handlers and adapters against the emulators. Each HTTP request is a turn.
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { NodeHttpHandler } from '@smithy/node-http-handler';
import { onTestFinished, vi } from 'vitest';
import { replay } from '../../src/pipeline/replay.js';
import { type Fault, RESOURCES } from '../support/emulators.js';
import { aDeployment, kinesisEvent, skipMinutes } from '../support/lambda.js';
import { Referee, type Step } from './referee.js';
import type { OpenRig } from './rig.js';

interface Request {
  headers: Record<string, string>;
  method?: string;
  body?: Uint8Array;
}

const { handle } = NodeHttpHandler.prototype;
const { random: realRandom } = Math;

const retried: Fault[] = ['throttle', 'error', 'lose-answer', 'partial', 'none'];

function stepOf({ headers, method, body }: Request): Step {
  const faults: Fault[] = ['throttle', 'error', 'deny', 'lose-answer'];
  const [api, operation] = headers['x-amz-target']?.split('.') ?? [];
  if (!api || !operation) return { name: `s3:${method}`, writes: method !== 'GET', faults, retried };
  if (/^Batch|PutRecords/.test(operation)) {
    const { Records, Statements, RequestItems } = JSON.parse(new TextDecoder().decode(body));
    const entries = Records ?? Statements ?? RequestItems[RESOURCES.table].Keys ?? RequestItems[RESOURCES.table];
    faults.push('none', ...(entries.length > 1 ? (['partial', 'partial', 'partial'] as const) : []));
  }
  const name = `${api.split('_')[0]!.toLowerCase()}:${operation}`;
  return { name, writes: /Put|Update|Write|Execute|Delete/.test(operation), faults, retried };
}

export const awsRig: OpenRig = async (random) => {
  const { aws, home, invoke, configure } = await aDeployment();
  const referee = new Referee(random, { oneProcess: false });

  // The SDK's waits are a random share of the full backoff, and would be most of a schedule's time.
  Math.random = () => realRandom() / 1e6;
  const spy = vi.spyOn(NodeHttpHandler.prototype, 'handle');
  spy.mockImplementation(function (this: NodeHttpHandler, request, options) {
    return referee.turn(stepOf(request), async (fault) => {
      aws.fault = () => fault;
      const answer = await handle.call(this, request, options);
      answer.response.body = Readable.from([await buffer(answer.response.body)], { objectMode: false });
      // The clock has been moved on, and the SDK repeats any call that fails against another clock.
      delete answer.response.headers.date;
      return answer;
    });
  });
  onTestFinished(() => {
    spy.mockRestore();
    Math.random = realRandom;
  });

  return {
    referee,
    poison: '{"format":1,"seenAt":7,"review":{"text":"cut sho',
    publish: (observations) => home.stream.publish(observations),
    take: async () =>
      (await aws.takeEvents()).flatMap(({ Records }) =>
        Records.map(({ kinesis }) => Buffer.from(kinesis.data, 'base64').toString()),
      ),
    async classify(messages) {
      const { batchItemFailures } = await invoke('classifier', kinesisEvent(messages));
      if (batchItemFailures.length === 0) return;
      // Lambda delivers again only from the first record that is reported.
      const done = Math.min(...batchItemFailures.map((one: { itemIdentifier: string }) => Number(one.itemIdentifier)));
      messages.splice(0, done);
      throw new Error('The classifier reported failures.');
    },
    aggregate: (overdue) => invoke('aggregator', {}, () => (overdue ? 0 : 60_000)),
    giveUpOn: async (messages) => aws.giveUpOn(kinesisEvent(messages)),
    replay: () => replay({ ...home, decoders: {} }),
    setZone: (timeZone) => configure({ timeZone }),
    rest: async () => skipMinutes(10),
    home: () => ({ ...home, lakeFiles: aws.lakeFiles }),
  };
};
