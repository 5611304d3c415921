// DynamoDB (dynalite), Kinesis (kinesalite) and S3 in this process, behind one endpoint that records calls and injects
// faults. Secrets Manager, SNS and CloudFormation answer the one call each that the product makes.
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer, type IncomingMessage, request, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import dynalite from 'dynalite';
import kinesalite from 'kinesalite';
import { onTestFinished } from 'vitest';
import { openAwsHome } from '../../src/aws/home.js';
import { ENVIRONMENT, OUTPUTS, PREFIXES, TABLE } from '../../src/aws/names.js';
import { type Call, callOf, type Json, json, refusal, xmlError } from './aws-wire.js';
import { scratch } from './cli.js';
import { type Answer, memoryS3, s3Request } from './s3-server.js';

export type { Call };

/**
 * - `throttle`, `error` (500): the call is not carried out, and the SDK retries it.
 * - `deny`: not carried out, and not retried. The quick way to make a step die at a chosen call.
 * - `lose-answer`: carried out, but the connection drops, so the SDK repeats it.
 * - `partial`: of a call with many entries, every second entry is left undone. `none`: all are.
 */
export type Fault = 'throttle' | 'error' | 'deny' | 'lose-answer' | 'partial' | 'none';

export const STACK = 'Reviewpulse';
export const RESOURCES = { table: 'reviews', stream: 'reviews', lakeBucket: 'lake', setAsideBucket: 'set-aside' };

async function listen(server: Server): Promise<number> {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return (server.address() as AddressInfo).port;
}

