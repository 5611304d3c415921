import { brotliDecompressSync, gunzipSync } from 'node:zlib';
import { decompress as unzstd } from 'fzstd';
import { type Compressors, type FileMetaData, parquetMetadataAsync, parquetRead, parquetSchema } from 'hyparquet';
import { messageOf, NewerFormatError, UserError } from '../../../errors.js';
import { LAKE_FORMAT } from '../../../review/lake-schema.js';
import { checkUnpacked, FILE_LIMITS, FileError } from '../limits.js';
import { damaged, type OpenFile } from './bytes.js';
import type { RawRow, Table } from './table.js';

const ROWS_A_READ = 25_000;

const compressors: Compressors = {
  GZIP: (input, length) => gunzipSync(input, { maxOutputLength: length || 1 }),
  BROTLI: (input, length) => brotliDecompressSync(input, { maxOutputLength: length || 1 }),
  ZSTD: (input, length) => unzstd(input, new Uint8Array(length)),
};

// The library's own decoder drops a U+FEFF at the start of a text.
const utf8 = new TextDecoder('utf-8', { ignoreBOM: true });
const parsers = { stringFromBytes: (bytes: Uint8Array): string => bytes && utf8.decode(bytes) };

export async function parquetTable(open: OpenFile): Promise<Table> {
  const file = {
    byteLength: open.size,
    slice: async (start: number, end = open.size) => (await open.slice(start, end)).buffer as ArrayBuffer,
  };
  const metadata = await parquetMetadataAsync(file).catch(unreadable);
  checkMetadata(metadata, open.size);
  const columns = parquetSchema(metadata).children.map(({ element }) => element);
  // A time without a zone stays without one, so that --time-zone applies to it.
  const zoneless = columns.map(
    ({ logical_type: type }) => type?.type === 'DATE' || (type?.type === 'TIMESTAMP' && !type.isAdjustedToUTC),
  );
  const plain = (cell: unknown, index: number): unknown => {
    if (cell instanceof Date) return cell.toJSON()?.slice(0, zoneless[index] ? -1 : undefined) ?? 'invalid';
    if (typeof cell === 'bigint') return Number.isSafeInteger(Number(cell)) ? Number(cell) : String(cell);
    return Number.isNaN(cell) ? null : cell;
  };

  async function* rows(): AsyncGenerator<RawRow[]> {
    let groupEnd = 0;
    for (const group of metadata.row_groups) {
      let rowStart = groupEnd;
      groupEnd += Number(group.num_rows);
      for (; rowStart < groupEnd; rowStart += ROWS_A_READ) {
        const rowEnd = Math.min(groupEnd, rowStart + ROWS_A_READ);
        let records: unknown[][] = [];
        const onComplete = (all: unknown[][]): void => {
          records = all;
        };
        await parquetRead({ file, metadata, compressors, parsers, rowStart, rowEnd, onComplete }).catch(unreadable);
        yield records.map((cells, index) => ({ line: rowStart + index + 1, record: cells.map(plain) }));
      }
    }
  }
  return { format: 'parquet', header: columns.map(({ name }) => name), notes: [], rows };
}

function checkMetadata({ key_value_metadata: labels, row_groups: groups }: FileMetaData, size: number): void {
  const format = Number(labels?.find(({ key }) => key === 'reviewpulse.format')?.value);
  if (format > LAKE_FORMAT) throw new NewerFormatError('This Parquet file', format, LAKE_FORMAT);

  const chunks = groups.flatMap((group) => group.columns.flatMap(({ meta_data }) => meta_data ?? []));
  const codec = chunks.find(({ codec }) => !['UNCOMPRESSED', 'SNAPPY', ...Object.keys(compressors)].includes(codec));
  if (codec) throw new FileError(`is compressed with ${codec.codec}.`, 'Write it with Snappy, gzip, Brotli or zstd.');
  checkUnpacked(
    chunks.reduce((sum, chunk) => sum + Number(chunk.total_uncompressed_size), 0),
    size,
  );
  if (groups.some((group) => group.total_byte_size > FILE_LIMITS.rowGroup)) {
    const limit = `${FILE_LIMITS.rowGroup / 2 ** 30} GB`;
    throw new FileError(`has a row group past the limit of ${limit}.`, 'Write it with smaller row groups.');
  }
}

function unreadable(cause: unknown): never {
  throw cause instanceof UserError ? cause : damaged(`it cannot be read as Parquet (${messageOf(cause)})`, cause);
}
