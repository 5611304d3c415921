// Google Play answers in nested arrays with no field names, so every position is checked before it is believed.
import { authorHash } from '../../review/identity.js';
import type { Review } from '../../review/record.js';
import { type Checked, checkReview } from '../../review/schema.js';
import { FeedError, type RawRecord } from '../feed.js';
import { malformed, parseJson } from '../http.js';

export const GOOGLE_PLAY = 'google-play';

const SERVICE = 'Google Play';
const SLOT = { id: 0, author: 1, stars: 2, text: 4, time: 5, thumbsUp: 6, reply: 7, account: 9, version: 10 } as const;

function at(value: unknown, ...path: number[]): unknown {
  return path.reduce((inner, index) => (Array.isArray(inner) ? inner[index] : undefined), value) ?? null;
}

function holds(value: unknown, test: (text: string) => boolean, depth = 8): boolean {
  if (typeof value === 'string') return test(value);
  return depth > 0 && Array.isArray(value) && value.some((inner) => holds(inner, test, depth - 1));
}

/** The reviews in a response, and the next page's token. Throws unless the response is plainly one or the other. */
export function readResponse(
  body: string,
  feed: { subject: string; lang: string },
): { records: RawRecord[]; token: string | null } {
  const frames = body.startsWith(")]}'") ? parseJson(body.slice(4)) : undefined;
  const frame: unknown = Array.isArray(frames) ? frames.find((entry) => at(entry, 0) === 'wrb.fr') : undefined;
  const json = at(frame, 2);
  const payload = typeof json === 'string' ? parseJson(json) : null;
  const list = at(payload, 0);

  // A review may mention the error by name, so a page that has reviews is not searched for it.
  if (!Array.isArray(at(list, 0)) && body.includes('PlayGatewayError')) {
    throw new FeedError('throttled', 'Google Play is limiting requests (PlayGatewayError). Try again later.');
  }
  if (frame === undefined) {
    throw malformed(SERVICE, /^\s*</.test(body) ? 'a web page instead of reviews' : 'an answer that cannot be read');
  }
  if (payload === null) {
    throw new FeedError(
      'malformed',
      'Google Play sent an answer with no payload, as it may when busy. Try again later.',
    );
  }
  if (!Array.isArray(payload)) throw malformed(SERVICE, 'a payload that cannot be read');
  // An app with no reviews in a language.
  if (list === null && !holds(payload, () => true)) return { records: [], token: null };
  if (!Array.isArray(list)) throw malformed(SERVICE, 'a page without its list of reviews');

  const records = list.map((slots) => ({ ...feed, ...withoutReviewer(slots) }));
  if (list.length > 2 && list.every((slots) => at(slots, SLOT.time) === null)) {
    throw malformed(SERVICE, 'a page of reviews without dates');
  }
  const token = at(payload, 1, 1);
  if (typeof token === 'string' && /^[\w+/=.:~-]{1,8000}$/.test(token)) return { records, token };
  if (token || holds(payload.slice(1), (text) => text !== '')) {
    throw malformed(SERVICE, 'a page whose token for the next is not where it belongs', { salvaged: records });
  }
  return { records, token: null };
}

function withoutReviewer(slots: unknown): RawRecord {
  if (!Array.isArray(slots)) return { authorHash: null, slots: null };
  const author = at(slots, SLOT.account, 0) ?? at(slots, SLOT.author, 0);
  // In a record whose fields have moved, the reviewer is known by the address of the avatar.
  const isAvatar = (inner: unknown): boolean =>
    Array.isArray(inner) && holds(inner, (text) => /^https?:\/\//.test(text));
  const isReviewer = (slot: unknown, index: number): boolean =>
    index === SLOT.author || index === SLOT.account || (Array.isArray(slot) && slot.some(isAvatar));
  return {
    authorHash: typeof author === 'string' ? authorHash(GOOGLE_PLAY, author) : null,
    slots: slots.map((slot, index) => (isReviewer(slot, index) ? null : slot)),
  };
}

export function decodeRecord({ subject, lang, authorHash, slots }: RawRecord): Checked<Review> {
  if (!Array.isArray(slots)) return { ok: false, reason: 'the record is not a list of fields' };
  if (at(slots, SLOT.stars) === null) return { ok: false, reason: 'rating is missing' };
  return checkReview({
    id: at(slots, SLOT.id),
    source: GOOGLE_PLAY,
    subject,
    text: at(slots, SLOT.text),
    rating: at(slots, SLOT.stars),
    date: instant(at(slots, SLOT.time)),
    lang,
    version: at(slots, SLOT.version) || null,
    helpful: at(slots, SLOT.thumbsUp),
    reply: at(slots, SLOT.reply, 1) || null,
    replyDate: instant(at(slots, SLOT.reply, 2)),
    authorHash,
  });
}

/** From `[seconds, nanoseconds]`. Anything else becomes a value that the schema rejects. */
function instant(time: unknown): string | null {
  if (time === null) return null;
  const [seconds, nanos] = [at(time, 0), at(time, 1) ?? 0];
  if (typeof seconds !== 'number' || typeof nanos !== 'number') return 'invalid';
  return new Date(seconds * 1000 + Math.floor(nanos / 1e6)).toJSON() ?? 'invalid';
}
