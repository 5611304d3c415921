import { isUtf8 } from 'node:buffer';
import { FileError } from '../limits.js';
import { type Bytes, headOf } from './bytes.js';

/** Text that can be read from the start again and again. */
export type Text = () => AsyncIterable<string>;

export interface Decoded {
  text: Text;
  notes: string[];
  damaged: boolean;
}

/** Small enough that the text, and the rows made of it, are collected as short-lived garbage. */
const PIECE_BYTES = 32 * 1024;

const NAME_IT = 'Save it as UTF-8, or name its encoding, as in --encoding windows-1251.';

// What Windows-1252 has at 0x80 to 0x9f. Some releases of Node decode it as Latin-1, which has control codes there.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

export async function decode(bytes: Bytes, named: string | undefined): Promise<Decoded> {
  const marked = markedEncoding(await headOf(bytes, 64)) ?? (named && new TextDecoder(named).encoding);
  if (marked && marked !== 'utf-8') return { text: () => textOf(bytes, marked), notes: [], damaged: false };

  const { valid, invalid, inRuns } = await inspect(bytes);
  if (marked || invalid <= valid) return { text: () => textOf(bytes, 'utf-8'), notes: [], damaged: invalid > 0 };
  // Western text has an accent here and there. Other scripts' code pages make whole words of high bytes.
  if (inRuns > invalid / 3 || valid > invalid / 10) {
    throw new FileError('is neither UTF-8, UTF-16 nor Windows-1252, or is a mixture of them.', NAME_IT);
  }
  const notes = ['It is not UTF-8, so it was read as Windows-1252. --encoding names another encoding.'];
  return { text: () => textOf(bytes, 'windows-1252'), notes, damaged: false };
}

function markedEncoding(head: Buffer): string | undefined {
  const mark = head.toString('hex', 0, 4);
  if (mark === 'fffe0000' || mark === '0000feff') throw new FileError('is in UTF-32.', 'Save it as UTF-8.');
  if (mark.startsWith('efbbbf')) return 'utf-8';
  if (mark.startsWith('fffe')) return 'utf-16le';
  if (mark.startsWith('feff')) return 'utf-16be';

  // Column names are mostly ASCII, so UTF-16 without its mark has a zero in every other byte.
  const start = head.subarray(0, 32);
  const zeros = (parity: number): number => start.filter((byte, at) => at % 2 === parity && byte === 0).length;
  if (zeros(1) > start.length / 4 && zeros(0) <= 1) return 'utf-16le';
  if (zeros(0) > start.length / 4 && zeros(1) <= 1) return 'utf-16be';
  const controls = head.filter((byte) => byte < 9 || (byte > 13 && byte < 26)).length;
  if (controls > 4) {
    throw new FileError('is not text, nor any format that can be read.', 'Save it as CSV, JSON, xlsx or Parquet.');
  }
  return undefined;
}

/** Counts, over the whole file, the non-ASCII characters that are valid UTF-8 and the bytes that are not. */
async function inspect(bytes: Bytes): Promise<{ valid: number; invalid: number; inRuns: number }> {
  const counts = { valid: 0, invalid: 0, inRuns: 0 };
  const lengthOf = (text: string, pattern: RegExp): number => text.length - text.replace(pattern, '').length;
  for await (const chunk of wholeCharacters(bytes)) {
    const clean = isUtf8(chunk);
    // A thousand valid characters settle it, and counting more would slow every large file.
    if (clean && counts.valid > 1000 + counts.invalid) continue;
    const text = chunk.toString();
    counts.valid += lengthOf(text, /[\x80-\ufffc]+/g);
    if (clean) continue;
    counts.invalid += lengthOf(text, /\ufffd+/g);
    counts.inRuns += lengthOf(text, /[\x80-\uffff]{4,}/g);
  }
  return counts;
}

/** The same bytes, cut so that no UTF-8 character spans two chunks. */
async function* wholeCharacters(bytes: Bytes): AsyncGenerator<Buffer> {
  let rest: Buffer = Buffer.alloc(0);
  for await (const next of bytes()) {
    for (let start = 0; start < next.length; start += PIECE_BYTES) {
      const piece = next.subarray(start, start + PIECE_BYTES);
      const chunk = rest.length > 0 ? Buffer.concat([rest, piece]) : piece;
      let lead = chunk.length - 1;
      while (lead > 0 && lead > chunk.length - 4 && chunk[lead]! >> 6 === 0b10) lead--;
      const end = chunk[lead]! >= 0xc0 ? lead : chunk.length;
      rest = chunk.subarray(end);
      yield chunk.subarray(0, end);
    }
  }
  yield rest;
}

export async function* textOf(bytes: Bytes, encoding: string): AsyncGenerator<string> {
  if (encoding === 'utf-8') {
    let started = false;
    for await (const chunk of wholeCharacters(bytes)) {
      const text = chunk.toString();
      yield started ? text : text.replace(/^\ufeff+/, '');
      started ||= chunk.length > 0;
    }
  } else if (encoding === 'windows-1252') {
    for await (const chunk of bytes()) {
      yield chunk.toString('latin1').replace(/[\x80-\x9f]/g, (char) => WINDOWS_1252[char.charCodeAt(0) - 0x80]!);
    }
  } else {
    const decoder = new TextDecoder(encoding);
    for await (const chunk of bytes()) yield decoder.decode(chunk, { stream: true });
    yield decoder.decode();
  }
}
