// How a feed is paged without ever leaving a gap. The frontier moves only when a walk from the top has joined up
// with it, and a walk's place is saved only after its page has been handed on.
import { DAY_MS, HOUR_MS } from '../review/days.js';
import { type End, type Feed, FeedError } from '../sources/feed.js';
import { type Cursor, newWalk, type Walk, wantsHistory } from './feed-cursor.js';
import type { PageReader, ReadPage } from './feed-pages.js';

/** Bounds the overlap of a very busy feed. */
const OVERLAP_PAGES = 10;
/** Passes that must agree before a doubtful end of history is believed. */
const HISTORY_DOUBTS = 3;
/** Passes that must fail to get back to the frontier before the stretch between is recorded as missed. */
const GAP_DOUBTS = 10;
/** Pages in a row that are empty, yet have a token. */
const BLANK_PAGES = 5;

export interface FeedRun {
  feed: Feed;
  cursor: Cursor;
  reader: PageReader;
  save: () => Promise<void>;
  now: () => number;
  /** The last token that the service gave in this pass. */
  issued?: string;
}

/** Reads what is new since the last pass, and an overlap. For a new feed that is one page: the rest is history. */
export async function readRecent(run: FeedRun): Promise<void> {
  const { cursor } = run;
  if (cursor.frontier === null) {
    const history = newWalk();
    const end = await follow(run, history, null, () => true);
    if (history.top === null && end !== null) return;
    cursor.history = { ...history, ended: end === 'certain' || end === 'limit', doubts: end === 'doubtful' ? 1 : 0 };
    return advance(run, history);
  }
  // An unfinished walk goes first, or a feed with more news than one pass can read would never catch up.
  if (cursor.recent) {
    const fromTop = await joinFrontier(run, cursor.recent);
    if (fromTop) return;
  }
  await joinFrontier(run, newWalk());
}

/** Returns whether the walk began at the top in this pass. */
async function joinFrontier(run: FeedRun, walk: Walk): Promise<boolean> {
  const { cursor, feed } = run;
  const frontier = cursor.frontier!;
  const floor = new Date(Date.parse(frontier.date) - feed.overlapHours * HOUR_MS).toISOString();
  const resumedTop = walk.token === null ? undefined : walk.top;
  const end = await follow(run, walk, frontier, () => {
    cursor.recent = walk;
    return (walk.reached !== null && walk.reached < floor) || walk.pagesBehind >= OVERLAP_PAGES;
  });

  if (end === 'doubtful' && walk.top === null) {
    cursor.recent = null;
    throw new FeedError(
      'silent',
      'This feed had reviews and now shows none. The app may be gone, or the service at fault.',
    );
  }
  if (walk.pagesBehind === 0 && (end === 'doubtful' || end === 'limit')) {
    if (end === 'doubtful' && ++walk.doubts < GAP_DOUBTS) {
      cursor.recent = walk;
      throw new FeedError('malformed', 'The pages ran out before the reviews already read. The next pass tries again.');
    }
    if (walk.reached) cursor.missed = { from: cursor.missed?.from ?? frontier.date, to: walk.reached };
  }
  await advance(run, walk);
  return walk.top !== resumedTop;
}

async function advance({ cursor, save, now }: FeedRun, { top }: Walk): Promise<void> {
  if (top && (cursor.frontier === null || top.date >= cursor.frontier.date)) {
    if (top.id !== cursor.frontier?.id) cursor.lastNewAt = new Date(now()).toISOString();
    cursor.frontier = top;
  }
  cursor.recent = null;
  await save();
}

export function needsHistory({ cursor, feed }: FeedRun): boolean {
  return cursor.frontier !== null && cursor.history.doubts < HISTORY_DOUBTS && wantsHistory(cursor, feed.backfill);
}

