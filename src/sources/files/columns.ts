import type { Field } from './column-names.js';
import { isBlank, isObject, type RawRow } from './formats/table.js';
import { FILE_LIMITS } from './limits.js';

const VALUES_KEPT = 500;
const DEEPEST_COLUMN = 4;

export interface Column {
  /** A nested field's name has dots: `user.id`. */
  name: string;
  path: (string | number)[];
  /** The first values that are not blank. */
  sample: unknown[];
}

/** The columns that each field is read from. The first with a value in a row counts. */
export type Mapping = Partial<Record<Field, Column[]>>;

export type Getter = (record: unknown) => unknown;

export function getterOf(columns: readonly Column[] = []): Getter {
  const getters = columns.map(({ path }): Getter => {
    const key = path[0]!;
    if (path.length === 1 && !(key in Object.prototype)) return (record) => (record as Record<string, unknown>)[key];
    return (record) => path.reduce(ownValue, record);
  });
  if (getters.length <= 1) return getters[0] ?? (() => null);
  return (record) => {
    for (const get of getters) {
      const value = get(record);
      if (!isBlank(value)) return value;
    }
    return null;
  };
}

function ownValue(holder: unknown, key: string | number): unknown {
  const holds = typeof holder === 'object' && holder !== null && Object.hasOwn(holder, key);
  return holds ? (holder as Record<string, unknown>)[key] : null;
}

interface Branch {
  column?: Column;
  inner: Map<string | number, Branch>;
}

/** Learns a file's columns, and a sample of each, from its rows. */
export class ColumnFinder {
  readonly columns: Column[] = [];
  readonly #root: Branch = { inner: new Map() };
  readonly #header: readonly string[] | null;
  #branches = 0;

  constructor(header: readonly string[] | null) {
    this.#header = header;
    for (const [index, name] of header?.entries() ?? []) {
      const column = { name, path: [index], sample: [] };
      this.columns.push(column);
      this.#root.inner.set(index, { column, inner: new Map() });
    }
  }

  add({ record }: RawRow): void {
    if (!this.#header) {
      this.#addFields(this.#root, record as Record<string, unknown>, []);
      return;
    }
    const cells = record as unknown[];
    for (let index = 0; index < this.#header.length; index++) {
      const cell = cells[index];
      if (isObject(cell)) this.#addFields(this.#root.inner.get(index)!, cell, [index]);
      else keep(this.columns[index]!, cell);
    }
  }

  #addFields(parent: Branch, fields: Record<string, unknown>, path: Column['path']): void {
    for (const key in fields) {
      let branch = parent.inner.get(key);
      if (!branch) {
        // Objects keyed by data, such as user ids, would have no end of columns. They are never at the top.
        if (this.#branches++ > FILE_LIMITS.columns * (path.length > 0 ? 1 : 10)) continue;
        branch = { inner: new Map() };
        parent.inner.set(key, branch);
      }
      const value = fields[key];
      if (!isObject(value)) {
        branch.column ??= this.#newColumn([...path, key]);
        keep(branch.column, value);
      } else if (path.length + 1 < DEEPEST_COLUMN) this.#addFields(branch, value, [...path, key]);
    }
  }

  #newColumn(path: Column['path']): Column {
    const name = path.map((key) => (typeof key === 'number' ? this.#header![key] : key)).join('.');
    const column = { name, path, sample: [] };
    this.columns.push(column);
    return column;
  }
}

function keep({ sample }: Column, value: unknown): void {
  if (sample.length < VALUES_KEPT && !isBlank(value)) sample.push(value);
}
