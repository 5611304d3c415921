import { randomUUID } from 'node:crypto';
import { type FileHandle, open, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { createGunzip, createInflateRaw } from 'node:zlib';
import { codeOf, messageOf } from '../../../errors.js';
import { checkUnpacked, FileError } from '../limits.js';

const CHUNK_BYTES = 128 * 1024;

/** Bytes that can be read from the start again and again. */
export type Bytes = () => AsyncIterable<Buffer>;

/** An open file. Its size is fixed when it is opened, so every pass over a growing file sees the same rows. */
export class OpenFile {
  readonly size: number;
  readonly #handle: FileHandle;

  private constructor(handle: FileHandle, size: number) {
    this.#handle = handle;
    this.size = size;
  }

  /** `-` is stdin. */
  static async at(path: string): Promise<OpenFile> {
    if (path === '-' || path === '/dev/stdin') return OpenFile.copyOf(process.stdin);
    const handle = await open(path).catch((cause) => {
      const problem = codeOf(cause) === 'ENOENT' ? 'does not exist.' : `cannot be opened: ${messageOf(cause)}`;
      throw new FileError(problem, 'Check its path and permissions.', cause);
    });
    const stats = await handle.stat();
    if (stats.isFile()) return new OpenFile(handle, stats.size);
    try {
      if (stats.isDirectory()) throw new FileError('is a folder.', `Name the files in it, as in ${join(path, '*')}`);
      return await OpenFile.copyOf(handle.createReadStream({ autoClose: false }));
    } finally {
      await handle.close();
    }
  }

  /** Keeps a pipe's bytes in a temporary file. It loses its name at once, so not even a crash leaves it behind. */
  static async copyOf(chunks: AsyncIterable<Buffer>): Promise<OpenFile> {
    const path = join(tmpdir(), `reviewpulse-${randomUUID()}`);
    const handle = await open(path, 'wx+', 0o600);
    try {
      await rm(path);
      let size = 0;
      for await (const chunk of chunks) {
        size += chunk.length;
        checkUnpacked(size, size);
        await handle.writeFile(chunk);
      }
      return new OpenFile(handle, size);
    } catch (error) {
      await handle.close();
      throw error;
    }
  }

  async slice(start: number, end: number): Promise<Buffer> {
    const buffer = Buffer.allocUnsafeSlow(Math.max(0, Math.min(end, this.size) - start));
    const { bytesRead } = await this.#handle.read(buffer, 0, buffer.length, start);
    if (bytesRead < buffer.length) throw new FileError('shrank while it was being read.', 'Run the command again.');
    return buffer;
  }

  async *chunks(start = 0, end = this.size): AsyncGenerator<Buffer> {
    for (let at = start; at < Math.min(end, this.size); at += CHUNK_BYTES) {
      yield await this.slice(at, Math.min(at + CHUNK_BYTES, end));
    }
  }

  close(): Promise<void> {
    return this.#handle.close();
  }
}

export async function* unpack(packed: AsyncIterable<Buffer>, method: 'gzip' | 'deflate'): AsyncGenerator<Buffer> {
  const unpacker = (method === 'gzip' ? createGunzip : createInflateRaw)({ chunkSize: CHUNK_BYTES });
  const input = Readable.from(packed, { objectMode: false }).on('error', (error) => unpacker.destroy(error));
  let size = 0;
  try {
    for await (const chunk of input.pipe(unpacker) as AsyncIterable<Buffer>) {
      size += chunk.length;
      checkUnpacked(size, unpacker.bytesWritten);
      yield chunk;
    }
  } catch (cause) {
    throw codeOf(cause)?.startsWith('Z_') ? damaged(`it cannot be unpacked (${messageOf(cause)})`, cause) : cause;
  } finally {
    input.destroy();
  }
}

export function damaged(how: string, cause?: unknown): FileError {
  return new FileError(`is damaged or cut short: ${how}.`, 'Download or save it again.', cause);
}

export async function headOf(bytes: Bytes, length: number): Promise<Buffer> {
  let head = Buffer.alloc(0);
  for await (const chunk of bytes()) {
    head = Buffer.concat([head, chunk]);
    if (head.length >= length) break;
  }
  return head.subarray(0, length);
}
