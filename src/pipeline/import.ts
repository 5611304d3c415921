import { observe } from '../review/observation.js';
import type { Observation } from '../review/record.js';
import type { Row } from '../sources/files/read-reviews.js';
import type { ReviewStream, Tally } from './ports.js';
import { addTally, emptyTally } from './tally.js';

const BATCH_REVIEWS = 5000;
/** Keeps a batch of long reviews as small in memory as one of short ones. */
const BATCH_CHARACTERS = 4_000_000;
/** One for each step: looking up, classifying, the lake and the store. */
const BATCHES_IN_FLIGHT = 4;
const LINES_KEPT = 10;
const SUBJECTS_KEPT = 10;

type LeftOut = Exclude<Row, { kind: 'review' }>;

export interface Reason {
  kind: LeftOut['kind'];
  reason: string;
  count: number;
  /** The first few. */
  lines: number[];
}

export interface ImportOutcome extends Tally {
  /** The rows that were reviews. */
  read: number;
  skipped: number;
  rejected: number;
  reasons: Reason[];
  /** The first few. */
  subjects: string[];
  /** The signal stopped it before the end of the file. */
  stopped: boolean;
}

export interface ImportContext {
  stream: ReviewStream;
  onRejected(rows: Extract<Row, { kind: 'rejected' }>[]): Promise<void>;
  onProgress?: (read: number) => void;
  signal?: AbortSignal;
}

/** Publishes a file's reviews in batches, reading the next while earlier ones are being stored. */
export async function importRows(rows: AsyncIterable<Row[]>, context: ImportContext): Promise<ImportOutcome> {
  const counts = { read: 0, skipped: 0, rejected: 0, stopped: false };
  const reasons = new Map<string, Reason>();
  const subjects = new Set<string>();
  const publisher = new Publisher(context.stream);
  try {
    for await (const some of rows) {
      for (const row of some) {
        counts.stopped = context.signal?.aborted ?? false;
        if (counts.stopped) break;
        if (row.kind === 'review') {
          counts.read++;
          if (subjects.size < SUBJECTS_KEPT) subjects.add(row.review.subject);
          const observation = row.seenAt ? { review: row.review, seenAt: row.seenAt } : observe(row.review);
          if (publisher.add(observation)) await publisher.send();
        } else {
          counts[row.kind]++;
          note(reasons, row);
        }
      }
      if (counts.stopped) break;
      const rejected = some.filter((row) => row.kind === 'rejected');
      if (rejected.length > 0) await context.onRejected(rejected);
      context.onProgress?.(counts.read);
    }
    await publisher.send();
  } finally {
    await publisher.finish();
  }
  return { ...publisher.tally, ...counts, reasons: [...reasons.values()], subjects: [...subjects] };
}

function note(reasons: Map<string, Reason>, { kind, reason, line }: LeftOut): void {
  if (!reasons.has(reason)) reasons.set(reason, { kind, reason, count: 0, lines: [] });
  const entry = reasons.get(reason)!;
  if (entry.count++ < LINES_KEPT) entry.lines.push(line);
}

/** Keeps a few batches in flight, unless they share a review: both would then count it as added. */
class Publisher {
  tally = emptyTally();
  readonly #stream: ReviewStream;
  readonly #flights: { ids: Set<string>; landed: Promise<void> }[] = [];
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
    const ids = batch.map(({ review }) => review.id);
    const rival = this.#flights.findLastIndex((flight) => ids.some((id) => flight.ids.has(id)));
    const ahead = Math.max(rival + 1, this.#flights.length + 1 - BATCHES_IN_FLIGHT);
    for (let left = ahead; left > 0; left--) await this.#flights.shift()!.landed;

    const landed = this.#stream.publish(batch).then((tally) => {
      this.tally = addTally(this.tally, tally);
    });
    // A failure is thrown when its turn to be awaited comes.
    landed.catch(() => {});
    this.#flights.push({ ids: new Set(ids), landed });
  }

  async finish(): Promise<void> {
    const landings = this.#flights.map(({ landed }) => landed);
    await Promise.allSettled(landings);
    await Promise.all(landings);
  }
}
