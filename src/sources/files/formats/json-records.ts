import { fieldNamed } from '../column-names.js';
import { FILE_LIMITS, rowTooLong } from '../limits.js';
import { isObject, type RawRow } from './table.js';

/** Keys under which services and scrapers put their list of reviews, or the object that holds it. */
export const LIST_KEY =
  /^(?:\w*reviews?(?:_?list)?|data|statuses|tweets|posts|results?|items|feed|entry|records|rows|comments|ulasan|response|payload)$/i;

const LONG_NUMBER = /:\s*\d{16}/;
const STRING_OR_LONG_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"?|(?<![\d.eE+-])\d{16,}(?![\d.eE])/g;
const STRING_OR_PYTHON_NAN = /"[^"\\]*(?:\\.[^"\\]*)*"?|NaN|-?Infinity/g;
const STRING_OR_BRACKET = /"[^"\\]*(?:\\.[^"\\]*)*"?|[[\]{}]/g;

export const TOO_DEEP = `is nested more than the limit of ${FILE_LIMITS.nesting} levels deep`;

/** Undefined if it is not JSON. */
export function parseJsonText(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    try {
      return JSON.parse(text.replace(STRING_OR_PYTHON_NAN, (token) => (token[0] === '"' ? token : 'null')));
    } catch {
      return undefined;
    }
  }
}

/** Adds the rows in one JSON value: a review, or a page of them. `parent` is the object whose list it came from. */
export function addRows(rows: RawRow[], text: string, line: number, parent?: object): void {
  if (text.length > FILE_LIMITS.row) throw rowTooLong(line);
  let value = parseJsonText(text);
  const plain = isPlain(value);
  // A post's id has more digits than a JavaScript number keeps.
  if (!plain && LONG_NUMBER.test(text)) {
    value = parseJsonText(text.replace(STRING_OR_LONG_NUMBER, (token) => (token[0] === '"' ? token : `"${token}"`)));
  }
  if (value === undefined) rows.push({ line, record: text, problem: 'the row is not valid JSON' });
  else if (!plain && isTooDeep(text)) rows.push({ line, record: text, problem: `the row ${TOO_DEEP}` });
  else if (isObject(value) && !parent && typeof value.text === 'string') rows.push({ line, record: value });
  else {
    for (const record of recordsIn(value, parent)) {
      if (isObject(record)) rows.push({ line, record });
      else if (typeof record === 'string') rows.push({ line, record: { text: record } });
      else rows.push({ line, record: text, problem: 'the row is not a JSON object' });
    }
  }
}

/** Flat, and with no number too long to be exact. Most rows are, and need no second look at their text. */
function isPlain(value: unknown): boolean {
  if (!isObject(value)) return false;
  for (const key in value) {
    const inner = value[key];
    if (typeof inner === 'object' ? inner !== null : typeof inner === 'number' && inner > Number.MAX_SAFE_INTEGER)
      return false;
  }
  return true;
}

function isTooDeep(text: string): boolean {
  let depth = 0;
  for (const [token] of text.matchAll(STRING_OR_BRACKET)) {
    if (token === '[' || token === '{') depth++;
    else if (token[0] !== '"') depth--;
    if (depth > FILE_LIMITS.nesting) return true;
  }
  return false;
}

export function hasText(value: unknown): boolean {
  return (
    isObject(value) &&
    Object.keys(value).some((key) => (typeof value[key] === 'string' || value[key] === null) && namesText(key))
  );
}

// An app or a product has a description, and its reviews are further in.
const namesText = (key: string): boolean => fieldNamed(key, 1) === 'text';

function recordsIn(value: unknown, parent: object | undefined): unknown[] {
  if (Array.isArray(value)) return value.some(isObject) ? value.flatMap((item) => recordsIn(item, parent)) : [value];
  if (!isObject(value)) return [value];
  if (!hasText(value)) {
    const listed = pandasRecords(value) ?? listIn(value);
    if (listed) return listed;
  }
  return [parent ? { ...value, '^': parent } : value];
}

function listIn(page: Record<string, unknown>): unknown[] | undefined {
  const lists = Object.keys(page).filter((key) => {
    const list = page[key];
    return Array.isArray(list) && (LIST_KEY.test(key) ? list.every(isObject) : list.some(hasText) && key !== 'errors');
  });
  const known = lists.filter((key) => LIST_KEY.test(key));
  if (lists.length > 0) {
    // Several lists under names of their own are one for each app or product.
    const parentOf = (key: string): object =>
      known.length === 0 && lists.length > 1 ? { subject: key } : labelsOf(page);
    return (known.length > 0 ? known : lists).flatMap((key) =>
      (page[key] as unknown[]).flatMap((item) => recordsIn(item, parentOf(key))),
    );
  }
  // X's last page of results, which has none.
  if (isObject(page.meta) && page.meta.result_count === 0) return [];
  if (isObject(page.feed) && isObject(page.feed.entry)) return [page.feed.entry];
  if (isObject(page.data) && hasText(page.data) && Object.keys(page).length <= 4) return [page.data];
  for (const [key, inner] of Object.entries(page)) {
    const listed = LIST_KEY.test(key) && isObject(inner) && !hasText(inner) && listIn(inner);
    if (listed) return listed;
  }
  return undefined;
}

/** What a page says about the subject of all its reviews. */
export function labelsOf(page: Record<string, unknown>): object {
  const applies = (key: string): boolean => ['subject', 'brand', 'category'].includes(fieldNamed(key) ?? '');
  return Object.fromEntries(Object.entries(page).filter(([key, value]) => applies(key) && !isObject(value)));
}

/** The rows of `DataFrame.to_json()`, which by default writes column by column. */
function pandasRecords(frame: Record<string, unknown>): unknown[] | undefined {
  const { columns, data } = frame;
  if (Array.isArray(columns) && Array.isArray(data) && data.every(Array.isArray)) {
    return data.map((cells) => Object.fromEntries(columns.map((name, index) => [name, cells[index]])));
  }
  const entries = Object.entries(frame);
  if (entries.length === 0 || !entries.every(([, inner]) => typeof inner === 'object' && inner)) return undefined;
  if (entries.every(([key, inner]) => hasText(inner) && !LIST_KEY.test(key)) && entries.length > 1) {
    return Object.values(frame);
  }
  const texts = entries.find(([key]) => namesText(key))?.[1] as Record<string, unknown> | undefined;
  if (!texts || !Object.entries(texts).every(([row, text]) => /^\d+$/.test(row) && !isObject(text))) return undefined;
  return Object.keys(texts).map((row) =>
    Object.fromEntries(entries.map(([name, cells]) => [name, (cells as Record<string, unknown>)[row]])),
  );
}
