import { hash } from 'node:crypto';
import { REVIEW_FIELDS, type Review, type StoredReview } from './record.js';

/** A short, URL-safe digest of some values. Keys are made with it, so changing it would change the data format. */
export function digest(parts: readonly unknown[], length = 22): string {
  return hash('sha256', JSON.stringify(parts), 'base64url').slice(0, length);
}

/** Identity is source, subject and the source's own id. The key stands for the three at a fixed length. */
export function reviewKey({ source, subject, id }: Pick<Review, 'source' | 'subject' | 'id'>): string {
  return digest([source, subject, id]);
}

/** A pseudonym for counting reviewers. `author` is the source's account id, or failing that the name. */
export function authorHash(source: string, author: string): string {
  return digest(['author', source, author], 12);
}

// The stored language is the detected one, so the source's own says nothing about a change.
const CONTENT_FIELDS = REVIEW_FIELDS.filter((field) => field !== 'lang');

export function sameContent(a: Review, b: Review): boolean {
  return CONTENT_FIELDS.every((field) => a[field] === b[field]);
}

type Edit = Pick<StoredReview, 'date' | 'seenAt' | 'revision'>;

/**
 * Orders the edits of one review: of two such strings the greater is the newer edit, in every store and in the lake.
 * Dates count in whole seconds because sources disagree about the fraction. Any date is newer than none.
 */
export function editOrder({ date, seenAt, revision }: Edit): string {
  const second = date?.slice(0, 19) ?? '0000-00-00T00:00:00';
  return `${second}|${String(seenAt).padStart(16, '0')}|${String(revision).padStart(12, '0')}`;
}
