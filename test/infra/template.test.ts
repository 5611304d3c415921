import { readFileSync } from 'node:fs';
import { AwsSolutionsChecks } from 'cdk-nag';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { OUTPUTS } from '../../src/aws/names.js';
import { packagePath } from '../../src/package-root.js';
import { LAKE_COLUMNS, newestEditsSql } from '../../src/review/lake-schema.js';
import { STACK, TABLE_DEFINITION } from '../support/emulators.js';
import { EVERYTHING, type Synthesis, synthesize } from '../support/synth.js';

let full: Synthesis;
beforeAll(() => {
  full = synthesize({
    // Far more than Lambda's 4 KB of environment.
    apps: Array.from({ length: 300 }, (_, index) => `com.example.app${index}`),
    ...EVERYTHING,
  });
});
afterAll(() => full.remove());

const only = (type: string) => {
  expect(full.ofType(type)).toHaveLength(1);
  return full.ofType(type)[0]!.Properties;
};

describe('storage', () => {
  it('keeps its logical ids, apart from the functions, and outlives the stack', () => {
    const stateful = ['DynamoDB::Table', 'Kinesis::Stream', 'S3::Bucket'].flatMap(full.ofType);
    // A different id would replace the resource in every deployment that upgrades.
    expect(stateful.map(({ id }) => id)).toEqual([
      'StorageTableB43FDCE7',
      'StorageStream1E4F10F3',
      'StorageLake72898626',
      'StorageSetAsideE0A44AEC',
    ]);
    for (const resource of stateful) {
      expect(resource).toMatchObject({ stack: STACK, DeletionPolicy: 'Retain', UpdateReplacePolicy: 'Retain' });
    }
    expect(full.ofType('Lambda::Function').map(({ stack }) => stack)).not.toContain(STACK);
  });

  it('has the table that the adapters are tested on, with point-in-time recovery', () => {
    const { TableName: _, ...definition } = TABLE_DEFINITION;
    const recovery = { PointInTimeRecoverySpecification: { PointInTimeRecoveryEnabled: true } };
    expect(only('DynamoDB::Table')).toMatchObject({ ...definition, ...recovery });
  });
});

describe('the functions', () => {
  it('run Node 24 with an environment that fits', () => {
    for (const { Properties } of full.ofType('Lambda::Function')) {
      expect(Properties.Runtime).toBe('nodejs24.x');
      expect(JSON.stringify(Properties.Environment ?? {}).length).toBeLessThan(3000);
    }
  });

  it('send a record that cannot be processed to S3 before the stream forgets it', () => {
    const mapping = only('Lambda::EventSourceMapping');
    expect(mapping).toMatchObject({
      StartingPosition: 'TRIM_HORIZON',
      FunctionResponseTypes: ['ReportBatchItemFailures'],
      BisectBatchOnFunctionError: true,
      DestinationConfig: { OnFailure: { Destination: { Ref: expect.stringContaining('StorageSetAside') } } },
    });
    expect(mapping.MaximumRetryAttempts).toBeGreaterThan(0);
    expect(mapping.MaximumRecordAgeInSeconds).toBeLessThan(only('Kinesis::Stream').RetentionPeriodHours * 3600);
  });
});

it('gives every alarm someone to tell and a section of the runbook', () => {
  const headings = readFileSync(packagePath('docs/runbook.md'), 'utf8').match(/(?<=^## ).*/gm)!;
  const anchors = headings.map((heading) => heading.toLowerCase().replaceAll(' ', '-'));
  const alarms = full.ofType('CloudWatch::Alarm');
  for (const kind of ['Failing', 'NotRunning', 'FindingNothing', 'StreamLag', 'RecordsSetAside']) {
    expect(alarms.map(({ id }) => id).join()).toContain(kind);
  }
  for (const { Properties } of alarms) {
    expect(anchors).toContain(/runbook\.md#([\w-]+)/.exec(Properties.AlarmDescription)?.[1]);
    expect(Properties.AlarmActions).toHaveLength(1);
  }
});

it("defines Athena's reviews view by the query that the lake is tested with", () => {
  const [edits, reviews] = full.ofType('Glue::Table').map(({ Properties }) => Properties.TableInput);
  const view = JSON.parse(atob(/Presto View: (\S+)/.exec(reviews.ViewOriginalText)![1]!));
  expect(view.originalSql).toBe(newestEditsSql(`"${only('Glue::Database').DatabaseInput.Name}"."${edits.Name}"`));
  const names = LAKE_COLUMNS.map(({ name }) => name.toLowerCase());
  expect(view.columns.map(({ name }: { name: string }) => name)).toEqual(names);
  expect(edits.StorageDescriptor.Columns.map(({ Name }: { Name: string }) => Name)).toEqual(names);
});

it('has every output', () => {
  expect(Object.keys(full.templates[STACK].Outputs).sort()).toEqual(Object.values(OUTPUTS).sort());
});

it("passes cdk-nag's AwsSolutions rules", () => {
  const { violations } = new AwsSolutionsChecks().validateScope(full.app);
  expect(
    violations.flatMap(({ ruleName, violatingResources }) =>
      violatingResources.map((r) => `${ruleName} ${r.constructPath}`),
    ),
  ).toEqual([]);
});

it('leaves out OpenSearch and Athena when they are switched off', () => {
  const lean = synthesize({ search: { enabled: false }, aws: { athena: false } });
  lean.remove();
  expect(Object.keys(lean.templates)).toEqual([STACK, 'Pipeline']);
});
