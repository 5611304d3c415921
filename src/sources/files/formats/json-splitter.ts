import { FILE_LIMITS, FileError, rowTooLong } from '../limits.js';
import { damaged } from './bytes.js';
import { addRows, hasText, LIST_KEY, labelsOf, parseJsonText, TOO_DEEP } from './json-records.js';
import { isObject, type RawRow } from './table.js';

const TOKEN = /["[\]{},]|\r\n?|\n/g;
const QUOTE_OR_ESCAPE = /["\\]/g;

/**
 * Cuts a JSON document into reviews as it arrives, so that it is never in memory whole. It takes an array, objects one
 * after another, and an array inside an object such as `{"reviews": [...]}`.
 */
export class JsonSplitter {
  #text = '';
  #at = 0;
  #line = 1;
  /** The key that each open bracket is the value of. */
  #open: string[] = [];
  #lastString = '';
  /** The depth of the list being cut up, or 0. */
  #listDepth = 0;
  #parent: object | undefined;
  /** Where the value being gathered starts, or -1. */
  #start = -1;
  #startLine = 1;

  push(chunk: string, last: boolean): RawRow[] {
    const kept = this.#start < 0 ? this.#at : this.#start;
    this.#text = this.#text.slice(kept) + chunk;
    this.#at -= kept;
    if (this.#start > 0) this.#start = 0;

    const rows: RawRow[] = [];
    while (this.#step(rows, last));
    if (this.#text.length - (this.#start < 0 ? this.#at : this.#start) > FILE_LIMITS.row) {
      throw rowTooLong(this.#startLine);
    }
    if (last && this.#open.length > 0) throw damaged(`its JSON is unfinished from line ${this.#startLine} on`);
    return rows;
  }

  /** Takes one token. False if the text has run out. */
  #step(rows: RawRow[], last: boolean): boolean {
    const text = this.#text;
    TOKEN.lastIndex = this.#at;
    const found = TOKEN.exec(text);
    if (!found || (found[0] === '\r' && TOKEN.lastIndex === text.length && !last)) return false;
    const { index, 0: token } = found;
    const end = token === '"' ? endOfString(text, index) : index + token.length;
    if (end < 0) return false;

    const inList = this.#listDepth > 0 && this.#open.length === this.#listDepth;
    if (inList && this.#start < 0) {
      const bare = text.slice(this.#at, index).trim();
      if (bare) addRows(rows, bare, this.#line);
      if (token === '"' || token === '{' || token === '[') this.#gather(index);
    }
    this.#at = end;

    if (token === '"') this.#lastString = end - index < 100 ? text.slice(index + 1, end - 1) : '';
    else if (token === '{' || token === '[') this.#enter(token, index);
    else if (token === '}' || token === ']') this.#leave();
    else if (token !== ',') this.#line++;

    if (this.#start >= 0 && this.#open.length === this.#listDepth) {
      addRows(rows, text.slice(this.#start, end), this.#startLine, this.#parent);
      this.#start = -1;
    }
    return true;
  }

  #gather(index: number): void {
    this.#start = index;
    this.#startLine = this.#line;
  }

  #enter(token: string, index: number): void {
    const depth = this.#open.push(this.#lastString);
    if (depth > FILE_LIMITS.nesting) {
      throw new FileError(`${TOO_DEEP} at line ${this.#line}.`, 'Save it as a flat list of reviews.');
    }
    if (depth === 1) {
      if (token === '[') this.#listDepth = 1;
      else this.#gather(index);
    } else if (token === '[' && this.#listDepth === 0 && this.#start >= 0) {
      if (!this.#open.slice(1).every((key) => LIST_KEY.test(key))) return;
      const page = parseJsonText(`${this.#text.slice(this.#start, index)}[]${'}'.repeat(depth - 1)}`);
      if (!isObject(page) || hasText(page) || Array.isArray(page.columns)) return;
      const labels = labelsOf(page);
      this.#parent = Object.keys(labels).length > 0 ? labels : undefined;
      this.#listDepth = depth;
      this.#start = -1;
    }
  }

  #leave(): void {
    if (this.#open.length === 0) throw damaged(`line ${this.#line} closes a bracket that was never opened`);
    if (this.#open.length === this.#listDepth) {
      this.#listDepth = 0;
      this.#parent = undefined;
    }
    this.#open.pop();
  }
}

/** The index after the closing quote, or -1. */
function endOfString(text: string, start: number): number {
  QUOTE_OR_ESCAPE.lastIndex = start + 1;
  while (QUOTE_OR_ESCAPE.test(text)) {
    if (text[QUOTE_OR_ESCAPE.lastIndex - 1] === '"') return QUOTE_OR_ESCAPE.lastIndex;
    QUOTE_OR_ESCAPE.lastIndex++;
  }
  return -1;
}
