import { type Command, InvalidArgumentError, Option } from 'commander';
import { isTimeZone } from '../review/days.js';
import { FIELDS, type Field } from '../sources/files/column-names.js';
import type { DateOrder } from '../sources/files/dates.js';
import type { ReadOptions, ReviewFile } from '../sources/files/read-reviews.js';
import { repeated, wholeNumber } from './options.js';
import { count, progress } from './terminal.js';

export interface FileOptions {
  subject?: string;
  column?: Map<Field, string>;
  dateOrder?: DateOrder;
  timeZone?: string;
  ratingScale?: number;
  category?: string[];
  sheet?: string;
  encoding?: string;
  header?: boolean;
}

/** The flags of every command that reads files of reviews. */
export function addFileOptions(command: Command): Command {
  return command
    .option(
      '--subject <subject>',
      "what the reviews are of (default: a subject column, or else the file's name)",
      subject,
    )
    .option(
      '--column <field=name>',
      'read a field from this column, or with no name from none; may be repeated',
      column,
    )
    .addOption(new Option('--date-order <order>', 'how to read 03/04/2026').choices(['dmy', 'mdy']))
    .option('--time-zone <zone>', 'the zone of times that name none (default: UTC)', timeZone)
    .option('--rating-scale <top>', 'the top mark, if it is not 5', wholeNumber(2, 1000))
    .option('--category <category>', 'only reviews in this category; may be repeated', repeated)
    .option('--sheet <name>', 'the sheet of a workbook')
    .option('--encoding <name>', 'the encoding of a file that is not UTF-8, UTF-16 or Windows-1252', encoding)
    .option('--no-header', 'the first row is a review; --column then takes numbers');
}

export function readOptionsOf(options: FileOptions): ReadOptions {
  const { subject, dateOrder, timeZone, ratingScale, sheet, encoding, header } = options;
  return {
    ...{ subject, dateOrder, timeZone, ratingScale, sheet, encoding, header },
    columns: options.column,
    categories: options.category,
    onProgress: (file, rows) => progress(`Checking ${file}: ${count(rows)} rows`),
  };
}

/** How a file is being read, for a person. */
export function describeFile({ name, format, shape, columns, notes }: ReviewFile): string {
  const used = Object.entries(columns).map(([field, column]) => (field === column ? field : `${field} = "${column}"`));
  const kind = { csv: 'CSV', jsonl: 'JSON Lines', json: 'JSON', xlsx: 'xlsx', parquet: 'Parquet' }[format];
  return [`${name} (${shape ? `${kind}, ${shape}` : kind})`, `Columns: ${used.join(', ')}`, ...notes].join('\n  ');
}

function subject(value: string): string {
  if (value.trim() === '') throw new InvalidArgumentError('It must not be empty.');
  return value.trim();
}

function column(value: string, earlier: Map<Field, string> = new Map()): Map<Field, string> {
  const [, key = '', name = ''] = /^([^=]*)=(.*)$/s.exec(value) ?? [];
  const field = FIELDS.find((each) => each.toLowerCase() === key.trim().toLowerCase());
  if (!field) throw new InvalidArgumentError(`It must be FIELD=NAME, where FIELD is one of: ${FIELDS.join(', ')}.`);
  if (field === 'text' && name.trim() === '') throw new InvalidArgumentError('A review cannot go without its text.');
  return new Map(earlier).set(field, name.trim());
}

function timeZone(value: string): string {
  if (!isTimeZone(value)) throw new InvalidArgumentError('It must be a time zone such as Asia/Kuala_Lumpur.');
  return value;
}

function encoding(value: string): string {
  try {
    return new TextDecoder(value).encoding;
  } catch {
    throw new InvalidArgumentError('It must be an encoding such as windows-1251, gbk or shift_jis.');
  }
}
