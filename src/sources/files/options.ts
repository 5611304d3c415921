import type { Field } from './column-names.js';
import type { DateOrder } from './dates.js';
import type { FormatOptions } from './formats/open-table.js';

/** What a user can say about a file that the file does not say itself. */
export interface ReadOptions extends FormatOptions {
  /** Overrides a subject column. */
  subject?: string | undefined;
  /** A column's name or number for each field. An empty name leaves the field out. */
  columns?: ReadonlyMap<Field, string> | undefined;
  dateOrder?: DateOrder | undefined;
  timeZone?: string | undefined;
  /** The top mark, if it is not 5. */
  ratingScale?: number | undefined;
  /** Keep only reviews in one of these categories. */
  categories?: readonly string[] | undefined;
  /** Told how many rows have been checked, before any is handed out. */
  onProgress?: ((file: string, rows: number) => void) | undefined;
  signal?: AbortSignal | undefined;
}
