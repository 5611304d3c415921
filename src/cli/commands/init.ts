import { existsSync, mkdirSync, realpathSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Command } from 'commander';
import { CONFIG_FILE, type ConfigInput, parseConfig, readJson } from '../../config/config.js';
import { type AppSetting, resolveApp } from '../../config/feeds.js';
import { messageOf, UserError } from '../../errors.js';
import { feedsOf } from '../../sources/registry.js';
import { addLocaleOptions, appSettings, type LocaleOptions } from '../app-arguments.js';
import { FEED_COLUMNS } from '../feed-text.js';
import type { CommonOptions } from '../options.js';
import { table } from '../table.js';
import { print, printJson } from '../terminal.js';

interface Options extends CommonOptions, LocaleOptions {
  add?: boolean;
}

export function define(command: Command): void {
  addLocaleOptions(command)
    .argument('[app...]', 'a Google Play id, an App Store id, or the URL of an app in either store')
    .option('--add', 'keep following the apps that the file already lists')
    .action(init);
}

async function init(
  names: string[],
  { config: file = CONFIG_FILE, add, languages, countries, json }: Options,
): Promise<void> {
  const existing = existsSync(file) ? (readJson(file) as ConfigInput) : {};
  const before = parseConfig(existing, file);
  const idOf = (entry: AppSetting): string => resolveApp(entry, before).id;
  const named = appSettings(names, existing.apps ? before : { ...before, apps: [] });
  const others = (existing.apps ? before.apps : []).filter((entry) => !named.map(idOf).includes(idOf(entry)));

  const written: ConfigInput = {
    ...existing,
    apps: named.length === 0 ? before.apps : [...(add ? others : []), ...named],
    languages: languages ?? before.languages,
    ...(countries && { countries }),
  };
  const after = parseConfig(written, 'The new configuration');
  const feeds = feedsOf(after).map(({ source, subject, variant }) => ({ source, subject, variant }));
  const dropped = named.length === 0 || add ? [] : others.map(idOf);
  replaceFile(file, `${JSON.stringify(written, null, 2)}\n`);

  if (json) return printJson([{ file, apps: after.apps, feeds, dropped }]);
  await print(`Wrote ${file}. It follows:\n`);
  await print(table(FEED_COLUMNS, feeds));
  if (dropped.length > 0)
    await print(`\nNo longer followed. To have them back: reviewpulse init --add ${dropped.join(' ')}`);
  await print('\nNext: `reviewpulse start`, or `reviewpulse scrape` for one pass.');
}

/** In one step, so that a full disk cannot leave half a config. */
function replaceFile(file: string, text: string): void {
  try {
    const [path, mode] = existsSync(file) ? [realpathSync(file), statSync(file).mode] : [file, 0o666];
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(`${path}.new`, text, { mode });
    renameSync(`${path}.new`, path);
  } catch (cause) {
    throw new UserError(`${file} cannot be written: ${messageOf(cause)}`, {
      remedy: 'Name another file with --config.',
      cause,
    });
  }
}
