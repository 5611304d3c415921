// Reviews whose sentiment is known, for `train` and `evaluate`.
import type { Command } from 'commander';
import { UserError } from '../errors.js';
import { SENTIMENTS, sentimentOfStars } from '../review/record.js';
import type { Example } from '../sentiment/evaluation.js';
import type { ReviewFile } from '../sources/files/read-reviews.js';
import { addFileOptions, describeFile, type FileOptions } from './file-options.js';
import { count, progress, warn } from './terminal.js';

export interface ExampleOptions extends FileOptions {
  split?: string;
}

const BATCH = 8192;

export function addExampleOptions(command: Command): Command {
  return addFileOptions(
    command
      .argument('<file...>', 'reviews with star ratings or a label column, in any format that import reads')
      .option('--split <name>', 'only rows whose split column has this value, such as test'),
  );
}

/** A file's examples in batches. A row's own label counts before its stars. Rows left out are reported on stderr. */
export async function* examplesOf(file: ReviewFile, { split }: ExampleOptions): AsyncGenerator<Example[]> {
  warn(describeFile(file));
  const leftOut = new Map<string, number>();
  const leaveOut = (why: string): unknown => leftOut.set(why, (leftOut.get(why) ?? 0) + 1);
  let batch: Example[] = [];
  let total = 0;
  for await (const rows of file.rows) {
    for (const row of rows) {
      if (row.kind !== 'review') {
        leaveOut(row.kind === 'skipped' ? 'skipped' : 'unreadable');
        continue;
      }
      const { text, rating } = row.review;
      const sentiment = row.label ?? (rating === null ? null : sentimentOfStars(rating));
      if (split !== undefined && row.split?.toLowerCase() !== split.toLowerCase()) leaveOut(`not in split "${split}"`);
      else if (sentiment === null) leaveOut('with neither stars nor a label');
      else {
        batch.push({ text, label: SENTIMENTS.indexOf(sentiment) });
        total++;
      }
    }
    progress(`Reading ${file.name}: ${count(total)}`);
    if (batch.length >= BATCH) {
      yield batch;
      batch = [];
    }
  }
  const reasons = [...leftOut].map(([why, rows]) => `${count(rows)} ${why}`).join(', ');
  if (total === 0) {
    throw new UserError(`${file.name} has no review to use${reasons && `: ${reasons}`}.`, {
      remedy: `Name a column with --column rating=NAME or --column label=NAME${split === undefined ? '' : ', or check --split'}.`,
    });
  }
  if (reasons) warn(`  Rows left out: ${reasons}.`);
  yield batch;
}
