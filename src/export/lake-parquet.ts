import { parquetWriteBuffer } from 'hyparquet-writer';
import { isDated } from '../review/bucket.js';
import { editOrder } from '../review/identity.js';
import { LAKE_COLUMNS, LAKE_FORMAT, type LakeType } from '../review/lake-schema.js';
import type { StoredReview } from '../review/record.js';

type SchemaElement = NonNullable<Parameters<typeof parquetWriteBuffer>[0]['schema']>[number];

const text = (name: string): SchemaElement => ({
  name,
  type: 'BYTE_ARRAY',
  converted_type: 'UTF8',
  repetition_type: 'OPTIONAL',
});

const list = (name: string, ...element: SchemaElement[]): SchemaElement[] => [
  { name, converted_type: 'LIST', repetition_type: 'OPTIONAL', num_children: 1 },
  { name: 'list', repetition_type: 'REPEATED', num_children: 1 },
  ...element,
];

const ELEMENTS: Record<LakeType, (name: string) => SchemaElement[]> = {
  string: (name) => [text(name)],
  double: (name) => [{ name, type: 'DOUBLE', repetition_type: 'OPTIONAL' }],
  int: (name) => [{ name, type: 'INT32', repetition_type: 'OPTIONAL' }],
  boolean: (name) => [{ name, type: 'BOOLEAN', repetition_type: 'OPTIONAL' }],
  timestamp: (name) => [{ name, type: 'INT64', converted_type: 'TIMESTAMP_MILLIS', repetition_type: 'OPTIONAL' }],
  'array<string>': (name) => list(name, text('element')),
  'array<struct<aspect:string,sentiment:string>>': (name) =>
    list(name, { name: 'element', repetition_type: 'OPTIONAL', num_children: 2 }, text('aspect'), text('sentiment')),
};

function valuesOf({ name, type }: (typeof LAKE_COLUMNS)[number], reviews: readonly StoredReview[]): unknown[] {
  if (name === 'edit') return reviews.map(editOrder);
  if (name === 'day') return reviews.map(({ bucket }) => (isDated(bucket) ? bucket : null));
  if (type === 'timestamp') return reviews.map((review) => review[name] && new Date(review[name]));
  return reviews.map((review) => review[name]);
}

/** One file of the lake. */
export function encodeParquet(reviews: readonly StoredReview[]): Uint8Array {
  const file = parquetWriteBuffer({
    schema: [
      { name: 'review', num_children: LAKE_COLUMNS.length },
      ...LAKE_COLUMNS.flatMap(({ name, type }) => ELEMENTS[type](name)),
    ],
    columnData: LAKE_COLUMNS.map((column) => ({ name: column.name, data: valuesOf(column, reviews) })),
    rowGroupSize: 100_000,
    kvMetadata: [{ key: 'reviewpulse.format', value: String(LAKE_FORMAT) }],
  });
  return new Uint8Array(file);
}
