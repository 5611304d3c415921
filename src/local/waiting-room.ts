import { mkdirSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** A process that has not asked again for this long has died or given up. */
const PATIENCE_MS = 1500;

/** How processes ask each other for the database: each one that is waiting keeps touching a file named after it. */
export class WaitingRoom {
  readonly #folder: string;
  readonly #ticket: string;

  constructor(dataFolder: string) {
    this.#folder = join(dataFolder, '.waiting');
    this.#ticket = join(this.#folder, String(process.pid));
  }

  ask(): void {
    mkdirSync(this.#folder, { recursive: true });
    writeFileSync(this.#ticket, '');
  }

  leave(): void {
    rmSync(this.#ticket, { force: true });
  }

  /** The other processes that are waiting. */
  others(): string[] {
    if (!statSync(this.#folder, { throwIfNoEntry: false })) return [];
    return readdirSync(this.#folder).filter((name) => {
      const askedAt = statSync(join(this.#folder, name), { throwIfNoEntry: false })?.mtimeMs ?? 0;
      return name !== String(process.pid) && Date.now() - askedAt < PATIENCE_MS;
    });
  }
}
