import type { Feed } from '../sources/feed.js';
import { type Column, clip } from './table.js';

type Named = Pick<Feed, 'source' | 'subject' | 'variant'>;

export const FEED_COLUMNS: Column<Named>[] = [
  { title: 'Source', cell: (feed) => feed.source },
  { title: 'Subject', cell: (feed) => feed.subject },
  { title: 'Feed', cell: (feed) => feed.variant, width: 24 },
];

/** Each distinct message once, after the feeds it is about. */
export function feedNotes(feeds: readonly (Named & { message: string | null })[]): string[] {
  const names = new Map<string, string[]>();
  for (const { subject, variant, message } of feeds) {
    if (message) names.set(message, [...(names.get(message) ?? []), `${subject} (${clip(variant, 24)})`]);
  }
  return Array.from(
    names,
    ([message, list]) => `${list.length > 3 ? `${list.length} feeds` : list.join(', ')}: ${message}`,
  );
}