/** Empty services. Set `fault` to decide each call's fate; it may wait, to hold a call back. */
export async function openEmulators({ shards = 1 } = {}) {
  const backends = { dynamodb: dynalite({ createTableMs: 0 }), kinesis: kinesalite({ createStreamMs: 0 }) };
  const ports = { dynamodb: await listen(backends.dynamodb), kinesis: await listen(backends.kinesis) };
  const s3 = memoryS3();
  for (const name of [RESOURCES.lakeBucket, RESOURCES.setAsideBucket]) s3.buckets.set(name, new Map());

  /** Calls dynalite or kinesalite directly, unrecorded. */
  async function direct(action: string, input: Json): Promise<{ status: number; output: Json }> {
    const [service, operation] = action.split(':') as ['dynamodb' | 'kinesis', string];
    const [api, version] = service === 'dynamodb' ? ['DynamoDB_20120810', '1.0'] : ['Kinesis_20131202', '1.1'];
    const headers = {
      'x-amz-target': `${api}.${operation}`,
      'content-type': `application/x-amz-json-${version}`,
      'x-amz-date': '20260101T000000Z',
      authorization: 'AWS4-HMAC-SHA256 Credential=test, SignedHeaders=host, Signature=test',
    };
    const sent = request({ host: '127.0.0.1', port: ports[service], method: 'POST', headers }).end(
      JSON.stringify(input),
    );
    const [response] = (await once(sent, 'response')) as [IncomingMessage];
    return { status: response.statusCode!, output: JSON.parse(String(await buffer(response)) || '{}') };
  }

  async function inPart({ action, input }: Call, done: (entry: unknown, index: number) => boolean) {
    const send = async (entries: unknown[], part: Json) => (entries.length ? (await direct(action, part)).output : {});
    if (action === 'kinesis:PutRecords') {
      const Records = input.Records.filter(done);
      const results = (await send(Records, { ...input, Records })).Records;
      const failed = { ErrorCode: 'ProvisionedThroughputExceededException', ErrorMessage: 'Rate exceeded' };
      return {
        FailedRecordCount: input.Records.length - Records.length,
        Records: input.Records.map((entry: unknown, index: number) => (done(entry, index) ? results.shift() : failed)),
      };
    }
    const asked = input.RequestItems[RESOURCES.table];
    const entries: unknown[] = asked.Keys ?? asked;
    const wrap = (some: unknown[]) => ({ [RESOURCES.table]: asked.Keys ? { ...asked, Keys: some } : some });
    const [kept, left] = [entries.filter(done), entries.filter((entry, index) => !done(entry, index))];
    const output = await send(kept, { RequestItems: wrap(kept) });
    return { ...output, [asked.Keys ? 'UnprocessedKeys' : 'UnprocessedItems']: left.length ? wrap(left) : {} };
  }

  /** dynalite has no PartiQL, so each insert is a conditional put. The rehearsal sends the same statements to ministack. */
  async function insertEach({ TableName, Items }: Json, done: (index: number) => boolean): Promise<Answer> {
    if (Items.length > 25) return json({ __type: 'ValidationException' }, 400);
    const insert = async (Item: Json, index: number) => {
      if (!done(index)) return { Error: { Code: 'ThrottlingError' } };
      const ConditionExpression = `attribute_not_exists(${TABLE.partitionKey})`;
      const { status, output } = await direct('dynamodb:PutItem', { TableName, Item, ConditionExpression });
      if (status === 200) return { TableName };
      return { Error: { Code: /ConditionalCheck/.test(output.__type) ? 'DuplicateItem' : 'ValidationError' } };
    };
    return json({ Responses: await Promise.all(Items.map(insert)) });
  }

  async function carryOut(call: Call, fault: Fault | undefined): Promise<Answer> {
    const { action, input } = call;
    if (action === 'secretsmanager:GetSecretValue') {
      const SecretString = aws.secrets.get(input.SecretId);
      return SecretString === undefined ? json({ __type: 'ResourceNotFoundException' }, 400) : json({ SecretString });
    }
    if (action === 'sns:Publish') {
      return {
        status: 200,
        body: '<PublishResponse><PublishResult><MessageId>1</MessageId></PublishResult></PublishResponse>',
      };
    }
    if (action === 'cloudformation:DescribeStacks') return describeStack(input.StackName);
    if (action === 'dynamodb:PartiQLInsert') {
      return insertEach(input, (index) => fault !== 'none' && (fault !== 'partial' || index % 2 === 0));
    }
    const { status, output } =
      (fault === 'partial' || fault === 'none') && /:(PutRecords|Batch)/.test(action)
        ? { status: 200, output: await inPart(call, (_, index) => fault === 'partial' && index % 2 === 0) }
        : await direct(action, input);
    call.output = output;
    return json(output, status);
  }

  const front = createServer(async (incoming, response) => {
    const body = await buffer(incoming).catch(() => null);
    if (!body) return;
    const call = { ...callOf(incoming, body), port: incoming.socket.remotePort };
    const service = call.action.split(':')[0]!;
    aws.calls.push(call);
    const fault = await aws.fault?.(call);
    let answer: Answer;
    if (fault === 'throttle' || fault === 'error' || fault === 'deny') answer = refusal(service, fault);
    else if (service === 's3') answer = s3.answer(s3Request(incoming), body);
    else answer = await carryOut(call, fault).catch(() => refusal(service, 'error'));
    if (fault === 'lose-answer') response.destroy();
    else response.writeHead(answer.status, answer.headers).end(answer.body);
  });
  const endpoint = `http://127.0.0.1:${await listen(front)}`;

  await direct('dynamodb:CreateTable', TABLE_DEFINITION);
  await direct('kinesis:CreateStream', { StreamName: RESOURCES.stream, ShardCount: shards });
  const stream = { StreamName: RESOURCES.stream };
  while ((await direct('kinesis:DescribeStream', stream)).output.StreamDescription.StreamStatus !== 'ACTIVE');
  const shardIds: string[] = (await direct('kinesis:ListShards', stream)).output.Shards.map(
    (shard: Json) => shard.ShardId,
  );
  // Not iterators, which expire when a test moves the clock.
  const lastTaken = new Map<string, string>();

  const home = openAwsHome(RESOURCES, { endpoint });
  const aws = {
    async close() {
      await home.close();
      for (const server of [front, backends.dynamodb, backends.kinesis] as Server[]) {
        server.close(() => {});
        server.closeAllConnections();
      }
    },
    endpoint,
    home,
    direct,
    calls: [] as Call[],
    fault: undefined as ((call: Call) => Fault | undefined | Promise<Fault | undefined>) | undefined,
    /** By their full names, such as `Reviewpulse/x-bearer-token`. */
    secrets: new Map<string, string>(),
    buckets: s3.buckets,
    /** For a function, or for the command line with `--stack Reviewpulse`. */
    env: {
      AWS_ENDPOINT_URL: endpoint,
      [ENVIRONMENT.stack]: STACK,
      ...Object.fromEntries(Object.entries(RESOURCES).map(([name, value]) => [ENVIRONMENT[name as 'table'], value])),
    } as Record<string, string>,

    /** The events that Lambda would make of the records not yet taken. */
    async takeEvents(batchSize = 1000) {
      const events = [];
      for (const ShardId of shardIds) {
        for (;;) {
          const StartingSequenceNumber = lastTaken.get(ShardId);
          const ShardIteratorType = StartingSequenceNumber ? 'AFTER_SEQUENCE_NUMBER' : 'TRIM_HORIZON';
          const from = await direct('kinesis:GetShardIterator', {
            ...stream,
            ShardId,
            ShardIteratorType,
            StartingSequenceNumber,
          });
          const { output } = await direct('kinesis:GetRecords', { ...from.output, Limit: batchSize });
          const records = output.Records as { Data: string; SequenceNumber: string }[];
          if (records.length === 0) break;
          lastTaken.set(ShardId, records.at(-1)!.SequenceNumber);
          events.push({
            Records: records.map((one) => ({ kinesis: { data: one.Data, sequenceNumber: one.SequenceNumber } })),
          });
        }
      }
      return events;
    },

    /** Does what Lambda does with an event that has run out of retries. */
    giveUpOn(event: unknown) {
      const record = { requestContext: { condition: 'RetryAttemptsExhausted' }, payload: JSON.stringify(event) };
      const key = `${PREFIXES.failedBatches}mapping/shardId-000000000000/2026/03/01/${randomUUID()}`;
      s3.buckets.get(RESOURCES.setAsideBucket)!.set(key, { body: Buffer.from(JSON.stringify(record)), at: new Date() });
    },

    async lakeFiles() {
      const folder = scratch();
      return [...s3.buckets.get(RESOURCES.lakeBucket)!.values()].map(({ body }, index) => {
        writeFileSync(join(folder, `${index}.parquet`), body);
        return join(folder, `${index}.parquet`);
      });
    },
  };
  return aws;
}

