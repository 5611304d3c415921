// The one reader behind `import`, `train` and `evaluate`. A file is surveyed before any row of it is handed out, so
// one that is ambiguous or damaged is refused whole.
import { basename } from 'node:path';
import { UserError } from '../../errors.js';
import { REVIEW_FIELDS } from '../../review/record.js';
import { type Choice, chooseColumns } from './choose-columns.js';
import { FIELDS, type Field } from './column-names.js';
import { ColumnFinder } from './columns.js';
import type { OpenFile } from './formats/bytes.js';
import { openTable } from './formats/open-table.js';
import { firstOf, type RawRow, type Table } from './formats/table.js';
import { FileError } from './limits.js';
import type { ReadOptions } from './options.js';
import { Survey } from './survey.js';
import { type Row, rowReader } from './to-review.js';
import { addBusinesses, type Businesses, businessFileBeside, isBusinessFile } from './yelp.js';

export type { ReadOptions } from './options.js';
export type { ReviewRow, Row } from './to-review.js';

const ROWS_SAMPLED = 1000;
const EXTENSIONS = /(?:\.(?:csv|tsv|tab|txt|json|jsonl|ndjson|js|xlsx|xlsm|parquet|pq|gz|gzip|zip))+$/i;

export interface ReviewFile {
  name: string;
  format: Table['format'];
  /** The program whose file it was recognised as. */
  shape: string | null;
  /** The column that each field is read from. */
  columns: Partial<Record<Field, string>>;
  /** What was decided about the file that its user should know. */
  notes: string[];
  /** In batches. Read them before asking for the next file. */
  rows: AsyncIterable<Row[]>;
}

interface Sampled {
  table: Table;
  finder: ColumnFinder;
  head: RawRow[];
}

/** Every row of these files, in batches. `-` is stdin. */
export async function* readReviews(paths: readonly string[], options: ReadOptions = {}): AsyncGenerator<Row[]> {
  for await (const file of readReviewFiles(paths, options)) yield* file.rows;
}

/** Each file of reviews in turn. A Yelp business file among them is joined to the others. */
export async function* readReviewFiles(
  paths: readonly string[],
  options: ReadOptions = {},
): AsyncGenerator<ReviewFile> {
  const businesses: Businesses = new Map();
  const joined = new Set<string>();
  const join = async (path: string): Promise<void> => {
    const opened: OpenFile[] = [];
    try {
      const { table, finder } = await sample(path, options, opened);
      if (!isBusinessFile(finder.columns)) return;
      await addBusinesses(businesses, table, finder.columns);
      joined.add(path);
    } catch (error) {
      // It is reported when the file's own turn comes.
      if (!(error instanceof UserError)) throw error;
    } finally {
      await Promise.all(opened.map((file) => file.close()));
    }
  };
  const isYelp = (choice: Choice): boolean => choice.shape?.source === 'yelp';

  for (const [index, path] of paths.entries()) {
    if (joined.has(path)) continue;
    const opened: OpenFile[] = [];
    try {
      const sampled = await sample(path, options, opened);
      if (isBusinessFile(sampled.finder.columns)) {
        if (paths.length === 1) throw new FileError('lists businesses, not reviews.', "Name Yelp's review file too.");
        await addBusinesses(businesses, sampled.table, sampled.finder.columns);
        joined.add(path);
        continue;
      }
      const findBusinesses = async (choice: Choice): Promise<string[]> => {
        if (!isYelp(choice)) return [];
        for (const later of paths.slice(index + 1)) if (!joined.has(later) && isRereadable(later)) await join(later);
        const beside = joined.size === 0 ? businessFileBeside(path) : undefined;
        if (beside) await join(beside);
        return joined.size > 0
          ? [`Names and categories come from ${[...joined].join(', ')}.`]
          : ["Name Yelp's business file too, to get the businesses' names and categories."];
      };
      yield await planned(path, sampled, { options, businesses, findBusinesses });
    } catch (error) {
      throw naming(path, error);
    } finally {
      await Promise.all(opened.map((file) => file.close()));
    }
  }
}

const isRereadable = (path: string): boolean => path !== '-' && !path.startsWith('/dev/');
const nameOf = (path: string): string => (path === '-' ? 'stdin' : path);
const isReadable = (row: RawRow): boolean => !row.problem && !row.aside;

function naming(path: string, error: unknown): unknown {
  if (!(error instanceof FileError)) return error;
  return new UserError(`${nameOf(path)} ${error.message}`, { remedy: error.remedy!, cause: error.cause });
}

