import { isUtf8 } from 'node:buffer';
import { randomUUID } from 'node:crypto';
import { digest } from '../../review/identity.js';
import { REVIEW_FIELDS, type Review } from '../../review/record.js';
import { type Checked, checkReview } from '../../review/schema.js';
import type { RawRecord } from '../feed.js';
import { parseJson } from '../http.js';

export const LINES = 'stream';

/** Bounds the memory spent on telling identical dated lines apart. */
const REMEMBERED_LINES = 500_000;

/** The value of a key that names a person. It works on the text, since the JSON may be broken. */
const REVIEWER =
  /("(?!authorHash")\w{0,30}(?:name|author|user|reviewer|avatar|email)\w{0,30}"\s*:\s*)(?:"(?:[^"\\]|\\.)*"?|\d+|\{[^{}]*\}?)/gi;

/** Python and PostgreSQL put a space before the time, and `date +%z` leaves the colon out of the offset. */
const ISO_TIME = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(:\d\d(?:\.\d+)?)?(?:Z| ?([+-]\d\d)(?::?(\d\d))?)?)?$/;

const NOT_TEXT = { ok: false, reason: 'the line is not UTF-8 text' } as const;

export type LineResult = { ok: true; value: Review } | { ok: false; reason: string; record: RawRecord };

export interface LineDefaults {
  subject: string;
  /** Gives the date of a line that has none. Without it, such a review is undated. */
  stamp?: (() => string) | undefined;
}

/** Turns the lines of one input into reviews. */
export class LineParser {
  readonly #defaults: LineDefaults;
  readonly #occurrences = new Map<string, number>();

  constructor(defaults: LineDefaults) {
    this.#defaults = defaults;
  }

  /** Null for a blank line. */
  parse(bytes: Buffer): LineResult | null {
    const line = bytes.toString().trim();
    if (line === '') return null;
    const { subject, stamp } = this.#defaults;
    // A NUL is the mark of UTF-16, which can pass for UTF-8.
    const isText = isUtf8(bytes) && !bytes.includes(0);
    const fields = isText ? fieldsOf(line) : NOT_TEXT;
    const context = { id: this.#idFor(fields.ok ? fields.value : {}), subject, date: stamp?.() ?? null };
    const review = fields.ok ? reviewOf(fields.value, context) : fields;
    if (review.ok) return review;
    // Latin-1 keeps every byte, whatever the encoding really is.
    const kept = (isText ? line : bytes.toString('latin1')).replace(REVIEWER, '$1null');
    return { ...review, record: { ...context, [isText ? 'line' : 'latin1']: kept } };
  }

  /**
   * A dated line is known again by its content, so sending it twice stores it once. An undated "good" today is not
   * yesterday's "good".
   */
  #idFor(fields: RawRecord): string {
    if (fields.id != null || !fields.date) return randomUUID();
    const content = digest(REVIEW_FIELDS.map((field) => (typeof fields[field] === 'object' ? null : fields[field])));
    if (this.#occurrences.size >= REMEMBERED_LINES) this.#occurrences.clear();
    const occurrence = (this.#occurrences.get(content) ?? 0) + 1;
    this.#occurrences.set(content, occurrence);
    return `${content}-${occurrence}`;
  }
}

/** A line is JSON if it opens as a JSON object does. "{sigh} crashed again" is text. */
function fieldsOf(line: string): Checked<RawRecord> {
  if (!/^\{\s*["}]/.test(line)) return { ok: true, value: { text: line } };
  const json = parseJson(line);
  return json === undefined
    ? { ok: false, reason: 'the line is not valid JSON' }
    : { ok: true, value: json as RawRecord };
}

function reviewOf(fields: RawRecord, context: RawRecord): Checked<Review> {
  const { id, version } = fields;
  // Shell scripts and spreadsheets write an absent value as "".
  const [date, rating] = [fields.date, fields.rating].map((value) => (value === '' ? null : value));
  return checkReview({
    ...fields,
    // A larger number has already been rounded by the JSON parser, and would merge with its neighbours.
    id: Number.isSafeInteger(id) ? String(id) : (id ?? context.id),
    source: fields.source ?? LINES,
    subject: fields.subject ?? context.subject,
    version: Number.isInteger(version) ? String(version) : version,
    rating: typeof rating === 'string' && /^\d(\.\d+)?$/.test(rating) ? Number(rating) : rating,
    date: typeof date === 'string' ? inUtcUnlessZoned(date) : (date ?? context.date),
  });
}

function inUtcUnlessZoned(date: string): string {
  const [, day, minute = '00:00', second = ':00', east = '+00', eastMinutes = '00'] = ISO_TIME.exec(date) ?? [];
  return day ? `${day}T${minute}${second}${east}:${eastMinutes}` : date;
}

/** Reads a line that was set aside. */
export function decodeLine(record: RawRecord): Checked<Review> {
  if (typeof record.line !== 'string') return NOT_TEXT;
  const fields = fieldsOf(record.line);
  return fields.ok ? reviewOf(fields.value, record) : fields;
}
