type Keyed = { key: string };

/** Keys that are looked for and then never written must not pile up. */
const MOST_KEYS = 100_000;

/**
 * The keys that were looked for in vain and have not been written since. Finding a key takes a scan, and this spares a
 * write of new reviews its own. It holds only while no other process can write, so each turn at the file has its own.
 */
export class Absences {
  readonly #lookUps = new Map<string, { finished: boolean }>();

  async lookUp<Row extends Keyed>(wanted: readonly Keyed[], find: () => Promise<Row[]>): Promise<Row[]> {
    if (this.#lookUps.size > MOST_KEYS) this.#lookUps.clear();
    // Noted first, so that a write which finishes during the search, unseen by it, takes its keys out again.
    const lookUp = { finished: false };
    for (const { key } of wanted) this.#lookUps.set(key, lookUp);
    const found = await find();
    this.forget(found);
    lookUp.finished = true;
    return found;
  }

  has({ key }: Keyed): boolean {
    return this.#lookUps.get(key)?.finished === true;
  }

  /** Call it once a write has ended, and before the next begins. */
  forget(written: readonly Keyed[]): void {
    for (const { key } of written) this.#lookUps.delete(key);
  }
}
