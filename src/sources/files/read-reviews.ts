// The one reader behind `import`, `train` and `evaluate`. A file is surveyed before any row of it is handed out, so
// one that is ambiguous or damaged is refused whole.
import { basename } from 'node:path';
import { UserError } from '../../errors.js';
import { REVIEW_FIELDS } from '../../review/record.js';
import type { Choice } from './choose-columns.js';
import { FIELDS, type Field } from './column-names.js';
import type { Table } from './formats/table.js';
import { FileError } from './limits.js';
import type { ReadOptions } from './options.js';
import { nameOf, SampledFile } from './sample.js';
import { type Row, rowReader } from './to-review.js';
import { Businesses } from './yelp.js';

export type { ReadOptions } from './options.js';
export type { ReviewRow, Row } from './to-review.js';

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

/** Every row of these files, in batches. `-` is stdin. */
export async function* readReviews(paths: readonly string[], options: ReadOptions = {}): AsyncGenerator<Row[]> {
  for await (const file of readReviewFiles(paths, options)) yield* file.rows;
}

/** Each file of reviews in turn. A Yelp business file among them is joined to the others. */
export async function* readReviewFiles(
  paths: readonly string[],
  options: ReadOptions = {},
): AsyncGenerator<ReviewFile> {
  const businesses = new Businesses();
  for (const [index, path] of paths.entries()) {
    if (businesses.files.has(path)) continue;
    let file: SampledFile | undefined;
    try {
      file = await SampledFile.open(path, options);
      if (!(await businesses.add(file))) yield await reviewFile(file, businesses, paths.slice(index + 1), options);
      else if (paths.length === 1)
        throw new FileError('lists businesses, not reviews.', "Name Yelp's review file too.");
    } catch (error) {
      throw naming(nameOf(path), error, index < paths.length - 1 ? '\nThe files after it were not read.' : '');
    } finally {
      await file?.close();
    }
  }
}

async function reviewFile(
  file: SampledFile,
  businesses: Businesses,
  later: readonly string[],
  options: ReadOptions,
): Promise<ReviewFile> {
  const { name, table } = file;
  const { choice, survey } = await file.survey();
  const { mapping, shape } = choice;
  const notes = [...table.notes, ...choice.notes];
  const { dateOrder, usesIds } = survey.conclude(notes);
  if (shape?.source === 'yelp') notes.push(await businesses.findFor(name, later, options));
  if (!usesIds) mapping.id = [];
  if (options.subject !== undefined) mapping.subject = [];
  if (options.categories && mapping.category!.length === 0 && businesses.byId.size === 0) {
    throw new FileError(
      'has no categories for --category to choose from.',
      "Name their column with --column category=NAME, or name Yelp's business file too.",
    );
  }

  const columns = Object.fromEntries(
    FIELDS.flatMap((field) => mapping[field]!.slice(0, 1).map((column) => [field, column.name])),
  );
  if (choice.native && !table.header) expectOwnFields(choice, file, options);
  const defaultSubject = basename(name).replace(EXTENSIONS, '').normalize() || basename(name);
  const read = rowReader({
    ...choice,
    table,
    columns: file.columns,
    options,
    dateOrder,
    defaultSubject,
    businesses: businesses.byId,
  });
  async function* rows(): AsyncGenerator<Row[]> {
    try {
      for await (const batch of table.rows()) if (batch.length > 0) yield batch.map(read);
    } catch (error) {
      throw naming(name, error);
    }
  }
  return { name, format: table.format, shape: shape?.name ?? null, columns, notes, rows: rows() };
}

/** JSON leaves out the fields that a row lacks, so the rows that were not surveyed may have more. */
function expectOwnFields({ mapping }: Choice, { columns }: SampledFile, options: ReadOptions): void {
  for (const field of [...REVIEW_FIELDS, 'label', 'split'] as const) {
    const unseen = !options.columns?.has(field) && !columns.some(({ name }) => name === field);
    if (unseen) mapping[field]!.push({ name: field, path: [field], sample: [] });
  }
}

function naming(name: string, error: unknown, postscript = ''): unknown {
  if (!(error instanceof FileError)) return error;
  return new UserError(`${name} ${error.message}`, { remedy: error.remedy + postscript, cause: error.cause });
}
