import * as z from 'zod';
import type { Observation, Review } from './record.js';
import { type Checked, checker, reviewSchema } from './schema.js';

const MESSAGE_FORMAT = 1;

let lastSeenAt = 0;

/** Stamps a review with the present. Stamps never repeat, so of two rows in one file the later wins. */
export function observe(review: Review): Observation {
  lastSeenAt = Math.max(lastSeenAt + 1, Date.now() * 1000);
  return { review, seenAt: lastSeenAt };
}

const checkMessage = checker(
  z.object({
    format: z.int().max(MESSAGE_FORMAT, 'is newer than this release reads: upgrade reviewpulse'),
    seenAt: z.int().nonnegative(),
    review: reviewSchema,
  }),
);

/** The form an observation has on Kinesis and among the records set aside. */
export function encodeObservation(observation: Observation): string {
  return JSON.stringify({ format: MESSAGE_FORMAT, ...observation });
}

export function decodeObservation(message: string): Checked<Observation> {
  let json: unknown;
  try {
    json = JSON.parse(message);
  } catch {
    return { ok: false, reason: 'the record is not JSON' };
  }
  const checked = checkMessage(json);
  return checked.ok ? { ok: true, value: { review: checked.value.review, seenAt: checked.value.seenAt } } : checked;
}
