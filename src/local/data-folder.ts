import { existsSync, mkdirSync, readFileSync, realpathSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as z from 'zod';
import { codeOf, messageOf, NewerFormatError, UserError } from '../errors.js';

/** Covers the database's tables, the rollups in them and the lake. */
export const DATA_FORMAT = 1;

const marker = z.object({ format: z.int().positive() });

/**
 * Creates the folder if need be, and returns its real path. The format is kept outside the database, because a later
 * release's DuckDB file might not even open.
 */
export function prepareDataFolder(folder: string): string {
  const file = join(folder, 'format.json');
  const format = readFormat(file) ?? create(folder, file);
  if (format > DATA_FORMAT) throw new NewerFormatError(`The data in ${folder}`, format, DATA_FORMAT);
  return realpathSync(folder);
}

function readFormat(file: string): number | null {
  try {
    return marker.parse(JSON.parse(readFileSync(file, 'utf8'))).format;
  } catch (cause) {
    if (codeOf(cause) === 'ENOENT' || codeOf(cause) === 'ENOTDIR') return null;
    if (codeOf(cause)) throw cause;
    throw new UserError(`${file} is damaged, so the format of the data beside it is unknown.`, {
      remedy: `Restore it from a backup. If no later release has used the folder, it should read {"format":${DATA_FORMAT}}.`,
      cause,
    });
  }
}

function create(folder: string, file: string): number {
  const draft = `${file}.${process.pid}.tmp`;
  try {
    mkdirSync(folder, { recursive: true });
    writeFileSync(draft, `${JSON.stringify({ format: DATA_FORMAT })}\n`, { flush: true });
    renameSync(draft, file);
    return DATA_FORMAT;
  } catch (cause) {
    if (existsSync(draft)) rmSync(draft);
    if (codeOf(cause) === 'ENOSPC') throw cause;
    throw new UserError(`Cannot keep data in ${folder}: ${messageOf(cause)}`, {
      remedy: 'Name a folder that can be written with --data.',
      cause,
    });
  }
}
