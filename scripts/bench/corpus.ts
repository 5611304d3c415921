// Turns the user's folder of reviews into files of the sizes that the benchmarks need.
import { createReadStream, createWriteStream, existsSync } from 'node:fs';
import { mkdir, readdir, readFile, rename, stat, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { createGunzip } from 'node:zlib';
import * as z from 'zod';
import { count } from '../../src/cli/terminal.js';
import { messageOf, UserError } from '../../src/errors.js';
import { digest } from '../../src/review/identity.js';
import { check } from '../../src/review/schema.js';

const REMEDY = 'The corpus is a folder of .jsonl or .jsonl.gz files. docs/benchmarks.md describes their rows.';

const filled = z.string('is missing, or is not text').regex(/\S/, 'is empty');
const rowSchema = z.looseObject({ id: filled, source: filled.optional(), subject: filled, text: filled });

export type CorpusRow = z.output<typeof rowSchema>;

export interface Corpus {
  /** How many distinct reviews it has. */
  size: number;
  /** Holds whatever is made from this corpus. A change to its files gives another folder. */
  folder: string;
  /**
   * An uncompressed file of so many reviews, taken at even steps, so that every size has the same mix.
   * Each step takes `together` neighbours, which must divide `size`.
   */
  sample(size: number, together?: number): Promise<string>;
}

export async function openCorpus(source: string, cache: string): Promise<Corpus> {
  const files = await listFiles(source);
  const stamps = await Promise.all(files.map(async (file) => stat(file).then((s) => [file, s.size, s.mtimeMs])));
  const folder = join(cache, `corpus-${digest(stamps, 12)}`);
  const [distinct, sizeFile] = [join(folder, 'distinct.jsonl'), join(folder, 'size')];
  if (!existsSync(sizeFile)) {
    await mkdir(folder, { recursive: true });
    const seen = new Set<string>();
    await writeLines(distinct, distinctLines(files, seen));
    await writeFile(sizeFile, String(seen.size));
  }
  const total = Number(await readFile(sizeFile, 'utf8'));

  async function sample(size: number, together = 1): Promise<string> {
    if (size > total) {
      throw new UserError(`${source} has ${count(total)} distinct reviews, and ${count(size)} are needed.`, {
        remedy: 'Reviews are never repeated. Add more, leave out the larger rows with --only, or lower --scale.',
      });
    }
    const file = join(folder, `${size}-by-${together}.jsonl`);
    if (existsSync(file)) return file;
    const [wanted, groups] = [size / together, Math.floor(total / together)];
    // The product wraps around exactly `wanted` times in `groups` steps.
    const isTaken = (group: number): boolean => group < groups && (group * wanted) % groups < wanted;
    await writeLines(
      file,
      only(linesOf(distinct), (index) => isTaken(Math.floor(index / together))),
    );
    return file;
  }
  return { size: total, folder, sample };
}

export async function readSample(file: string): Promise<CorpusRow[]> {
  const rows: CorpusRow[] = [];
  for await (const lines of linesOf(file)) for (const line of lines) rows.push(JSON.parse(line));
  return rows;
}

async function listFiles(folder: string): Promise<string[]> {
  const names = await readdir(folder).catch((cause: unknown) => {
    throw new UserError(`The folder ${folder} cannot be read: ${messageOf(cause)}`, { remedy: REMEDY, cause });
  });
  const files = names.filter((name) => /\.(jsonl|ndjson)(\.gz)?$/.test(name)).sort();
  if (files.length === 0) throw new UserError(`${folder} has no JSON Lines files.`, { remedy: REMEDY });
  return files.map((name) => resolve(folder, name));
}

/** A chunk's worth at a time. Only a line feed ends a line: JSON strings may hold Unicode's other separators. */
async function* linesOf(file: string): AsyncGenerator<string[]> {
  const stored = createReadStream(file);
  const bytes = file.endsWith('.gz') ? stored.pipe(createGunzip()) : stored;
  stored.on('error', (error) => bytes.destroy(error));
  const decoder = new TextDecoder();
  let unfinished = '';
  try {
    for await (const chunk of bytes) {
      const lines = (unfinished + decoder.decode(chunk, { stream: true })).split('\n');
      unfinished = lines.pop()!;
      yield lines;
    }
  } catch (cause) {
    throw new UserError(`${file} cannot be read: ${messageOf(cause)}`, { remedy: REMEDY, cause });
  }
  if (unfinished) yield [unfinished];
}

async function* distinctLines(files: string[], seen: Set<string>): AsyncGenerator<string[]> {
  for (const file of files) {
    let number = 0;
    for await (const lines of linesOf(file)) {
      yield lines.filter((line) => {
        number++;
        if (!line.trim()) return false;
        const { source, subject, id } = parseRow(line, `Line ${number} of ${file}`);
        const key = JSON.stringify([source, subject, id]);
        return !seen.has(key) && seen.add(key);
      });
    }
  }
}

function parseRow(line: string, where: string): CorpusRow {
  let json: unknown;
  try {
    json = JSON.parse(line);
  } catch (cause) {
    throw new UserError(`${where} is not JSON.`, { remedy: REMEDY, cause });
  }
  const row = check(rowSchema, json);
  if (!row.ok) throw new UserError(`${where} is not a review: ${row.reason}.`, { remedy: REMEDY });
  return row.value;
}

async function* only(chunks: AsyncIterable<string[]>, keep: (index: number) => boolean): AsyncGenerator<string[]> {
  let index = 0;
  for await (const lines of chunks) yield lines.filter(() => keep(index++));
}

/** The file gets its name only when it is whole, so an interrupted run leaves nothing that a later one would trust. */
async function writeLines(file: string, chunks: AsyncIterable<string[]>): Promise<void> {
  async function* text(): AsyncGenerator<string> {
    for await (const lines of chunks) if (lines.length > 0) yield `${lines.join('\n')}\n`;
  }
  await pipeline(text, createWriteStream(`${file}.tmp`));
  await rename(`${file}.tmp`, file);
}
