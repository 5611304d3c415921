import zlib from 'node:zlib';
import { checkUnpacked, FileError } from '../limits.js';
import { type Bytes, damaged, type OpenFile, unpack } from './bytes.js';

const END_OF_DIRECTORY = Buffer.from('PK\x05\x06', 'latin1');
const DIRECTORY_ENTRY = 0x02014b50;
const LONGEST_TAIL = 22 + 0xffff;
const LARGEST_DIRECTORY = 16 * 2 ** 20;
const SEE_ZIP64 = 0xffffffff;

export interface ZipEntry {
  size: number;
  bytes: Bytes;
}

/** The files in a zip archive, by name. */
export async function zipEntries(file: OpenFile): Promise<Map<string, ZipEntry>> {
  const tail = await file.slice(Math.max(0, file.size - LONGEST_TAIL), file.size);
  const end = tail.lastIndexOf(END_OF_DIRECTORY);
  if (end < 0 || end + 22 > tail.length) throw damaged('its list of contents is missing');
  const start = tail.readUInt32LE(end + 16);
  if (start === SEE_ZIP64) throw unsupported('is a ZIP64 archive');
  const directory = await file.slice(start, start + Math.min(tail.readUInt32LE(end + 12), LARGEST_DIRECTORY));

  const entries = new Map<string, ZipEntry>();
  for (let at = 0; at + 46 <= directory.length && directory.readUInt32LE(at) === DIRECTORY_ENTRY; ) {
    const nameEnd = at + 46 + directory.readUInt16LE(at + 28);
    const extraEnd = nameEnd + directory.readUInt16LE(at + 30);
    const name = directory.toString('utf8', at + 46, nameEnd).replaceAll('\\', '/');
    entries.set(name, entryOf(file, directory.subarray(at), directory.subarray(nameEnd, extraEnd)));
    at = extraEnd + directory.readUInt16LE(at + 32);
  }
  return entries;
}

function entryOf(file: OpenFile, record: Buffer, extra: Buffer): ZipEntry {
  // Some writers put even small sizes in the ZIP64 field (tag 1), which lists only the values that refer to it.
  let wide = 0;
  while (wide + 4 <= extra.length && extra.readUInt16LE(wide) !== 1) wide += 4 + extra.readUInt16LE(wide + 2);
  wide += 4;
  const [size, packed, offset] = [24, 20, 42].map((field) => {
    const value = record.readUInt32LE(field);
    if (value !== SEE_ZIP64 || wide + 8 > extra.length) return value;
    wide += 8;
    return Number(extra.readBigUInt64LE(wide - 8));
  }) as [number, number, number];
  const method = record.readUInt16LE(10);

  async function* bytes(): AsyncGenerator<Buffer> {
    if (record.readUInt16LE(8) & 1) throw unsupported('is protected by a password');
    if (method !== 0 && method !== 8) throw unsupported('is packed by a method other than Deflate');
    checkUnpacked(size, packed);
    const local = await file.slice(offset, offset + 30);
    if (local.length < 30) throw damaged('a file in it is missing');
    const start = offset + 30 + local.readUInt16LE(26) + local.readUInt16LE(28);
    const stored = file.chunks(start, start + packed);
    let seen = 0;
    let checksum = 0;
    for await (const chunk of method === 0 ? stored : unpack(stored, 'deflate')) {
      seen += chunk.length;
      if (seen > size) break;
      // Node has had crc32 since 20.15.
      checksum = zlib.crc32?.(chunk, checksum) ?? record.readUInt32LE(16);
      yield chunk;
    }
    if (seen !== size || checksum !== record.readUInt32LE(16)) throw damaged('a file in it fails its checksum');
  }
  return { size, bytes };
}

function unsupported(problem: string): FileError {
  return new FileError(`${problem}, which cannot be read.`, 'Unpack it, or save it as CSV, and import that.');
}
