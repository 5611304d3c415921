import { statSync } from 'node:fs';
import { dayCutter } from '../../review/days.js';
import type { Database } from '../database.js';
import type { Parameters } from '../sql.js';

/** One revision of the data. Results are shared between callers, so they are not to be changed. */
export interface Snapshot {
  revision: string;
  today: string;
  select<Row>(sql: string, parameters?: Parameters): Promise<readonly Row[]>;
  /** Runs `read` once for this snapshot, however often it is asked for under the same key. */
  once<T>(key: string, read: () => Promise<T>): Promise<T>;
}

/** A commit reaches the log just before it can be read, so a file this fresh may hide one. */
const SETTLING_MS = 1000;
const MOST_REMEMBERED = 100;

// Every write of reviews leaves a new highest mark, which stays until a rollup with a higher revision replaces it.
const REVISION = `SELECT concat_ws('.', (SELECT coalesce(max(mark), 0) FROM stale), (SELECT coalesce(max(revision), 0) FROM rollups),
  (SELECT coalesce(sum(version), 0) FROM state)) AS stored`;

/**
 * Returns a function that gives the current snapshot. Each query runs once for each revision of the data. While the
 * database's files are untouched it is not even opened, so an idle page costs other processes nothing.
 */
export function watchSnapshots(database: Database, timeZone: string): () => Promise<Snapshot> {
  const dayOf = dayCutter(timeZone);
  let checked: { files: string; stored: string } | undefined;
  let snapshot: Snapshot | undefined;

  return async () => {
    const stats = [database.file, `${database.file}.wal`].map((file) => statSync(file, { throwIfNoEntry: false }));
    const files = stats.map((stat) => `${stat?.size} ${stat?.mtimeMs}`).join();
    const settled = stats.every((stat) => !stat || Math.abs(Date.now() - stat.mtimeMs) > SETTLING_MS);
    const stored =
      checked?.files === files ? checked.stored : (await database.select<{ stored: string }>(REVISION))[0]!.stored;
    checked = settled ? { files, stored } : undefined;

    const today = dayOf(new Date().toISOString());
    const revision = `${stored}.${today}`;
    if (snapshot?.revision !== revision) snapshot = { revision, today, ...remembering(database) };
    return snapshot;
  };
}

function remembering(database: Database): Pick<Snapshot, 'select' | 'once'> {
  const results = new Map<string, Promise<unknown>>();
  const once = <T>(key: string, read: () => Promise<T>): Promise<T> => {
    let result = results.get(key);
    if (!result) {
      result = read();
      result.catch(() => results.delete(key));
    }
    // A Map keeps the order of insertion, so its first key is the one used longest ago.
    results.delete(key);
    results.set(key, result);
    if (results.size > MOST_REMEMBERED) results.delete(results.keys().next().value!);
    return result as Promise<T>;
  };
  return {
    once,
    select: (sql, parameters) => once(JSON.stringify([sql, parameters]), () => database.select(sql, parameters)),
  };
}
