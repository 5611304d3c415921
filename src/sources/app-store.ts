// Apple's public feed of customer reviews: the newest 500 for an app in one country.
import * as z from 'zod';
import { appsIn } from '../config/feeds.js';
import { authorHash } from '../review/identity.js';
import type { Review } from '../review/record.js';
import { type Checked, check, checkReview } from '../review/schema.js';
import { FeedError, type Page, type RawRecord, type Source } from './feed.js';
import { badStatus, getJson, malformed } from './http.js';

const NAME = 'app-store';
const SERVICE = 'The App Store';
const PAGE_SIZE = 50;
const LAST_PAGE = 10;

const label = z.object({ label: z.string('is not text') }, 'is missing').transform((field) => field.label);
/** A list of one arrives as the bare item, and a list of none is left out. */
const list = z
  .unknown()
  .optional()
  .transform((items): unknown[] => [items ?? []].flat());

const feedSchema = z.object({ feed: z.object({ entry: list, link: list }) });
const lastLinkSchema = z.object({ attributes: z.object({ rel: z.literal('last'), href: z.string() }) });
const authorSchema = z.object({ uri: label.optional(), name: label.optional() });
const entrySchema = z.object({
  id: label,
  updated: label,
  title: label.optional(),
  content: label,
  'im:rating': label,
  'im:version': label.optional(),
  'im:voteSum': label.optional(),
});

export const appStore: Source = {
  name: NAME,
  origin: 'https://itunes.apple.com',
  originVariable: 'REVIEWPULSE_APP_STORE_ORIGIN',
  backfill: LAST_PAGE * PAGE_SIZE,
  overlapHours: 72,
  decode,

  feeds: (settings, { origin }) =>
    appsIn('app-store', settings).flatMap(({ id, subject, countries }) =>
      countries.map((country) => ({
        subject,
        variant: country,
        target: id,
        async fetchPage({ token, signal }): Promise<Page> {
          const number = Number(token ?? 1);
          const url = `${origin}/${country}/rss/customerreviews/page=${number}/id=${id}/sortby=mostrecent/json`;
          const { status, headers, json } = await getJson(url, signal);
          // Apple's edge answers 403 to an address that asks too often.
          if (status === 403)
            throw new FeedError('throttled', `${SERVICE} is limiting requests (HTTP 403). Try again later.`);
          if (status === 400) {
            const message = `${SERVICE} refused the request (HTTP 400). Check the app id, and that "${country}" is a storefront.`;
            throw new FeedError('refused', message, { lasting: true });
          }
          if (status !== 200) throw badStatus(SERVICE, status, headers.get('retry-after'));
          return pageOf(json, number, subject);
        },
      })),
    ),
};

function pageOf(json: unknown, number: number, subject: string): Page {
  const feed = feedSchema.safeParse(json).data?.feed;
  if (!feed) throw malformed(SERVICE, 'something other than a review feed');
  const records = feed.entry.filter((entry) => !describesApp(entry)).map((entry) => withoutReviewer(entry, subject));
  // Empty pages also turn up at random, in feeds that have reviews.
  if (records.length === 0) return { records, next: { end: 'doubtful' } };

  const lastLink = feed.link.map((link) => lastLinkSchema.safeParse(link).data).find(Boolean);
  const last = Number(/page=(\d+)/.exec(lastLink?.attributes.href ?? '')?.[1] ?? 0);
  const hasMore = number < last || feed.entry.length >= PAGE_SIZE;
  if (!hasMore) return { records, next: { end: 'certain' } };
  if (number === LAST_PAGE) return { records, next: { end: 'limit' } };
  return { records, next: number === last ? { end: 'certain' } : { token: String(number + 1) } };
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

function describesApp(entry: unknown): boolean {
  return isObject(entry) && 'im:name' in entry && !('im:rating' in entry);
}

function withoutReviewer(raw: unknown, subject: string): RawRecord {
  const { author, ...entry } = isObject(raw) ? raw : { value: raw };
  const { uri, name } = authorSchema.safeParse(author).data ?? {};
  const reviewer = [uri, name].filter(Boolean).join(' ');
  return { subject, authorHash: reviewer ? authorHash(NAME, reviewer) : null, entry };
}

function decode(record: RawRecord): Checked<Review> {
  const checked = check(entrySchema, record.entry);
  if (!checked.ok) return checked;
  const entry = checked.value;
  return checkReview({
    id: entry.id,
    source: NAME,
    subject: record.subject,
    // Some reviewers say it all in the title.
    text: entry.content.trim() ? entry.content : entry.title,
    title: entry.title || null,
    rating: Number(entry['im:rating']),
    date: entry.updated,
    version: entry['im:version'] || null,
    helpful: entry['im:voteSum'] ? Number(entry['im:voteSum']) : null,
    authorHash: record.authorHash,
  });
}
