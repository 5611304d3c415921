/** One row as the file has it: an array of cells, or a JSON object. */
export interface RawRow {
  /** Where it starts: a line of text, or a row of a sheet or Parquet file, counted from 1. */
  line: number;
  record: unknown;
  /** Why it cannot be read. `record` is then its cells or its text. */
  problem?: string;
  /** Why it is not a review at all. */
  aside?: string;
}

/** A file of any format, which can be read from the start as often as need be. */
export interface Table {
  format: 'csv' | 'jsonl' | 'json' | 'xlsx' | 'parquet';
  /** The names of the cells. JSON has none: its records name their own fields. */
  header: string[] | null;
  notes: string[];
  /** Some bytes were not valid in the file's encoding, and were read as U+FFFD. */
  damaged?: boolean;
  /** Spreadsheet dates count from 1904, as in old Mac workbooks. */
  from1904?: boolean;
  rows(): AsyncIterable<RawRow[]>;
}

/** The first `count` items, or a few more, of some batches. */
export async function firstOf<T>(batches: AsyncIterable<T[]>, count: number): Promise<T[]> {
  let items: T[] = [];
  for await (const batch of batches) {
    items = items.concat(batch);
    if (items.length >= count) break;
  }
  return items;
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value) && !ArrayBuffer.isView(value);
}

export function isBlank(value: unknown): boolean {
  return value === null || value === undefined || (typeof value === 'string' && value.trim() === '');
}
