import * as z from 'zod';
import { NewerFormatError } from '../errors.js';
import { type Feed, PROBLEMS } from '../sources/feed.js';
import type { StateStore } from './ports.js';

export const CURSOR_KIND = 'cursor';

const FORMAT = 1;

const instant = z.string().nullable().default(null);
const tally = z.int().default(0);
const landmark = z.object({ id: z.string(), date: z.string() }).nullable().default(null);

/** A reading of a feed from its newest review back. Everything from `top` to `reached` has been handed on. */
const walkSchema = z.object({
  top: landmark,
  reached: instant,
  /** For the next page. Null starts from the top. */
  token: z.string().nullable().default(null),
  count: tally,
  /** Pages that ended at or behind the frontier. */
  pagesBehind: tally,
  /** Passes in which the pages ran out in a way that could not be trusted. */
  doubts: tally,
  ended: z.boolean().default(false),
});

const cursorSchema = z.object({
  format: z.literal(FORMAT),
  source: z.string(),
  subject: z.string(),
  variant: z.string(),
  /** The newest review behind which nothing is missing. */
  frontier: landmark,
  /** A walk towards the frontier that has yet to get there. */
  recent: walkSchema.nullable().default(null),
  /** The walk into the past that began with the first pass. */
  history: walkSchema.prefault({}),
  /** The last `--backfill`, so that any later pass can finish it. */
  wanted: z.int().nullable().default(null),
  /** A stretch of time whose reviews the service would not show. */
  missed: z.object({ from: z.string(), to: z.string() }).nullable().default(null),
  lastAttemptAt: instant,
  lastSuccessAt: instant,
  lastNewAt: instant,
  retryAt: instant,
  failures: tally,
  problem: z.enum(PROBLEMS).nullable().default(null),
  message: z.string().nullable().default(null),
});

export type Walk = z.output<typeof walkSchema>;
export type Cursor = z.output<typeof cursorSchema>;

export function newWalk(): Walk {
  return walkSchema.parse({});
}

export function newCursor({ source, subject, variant }: Pick<Feed, 'source' | 'subject' | 'variant'>): Cursor {
  return cursorSchema.parse({ format: FORMAT, source, subject, variant });
}

/** Null if there is none or it is damaged: the feed is then read afresh, which repeats reviews but counts none twice. */
export function parseCursor(id: string, value: unknown): Cursor | null {
  const format = z.object({ format: z.number() }).safeParse(value).data?.format ?? FORMAT;
  if (format > FORMAT) throw new NewerFormatError(`The cursor of ${id}`, format, FORMAT);
  return cursorSchema.safeParse(value).data ?? null;
}

/** Whether fewer reviews of history have been read than were asked for, and more may exist. */
export function wantsHistory({ history, wanted }: Cursor, { usual, configured }: Feed['backfill']): boolean {
  const target = wanted === null ? (configured ?? usual) : Math.max(wanted, configured ?? 0);
  return !history.ended && history.count < target;
}

export function describeMissed({ from, to }: NonNullable<Cursor['missed']>): string {
  return `Reviews from ${from.slice(0, 16)}Z to ${to.slice(0, 16)}Z may be missing: the service would not page back that far.`;
}

export interface OpenCursor {
  cursor: Cursor;
  save(): Promise<void>;
}

export async function openCursor(state: StateStore, feed: Feed): Promise<OpenCursor> {
  const entry = await state.get(CURSOR_KIND, feed.id);
  const cursor = parseCursor(feed.id, entry?.value) ?? newCursor(feed);
  let version = entry?.version ?? 0;
  return {
    cursor,
    // A cursor only claims what its own scraper has handed on, so when two race either is true and the last may
    // win: the cost is reading some pages again. Blending the two could claim a stretch that neither has read.
    async save() {
      while (!(await state.put(CURSOR_KIND, feed.id, cursor, version))) {
        const rival = await state.get(CURSOR_KIND, feed.id);
        const wanted = parseCursor(feed.id, rival?.value)?.wanted ?? null;
        if (wanted !== null) cursor.wanted = Math.max(wanted, cursor.wanted ?? 0);
        version = rival?.version ?? 0;
      }
      version++;
    },
  };
}
