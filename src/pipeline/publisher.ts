import type { Observation } from '../review/record.js';
import { HashIndex, hashOf } from '../text/hash.js';
import type { ReviewStream } from './ports.js';
import { addTally, emptyTally } from './tally.js';

const BATCH_REVIEWS = 8000;
/** Keeps a batch of long reviews as small in memory as one of short ones. */
const BATCH_CHARACTERS = 4_000_000;
/** One being classified, one being written, and one between the two. */
const BATCHES_IN_FLIGHT = 3;

interface Flight {
  batch: readonly Observation[];
  /** The hashes of its reviews' ids. */
  ids: HashIndex;
  landed: Promise<void>;
}

/** Hashes rule out nearly every id, in a fraction of the time that a set of the ids takes. */
function sharesId(hashes: Int32Array, batch: readonly Observation[], flight: Flight): boolean {
  const found = new Int32Array(hashes.length);
  flight.ids.findEach(hashes, hashes.length, found);
  const suspects = new Set(batch.filter((_, at) => found[at] !== 0).map(({ review }) => review.id));
  return suspects.size > 0 && flight.batch.some(({ review }) => suspects.has(review.id));
}

/** Keeps a few batches in flight, unless they share a review: both would then count it as added. */
export class Publisher {
  tally = emptyTally();
  readonly #stream: ReviewStream;
  readonly #flights: Flight[] = [];
  #batch: Observation[] = [];
  #characters = 0;

  constructor(stream: ReviewStream) {
    this.#stream = stream;
  }

  /** True once the batch is full. */
  add(observation: Observation): boolean {
    this.#characters += observation.review.text.length;
    return this.#batch.push(observation) >= BATCH_REVIEWS || this.#characters >= BATCH_CHARACTERS;
  }

  async send(): Promise<void> {
    const batch = this.#batch;
    if (batch.length === 0) return;
    this.#batch = [];
    this.#characters = 0;
    const ids = new Int32Array(batch.map(({ review }) => hashOf(review.id)));
    const rival = this.#flights.findLastIndex((flight) => sharesId(ids, batch, flight));
    const ahead = Math.max(rival + 1, this.#flights.length + 1 - BATCHES_IN_FLIGHT);
    for (let left = ahead; left > 0; left--) await this.#flights.shift()!.landed;

    const landed = this.#stream.publish(batch).then((tally) => {
      this.tally = addTally(this.tally, tally);
    });
    // A failure is thrown when its turn to be awaited comes.
    landed.catch(() => {});
    this.#flights.push({ ids: HashIndex.of(ids), batch, landed });
  }

  async finish(): Promise<void> {
    const landings = this.#flights.map(({ landed }) => landed);
    await Promise.allSettled(landings);
    await Promise.all(landings);
  }
}