async function sample(path: string, options: ReadOptions, opened: OpenFile[]): Promise<Sampled> {
  const table = await openTable(path, options, opened);
  const finder = new ColumnFinder(table.header);
  const head = await firstOf(table.rows(), ROWS_SAMPLED);
  for (const row of head) if (isReadable(row)) finder.add(row);
  if (finder.columns.length === 0) {
    const [first] = head;
    if (!first) throw new FileError('holds no reviews.', 'Check that it is the right file.');
    throw new FileError(
      `cannot be read: on line ${first.line}, ${first.problem ?? 'the row is empty'}.`,
      'It should hold one JSON object for each review.',
    );
  }
  return { table, finder, head };
}

interface Surroundings {
  options: ReadOptions;
  businesses: Businesses;
  findBusinesses: (choice: Choice) => Promise<string[]>;
}

async function planned(
  path: string,
  sampled: Sampled,
  { options, businesses, findBusinesses }: Surroundings,
): Promise<ReviewFile> {
  const { table, finder } = sampled;
  const { choice, survey } = await surveyed(path, sampled, options);
  const notes = [...table.notes, ...choice.notes, ...(await findBusinesses(choice))];
  const { dateOrder, usesIds } = survey.conclude(notes);
  const { mapping } = choice;
  if (!usesIds) mapping.id = [];
  if (options.subject !== undefined) mapping.subject = [];
  if (options.categories && mapping.category!.length === 0 && businesses.size === 0) {
    throw new FileError(
      'has no categories for --category to choose from.',
      "Name their column with --column category=NAME, or name Yelp's business file too.",
    );
  }
  const columns = Object.fromEntries(
    FIELDS.flatMap((field) => mapping[field]!.slice(0, 1).map(({ name }) => [field, name])),
  );

  // JSON leaves out the fields that a row lacks, so the rows that were not surveyed may have more.
  if (choice.native && !table.header) {
    for (const field of [...REVIEW_FIELDS, 'label', 'split'] as const) {
      const unseen = !options.columns?.has(field) && !finder.columns.some(({ name }) => name === field);
      if (unseen) mapping[field]!.push({ name: field, path: [field], sample: [] });
    }
  }
  const defaultSubject = basename(nameOf(path)).replace(EXTENSIONS, '').normalize() || basename(path);
  const read = rowReader({ ...choice, table, columns: finder.columns, options, dateOrder, defaultSubject, businesses });
  async function* rows(): AsyncGenerator<Row[]> {
    try {
      for await (const batch of table.rows()) if (batch.length > 0) yield batch.map(read);
    } catch (error) {
      throw naming(path, error);
    }
  }
  return { name: nameOf(path), format: table.format, shape: choice.shape?.name ?? null, columns, notes, rows: rows() };
}

/** Chooses the columns, and surveys the rows by them. */
async function surveyed(
  path: string,
  { table, finder, head }: Sampled,
  options: ReadOptions,
): Promise<{ choice: Choice; survey: Survey }> {
  const choose = (): Choice => chooseColumns(finder.columns, options.columns);
  const pass = async (
    choice: Choice | null,
    batches: AsyncIterable<RawRow[]> | RawRow[][],
    finds: boolean,
  ): Promise<Survey | null> => {
    const survey = choice && new Survey(choice, options);
    let count = 0;
    for await (const batch of batches) {
      options.signal?.throwIfAborted();
      for (const row of batch) {
        if (count++ >= head.length && finds && isReadable(row)) finder.add(row);
        if (isReadable(row)) survey?.add(row.record, row.line);
      }
      options.onProgress?.(nameOf(path), count);
    }
    return survey;
  };

  // The first rows may all lack a field, so they are not enough to refuse a file on.
  let first: Choice | null = null;
  try {
    first = choose();
  } catch (error) {
    if (table.header || !(error instanceof FileError)) throw error;
  }
  // The record's own names leave nothing in doubt, and in these formats no row can spoil another: one pass will do.
  if (first?.native && (table.format === 'jsonl' || table.format === 'parquet')) {
    const survey = (await pass(first, [head], false))!;
    if (!survey.hasNumericDates) return { choice: first, survey };
  }
  const survey = await pass(first, table.rows(), true);
  const choice = choose();
  const same = (field: Field): boolean =>
    first?.mapping[field]?.length === choice.mapping[field]!.length &&
    first.mapping[field]![0] === choice.mapping[field]![0];
  return { choice, survey: (FIELDS.every(same) ? survey : await pass(choice, table.rows(), false))! };
}
