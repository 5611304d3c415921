// The apps that `init` and `scrape` take on the command line.
import type { Command } from 'commander';
import { type AppSetting, type FeedSettings, NOT_AN_APP, parseApp, resolveApp } from '../config/feeds.js';
import { UserError } from '../errors.js';
import { clip } from './table.js';

export interface LocaleOptions {
  languages?: string[];
  countries?: string[];
}

export function addLocaleOptions(command: Command): Command {
  const codes = (value: string, earlier: string[] = []): string[] => [
    ...earlier,
    ...value.split(',').map((code) => code.trim()),
  ];
  return command
    .option('--languages <codes>', 'Google Play languages, such as id,en', codes)
    .option('--countries <codes>', 'App Store countries, such as my,sg', codes);
}

/** An entry of `apps` for each app named. An app that `configured` has keeps its entry there. */
export function appSettings(names: readonly string[], configured: FeedSettings): AppSetting[] {
  const countriesOf = new Map<string, string[]>();
  for (const name of names) {
    const app = parseApp(name);
    if (!app) {
      throw new UserError(`"${clip(name, 120)}" ${NOT_AN_APP}.`, {
        remedy: "Copy the address of the app's store page, and put it in quotes.",
      });
    }
    countriesOf.set(app.id, [...(countriesOf.get(app.id) ?? []), ...(app.country ? [app.country] : [])]);
  }
  return [...countriesOf].map(([id, named]) => {
    const known = configured.apps.find((entry) => resolveApp(entry, configured).id === id);
    const followed = known ? resolveApp(known, configured).countries : [];
    if (named.every((country) => followed.includes(country))) return known ?? id;
    return { ...(typeof known === 'object' ? known : {}), id, countries: [...new Set([...followed, ...named])] };
  });
}
