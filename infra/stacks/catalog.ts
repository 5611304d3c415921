import { NestedStack } from 'aws-cdk-lib';
import { CfnWorkGroup } from 'aws-cdk-lib/aws-athena';
import { CfnDatabase, CfnTable } from 'aws-cdk-lib/aws-glue';
import type { Construct } from 'constructs';
import { PREFIXES } from '../../src/aws/names.js';
import { LAKE_COLUMNS, type LakeType, newestEditsSql } from '../../src/review/lake-schema.js';
import { ATHENA_RESULTS, type Storage } from '../storage.js';

/** A view declares its columns in the query engine's own type names. */
const VIEW_TYPES: Record<LakeType, string> = {
  string: 'varchar',
  double: 'double',
  int: 'integer',
  boolean: 'boolean',
  timestamp: 'timestamp',
  'array<string>': 'array(varchar)',
  'array<struct<aspect:string,sentiment:string>>': 'array(row(aspect varchar,sentiment varchar))',
};

/** About 50 US cents a query. */
const SCAN_LIMIT_BYTES = 100e9;

/** The lake as SQL: the table `edits`, with every row written, and the view `reviews`, with each review once. */
export class CatalogStack extends NestedStack {
  readonly databaseName: string;
  readonly workgroupName: string;

  constructor(scope: Construct, id: string, { stackName, storage }: { stackName: string; storage: Storage }) {
    super(scope, id, { description: 'reviewpulse: Glue tables and the Athena workgroup' });
    const databaseName = stackName.toLowerCase().replaceAll('-', '_');
    this.databaseName = databaseName;
    this.workgroupName = stackName;
    const catalogId = this.account;
    const database = new CfnDatabase(this, 'Database', { catalogId, databaseInput: { name: databaseName } });
    const addTable = (tableId: string, tableInput: CfnTable.TableInputProperty): void =>
      new CfnTable(this, tableId, { catalogId, databaseName, tableInput }).node.addDependency(database);
    // Glue keeps names in lower case, and Athena matches them to Parquet's without regard to case.
    const columns = LAKE_COLUMNS.map(({ name, type }) => ({ name: name.toLowerCase(), type }));

    addTable('Edits', {
      name: 'edits',
      description: 'Every edit of every review, some more than once. Query the view "reviews" instead.',
      tableType: 'EXTERNAL_TABLE',
      parameters: { EXTERNAL: 'TRUE', classification: 'parquet' },
      storageDescriptor: {
        columns,
        location: storage.lakeBucket.s3UrlForObject(PREFIXES.lake),
        inputFormat: 'org.apache.hadoop.hive.ql.io.parquet.MapredParquetInputFormat',
        outputFormat: 'org.apache.hadoop.hive.ql.io.parquet.MapredParquetOutputFormat',
        serdeInfo: { serializationLibrary: 'org.apache.hadoop.hive.ql.io.parquet.serde.ParquetHiveSerDe' },
      },
    });

    // Written as Athena itself stores a view, so that it exists without a query being run at deployment.
    const view = {
      originalSql: newestEditsSql(`"${databaseName}"."edits"`),
      catalog: 'awsdatacatalog',
      schema: databaseName,
      columns: columns.map(({ name, type }) => ({ name, type: VIEW_TYPES[type] })),
    };
    addTable('Reviews', {
      name: 'reviews',
      description: 'Each review once, in its newest edit.',
      tableType: 'VIRTUAL_VIEW',
      parameters: { presto_view: 'true', comment: 'Presto View' },
      viewOriginalText: `/* Presto View: ${Buffer.from(JSON.stringify(view)).toString('base64')} */`,
      viewExpandedText: '/* Presto View */',
      partitionKeys: [],
      storageDescriptor: { columns, location: '', serdeInfo: {} },
    });

    new CfnWorkGroup(this, 'Workgroup', {
      name: this.workgroupName,
      recursiveDeleteOption: true,
      workGroupConfiguration: {
        enforceWorkGroupConfiguration: true,
        bytesScannedCutoffPerQuery: SCAN_LIMIT_BYTES,
        resultConfiguration: {
          outputLocation: storage.lakeBucket.s3UrlForObject(ATHENA_RESULTS),
          encryptionConfiguration: { encryptionOption: 'SSE_S3' },
        },
      },
    });
  }
}
