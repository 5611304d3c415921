import type { Command } from 'commander';
import { UserError } from '../../errors.js';
import { type ImportOutcome, importRows, type Reason } from '../../pipeline/import.js';
import type { ReviewStream } from '../../pipeline/ports.js';
import { emptyTally } from '../../pipeline/tally.js';
import type { Review } from '../../review/record.js';
import { type ReviewFile, readReviewFiles } from '../../sources/files/read-reviews.js';
import { RejectedFile } from '../../sources/files/rejected-file.js';
import { addFileOptions, describeFile, type FileOptions, readOptionsOf } from '../file-options.js';
import { interruption } from '../interrupt.js';
import { addStackOption, type StackOptions } from '../options.js';
import { type Column, clip, table } from '../table.js';
import { count, outliveReader, print, printJson, progress, warn } from '../terminal.js';
import { withWorkspace } from '../workspace.js';

interface Options extends StackOptions, FileOptions {
  dryRun?: boolean;
}

const PREVIEWED = 5;
const PREVIEW: Column<Review>[] = [
  { title: 'Subject', cell: (review) => review.subject, width: 28 },
  { title: 'Date', cell: (review) => review.date?.slice(0, 16).replace('T', ' ') ?? '' },
  { title: 'Stars', cell: (review) => String(review.rating ?? ''), align: 'right' },
  { title: 'Text', cell: (review) => review.text },
];

export function define(command: Command): void {
  addFileOptions(addStackOption(command))
    .argument('[file...]', 'CSV, TSV, JSON, JSON Lines, xlsx or Parquet, gzipped or not; - or nothing for stdin')
    .option('--dry-run', 'show how the files would be read, and store nothing')
    .action(async (paths: string[], options: Options) => {
      if (paths.length === 0 && process.stdin.isTTY) {
        throw new UserError('There is nothing to import.', { remedy: 'Name a file, or pipe one in.' });
      }
      const signal = interruption();
      const files = readReviewFiles(paths.length > 0 ? paths : ['-'], { ...readOptionsOf(options), signal });
      try {
        await (options.dryRun ? preview : store)(files, options, signal);
      } catch (error) {
        if (error !== signal.reason) throw error;
      }
      if (!signal.aborted) return;
      warn('Stopped. Run the same command again to finish: nothing will be counted twice.');
      process.exitCode = 130;
    });
}

async function store(files: AsyncGenerator<ReviewFile>, options: Options, signal: AbortSignal): Promise<void> {
  outliveReader();
  // The first file is checked before the data folder is created.
  let next = await files.next();
  const unreadable: string[] = [];
  try {
    await withWorkspace(options, async ({ stream, settle, model }) => {
      model?.preload();
      try {
        for (; !next.done && !signal.aborted; next = await files.next()) {
          const file = next.value;
          if (!options.json) await print(describeFile(file));
          const rejects = new RejectedFile(options.data, file.name);
          const outcome = await importRows(file.rows, {
            stream,
            signal,
            onRejected: (rows) => rejects.add(rows),
            onProgress: (read) => progress(`Importing ${file.name}: ${count(read)} reviews`),
          });
          await report(file, outcome, options, { rejectedFile: outcome.rejected > 0 ? rejects.path : null });
          if (outcome.read === 0 && outcome.rejected > 0) unreadable.push(file.name);
        }
      } catch (error) {
        // What came before a bad file is stored, and should show in the reports.
        if (error instanceof UserError) await settle().catch(() => {});
        throw error;
      }
      model?.release();
      await settle();
    });
  } finally {
    await files.return(null);
  }
  refuse(unreadable);
}

async function preview(files: AsyncIterable<ReviewFile>, options: Options, signal: AbortSignal): Promise<void> {
  const unreadable: string[] = [];
  for await (const file of files) {
    const reviews: Review[] = [];
    const stream: ReviewStream = {
      async publish(observations) {
        reviews.push(...observations.slice(0, PREVIEWED - reviews.length).map(({ review }) => review));
        return emptyTally();
      },
    };
    const onProgress = (read: number): void => progress(`Reading ${file.name}: ${count(read)} reviews`);
    const outcome = await importRows(file.rows, { stream, signal, onProgress, onRejected: async () => {} });
    if (!options.json) await print(describeFile(file));
    await report(file, outcome, options, { rejectedFile: null, preview: reviews });
    if (!options.json && reviews.length > 0) await print(`\n${table(PREVIEW, reviews)}\n`);
    if (outcome.read === 0 && outcome.rejected > 0) unreadable.push(file.name);
  }
  refuse(unreadable);
}

function refuse(names: readonly string[]): void {
  if (names.length === 0) return;
  throw new UserError(`No review could be read from ${names.join(', ')}.`, {
    remedy: 'Check the reasons and the columns that were used. --column FIELD=NAME chooses another column.',
  });
}

async function report(
  { name, format, shape, columns, notes }: ReviewFile,
  outcome: ImportOutcome,
  { json, dryRun = false, stack }: Options,
  extra: { rejectedFile: string | null; preview?: Review[] },
): Promise<void> {
  const { read, added, updated, unchanged, queued, skipped, rejected, setAside, reasons, subjects } = outcome;
  const details = reasons.map(describeReason);
  if (extra.rejectedFile) details.push(`The rejected rows are in ${extra.rejectedFile}`);
  if (setAside > 0) details.push(`${count(setAside)} could not be classified: see \`reviewpulse replay --list\`.`);

  if (json) {
    await printJson([{ file: name, format, shape, columns, notes, dryRun, ...outcome, ...extra }]);
    if (notes.length + rejected + setAside > 0) warn([name, ...notes, ...details].join('\n  '));
    return;
  }
  const stored = stack === undefined ? { added, updated, unchanged } : { queued };
  const counts = Object.entries({ ...(dryRun ? { 'to import': read } : stored), skipped, rejected });
  const summary = counts.map(([what, number]) => `${count(number)} ${what}`).join(', ');
  if (read > 0)
    await print(`  ${subjects.length > 1 ? 'Subjects include' : 'Subject'}: ${clip(subjects.join(', '), 100)}`);
  await print([`  ${summary}.${dryRun ? ' Nothing was stored.' : ''}`, ...details].join('\n  '));
}

function describeReason({ kind, reason, count: rows, lines }: Reason): string {
  const where = `${rows === 1 ? 'line' : 'lines'} ${lines.join(', ')}${rows > lines.length ? ', …' : ''}`;
  return `${count(rows)} ${kind}: ${reason} (${where})`;
}
