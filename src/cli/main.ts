#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { Command } from 'commander';
import { packagePath } from '../package-root.js';
import { describeFailure } from './failure.js';
import { warn } from './terminal.js';

const COMMANDS: Record<string, string> = {
  start: 'run the pipeline and the dashboard',
  init: 'write a config from app ids or store URLs',
  scrape: 'make one pass over the feeds',
  import: 'read, classify and aggregate files of reviews',
  stream: 'classify and store a review per line, from stdin or a socket',
  classify: 'classify a text, or each line of stdin; stores nothing',
  train: 'train a linear model on your own rated reviews',
  evaluate: 'measure models on rated or labelled reviews',
  report: 'show insights',
  alerts: 'show the alerts raised, or those history would have raised',
  export: 'write out the classified reviews',
  sql: 'run a read-only SQL query over `reviews`',
  status: 'show feed health and backlog',
  replay: 'retry the records that were set aside',
  reindex: 'empty the OpenSearch index and fill it again from the store',
  dashboards: 'write out or install the OpenSearch dashboard',
  reclassify: 'analyse stored reviews again, after a change of model, aspects or time zone',
};

async function run(argv: string[]): Promise<void> {
  const { version } = JSON.parse(readFileSync(packagePath('package.json'), 'utf8')) as { version: string };
  const program = new Command('reviewpulse')
    .description('Review intelligence: sentiment, topics, dashboards and alerts.')
    .version(version)
    .enablePositionalOptions()
    .showHelpAfterError('Add --help to see what it takes.');

  const chosen = argv[0] === 'help' ? argv[1] : argv[0];
  for (const [name, summary] of Object.entries(COMMANDS)) {
    const command = program.command(name).description(summary);
    // Only the chosen command is loaded, which keeps `classify` from waiting for DuckDB and the AWS SDK.
    if (name !== chosen) continue;
    const { define } = (await import(`./commands/${name}.js`)) as { define: (command: Command) => void };
    define(command);
    command
      .option('--json', 'print JSON Lines')
      .option('--data <dir>', 'the data folder', '.reviewpulse')
      .option('--config <file>', 'the config file (default: reviewpulse.config.json, if there is one)');
  }
  await program.parseAsync(argv, { from: 'user' });
}

// A reader that has seen enough, such as `head`, is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') warn(describeFailure(error));
  process.exit(error.code === 'EPIPE' ? 0 : 1);
});
// Nor is a note that nobody reads.
process.stderr.on('error', () => {});

try {
  await run(process.argv.slice(2));
} catch (error) {
  warn(describeFailure(error));
  if (process.env.REVIEWPULSE_DEBUG) console.error(error);
  process.exitCode = 1;
}
