import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { openLocalHome } from '../../src/local/home.js';
import { scratch } from './cli.js';

export function lakeFilesIn(dataFolder: string): string[] {
  const names = readdirSync(dataFolder, { recursive: true, encoding: 'utf8' });
  return names.filter((name) => /^lake.*\.parquet$/.test(name)).map((name) => join(dataFolder, name));
}

/** The embedded adapters on a folder, for the current test. */
export function aLocalHome(folder = scratch()) {
  const home = openLocalHome(folder);
  onTestFinished(() => home.database.close());
  return { ...home, lakeFiles: async () => lakeFilesIn(folder) };
}
