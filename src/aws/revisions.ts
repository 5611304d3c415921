import { NewerFormatError } from '../errors.js';
import { PARTITIONS } from './names.js';
import { keyOf, type Table } from './table.js';

/** The layout of the table's items. */
const TABLE_FORMAT = 1;

const KEY = keyOf(PARTITIONS.meta, 'store');

/** Refuses a table that a later release has written to. */
export async function checkFormat(table: Table): Promise<void> {
  const format = Number((await table.get(KEY))?.format?.N ?? TABLE_FORMAT);
  if (format > TABLE_FORMAT) throw new NewerFormatError('The DynamoDB table', format, TABLE_FORMAT);
}

/** Every write of reviews or rollups starts by taking a revision, so this is also where the format is stamped. */
export async function nextRevision(table: Table): Promise<number> {
  for (;;) {
    const item = await table.update(KEY, 'SET #format = :format ADD #revision :one', {
      condition: 'attribute_not_exists(#format) OR #format <= :format',
      values: { ':format': { N: String(TABLE_FORMAT) }, ':one': { N: '1' } },
    });
    if (item) return Number(item.revision!.N);
    await checkFormat(table);
  }
}
