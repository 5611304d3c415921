// Names that the templates and the running code must agree on. Deployments depend on them, so they never change.

/** What a deployment's adapters talk to. */
export interface Resources {
  table: string;
  stream: string;
  lakeBucket: string;
  setAsideBucket: string;
}

/** The functions' environment variables. */
export const ENVIRONMENT = {
  table: 'REVIEWPULSE_TABLE',
  stream: 'REVIEWPULSE_STREAM',
  lakeBucket: 'REVIEWPULSE_LAKE_BUCKET',
  setAsideBucket: 'REVIEWPULSE_SET_ASIDE_BUCKET',
  /** The root stack's name: the metrics' dimension, and the start of each secret's name. */
  stack: 'REVIEWPULSE_STACK',
  /** Replaces the bundled config file. */
  config: 'REVIEWPULSE_CONFIG',
  alertTopic: 'REVIEWPULSE_ALERT_TOPIC',
  dashboardUrl: 'REVIEWPULSE_DASHBOARD_URL',
  searchEndpoint: 'REVIEWPULSE_SEARCH_ENDPOINT',
} as const;

/** The root stack's outputs. */
export const OUTPUTS = {
  table: 'ReviewpulseTable',
  stream: 'ReviewpulseStream',
  lakeBucket: 'ReviewpulseLakeBucket',
  setAsideBucket: 'ReviewpulseSetAsideBucket',
  dashboardUrl: 'ReviewpulseDashboardUrl',
  searchEndpoint: 'ReviewpulseSearchEndpoint',
  athenaDatabase: 'ReviewpulseAthenaDatabase',
  athenaWorkgroup: 'ReviewpulseAthenaWorkgroup',
  scraper: 'ReviewpulseScraper',
  classifier: 'ReviewpulseClassifier',
  aggregator: 'ReviewpulseAggregator',
  alerter: 'ReviewpulseAlerter',
} as const;

export const TABLE = {
  partitionKey: 'pk',
  sortKey: 'sk',
  /** A local index, because only those can be read consistently. */
  index: { name: 'byBucket', sortKey: 'bucket', projected: ['body'] },
} as const;

/** How the table's partition keys start. Each function's role may write only the kinds it needs. */
export const PARTITIONS = {
  meta: 'meta',
  review: 'review#',
  stale: 'stale#',
  rollup: 'rollup#',
  state: 'state#',
} as const;

export const PREFIXES = {
  /** In the lake bucket. */
  lake: 'edits/',
  /** In the set-aside bucket. */
  setAside: 'records/',
  /** Where Lambda itself puts the batches that ran out of retries. */
  failedBatches: 'aws/lambda/',
} as const;

export const METRICS = {
  namespace: 'reviewpulse',
  dimension: 'Stack',
  hoursWithoutNews: 'HoursWithoutNews',
  feedsFailing: 'FeedsFailing',
  recordsSetAside: 'RecordsSetAside',
  batchesFailed: 'BatchesFailed',
} as const;

/** Beside each function's code, since a config can be larger than Lambda's 4 KB of environment. */
export const BUNDLED_CONFIG = 'config.json';

/** Each replaces a source's own address, for a proxy or a test server. `cdk deploy` hands them to the scraper. */
export const ORIGIN_VARIABLES = [
  'REVIEWPULSE_PLAY_ORIGIN',
  'REVIEWPULSE_APP_STORE_ORIGIN',
  'REVIEWPULSE_X_ORIGIN',
] as const;

export const X_SECRET = 'x-bearer-token';

export function secretId(stackName: string, name: string): string {
  return `${stackName}/${name}`;
}
