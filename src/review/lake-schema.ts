/** Written into each file's metadata as `reviewpulse.format`. */
export const LAKE_FORMAT = 1;

/** The columns of the lake's Parquet files, with their types as Athena names them. */
export const LAKE_COLUMNS = [
  { name: 'id', type: 'string' },
  { name: 'source', type: 'string' },
  { name: 'subject', type: 'string' },
  { name: 'text', type: 'string' },
  { name: 'title', type: 'string' },
  { name: 'rating', type: 'double' },
  { name: 'date', type: 'timestamp' },
  { name: 'lang', type: 'string' },
  { name: 'version', type: 'string' },
  { name: 'brand', type: 'string' },
  { name: 'category', type: 'string' },
  { name: 'recommend', type: 'boolean' },
  { name: 'helpful', type: 'int' },
  { name: 'reply', type: 'string' },
  { name: 'replyDate', type: 'timestamp' },
  { name: 'authorHash', type: 'string' },
  { name: 'sentiment', type: 'string' },
  { name: 'confidence', type: 'double' },
  { name: 'model', type: 'string' },
  { name: 'mixed', type: 'boolean' },
  { name: 'aspects', type: 'array<struct<aspect:string,sentiment:string>>' },
  { name: 'topics', type: 'array<string>' },
  { name: 'hashtags', type: 'array<string>' },
  // The day of `date` in the configured time zone.
  { name: 'day', type: 'string' },
  { name: 'key', type: 'string' },
  // See `editOrder`.
  { name: 'edit', type: 'string' },
] as const;

export type LakeType = (typeof LAKE_COLUMNS)[number]['type'];

/** The query behind the lake's `reviews` view: each review once, in its newest edit. Athena and DuckDB both run it. */
export function newestEditsSql(from: string): string {
  const columns = LAKE_COLUMNS.map(({ name }) => `"${name}"`).join(', ');
  const ranked = `SELECT *, row_number() OVER (PARTITION BY "key" ORDER BY "edit" DESC) AS edit_rank FROM ${from}`;
  return `SELECT ${columns} FROM (${ranked}) AS edits WHERE edit_rank = 1`;
}
