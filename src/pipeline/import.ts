import { observe } from '../review/observation.js';
import type { Row } from '../sources/files/read-reviews.js';
import type { ReviewStream, Tally } from './ports.js';
import { Publisher } from './publisher.js';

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
