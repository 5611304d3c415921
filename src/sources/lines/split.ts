import type { Readable } from 'node:stream';
import { codeOf } from '../../errors.js';

/** Room for the longest text a review may have, in any script. */
export const MAX_LINE_BYTES = 256 * 1024;

const NEWLINE = 0x0a;

/**
 * The whole lines of each chunk as it arrives. A line over the limit is given as null at once, without waiting for its
 * end, and the rest of it is passed over.
 */
export async function* splitLines(
  chunks: AsyncIterable<Buffer>,
  limit = MAX_LINE_BYTES,
): AsyncGenerator<(Buffer | null)[]> {
  let parts: Buffer[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    const lines: (Buffer | null)[] = [];
    for (let start = 0; start < chunk.length; ) {
      const newline = chunk.indexOf(NEWLINE, start);
      const end = newline < 0 ? chunk.length : newline;
      const wasWithin = size <= limit;
      size += end - start;
      if (size <= limit) parts.push(chunk.subarray(start, end));
      else if (wasWithin) lines.push(null);
      if (newline >= 0) {
        if (size <= limit) lines.push(Buffer.concat(parts));
        parts = [];
        size = 0;
      }
      start = end + 1;
    }
    if (lines.length > 0) yield lines;
  }
  if (size > 0 && size <= limit) yield [Buffer.concat(parts)];
}

/** The lines of stdin or a socket. When the input is cut off, its unfinished line is not taken for a review. */
export async function* linesOf(input: Readable): AsyncGenerator<(Buffer | null)[]> {
  try {
    yield* splitLines(input.iterator({ destroyOnReturn: false }));
  } catch (error) {
    if (!['ERR_STREAM_PREMATURE_CLOSE', 'ECONNRESET', 'EPIPE'].includes(codeOf(error) ?? '')) throw error;
  }
}
