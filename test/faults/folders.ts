// Looking at a data folder from outside, once the command that used it has ended.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { openLocalHome } from '../../src/local/home.js';
import { lakeFilesIn } from '../support/local-home.js';
import { type Contents, contentsOf } from './contents.js';

export async function contentsOfFolder(folder: string): Promise<Contents> {
  const home = openLocalHome(folder);
  return contentsOf({ ...home, lakeFiles: async () => lakeFilesIn(folder) }).finally(() => home.database.close());
}

export const namesIn = (folder: string) => readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort();
export const draftsIn = (folder: string) => namesIn(folder).filter((name) => name.endsWith('.tmp'));

/** Each file's name and the digest of its bytes. */
export function bytesOf(folder: string): Record<string, string> {
  const files = namesIn(folder).filter((name) => statSync(join(folder, name)).isFile());
  const digest = (name: string) =>
    createHash('sha256')
      .update(readFileSync(join(folder, name)))
      .digest('hex');
  return Object.fromEntries(files.map((name) => [name, digest(name)]));
}

/** A failure as users should meet it: the cause, then a remedy of its own, and no stack trace. */
export function expectRefusal({ code, stderr }: { code: number | null; stderr: string }, cause: RegExp): void {
  expect(stderr).toMatch(cause);
  expect(stderr).toMatch(/^error: .+\n.+/m);
  expect(stderr).not.toMatch(/^\s+at |REVIEWPULSE_DEBUG/m);
  expect(code).toBe(1);
}
