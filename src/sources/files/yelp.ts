import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { plainName, rankOf } from './column-names.js';
import { type Column, getterOf } from './columns.js';
import type { Table } from './formats/table.js';
import { wordOf } from './values.js';

/** By business id. */
export type Businesses = Map<string, { name: string; categories: unknown }>;

const called = (columns: readonly Column[], name: string): Column[] =>
  columns.filter((column) => plainName(column.name) === name);

export function isBusinessFile(columns: readonly Column[]): boolean {
  const hasText = columns.some(({ name }) => (rankOf(name, 'text') ?? 2) <= 1);
  return !hasText && ['businessid', 'name', 'categories'].every((name) => called(columns, name).length > 0);
}

export async function addBusinesses(businesses: Businesses, table: Table, columns: readonly Column[]): Promise<void> {
  const [idIn, nameIn, categoriesIn] = ['businessid', 'name', 'categories'].map((name) =>
    getterOf(called(columns, name)),
  );
  for await (const rows of table.rows()) {
    for (const { record, problem } of rows) {
      const [id, name] = problem ? [] : [wordOf(idIn!(record)), wordOf(nameIn!(record))];
      if (id && name) businesses.set(id, { name, categories: categoriesIn!(record) });
    }
  }
}

/** Yelp names its files alike: `yelp_academic_dataset_review.json` and `yelp_academic_dataset_business.json`. */
export function businessFileBeside(path: string): string | undefined {
  const beside = ['business', 'businesses'].map((word) =>
    join(dirname(path), basename(path).replace(/reviews?(?!.*review)/, word)),
  );
  return basename(path).includes('review') ? beside.find((each) => existsSync(each)) : undefined;
}
