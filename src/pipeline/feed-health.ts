import type { FeedSettings } from '../config/feeds.js';
import { feedsOf, SOURCES } from '../sources/registry.js';
import { CURSOR_KIND, type Cursor, newCursor, parseCursor, wantsHistory } from './feed-cursor.js';
import type { StateStore } from './ports.js';

/** Polls that may pass without an answer before a feed is stale. */
const MISSED_POLLS = 3;

type Reported = 'source' | 'subject' | 'variant' | 'problem' | 'message' | 'failures' | 'missed';
type Times = 'lastAttemptAt' | 'lastSuccessAt' | 'lastNewAt' | 'retryAt';

export interface FeedHealth extends Pick<Cursor, Reported | Times> {
  feed: string;
  /** False for a feed that was once scraped but is not in the config. Nothing polls it. */
  followed: boolean;
  /** `new`: not polled yet. `empty`: has never had a review. `stale`: nothing is polling it. */
  state: 'new' | 'ok' | 'empty' | 'capped' | 'failing' | 'stale';
  /** The date of the newest review behind which nothing is missing. Stores show reviews late, so it trails the clock. */
  frontier: string | null;
  /** How far back the feed has been read. */
  oldest: string | null;
  /** News or history is partly read, so counts are still too low. */
  catchingUp: boolean;
}

/** The followed feeds in the config's order, then any others that have a cursor. */
export async function feedHealth(state: StateStore, settings: FeedSettings, now: number): Promise<FeedHealth[]> {
  const cursors = new Map((await state.list(CURSOR_KIND)).map(({ id, value }) => [id, parseCursor(id, value)]));
  const feeds = new Map(feedsOf(settings).map((feed) => [feed.id, feed]));
  return [...new Set([...feeds.keys(), ...cursors.keys()])].flatMap((id) => {
    const feed = feeds.get(id);
    const cursor = cursors.get(id) ?? (feed && newCursor(feed));
    return cursor ? [healthOf(id, cursor, feed !== undefined, settings, now)] : [];
  });
}

function healthOf(id: string, cursor: Cursor, followed: boolean, settings: FeedSettings, now: number): FeedHealth {
  const { frontier, recent, history } = cursor;
  const staleBefore = new Date(now - MISSED_POLLS * settings.pollMinutes * 60_000).toISOString();
  const usual = SOURCES.find(({ name }) => name === cursor.source)?.backfill ?? 0;
  const backfill = { usual, configured: settings.backfill };
  const owesHistory = frontier !== null && history.doubts === 0 && wantsHistory(cursor, backfill);
  return {
    feed: id,
    source: cursor.source,
    subject: cursor.subject,
    variant: cursor.variant,
    followed,
    state: stateOf(cursor, followed ? staleBefore : ''),
    problem: cursor.problem,
    message: cursor.message,
    failures: cursor.failures,
    lastAttemptAt: cursor.lastAttemptAt,
    lastSuccessAt: cursor.lastSuccessAt,
    lastNewAt: cursor.lastNewAt,
    retryAt: cursor.retryAt,
    frontier: frontier?.date ?? null,
    oldest: history.reached,
    catchingUp: recent?.pagesBehind === 0 || owesHistory,
    missed: cursor.missed,
  };
}

function stateOf({ problem, lastSuccessAt, frontier }: Cursor, staleBefore: string): FeedHealth['state'] {
  if (problem !== null) return problem === 'capped' ? 'capped' : 'failing';
  if (lastSuccessAt === null) return 'new';
  if (lastSuccessAt < staleBefore) return 'stale';
  return frontier === null ? 'empty' : 'ok';
}
