import { once } from 'node:events';
import { open, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { Readable } from 'node:stream';
import { createGzip } from 'node:zlib';
import { type Command, Option } from 'commander';
import { codeOf, messageOf, UserError } from '../../errors.js';
import { csvChunks } from '../../export/csv.js';
import { type ClassifiedReview, publicFields } from '../../review/record.js';
import { interruption } from '../interrupt.js';
import { addScopeOptions, addStackOption, type ScopeOptions, type StackOptions, scopeOf } from '../options.js';
import { checkSubjects } from '../subjects.js';
import { count, jsonLine, print, printJson, progress, warn } from '../terminal.js';
import { withWorkspace } from '../workspace.js';

const FORMATS = ['jsonl', 'csv', 'parquet'] as const;
type Format = (typeof FORMATS)[number];
type Chunks = AsyncIterable<string | Uint8Array>;

interface Options extends StackOptions, ScopeOptions {
  format?: Format;
  out?: string;
}

export function define(command: Command): void {
  addScopeOptions(addStackOption(command))
    .addOption(new Option('--format <format>', "default: by --out's extension, or else jsonl").choices(FORMATS))
    .option('--out <file>', 'write here instead of stdout; a name ending in .gz is gzipped')
    .action(async (options: Options) => {
      const scope = scopeOf(options);
      const out = options.out === '-' ? undefined : options.out;
      const format = formatOf(options, out);
      const signal = out === undefined ? undefined : interruption();
      let exported = 0;

      await withWorkspace(options, async ({ store }) => {
        async function* pages(): AsyncGenerator<ClassifiedReview[]> {
          for await (const page of store.scanReviews(scope)) {
            if (signal?.aborted) throw new UserError(`Stopped, so ${out} was not written.`);
            exported += page.length;
            progress(`Exporting: ${count(exported)} reviews`);
            yield page;
          }
          // A mistyped subject must not replace a good file with an empty one.
          if (exported === 0 && scope.subjects) checkSubjects(scope.subjects, await store.subjects());
        }
        const chunks = encoded(pages(), format);
        await (out === undefined ? toStdout(chunks) : toFile(out.endsWith('.gz') ? gzipped(chunks) : chunks, out));
      });

      if (exported === 0) warn('No stored review matches. `reviewpulse report` lists the subjects.');
      if (out === undefined) return;
      await (options.json
        ? printJson([{ file: out, format, exported }])
        : print(`${count(exported)} exported to ${out}.`));
    });
}

function formatOf({ format, json }: Options, out: string | undefined): Format {
  const extension = /\.(\w+)(?:\.gz)?$/.exec(out?.toLowerCase() ?? '')?.[1];
  const chosen = format ?? FORMATS.find((each) => each === extension) ?? 'jsonl';
  if (!format && /^(?:xlsx?|tsv)$/.test(extension ?? '')) {
    throw new UserError(`Reviews cannot be exported as .${extension}.`, { remedy: 'Use .csv, which Excel opens.' });
  }
  if (out === undefined && chosen !== 'jsonl' && json) {
    throw new UserError(`--json keeps stdout for JSON Lines, so ${chosen} cannot go there.`, {
      remedy: 'Add --out FILE.',
    });
  }
  if (out === undefined && chosen === 'parquet' && process.stdout.isTTY) {
    throw new UserError('Parquet cannot be shown on a terminal.', { remedy: 'Add --out FILE.' });
  }
  return chosen;
}

async function* encoded(pages: AsyncIterable<ClassifiedReview[]>, format: Format): Chunks {
  if (format === 'csv') yield* csvChunks(pages);
  else if (format === 'parquet') yield* (await import('../../export/parquet.js')).parquetChunks(pages);
  else for await (const page of pages) yield page.map((review) => jsonLine(publicFields(review))).join('');
}

function gzipped(chunks: Chunks): Chunks {
  const gzip = createGzip();
  return Readable.from(chunks, { objectMode: false })
    .on('error', (error) => gzip.destroy(error))
    .pipe(gzip);
}

async function toStdout(chunks: Chunks): Promise<void> {
  for await (const chunk of chunks) {
    // CSV cannot escape a control character, and a terminal would act on it.
    if (process.stdout.isTTY) await print(String(chunk).replaceAll('\r\n', '\n').trimEnd());
    else if (!process.stdout.write(chunk)) await once(process.stdout, 'drain');
  }
}

/** The file gets its name only when it is whole, so a failed export never replaces a good one. */
async function toFile(chunks: Chunks, out: string): Promise<void> {
  const path = await realpath(out).catch(() => out);
  const existing = await stat(path).catch(() => null);
  const draft = `${path}.${process.pid}.tmp`;
  try {
    // A pipe or a device is written to, not replaced.
    if (existing && !existing.isFile()) return await writeFile(path, chunks);
    const file = await open(draft, 'wx', existing?.mode);
    try {
      await writeFile(file, chunks);
      await file.sync();
    } finally {
      await file.close();
    }
    await rename(draft, path);
  } catch (cause) {
    await rm(draft, { force: true }).catch(() => {});
    if (!/^E[A-Z]+$/.test(codeOf(cause) ?? '')) throw cause;
    throw new UserError(`Cannot write ${out}: ${messageOf(cause).split(',')[0]}.`, {
      remedy: 'Name a file in a folder that exists, can be written and has room.',
      cause,
    });
  }
}
