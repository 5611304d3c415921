import { statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { UserError } from '../../errors.js';
import { plainName, rankOf } from './column-names.js';
import { type Column, getterOf } from './columns.js';
import type { ReadOptions } from './options.js';
import { SampledFile } from './sample.js';
import { wordOf } from './values.js';

/** What Yelp's business files say of each business, for joining to its reviews. */
export class Businesses {
  readonly byId = new Map<string, { name: string; categories: unknown }>();
  /** The files that have been read. */
  readonly files = new Set<string>();

  /** Reads the file if it lists businesses, and says whether it does. */
  async add({ name: file, table, columns }: SampledFile): Promise<boolean> {
    const called = (name: string): Column[] => columns.filter((column) => plainName(column.name) === name);
    const found = ['businessid', 'name', 'categories'].map(called);
    if (found.some((each) => each.length === 0) || columns.some(({ name }) => (rankOf(name, 'text') ?? 2) <= 1))
      return false;

    const [idIn, nameIn, categoriesIn] = found.map(getterOf);
    for await (const rows of table.rows()) {
      for (const { record, problem } of rows) {
        const [id, name] = problem ? [] : [wordOf(idIn!(record)), wordOf(nameIn!(record))];
        if (id && name) this.byId.set(id, { name, categories: categoriesIn!(record) });
      }
    }
    this.files.add(file);
    return true;
  }

  /** Looks among the files still to be read, and failing that beside the review file. Returns a note for the user. */
  async findFor(reviewPath: string, later: readonly string[], options: ReadOptions): Promise<string> {
    for (const path of later) await this.#try(path, options);
    // Yelp names its files alike: yelp_academic_dataset_review.json and yelp_academic_dataset_business.json.
    for (const word of this.files.size === 0 && basename(reviewPath).includes('review')
      ? ['business', 'businesses']
      : []) {
      await this.#try(join(dirname(reviewPath), basename(reviewPath).replace(/reviews?(?!.*review)/, word)), options);
    }
    return this.files.size > 0
      ? `Names and categories come from ${[...this.files].join(', ')}.`
      : "Name Yelp's business file too, to get the businesses' names and categories.";
  }

  async #try(path: string, options: ReadOptions): Promise<void> {
    // A pipe can be read only once.
    if (this.files.has(path) || !statSync(path, { throwIfNoEntry: false })?.isFile()) return;
    let file: SampledFile | undefined;
    try {
      file = await SampledFile.open(path, options);
      await this.add(file);
    } catch (error) {
      // A file that the user named is refused when its own turn comes.
      if (!(error instanceof UserError)) throw error;
    } finally {
      await file?.close();
    }
  }
}
