import { FILE_LIMITS, rowTooLong } from '../limits.js';
import type { Text } from './encoding.js';
import { addRows, parseJsonText } from './json-records.js';
import { JsonSplitter } from './json-splitter.js';
import { isObject, type RawRow, type Table } from './table.js';

const JSON_START = /^\s*(?:\{\s*["'}]|\[\s*(?:[[{\]"]|$))/;
// Comments, a code fence, or the assignment that makes an X archive a script: `window.YTD.tweets.part0 = [...]`.
const PREAMBLE = /^(?:(?:\/\/|#|```)[^\r\n]{0,200}[\r\n]+){0,10}(?:window\.[\w.]+ = )?/;

/** Null if `start`, the start of the text, is not JSON. */
export function jsonTable(whole: Text, start: string): Table | null {
  const preamble = PREAMBLE.exec(start)![0];
  const head = start.slice(preamble.length);
  async function* text(): AsyncGenerator<string> {
    let left = preamble.length;
    // Its line ends stay, so that lines keep their numbers.
    yield preamble.replace(/[^\r\n]/g, '');
    for await (const chunk of whole()) {
      yield chunk.slice(left);
      left = Math.max(0, left - chunk.length);
    }
  }

  const [first = '', ...later] = head.trim().split(/[\r\n]+/, 4);
  const isRow = (line: string): boolean => isObject(parseJsonText(line.replace(/,$/, '')));
  const opensDocument = /^\[|^\{\s*$|:\s*\[\s*(?:\{|$)/.test(first);
  // A table's cell may hold JSON on a line of its own.
  const isTable = first[0] !== '{' && /[,;\t]/.test(first);
  // One line alone is left to the splitter, since it may be a whole document of any size.
  const isLines =
    later.length > 0 &&
    (isRow(first) || (!opensDocument && !isTable && later.some((line) => line[0] === '{' && isRow(line))));
  if (isLines) return { format: 'jsonl', header: null, notes: [], rows: () => lineRows(text) };
  return JSON_START.test(head) ? { format: 'json', header: null, notes: [], rows: () => documentRows(text) } : null;
}

async function* lineRows(text: Text): AsyncGenerator<RawRow[]> {
  let line = 0;
  let rest = '';
  const rowsOf = (lines: string[]): RawRow[] => {
    const rows: RawRow[] = [];
    for (const json of lines) {
      line++;
      const trimmed = json.trim();
      if (trimmed !== '') addRows(rows, trimmed.endsWith('},') ? trimmed.slice(0, -1) : trimmed, line);
    }
    return rows;
  };
  for await (const chunk of text()) {
    const joined = rest + chunk;
    const lines = joined.includes('\r') ? joined.split(/\r\n|\r(?!$)|\n/) : joined.split('\n');
    rest = lines.pop()!;
    yield rowsOf(lines);
    if (rest.length > FILE_LIMITS.row) throw rowTooLong(line + 1);
  }
  yield rowsOf([rest]);
}

async function* documentRows(text: Text): AsyncGenerator<RawRow[]> {
  const splitter = new JsonSplitter();
  for await (const chunk of text()) yield splitter.push(chunk, false);
  yield splitter.push('', true);
}
