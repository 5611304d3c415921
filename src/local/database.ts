import { existsSync } from 'node:fs';
import { link, rm } from 'node:fs/promises';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { type DuckDBConnection, DuckDBInstance } from '@duckdb/node-api';
import { messageOf, UserError } from '../errors.js';
import { Absences } from './absences.js';
import { type Parameters, select } from './sql.js';
import { CREATE_TABLES } from './tables.js';
import { WaitingRoom } from './waiting-room.js';

const POLL_MS = 40;
/** Changing hands costs a checkpoint, so each holder gets a turn worth having. */
const SHORTEST_TURN_MS = 300;
/** Letting go of an idle file frees its cache, and lets other tools open it. */
const IDLE_MS = 60_000;
const LONGEST_WAIT_MS = 60_000;

const SETTINGS = {
  autoinstall_known_extensions: 'false',
  autoload_known_extensions: 'false',
  // A query spins while it waits for its helper threads, which wastes a core if JavaScript is keeping them waiting.
  threads: String(Math.max(1, availableParallelism() - 1)),
  checkpoint_threshold: '64MB',
};

const LOCKED = /could not set lock|being used by another process|already open in/i;
const DAMAGED = /not a valid DuckDB database|corrupt|checksum|could not read enough bytes|serialization error/i;

// The operating system's lock does not keep a process from itself, so each file has one owner in this one.
const databases = new Map<string, Database>();

/**
 * The DuckDB file of a data folder. Only one process can have it open, so processes take turns: the holder closes it
 * between two operations when another is waiting. That is how commands work while `start` is running.
 */
export class Database {
  readonly file: string;
  /** Of the turn in progress. */
  absences = new Absences();
  readonly #room: WaitingRoom;
  #instance: DuckDBInstance | null = null;
  /** An opening or a hand-over in progress. Operations wait for it. */
  #change: Promise<void> | null = null;
  #operations = new Set<Promise<unknown>>();
  #writes: Promise<unknown> = Promise.resolve();
  #watch: NodeJS.Timeout | undefined;
  #openedAt = 0;
  #usedAt = 0;
  #servedFirst: string[] = [];

  private constructor(folder: string) {
    this.file = join(folder, 'reviews.duckdb');
    this.#room = new WaitingRoom(folder);
  }

  /** `folder` is from `prepareDataFolder`. */
  static of(folder: string): Database {
    if (!databases.has(folder)) databases.set(folder, new Database(folder));
    return databases.get(folder)!;
  }

  /** Runs `work` on a connection of its own. It holds up other processes, and must not call back into this object. */
  async use<T>(work: (connection: DuckDBConnection) => Promise<T>): Promise<T> {
    while (this.#change || !this.#instance) await (this.#change ?? this.#begin(this.#open()));
    const operation = this.#instance
      .connect()
      .then((connection) => work(connection).finally(() => connection.closeSync()));
    this.#operations.add(operation);
    try {
      return await operation;
    } catch (error) {
      // After a fatal error, such as a full disk during a checkpoint, DuckDB refuses everything until it is reopened.
      if (/FATAL/.test(messageOf(error))) void this.close();
      throw this.#explained(error);
    } finally {
      this.#operations.delete(operation);
      this.#usedAt = performance.now();
    }
  }

  select<Row>(sql: string, parameters?: Parameters): Promise<Row[]> {
    return this.use((connection) => select<Row>(connection, sql, parameters));
  }

  /** All or nothing, and one at a time. `onEnd` is called either way, before the next one begins. */
  transaction<T>(work: (connection: DuckDBConnection) => Promise<T>, onEnd?: () => void): Promise<T> {
    const earlier = this.#writes;
    // Closing the connection rolls back whatever was not committed.
    const result = this.use(async (connection) => {
      // DuckDB takes its snapshot at the first use of a table, so this much need not wait in line.
      await connection.run('BEGIN');
      await earlier;
      const value = await work(connection);
      await connection.run('COMMIT');
      return value;
    }).finally(onEnd);
    this.#writes = Promise.allSettled([earlier, result]).then(() => {});
    return result;
  }

  /** Lets go of the file once running operations finish. The next operation opens it again. */
  async close(): Promise<void> {
    while (this.#change) await this.#change.catch(() => {});
    await this.#begin(this.#release());
  }

  #begin(change: Promise<void>): Promise<void> {
    this.#change = change.finally(() => {
      this.#change = null;
    });
    return this.#change;
  }

  async #open(): Promise<void> {
    const deadline = performance.now() + LONGEST_WAIT_MS;
    try {
      while (!(await this.#tryOpen())) {
        if (performance.now() > deadline) {
          throw new UserError(`Another program has kept ${this.file} open for ${LONGEST_WAIT_MS / 1000} seconds.`, {
            remedy: 'Close it, or resume it if it is a suspended reviewpulse command, and try again.',
          });
        }
        this.#room.ask();
        await sleep(POLL_MS);
      }
    } finally {
      this.#room.leave();
    }
    this.#openedAt = this.#usedAt = performance.now();
    this.#watch = setInterval(() => this.#yieldIfWanted(), POLL_MS).unref();
  }

  async #tryOpen(): Promise<boolean> {
    const waiting = this.#room.others();
    this.#servedFirst = this.#servedFirst.filter((other) => waiting.includes(other));
    if (this.#servedFirst.length > 0) return false;

    let instance: DuckDBInstance | undefined;
    try {
      await createWhole(this.file);
      instance = await DuckDBInstance.create(this.file, SETTINGS);
      const connection = await instance.connect();
      await connection.run(CREATE_TABLES).finally(() => connection.closeSync());
      this.#instance = instance;
      return true;
    } catch (error) {
      instance?.closeSync();
      if (LOCKED.test(messageOf(error))) return false;
      throw this.#explained(error);
    }
  }

  #yieldIfWanted(): void {
    const now = performance.now();
    if (this.#change || now - this.#openedAt < SHORTEST_TURN_MS) return;
    this.#servedFirst = this.#room.others();
    const idle = this.#operations.size === 0 && now - this.#usedAt > IDLE_MS;
    if (this.#servedFirst.length > 0 || idle) void this.#begin(this.#release());
  }

  async #release(): Promise<void> {
    clearInterval(this.#watch);
    await Promise.allSettled(this.#operations);
    this.#instance?.closeSync();
    this.#instance = null;
    this.absences = new Absences();
  }

  #explained(cause: unknown): unknown {
    if (cause instanceof UserError || !DAMAGED.test(messageOf(cause))) return cause;
    return new UserError(`The database ${this.file} is damaged: ${messageOf(cause)}`, {
      remedy: 'Restore it from a backup, or move it away and import the Parquet files in the lake folder beside it.',
      cause,
    });
  }
}

/** DuckDB writes a new file in place, so a full disk or a kill would leave a stub that it then refuses as damaged. */
async function createWhole(file: string): Promise<void> {
  // A log whose database was moved away is left to DuckDB, which discards it only when it creates the file itself.
  if (existsSync(file) || existsSync(`${file}.wal`)) return;
  const draft = `${file}.${process.pid}.tmp`;
  try {
    await rm(draft, { force: true });
    (await DuckDBInstance.create(draft, SETTINGS)).closeSync();
    // Unlike a rename, this never replaces a rival's file. Where links do not exist, DuckDB creates the file after all.
    await link(draft, file).catch(() => {});
  } finally {
    await rm(draft, { force: true });
  }
}
