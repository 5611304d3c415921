// What each function may do. test/infra/permissions.test.ts holds these to the calls that the handlers make.
import { ArnFormat, Stack } from 'aws-cdk-lib';
import { PolicyStatement } from 'aws-cdk-lib/aws-iam';
import type * as lambda from 'aws-cdk-lib/aws-lambda';
import type * as s3 from 'aws-cdk-lib/aws-s3';
import type * as sns from 'aws-cdk-lib/aws-sns';
import { PARTITIONS, PREFIXES, secretId, TABLE } from '../src/aws/names.js';
import { acknowledge } from './nag.js';
import type { Storage } from './storage.js';

type Kind = keyof typeof PARTITIONS;

export function allowScraper(fn: lambda.Function, storage: Storage): void {
  allowItems(fn, storage, { GetItem: ['meta', 'state'], PutItem: ['state'], Query: ['state'] });
  allow(fn, ['kinesis:PutRecords'], [storage.stream.streamArn]);
  allowPuts(fn, storage.setAsideBucket, PREFIXES.setAside);
}

export function allowClassifier(fn: lambda.Function, storage: Storage): void {
  allowItems(fn, storage, {
    GetItem: ['meta', 'state'],
    BatchGetItem: ['review'],
    PartiQLInsert: ['review'],
    UpdateItem: ['meta', 'review'],
    BatchWriteItem: ['stale'],
    PutItem: ['state'],
  });
  allowPuts(fn, storage.lakeBucket, PREFIXES.lake);
  // Lambda reads the stream and writes failed batches with the function's role, and checks both rights at deployment.
  const reads = [
    'DescribeStream',
    'DescribeStreamSummary',
    'GetRecords',
    'GetShardIterator',
    'ListShards',
    'ListStreams',
    'SubscribeToShard',
  ];
  allow(
    fn,
    reads.map((action) => `kinesis:${action}`),
    [storage.stream.streamArn],
  );
  allow(fn, ['s3:ListBucket'], [storage.setAsideBucket.bucketArn]);
  allowPuts(fn, storage.setAsideBucket, '');
}

export function allowAggregator(fn: lambda.Function, storage: Storage): void {
  allowReads(fn, storage);
  allowItems(fn, storage, {
    UpdateItem: ['meta', 'review', 'rollup'],
    BatchWriteItem: ['stale'],
    PutItem: ['rollup', 'state'],
    DeleteItem: ['rollup', 'stale'],
  });
  allow(fn, ['s3:ListBucket'], [storage.setAsideBucket.bucketArn]);
  // These two, and the writes of reviews above, are for a change of time zone.
  allow(fn, ['dynamodb:Scan'], [storage.table.tableArn]);
  allowPuts(fn, storage.lakeBucket, PREFIXES.lake);
}

export function allowAlerter(fn: lambda.Function, storage: Storage): void {
  allowReads(fn, storage);
  allowItems(fn, storage, { PutItem: ['state'] });
}

/** The AWS managed key's own policy lets SNS use it on the function's behalf. */
export function allowPublishing(fn: lambda.Function, topic: sns.ITopic): void {
  allow(fn, ['sns:Publish'], [topic.topicArn]);
}

/** The secrets are the user's own to create, so no value passes through a template and none is paid for unused. */
export function allowSecrets(fn: lambda.Function, stackName: string, names: readonly string[]): void {
  const arns = names.map((name) =>
    Stack.of(fn).formatArn({
      service: 'secretsmanager',
      resource: 'secret',
      // Secrets Manager ends each ARN with six random characters.
      resourceName: `${secretId(stackName, name)}-??????`,
      arnFormat: ArnFormat.COLON_RESOURCE_NAME,
    }),
  );
  if (arns.length > 0) allow(fn, ['secretsmanager:GetSecretValue'], arns);
}

function allowReads(fn: lambda.Function, { table }: Storage): void {
  allow(fn, ['dynamodb:GetItem', 'dynamodb:BatchGetItem'], [table.tableArn]);
  allow(fn, ['dynamodb:Query'], [table.tableArn, `${table.tableArn}/index/${TABLE.index.name}`]);
}

function allowItems(fn: lambda.Function, { table }: Storage, kindsByAction: Record<string, Kind[]>): void {
  for (const [action, kinds] of Object.entries(kindsByAction)) {
    const keys = kinds.map((kind) => `${PARTITIONS[kind]}*`);
    allow(fn, [`dynamodb:${action}`], [table.tableArn], {
      'ForAllValues:StringLike': { 'dynamodb:LeadingKeys': keys },
    });
  }
}

function allowPuts(fn: lambda.Function, bucket: s3.IBucket, prefix: string): void {
  allow(fn, ['s3:PutObject'], [bucket.arnForObjects(`${prefix}*`)]);
  acknowledge(
    fn.role!,
    'IAM5',
    'Objects get their names as they are written, so s3:PutObject names a prefix of one bucket.',
  );
}

function allow(
  fn: lambda.Function,
  actions: string[],
  resources: string[],
  conditions?: Record<string, unknown>,
): void {
  fn.addToRolePolicy(new PolicyStatement({ actions, resources, conditions }));
}
