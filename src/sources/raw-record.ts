import * as z from 'zod';
import type { Observation } from '../review/record.js';
import { type Checked, check } from '../review/schema.js';
import type { RawRecord, Source } from './feed.js';
import { parseJson } from './http.js';

const FORMAT = 1;

const payloadSchema = z.object(
  {
    format: z.int().max(FORMAT, 'is newer than this release reads: upgrade reviewpulse'),
    record: z.record(z.string(), z.unknown()),
  },
  'the record is not a JSON object',
);

/** The form a raw record has once set aside. It holds no time, so a record met on every pass is kept once. */
export function encodeRawRecord(record: RawRecord): string {
  return JSON.stringify({ format: FORMAT, record });
}

export function decodeRawRecord(payload: string, source: Pick<Source, 'decode'>): Checked<Observation> {
  const parsed = check(payloadSchema, parseJson(payload));
  const review = parsed.ok ? source.decode(parsed.value.record) : parsed;
  // When it was seen is not known, so it yields to any sound copy of the same edit that has arrived since.
  return review.ok ? { ok: true, value: { review: review.value, seenAt: 0 } } : review;
}
