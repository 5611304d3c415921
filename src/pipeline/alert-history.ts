// Reads a subject's history for the detector. The live step and the back-test both go through here.
import type { Alert, Cause, Explanation, Incident } from '../alerts/alert.js';
import { BASELINE_DAYS } from '../alerts/baseline.js';
import { findIncidents } from '../alerts/detect.js';
import { explain } from '../alerts/explain.js';
import { DAY_HOURS, type HourCounts, hourCounts, hourOf, Series, startOfHour } from '../alerts/series.js';
import type { Sensitivity } from '../config/alerts.js';
import type { Rollup } from '../insights/rollup.js';
import { sumTable } from '../insights/rollup-sums.js';
import type { Scope } from '../review/bucket.js';
import { addDays, DAY_MS, dayCutter, HOUR_MS } from '../review/days.js';
import { digest } from '../review/identity.js';
import type { StoredReview } from '../review/record.js';
import { inScope, oldestFirst } from './alert-state.js';
import { CURSOR_KIND, type Cursor, parseCursor } from './feed-cursor.js';
import type { ReviewStore, StateStore } from './ports.js';

export interface HistoryContext {
  store: ReviewStore;
  cursors: readonly Cursor[];
  timeZone: string;
  now: number;
}

export async function readCursors(state: StateStore): Promise<Cursor[]> {
  return (await state.list(CURSOR_KIND)).flatMap(({ id, value }) => parseCursor(id, value) ?? []);
}

export const utcDay = (time: number): string => new Date(time).toISOString().slice(0, 10);

/**
 * Enough hours to judge every window that ends at `since` or later; without it, all of them. Hours after the clock's
 * are left out, so a review dated in the future counts when its time comes and changes nothing before.
 */
export async function readSeries(
  subject: string,
  { store, cursors, now }: HistoryContext,
  since?: number,
): Promise<Series> {
  // Buckets are days in some time zone: one day more on each side covers any of them.
  const from = since === undefined ? undefined : utcDay(since * HOUR_MS - (BASELINE_DAYS + 2) * DAY_MS);
  const hours = new Map<number, HourCounts>();
  const isPartial = partlyRead(cursors.filter((cursor) => cursor.subject === subject));
  for await (const rollup of store.readRollups({ subjects: [subject], from, to: utcDay(now + DAY_MS) })) {
    for (const { hour, negative, total } of hourCounts(sumTable([rollup], 'hours'))) {
      if (hour * HOUR_MS > now || isPartial(hour)) continue;
      // Where midnight falls on a half hour, two days share an hour.
      const other = hours.get(hour) ?? { negative: 0, total: 0 };
      hours.set(hour, { hour, negative: negative + other.negative, total: total + other.total });
    }
  }
  return new Series([...hours.values()]);
}

/**
 * A backfill takes so many reviews from each feed, which reaches years back in a quiet language and days back in a
 * busy one. Where only some feeds have been read, the counts are too low and the mix is wrong, and the day on which the
 * others join in would look like a spike.
 */
function partlyRead(cursors: readonly Cursor[]): (hour: number) => boolean {
  const reach = (feeds: readonly Cursor[]): number[] =>
    feeds.flatMap(({ history }) => (history.reached ? hourOf(history.reached) : []));
  const first = Math.min(...reach(cursors));
  const whole = Math.max(...reach(cursors.filter(({ history }) => !history.ended && history.doubts === 0)));
  return (hour) => hour >= first && hour < whole;
}

/** The incident as an alert that nobody has been told of. */
export async function explained(subject: string, incident: Incident, context: HistoryContext): Promise<Alert> {
  const explanation = await explainWindow(subject, incident, incident.at, context);
  const peakAspects = await peakAspectsOf(subject, incident, context);
  return {
    id: `a${digest([subject, incident.at], 15)}`,
    subject,
    ...incident,
    ...explanation,
    peakAspects,
    raisedAt: null,
  };
}

/** The first hours of an incident are few reviews. By its end, the peak often says more about what went wrong. */
export async function peakAspectsOf(subject: string, incident: Incident, context: HistoryContext): Promise<Cause[]> {
  return incident.endedAt === null ? [] : (await explainWindow(subject, incident, incident.peak.at, context)).aspects;
}

/** The only place where reviews themselves are read. */
async function explainWindow(
  subject: string,
  incident: Incident,
  at: string,
  { store, timeZone }: HistoryContext,
): Promise<Explanation> {
  const dayOf = dayCutter(timeZone);
  const from = startOfHour(hourOf(at) - DAY_HOURS + 1);
  const subjects = [subject];
  const reviews: StoredReview[] = [];
  for await (const page of store.scanReviews({ subjects, from: dayOf(from), to: dayOf(at) })) {
    for (const review of page)
      if (review.date !== null && review.date >= from && review.date <= at) reviews.push(review);
  }
  const earlier: Rollup[] = [];
  const firstDay = dayOf(incident.from);
  const weeksBefore = { subjects, from: addDays(firstDay, -BASELINE_DAYS), to: addDays(firstDay, -1) };
  for await (const rollup of store.readRollups(weeksBefore)) earlier.push(rollup);
  return explain(subject, incident, reviews, earlier);
}

export interface BacktestContext {
  store: ReviewStore;
  state: StateStore;
  timeZone: string;
  sensitivity: Sensitivity;
  now: number;
}

/** The alerts that stored history would have raised, oldest first. Nothing is stored or sent. */
export async function backtest({ state, sensitivity, ...rest }: BacktestContext, scope: Scope = {}): Promise<Alert[]> {
  const context = { ...rest, cursors: await readCursors(state) };
  const dayOf = dayCutter(context.timeZone);
  const alerts: Alert[] = [];
  for (const subject of new Set(scope.subjects ?? (await context.store.subjects()))) {
    // The scope's days choose among the alerts; they do not take history away from the detector.
    for (const incident of findIncidents(await readSeries(subject, context), sensitivity)) {
      if (inScope({ subject, ...incident }, scope, dayOf)) alerts.push(await explained(subject, incident, context));
    }
  }
  return alerts.sort(oldestFirst);
}
