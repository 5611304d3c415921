// Written here because a library stops at the first stray quote, or swallows the rows after it; this rejects one row.
import { FILE_LIMITS, rowTooLong } from '../limits.js';
import type { RawRow } from './table.js';

export interface Dialect {
  delimiter: string;
  /** A space follows each delimiter. */
  spaced: boolean;
}

const QUOTE = 34;
const SPACE = 32;
const CR = 13;
const LF = 10;
const LINE_BREAK = /\r\n?|\n/g;

/** Splits text into rows of cells as it arrives. An empty cell is null, and a quoted empty one is `''`. */
export class CsvSplitter {
  readonly #delimiter: number;
  readonly #spaced: boolean;
  readonly #backslashed: RegExp;
  readonly #innerQuotes: RegExp;
  #text = '';
  #at = 0;
  #line = 1;
  #last = false;

  constructor({ delimiter, spaced }: Dialect) {
    this.#delimiter = delimiter.charCodeAt(0);
    this.#spaced = spaced;
    const end = `(?=[${delimiter}\\r\\n]|$)`;
    this.#backslashed = new RegExp(`"((?:[^"\\\\]|\\\\[^]){0,100000})"${end}`, 'y');
    this.#innerQuotes = new RegExp(`"((?:(?:[^"\\r\\n]*[ (:])?"[^"\\r\\n]*"){1,20}?[^"\\r\\n]*)"${end}`, 'y');
  }

  /** The rows that this text completes. `last` says that no more follows. */
  push(text: string, last: boolean): RawRow[] {
    this.#text = this.#text.slice(this.#at) + text;
    this.#at = 0;
    this.#last = last;
    const rows: RawRow[] = [];
    while (this.#at < this.#text.length) {
      const start = this.#at;
      const row = this.#row();
      if (this.#at - start > FILE_LIMITS.row) throw rowTooLong(row?.line ?? this.#line);
      if (!row) {
        this.#at = start;
        break;
      }
      rows.push(row);
    }
    return rows;
  }

  /** Null if the row may go on in text yet to come. */
  #row(): RawRow | null {
    const text = this.#text;
    const delimiter = this.#delimiter;
    const cells: (string | null)[] = [];
    const row: RawRow = { line: this.#line, record: cells };
    let breaks = 1;
    for (;;) {
      if (this.#spaced) while (text.charCodeAt(this.#at) === SPACE) this.#at++;
      const start = this.#at;
      const opens = text.charCodeAt(start) === QUOTE;
      const quoted = opens ? this.#quoted() : null;
      if (quoted === undefined) return null;
      if (quoted === null) {
        let at = start;
        for (; at < text.length; at++) {
          const code = text.charCodeAt(at);
          if (code === delimiter || code === LF || code === CR) break;
        }
        this.#at = at;
        const cell = at > start ? text.slice(start, at) : null;
        cells.push(cell);
        // Tab-separated files often do not quote at all, so there a quote is only a character.
        if (opens && delimiter !== 9 && !cell!.includes('"', 1)) row.problem = 'a quote is never closed';
      } else {
        cells.push(quoted);
        if (quoted.includes('\n') || quoted.includes('\r')) breaks += quoted.match(LINE_BREAK)!.length;
      }

      if (this.#at >= text.length - 1 && !this.#last) return null;
      const code = text.charCodeAt(this.#at++);
      if (code === delimiter) continue;
      if (code === CR && text.charCodeAt(this.#at) === LF) this.#at++;
      this.#line += breaks;
      return row;
    }
  }

  /** The quoted cell that starts here; null if it is not one after all; undefined if more text is needed. */
  #quoted(): string | null | undefined {
    const text = this.#text;
    const start = this.#at;
    const mayWait = !this.#last && text.length - start <= FILE_LIMITS.row;
    let close = text.indexOf('"', start + 1);
    let doubled = false;
    for (; close >= 0 && text.charCodeAt(close + 1) === QUOTE; doubled = true) close = text.indexOf('"', close + 2);
    if (close < 0) return mayWait ? undefined : null;

    let end = close + 1;
    while (text.charCodeAt(end) === SPACE) end++;
    const next = text.charCodeAt(end);
    if (end === text.length || next === this.#delimiter || next === LF || next === CR) {
      this.#at = end;
      const cell = text.slice(start + 1, close);
      return doubled ? cell.replaceAll('""', '"') : cell;
    }

    // The cell's end must be in sight, or the result would depend on where the text was cut.
    if (mayWait && text.length - close < 100_000) return undefined;
    // Spark writes an inner quote as \", and people write it bare.
    const backslashed = text[text.indexOf('"', start + 1) - 1] === '\\';
    const pattern = backslashed ? this.#backslashed : this.#innerQuotes;
    pattern.lastIndex = start;
    const cell = pattern.exec(text)?.[1];
    if (cell === undefined) return null;
    this.#at = pattern.lastIndex;
    return backslashed ? cell.replace(/\\(["\\])/g, '$1') : cell;
  }
}