/** Closes them when the current test ends. */
export async function startEmulators(options: { shards?: number } = {}) {
  const aws = await openEmulators(options);
  onTestFinished(aws.close);
  return aws;
}

export type Emulators = Awaited<ReturnType<typeof startEmulators>>;

function describeStack(name: string): Answer {
  if (name !== STACK) return xmlError(400, 'ValidationError', `Stack with id ${name} does not exist`);
  const outputs = Object.entries(RESOURCES).map(
    ([key, value]) =>
      `<member><OutputKey>${OUTPUTS[key as 'table']}</OutputKey><OutputValue>${value}</OutputValue></member>`,
  );
  const result = `<DescribeStacksResult><Stacks><member><Outputs>${outputs.join('')}</Outputs></member></Stacks></DescribeStacksResult>`;
  return { status: 200, body: `<DescribeStacksResponse>${result}</DescribeStacksResponse>` };
}

const keySchema = (sortKey: string) => [
  { AttributeName: TABLE.partitionKey, KeyType: 'HASH' },
  { AttributeName: sortKey, KeyType: 'RANGE' },
];

/** A test holds the template's table to this. */
export const TABLE_DEFINITION = {
  TableName: RESOURCES.table,
  BillingMode: 'PAY_PER_REQUEST',
  KeySchema: keySchema(TABLE.sortKey),
  AttributeDefinitions: [TABLE.partitionKey, TABLE.sortKey, TABLE.index.sortKey].map((AttributeName) => ({
    AttributeName,
    AttributeType: 'S',
  })),
  LocalSecondaryIndexes: [
    {
      IndexName: TABLE.index.name,
      KeySchema: keySchema(TABLE.index.sortKey),
      Projection: { ProjectionType: 'INCLUDE', NonKeyAttributes: TABLE.index.projected },
    },
  ],
};
