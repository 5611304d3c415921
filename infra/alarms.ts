import { Duration, Stack } from 'aws-cdk-lib';
import * as cloudwatch from 'aws-cdk-lib/aws-cloudwatch';
import { SnsAction } from 'aws-cdk-lib/aws-cloudwatch-actions';
import * as iam from 'aws-cdk-lib/aws-iam';
import type * as lambda from 'aws-cdk-lib/aws-lambda';
import type * as sns from 'aws-cdk-lib/aws-sns';
import { Construct } from 'constructs';
import { METRICS } from '../src/aws/names.js';
import type { Config } from '../src/config/config.js';
import { emailTopic } from './topic.js';

export interface Scheduled {
  fn: lambda.Function;
  everyMinutes: number;
}

export interface AlarmsProps {
  config: Config;
  stackName: string;
  classifier: lambda.Function;
  scheduled: Scheduled[];
}

interface Rule {
  /** What broke. */
  says: string;
  /** The heading in docs/runbook.md. */
  section: string;
  metric: cloudwatch.Metric;
  atLeast?: number;
  /** In how many periods, and out of how many. */
  periods?: [number, number];
}

/** No period is shorter than this, so that a run which is a little late is not missed. */
const SHORTEST_MINUTES = 15;
const LAG = Duration.minutes(30);

/** Each alarm says what broke and names its section of the runbook. */
export class Alarms extends Construct {
  readonly topic: sns.Topic;

  constructor(scope: Construct, id: string, { config, stackName, classifier, scheduled }: AlarmsProps) {
    super(scope, id);
    // Not encrypted: CloudWatch cannot use the AWS managed key, and an alarm holds only its description and a number.
    this.topic = emailTopic(this, 'Topic', config.aws.alarmEmails);
    // A topic with a policy of its own loses the default one, by which CloudWatch could publish.
    this.topic.addToResourcePolicy(
      new iam.PolicyStatement({
        principals: [new iam.ServicePrincipal('cloudwatch.amazonaws.com')],
        actions: ['sns:Publish'],
        resources: [this.topic.topicArn],
        conditions: { StringEquals: { 'aws:SourceAccount': Stack.of(this).account } },
      }),
    );
    const every = (minutes: number) => ({ period: Duration.minutes(Math.max(minutes, SHORTEST_MINUTES)) });
    const own = (metricName: string, minutes: number): cloudwatch.Metric =>
      new cloudwatch.Metric({
        namespace: METRICS.namespace,
        dimensionsMap: { [METRICS.dimension]: stackName },
        metricName,
        statistic: 'Maximum',
        ...every(minutes),
      });

    for (const { fn, everyMinutes } of scheduled) {
      const name = fn.node.id;
      this.#add(`${name}Failing`, {
        says: `The ${name.toLowerCase()} keeps failing.`,
        section: 'a-function-is-failing',
        metric: fn.metricErrors(every(everyMinutes)),
        periods: [2, 3],
      });
      const alarm = fn.metricInvocations(every(everyMinutes)).createAlarm(this, `${name}NotRunning`, {
        alarmDescription: describe(`The ${name.toLowerCase()} has stopped running.`, 'a-function-is-not-running'),
        comparisonOperator: cloudwatch.ComparisonOperator.LESS_THAN_THRESHOLD,
        threshold: 1,
        evaluationPeriods: 3,
        treatMissingData: cloudwatch.TreatMissingData.BREACHING,
      });
      alarm.addAlarmAction(new SnsAction(this.topic));
    }
    this.#add('ClassifierFailing', {
      says: 'The classifier keeps failing.',
      section: 'a-function-is-failing',
      metric: classifier.metricErrors(every(0)),
      atLeast: 3,
    });
    this.#add('BatchesFailing', {
      says: 'The classifier keeps handing batches back unstored.',
      section: 'a-function-is-failing',
      metric: own(METRICS.batchesFailed, 0).with({ statistic: 'Sum' }),
      atLeast: 3,
    });
    this.#add('StreamLag', {
      says: `Reviews wait on the stream for ${LAG.toMinutes()} minutes or more.`,
      section: 'the-stream-is-lagging',
      metric: classifier.metric('IteratorAge', { statistic: 'Maximum', ...every(0) }),
      atLeast: LAG.toMilliseconds(),
    });
    this.#add('RecordsSetAside', {
      says: 'Records have been set aside, and are not counted until they are replayed.',
      section: 'records-are-set-aside',
      metric: own(METRICS.recordsSetAside, config.aws.aggregateMinutes),
      periods: [1, 2],
    });
    this.#add('FeedsFailing', {
      says: 'A feed has not been read for three polls.',
      section: 'feeds-are-failing',
      metric: own(METRICS.feedsFailing, config.pollMinutes),
      periods: [3, 3],
    });
    this.#add('FindingNothing', {
      says: `The scraper runs, but no feed has had a new review for ${config.aws.quietHours} hours.`,
      section: 'the-scraper-is-finding-nothing',
      metric: own(METRICS.hoursWithoutNews, config.pollMinutes),
      atLeast: config.aws.quietHours,
      periods: [1, 2],
    });
  }

  #add(id: string, { says, section, metric, atLeast = 1, periods = [1, 1] }: Rule): void {
    const alarm = metric.createAlarm(this, id, {
      alarmDescription: describe(says, section),
      threshold: atLeast,
      datapointsToAlarm: periods[0],
      evaluationPeriods: periods[1],
      treatMissingData: cloudwatch.TreatMissingData.NOT_BREACHING,
    });
    alarm.addAlarmAction(new SnsAction(this.topic));
  }
}

function describe(says: string, section: string): string {
  return `${says} See docs/runbook.md#${section} in reviewpulse.`;
}
