import { setTimeout as sleep } from 'node:timers/promises';
import { UserError } from '../errors.js';
import type { Observation } from '../review/record.js';
import type { BadRecord, ReviewStream, SetAside, Tally } from './ports.js';
import { addTally, emptyTally } from './tally.js';

const BATCH = 1000;
const GATHER_MS = 250;
const SETTLE_EVERY_MS = 3000;
/** Past either, the inputs wait for the store. */
const MOST_WAITING = { records: 50_000, characters: 50_000_000 };
const RETRY_WAITS_MS = [200, 1000, 3000];

export interface Destination {
  stream: ReviewStream;
  setAside: Pick<SetAside, 'add'>;
  settle(): Promise<void>;
}

/** Holds reviews that have been answered until they are stored, so that no answer waits for the store. */
export class Outbox {
  tally: Tally = emptyTally();
  readonly #reviews: Observation[] = [];
  readonly #bad: BadRecord[] = [];
  #characters = 0;
  #closed = false;

  add(observation: Observation): void {
    this.#reviews.push(observation);
    this.#characters += observation.review.text.length;
  }

  setAside(record: BadRecord): void {
    this.#bad.push(record);
    this.#characters += record.payload.length;
  }

  get isFull(): boolean {
    return this.#reviews.length + this.#bad.length > MOST_WAITING.records || this.#characters > MOST_WAITING.characters;
  }

  /** What has not been stored. */
  get waiting(): readonly Observation[] {
    return this.#reviews;
  }

  /** Nothing more will be added. */
  close(): void {
    this.#closed = true;
  }

  /** Stores what is added, until closed and empty. If the store keeps failing, it throws and leaves the rest waiting. */
  async deliver(destination: Destination): Promise<void> {
    let settledAt = performance.now();
    let unsettled = false;
    while (!this.#closed || this.#reviews.length + this.#bad.length > 0) {
      if (!this.#closed && this.#reviews.length < BATCH) await sleep(GATHER_MS);
      unsettled ||= this.#reviews.length > 0;
      await withRetries(() => this.#deliverBatch(destination));
      if (unsettled && this.#reviews.length < BATCH && performance.now() - settledAt > SETTLE_EVERY_MS) {
        await withRetries(destination.settle);
        [settledAt, unsettled] = [performance.now(), false];
      }
    }
    await withRetries(destination.settle);
  }

  async #deliverBatch({ stream, setAside }: Destination): Promise<void> {
    const reviews = this.#reviews.slice(0, BATCH);
    if (reviews.length > 0) this.tally = addTally(this.tally, await stream.publish(reviews));
    for (const { review } of this.#reviews.splice(0, reviews.length)) this.#characters -= review.text.length;

    const bad = this.#bad.slice(0, BATCH);
    if (bad.length > 0) await setAside.add(bad);
    for (const { payload } of this.#bad.splice(0, bad.length)) this.#characters -= payload.length;
    this.tally.setAside += bad.length;
  }
}

async function withRetries(work: () => Promise<void>): Promise<void> {
  for (const waitMs of RETRY_WAITS_MS) {
    try {
      return await work();
    } catch (error) {
      // These say what to do, and waiting is not it.
      if (error instanceof UserError) throw error;
      await sleep(waitMs);
    }
  }
  await work();
}
