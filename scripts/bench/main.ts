// `npm run bench -- CORPUS_FOLDER`. docs/benchmarks.md gives the method.
import { mkdtempSync, rmSync } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import { loadavg } from 'node:os';
import { join, resolve } from 'node:path';
import { Command, InvalidArgumentError } from 'commander';
import { describeFailure } from '../../src/cli/failure.js';
import { count, print, warn } from '../../src/cli/terminal.js';
import { parseConfig } from '../../src/config/config.js';
import { packagePath } from '../../src/package-root.js';
import { openCorpus } from './corpus.js';
import { describeMachine, describeVersions, keepToTwoCores } from './machine.js';
import { measure, type Plan } from './measure.js';
import { report } from './report.js';
import { ROWS } from './rows.js';

const NAMES = Object.keys(ROWS);

function rowNames(list: string): string[] {
  const names = list.split(',');
  if (names.every((name) => NAMES.includes(name))) return NAMES.filter((name) => names.includes(name));
  throw new InvalidArgumentError(`The rows are ${NAMES.join(', ')}.`);
}

function numberThat(isValid: (value: number) => boolean, expected: string): (text: string) => number {
  return (text) => {
    if (isValid(Number(text))) return Number(text);
    throw new InvalidArgumentError(`It must be ${expected}.`);
  };
}

async function bench(folder: string, { only = NAMES, ...plan }: Plan & { only?: string[] }): Promise<void> {
  keepToTwoCores();
  const versions = describeVersions();
  const load = loadavg()[0]!;
  const cache = packagePath('.cache/bench');
  await mkdir(cache, { recursive: true });
  // npm runs scripts in the package's root, wherever it was called from.
  const corpus = await openCorpus(resolve(process.env.INIT_CWD ?? '.', folder), cache);
  // Beside the cache, since the system's temporary folder may be in memory.
  const scratch = mkdtempSync(join(cache, 'run-'));
  process.on('exit', () => rmSync(scratch, { recursive: true, force: true, maxRetries: 5 }));
  process.on('SIGINT', () => process.exit(130));

  const jobs = [...new Set(only.flatMap((name) => ROWS[name]!.jobs))];
  const { table, ok } = report(only, await measure(jobs, { corpus, cache, scratch }, plan), plan.scale === 1);
  const runs = plan.runs === 1 ? 'One run' : `Medians of ${plan.runs} runs`;
  const scale = plan.scale === 1 ? '' : ` at ${plan.scale} of full size`;
  await print(
    [
      table,
      '',
      `- ${runs}${scale}, from a corpus of ${count(corpus.size)} reviews. The default model is \`${parseConfig({}).model}\`.`,
      `- Machine: ${describeMachine()}; load average ${load.toFixed(1)} at the start.`,
      `- Versions: ${versions}.`,
    ].join('\n'),
  );
  warn(`\nThat took ${(process.uptime() / 60).toFixed(1)} minutes.`);
  if (!ok) process.exitCode = 1;
}

const runs = numberThat((value) => Number.isInteger(value) && value >= 1, 'a whole number, 1 or more');
const scale = numberThat((value) => value > 0 && value <= 1, 'above 0 and at most 1');

await new Command('npm run bench --')
  .description('Measures reviewpulse and its peers side by side, and prints a Markdown table.')
  .argument('<corpus>', 'a folder of JSON Lines files of reviews, gzipped or not')
  .option('--only <rows>', `some of ${NAMES.join(',')}`, rowNames)
  .option('--runs <n>', 'how many runs each median is taken from', runs, 3)
  .option('--scale <fraction>', 'shrinks every size, for a smoke run that judges no target', scale, 1)
  .action(bench)
  .parseAsync()
  .catch((error: unknown) => {
    warn(describeFailure(error));
    if (process.env.REVIEWPULSE_DEBUG) console.error(error);
    process.exitCode = 1;
  });
