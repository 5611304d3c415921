import { parquetMetadata, parquetSchema, type SchemaElement, type SchemaTree } from 'hyparquet';
import { ByteWriter, ParquetWriter } from 'hyparquet-writer';
import { type ClassifiedReview, PUBLIC_FIELDS } from '../review/record.js';
import { encodeParquet } from './lake-parquet.js';

const flattened = ({ element, children }: SchemaTree): SchemaElement[] => [element, ...children.flatMap(flattened)];

/** A Parquet file in pieces, with a row group for each page. Its columns have the types they have in the lake. */
export async function* parquetChunks(
  pages: AsyncIterable<readonly ClassifiedReview[]> | Iterable<readonly ClassifiedReview[]>,
): AsyncGenerator<Uint8Array> {
  const lake = parquetMetadata(encodeParquet([]).buffer as ArrayBuffer);
  const columns = PUBLIC_FIELDS.map(
    (name) => parquetSchema(lake).children.find(({ element }) => element.name === name)!,
  );
  const writer = new ByteWriter();
  const file = new ParquetWriter({
    writer,
    schema: [{ name: 'review', num_children: columns.length }, ...columns.flatMap(flattened)],
    kvMetadata: lake.key_value_metadata ?? [],
  });
  // The writer's `offset` goes on counting from the start of the file; only its buffer starts again.
  const written = (): Uint8Array => {
    const bytes = writer.getBytes().slice();
    writer.index = 0;
    return bytes;
  };

  for await (const page of pages) {
    if (page.length === 0) continue;
    const columnData = PUBLIC_FIELDS.map((name) => ({
      name,
      data: page.map((review) =>
        name === 'date' || name === 'replyDate' ? review[name] && new Date(review[name]) : review[name],
      ),
    }));
    await file.write({ columnData, rowGroupSize: page.length });
    yield written();
  }
  await file.finish();
  yield written();
}
