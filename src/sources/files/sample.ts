import { type Choice, chooseColumns } from './choose-columns.js';
import { FIELDS } from './column-names.js';
import { type Column, ColumnFinder } from './columns.js';
import type { OpenFile } from './formats/bytes.js';
import { openTable } from './formats/open-table.js';
import { firstOf, type RawRow, type Table } from './formats/table.js';
import { FileError } from './limits.js';
import type { ReadOptions } from './options.js';
import { Survey } from './survey.js';

const FIRST_ROWS = 1000;

const isReadable = (row: RawRow): boolean => !row.problem && !row.aside;

/** An open file whose first rows have been seen. */
export class SampledFile {
  readonly name: string;
  readonly table: Table;
  readonly #options: ReadOptions;
  readonly #opened: OpenFile[];
  readonly #head: RawRow[];
  readonly #finder: ColumnFinder;

  private constructor(name: string, table: Table, head: RawRow[], options: ReadOptions, opened: OpenFile[]) {
    this.name = name;
    this.table = table;
    this.#options = options;
    this.#opened = opened;
    this.#head = head;
    this.#finder = new ColumnFinder(table.header);
    for (const row of head.filter(isReadable)) this.#finder.add(row);
  }

  static async open(path: string, options: ReadOptions): Promise<SampledFile> {
    const opened: OpenFile[] = [];
    try {
      const table = await openTable(path, options, opened);
      const head = await firstOf(table.rows(), FIRST_ROWS);
      const file = new SampledFile(nameOf(path), table, head, options, opened);
      if (file.columns.length > 0) return file;
      const bad = head.find((row) => row.problem);
      if (!bad) throw new FileError('holds no reviews.', 'Check that it is the right file.');
      throw new FileError(
        `cannot be read: on line ${bad.line}, ${bad.problem}.`,
        'It should hold one JSON object for each review.',
      );
    } catch (error) {
      await Promise.all(opened.map((file) => file.close()));
      throw error;
    }
  }

  get columns(): readonly Column[] {
    return this.#finder.columns;
  }

  /** Chooses the columns, and surveys the rows by them. */
  async survey(): Promise<{ choice: Choice; survey: Survey }> {
    const first = this.#firstChoice();
    let survey = first && new Survey(first, this.#options);
    // The record's own names leave little in doubt, and in these formats a bad row spoils no other: one pass will do.
    if (first?.native && this.table.format !== 'json' && this.table.format !== 'xlsx') {
      for (const row of this.#head.filter(isReadable)) survey!.add(row);
      if (!survey!.hasNumericDates) return { choice: first, survey: survey! };
      survey = new Survey(first, this.#options);
    }

    await this.#eachRow((row, index) => {
      if (index >= this.#head.length) this.#finder.add(row);
      survey?.add(row);
    });
    const choice = chooseColumns(this.columns, this.#options.columns);
    const used = ({ mapping }: Choice): string =>
      JSON.stringify(FIELDS.map((field) => mapping[field]!.map(({ path }) => path)));
    if (first && survey && used(first) === used(choice)) return { choice, survey };

    const again = new Survey(choice, this.#options);
    await this.#eachRow((row) => again.add(row));
    return { choice, survey: again };
  }

  #firstChoice(): Choice | null {
    try {
      return chooseColumns(this.columns, this.#options.columns);
    } catch (error) {
      // JSON's first rows may all lack a field, so they are not enough to refuse a file on.
      if (this.table.header || !(error instanceof FileError)) throw error;
      return null;
    }
  }

  async #eachRow(visit: (row: RawRow, index: number) => void): Promise<void> {
    let index = 0;
    for await (const batch of this.table.rows()) {
      this.#options.signal?.throwIfAborted();
      for (const row of batch) {
        if (isReadable(row)) visit(row, index);
        index++;
      }
      this.#options.onProgress?.(this.name, index);
    }
  }

  async close(): Promise<void> {
    await Promise.all(this.#opened.map((file) => file.close()));
  }
}

export function nameOf(path: string): string {
  return path === '-' ? 'stdin' : path;
}
