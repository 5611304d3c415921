import { accessSync, constants, existsSync, mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { type Command, Option } from 'commander';
import { loadConfig } from '../../config/config.js';
import { messageOf, UserError } from '../../errors.js';
import type { LinearKind } from '../../sentiment/bags.js';
import { loadClassifier, openClassifier } from '../../sentiment/classifier.js';
import { type Example, evaluate } from '../../sentiment/evaluation.js';
import { trainLinear } from '../../sentiment/training/linear.js';
import { splitExamples } from '../../sentiment/training/split.js';
import { readReviewFiles } from '../../sources/files/read-reviews.js';
import { describeEvaluations } from '../evaluation-text.js';
import { addExampleOptions, type ExampleOptions, examplesOf } from '../examples.js';
import { readOptionsOf } from '../file-options.js';
import { type CommonOptions, wholeNumber } from '../options.js';
import { count, print, printJson, progress } from '../terminal.js';

interface Options extends CommonOptions, ExampleOptions {
  model: LinearKind;
  out?: string;
  seed: number;
  force?: boolean;
}

/** Training holds every text, and all its features, in memory. */
const MAX_CHARACTERS = 100_000_000;

export function define(command: Command): void {
  command
    .addOption(new Option('--model <kind>', 'logistic regression or Naive Bayes').choices(['lr', 'nb']).default('lr'))
    .option('--out <file>', 'the model file to write (default: my-lr.onnx or my-nb.onnx)')
    .option('--seed <number>', 'decides which reviews are kept back for testing', wholeNumber(0), 1)
    .option('--force', 'replace the model file if it exists');
  addExampleOptions(command).action(train);
}

async function train(paths: string[], options: Options): Promise<void> {
  const { model: kind, seed, out = `my-${kind}.onnx` } = options;
  // The config is checked, but its model may be the very file that is about to be made.
  loadConfig(options.config);
  checkDestination(out, options);
  const { training, tuning, test } = splitExamples(await readAll(paths, options), seed);
  const bytes = trainLinear(training, [tuning], { kind, seed, onProgress: progress });
  const trained = await evaluate(await openClassifier(bytes, out), test);
  const shipped = await evaluate(await loadClassifier('lstm'), test);
  save(out, bytes);

  const reviews = { training: training.length, tuning: tuning.length, test: test.length };
  if (options.json) return printJson([{ file: out, kind, seed, bytes: bytes.length, reviews, trained, shipped }]);
  await print(
    [
      `Trained on ${count(reviews.training)} reviews, tuned on ${count(reviews.tuning)} and tested on ${count(reviews.test)} others.`,
      describeEvaluations([trained, shipped]),
      `Wrote ${out}. To use it, put "model": ${JSON.stringify(out)} in the config.`,
    ].join('\n\n'),
  );
}

async function readAll(paths: string[], options: Options): Promise<Example[]> {
  const batches: Example[][] = [];
  let characters = 0;
  for await (const file of readReviewFiles(paths, readOptionsOf(options))) {
    for await (const batch of examplesOf(file, options)) {
      batches.push(batch);
      characters += batch.reduce((total, { text }) => total + text.length, 0);
      if (characters > MAX_CHARACTERS) {
        throw new UserError(`Training takes at most ${count(MAX_CHARACTERS)} characters of review text.`, {
          remedy: 'Train on a sample: a few hundred thousand reviews are plenty.',
        });
      }
    }
  }
  return batches.flat();
}

/** Done first, so that no training is wasted. */
function checkDestination(out: string, { force }: Options): void {
  if (!out.endsWith('.onnx')) {
    throw new UserError(`--out ${out} does not end in .onnx.`, {
      remedy: 'A config knows a model file by that ending.',
    });
  }
  if (existsSync(out) && !force) {
    throw new UserError(`${out} already exists.`, { remedy: 'Choose another --out, or add --force to replace it.' });
  }
  try {
    mkdirSync(dirname(out), { recursive: true });
    accessSync(dirname(out), constants.W_OK);
  } catch (cause) {
    throw new UserError(`${out} cannot be written: ${messageOf(cause)}`, { remedy: 'Choose another --out.', cause });
  }
}

/** In one step, so that a full disk never leaves half a model in place of a whole one. */
function save(out: string, bytes: Buffer): void {
  const draft = `${out}.${process.pid}.tmp`;
  try {
    writeFileSync(draft, bytes);
    renameSync(draft, out);
  } finally {
    rmSync(draft, { force: true });
  }
}
