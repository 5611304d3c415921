import { Duration, RemovalPolicy } from 'aws-cdk-lib';
import * as dynamodb from 'aws-cdk-lib/aws-dynamodb';
import * as kinesis from 'aws-cdk-lib/aws-kinesis';
import * as s3 from 'aws-cdk-lib/aws-s3';
import { Construct } from 'constructs';
import { type Resources, TABLE } from '../src/aws/names.js';
import type { Config } from '../src/config/config.js';
import { acknowledge } from './nag.js';

export const ATHENA_RESULTS = 'athena-results/';

/** Everything that holds reviews. It outlives its stack. Renaming an id here would replace that resource with an empty one. */
export class Storage extends Construct {
  readonly table: dynamodb.Table;
  readonly stream: kinesis.Stream;
  readonly lakeBucket: s3.Bucket;
  /** Apart from the lake, since Lambda's failure destination needs rights over a whole bucket. */
  readonly setAsideBucket: s3.Bucket;
  readonly names: Resources;

  constructor(scope: Construct, id: string, { config }: { config: Config }) {
    super(scope, id);
    const text = (name: string): dynamodb.Attribute => ({ name, type: dynamodb.AttributeType.STRING });
    this.table = new dynamodb.Table(this, 'Table', {
      partitionKey: text(TABLE.partitionKey),
      sortKey: text(TABLE.sortKey),
      billingMode: dynamodb.BillingMode.PAY_PER_REQUEST,
      encryption: dynamodb.TableEncryption.AWS_MANAGED,
      pointInTimeRecoverySpecification: { pointInTimeRecoveryEnabled: true },
      removalPolicy: RemovalPolicy.RETAIN,
    });
    this.table.addLocalSecondaryIndex({
      indexName: TABLE.index.name,
      sortKey: text(TABLE.index.sortKey),
      projectionType: dynamodb.ProjectionType.INCLUDE,
      nonKeyAttributes: [...TABLE.index.projected],
    });

    this.stream = new kinesis.Stream(this, 'Stream', {
      // One shard costs about a third of an idle on-demand stream. Retention past a day would more than double that.
      streamMode: kinesis.StreamMode.PROVISIONED,
      shardCount: config.aws.shards,
      retentionPeriod: Duration.hours(24),
      encryption: kinesis.StreamEncryption.MANAGED,
      removalPolicy: RemovalPolicy.RETAIN,
    });
    acknowledge(
      this.stream,
      'KDS3',
      'The AWS managed key encrypts it. No other account reads it, so a key of our own adds only cost.',
    );

    this.lakeBucket = this.#bucket('Lake');
    this.lakeBucket.addLifecycleRule({ prefix: ATHENA_RESULTS, expiration: Duration.days(7) });
    this.setAsideBucket = this.#bucket('SetAside');

    this.names = {
      table: this.table.tableName,
      stream: this.stream.streamName,
      lakeBucket: this.lakeBucket.bucketName,
      setAsideBucket: this.setAsideBucket.bucketName,
    };
  }

  #bucket(id: string): s3.Bucket {
    const bucket = new s3.Bucket(this, id, {
      blockPublicAccess: s3.BlockPublicAccess.BLOCK_ALL,
      encryption: s3.BucketEncryption.S3_MANAGED,
      enforceSSL: true,
      lifecycleRules: [{ abortIncompleteMultipartUploadAfter: Duration.days(1) }],
      removalPolicy: RemovalPolicy.RETAIN,
    });
    acknowledge(
      bucket,
      'S1',
      'It is private to the account. Where reads must be audited, CloudTrail data events do so account-wide.',
    );
    return bucket;
  }
}