/** Reads further into the past, until there is as much as was asked for. */
export async function readHistory(run: FeedRun): Promise<void> {
  const { cursor, feed } = run;
  const { history } = cursor;
  let aboveMissed = false;
  const end = await follow(run, history, null, () => {
    if (cursor.missed && history.reached) {
      if (history.reached > cursor.missed.from) aboveMissed = true;
      else if (aboveMissed) cursor.missed = null;
    }
    return !wantsHistory(cursor, feed.backfill);
  });
  if (end === 'certain' && aboveMissed) cursor.missed = null;
  history.doubts = end === 'doubtful' ? history.doubts + 1 : 0;
  history.ended = end === 'certain' || end === 'limit';
}

/** Takes up `--backfill`: whatever was given up on is tried again. */
export function askForHistory(cursor: Cursor, wanted: number): void {
  cursor.wanted = wanted;
  cursor.history.doubts = 0;
  if (cursor.missed && (cursor.history.reached ?? '') <= cursor.missed.from) cursor.history = newWalk();
}

/** Pages on until `isFarEnough`, giving null, or until the pages run out. */
async function follow(
  run: FeedRun,
  walk: Walk,
  after: Cursor['frontier'],
  isFarEnough: () => boolean,
): Promise<End | null> {
  const seen = new Set<string>();
  const known = after && { ...after, readAt: run.cursor.lastSuccessAt };
  let blanks = 0;
  // A token from an earlier pass may have expired, which can look like an error or like the end.
  let mayHaveExpired = walk.token !== null && walk.token !== run.issued;
  for (;;) {
    if (walk.token === null) Object.assign(walk, newWalk(), { doubts: walk.doubts });
    const page = await run.reader
      .take({ token: walk.token, after: known }, run.cursor.frontier !== null)
      .catch((error: unknown) => {
        if (mayHaveExpired && error instanceof FeedError && ['malformed', 'refused'].includes(error.problem))
          return null;
        throw error;
      });
    const end = page && 'end' in page.next ? page.next.end : null;
    if (page === null || (mayHaveExpired && page.size === 0 && end === 'doubtful')) {
      walk.token = null;
      mayHaveExpired = false;
      continue;
    }
    mayHaveExpired = false;

    // Deep in a feed, Google Play has been seen to go round in a circle.
    const before = seen.size;
    for (const { id } of page.reviews) seen.add(id);
    blanks = page.reviews.length === 0 ? blanks + 1 : 0;
    if (blanks === 0 ? seen.size === before : blanks > BLANK_PAGES) return 'doubtful';

    const reachedBefore = walk.reached;
    note(walk, page, after, run.now());
    // A doubtful last page is asked for again by the next pass, and is counted then.
    const isFurther = reachedBefore === null || (page.reviews.at(-1)?.date ?? '') <= reachedBefore;
    if (isFurther && end !== 'doubtful') walk.count += page.size;
    if ('token' in page.next) run.issued = walk.token = page.next.token;
    const farEnough = isFarEnough();
    if (end !== null) return end;
    if (farEnough) return null;
    await run.save();
  }
}

function note(walk: Walk, { reviews }: ReadPage, frontier: Cursor['frontier'], now: number): void {
  // One review dated next year must not carry the frontier past reviews that are yet to come.
  const horizon = new Date(now + DAY_MS).toISOString();
  const dated = reviews.flatMap(({ id, date }) => (date === null ? [] : [{ id, date }]));
  const last = dated.at(-1);
  if (!last) return;
  const newest = dated.reduce<Walk['top']>(
    (best, one) => (one.date <= horizon && one.date > (best?.date ?? '') ? one : best),
    null,
  );
  walk.top ??= newest ?? { id: dated[0]!.id, date: new Date(now).toISOString() };
  // Nor may one dated long ago end a walk early, so the last two reviews must agree on how far it has come.
  const reached = [last.date, dated.at(-2)?.date ?? last.date].sort()[1]!;
  if (walk.reached === null || reached < walk.reached) walk.reached = reached;
  if (frontier && last.date <= frontier.date) walk.pagesBehind++;
}
