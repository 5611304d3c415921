import type { Command } from 'commander';
import { type Config, parseConfig } from '../../config/config.js';
import type { FeedSettings } from '../../config/feeds.js';
import { UserError } from '../../errors.js';
import { type FeedOutcome, scrape } from '../../pipeline/scrape.js';
import { feedsOf } from '../../sources/registry.js';
import { addLocaleOptions, appSettings, type LocaleOptions } from '../app-arguments.js';
import { FEED_COLUMNS, feedNotes } from '../feed-text.js';
import { interruption } from '../interrupt.js';
import { type CommonOptions, wholeNumber } from '../options.js';
import { type Column, table } from '../table.js';
import { count, print, printJson, progress, warn } from '../terminal.js';
import { type Workspace, withEmbedded } from '../workspace.js';

interface Options extends CommonOptions, LocaleOptions {
  backfill?: number;
}

const figure = (title: string, field: 'read' | 'added' | 'updated' | 'setAside'): Column<FeedOutcome> => ({
  title,
  cell: (outcome) => count(outcome[field]),
  align: 'right',
});

const COLUMNS: Column<FeedOutcome>[] = [
  ...FEED_COLUMNS,
  { title: 'Status', cell: (outcome) => outcome.status },
  figure('Read', 'read'),
  figure('Added', 'added'),
  figure('Updated', 'updated'),
  figure('Set aside', 'setAside'),
];

export function define(command: Command): void {
  addLocaleOptions(command)
    .argument('[app...]', 'ids or store URLs (default: every feed in the config)')
    .option('--backfill <n>', "read at least this many reviews of each feed's history", wholeNumber(0))
    .action((names: string[], options: Options) =>
      withEmbedded(options, (workspace) => run(names, options, workspace)),
    );
}

async function run(names: string[], options: Options, workspace: Workspace): Promise<void> {
  const feeds = feedsOf(settingsFor(names, options, workspace.config));
  if (feeds.length === 0) {
    throw new UserError('The config follows nothing.', {
      remedy: 'Name an app, or add one with `reviewpulse init APP`.',
    });
  }
  const stop = interruption();
  const outcomes = await scrape({
    ...workspace,
    feeds,
    backfill: options.backfill,
    // Whoever types the command wants it tried now.
    ignoreBackoff: true,
    shouldStop: () => stop.aborted,
    onProgress: ({ subject, variant, read }) => progress(`${subject} (${variant}): ${count(read)} read`),
  });
  await workspace.settle();

  await (options.json ? printJson(outcomes) : print(table(COLUMNS, outcomes)));
  for (const note of feedNotes(outcomes)) warn(note);
  if (outcomes.some((outcome) => outcome.setAside > 0)) warn('`reviewpulse replay --list` shows what was set aside.');
  const remedy = 'What was read is stored. Run it again to carry on from there.';
  const failed = outcomes.filter((outcome) => outcome.failed).length;
  if (failed > 0) throw new UserError(`${failed} of ${outcomes.length} feeds failed.`, { remedy });
  if (outcomes.some(({ status }) => status === 'stopped')) throw new UserError('The pass was interrupted.', { remedy });
}

function settingsFor(names: string[], { languages, countries }: Options, config: Config): FeedSettings {
  const flags = parseConfig({ languages, countries }, 'The command line');
  const locale = { ...(languages && { languages: flags.languages }), ...(countries && { countries: flags.countries }) };
  const apps = names.length > 0 ? appSettings(names, config) : config.apps;
  return {
    ...config,
    apps: apps.map((entry) => ({ ...(typeof entry === 'string' ? { id: entry } : entry), ...locale })),
    x: names.length > 0 ? { ...config.x, searches: [] } : config.x,
  };
}
