import { type ClassifiedReview, PUBLIC_FIELDS } from '../review/record.js';
import { guarded } from '../text/formula-guard.js';

/** Without it, Excel reads UTF-8 in the local code page. */
const BYTE_ORDER_MARK = '\ufeff';

// Text is always quoted: that tells an empty text from none, and keeps a cell whole where Excel splits at semicolons.
function cell(value: unknown): string {
  if (value === null) return '';
  if (typeof value === 'number' || typeof value === 'boolean') return String(value);
  return `"${guarded(typeof value === 'string' ? value : JSON.stringify(value)).replaceAll('"', '""')}"`;
}

/** A CSV file in pieces: the header, then one piece for each page. Lists are written as JSON. */
export async function* csvChunks(
  pages: AsyncIterable<readonly ClassifiedReview[]> | Iterable<readonly ClassifiedReview[]>,
): AsyncGenerator<string> {
  yield `${BYTE_ORDER_MARK}${PUBLIC_FIELDS.join(',')}\r\n`;
  for await (const page of pages) {
    yield page.map((review) => `${PUBLIC_FIELDS.map((field) => cell(review[field])).join(',')}\r\n`).join('');
  }
}
