import { Duration, NestedStack } from 'aws-cdk-lib';
import * as events from 'aws-cdk-lib/aws-events';
import { LambdaFunction } from 'aws-cdk-lib/aws-events-targets';
import * as kms from 'aws-cdk-lib/aws-kms';
import * as lambda from 'aws-cdk-lib/aws-lambda';
import type * as sns from 'aws-cdk-lib/aws-sns';
import type { Construct } from 'constructs';
import { ENVIRONMENT, type ORIGIN_VARIABLES, type Resources, X_SECRET } from '../../src/aws/names.js';
import { ALERT_SECRETS } from '../../src/config/alerts.js';
import type { Config } from '../../src/config/config.js';
import { Alarms, type Scheduled } from '../alarms.js';
import { PipelineFunction, type PipelineFunctionProps } from '../function.js';
import {
  allowAggregator,
  allowAlerter,
  allowClassifier,
  allowPublishing,
  allowScraper,
  allowSecrets,
} from '../permissions.js';
import type { Storage } from '../storage.js';
import { emailTopic } from '../topic.js';

export type Origins = Partial<Record<(typeof ORIGIN_VARIABLES)[number], string>>;

export interface PipelineProps {
  config: Config;
  /** The root stack's. */
  stackName: string;
  storage: Storage;
  origins?: Origins | undefined;
  /** Where alerts link to. */
  dashboardUrl?: string | undefined;
}

const LONGEST_RUN_MINUTES = 15;

/** The functions, their triggers and their alarms. It holds no data, so all of it can be replaced. */
export class PipelineStack extends NestedStack {
  readonly scraper: lambda.Function;
  readonly classifier: lambda.Function;
  readonly aggregator: lambda.Function;
  readonly alerter: lambda.Function;
  /** There is one if `alerts.emails` names anyone. */
  readonly alertTopic: sns.Topic | undefined;
  readonly alarms: Alarms;
  readonly #props: PipelineProps;

  constructor(scope: Construct, id: string, props: PipelineProps) {
    super(scope, id, { description: 'reviewpulse: functions, schedules and alarms' });
    this.#props = props;
    const { config, stackName, storage, origins, dashboardUrl } = props;

    this.scraper = this.#function('Scraper', {
      description: 'Reads new reviews from the feeds onto the stream',
      // It ends before the next one starts.
      timeout: Duration.minutes(Math.min(config.pollMinutes, LONGEST_RUN_MINUTES)),
      environment: origins,
    });
    allowScraper(this.scraper, storage);
    allowSecrets(this.scraper, stackName, config.x.searches.length > 0 ? [X_SECRET] : []);

    this.classifier = this.#function('Classifier', {
      description: 'Classifies batches from the stream into the lake and the table',
      timeout: Duration.minutes(2),
      // One whole vCPU.
      memorySize: 1769,
    });
    allowClassifier(this.classifier, storage);
    this.#readStream();

    this.aggregator = this.#function('Aggregator', {
      description: 'Recomputes and indexes the days that changed',
      timeout: Duration.minutes(LONGEST_RUN_MINUTES),
      memorySize: 1769,
    });
    allowAggregator(this.aggregator, storage);

    this.alerter = this.#function('Alerter', {
      description: 'Looks for spikes of negative reviews and sends alerts',
      timeout: Duration.minutes(5),
      environment: dashboardUrl ? { [ENVIRONMENT.dashboardUrl]: dashboardUrl } : {},
    });
    allowAlerter(this.alerter, storage);
    allowSecrets(this.alerter, stackName, Object.values(ALERT_SECRETS));
    if (config.alerts.emails.length > 0) {
      const key = kms.Alias.fromAliasName(this, 'SnsKey', 'alias/aws/sns');
      this.alertTopic = emailTopic(this, 'AlertTopic', config.alerts.emails, key);
      this.alerter.addEnvironment(ENVIRONMENT.alertTopic, this.alertTopic.topicArn);
      allowPublishing(this.alerter, this.alertTopic);
    }

    const scheduled = [
      this.#schedule(this.scraper, config.pollMinutes),
      this.#schedule(this.aggregator, config.aws.aggregateMinutes),
      this.#schedule(this.alerter, config.alerts.everyMinutes),
    ];
    this.alarms = new Alarms(this, 'Alarms', { config, stackName, classifier: this.classifier, scheduled });
  }

  #function(id: string, settings: Omit<PipelineFunctionProps, 'name' | 'config'>): lambda.Function {
    const { config, stackName, storage } = this.#props;
    const names = Object.entries(storage.names).map(([key, name]) => [ENVIRONMENT[key as keyof Resources], name]);
    const environment = { ...Object.fromEntries(names), [ENVIRONMENT.stack]: stackName, ...settings.environment };
    return new PipelineFunction(this, id, { ...settings, name: id.toLowerCase(), config, environment });
  }

  #readStream(): void {
    const { stream, setAsideBucket } = this.#props.storage;
    this.classifier.addEventSourceMapping('Stream', {
      eventSourceArn: stream.streamArn,
      // LATEST would miss what arrives while the mapping is being created.
      startingPosition: lambda.StartingPosition.TRIM_HORIZON,
      batchSize: 1000,
      // Gathers a pass of the scraper into few Parquet files.
      maxBatchingWindow: Duration.seconds(10),
      reportBatchItemFailures: true,
      // Isolates a record that kills the process, which the handler cannot report.
      bisectBatchOnError: true,
      retryAttempts: 10,
      // Short of the stream's retention, so that a record goes to the bucket before it can expire.
      maxRecordAge: Duration.hours(20),
      // Only S3 is given the payload. CDK's own S3 destination would also let the function read and delete.
      onFailure: { bind: () => ({ destination: setAsideBucket.bucketArn }) },
      supportS3OnFailureDestination: true,
    });
  }

  #schedule(fn: lambda.Function, everyMinutes: number): Scheduled {
    // The next run is the retry.
    fn.configureAsyncInvoke({ retryAttempts: 0, maxEventAge: Duration.minutes(Math.min(everyMinutes, 60)) });
    const rule = new events.Rule(this, `${fn.node.id}Schedule`, {
      schedule: events.Schedule.rate(Duration.minutes(everyMinutes)),
    });
    rule.addTarget(new LambdaFunction(fn));
    return { fn, everyMinutes };
  }
}
