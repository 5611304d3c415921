import { isDeepStrictEqual } from 'node:util';
import type { Alert, Incident } from '../alerts/alert.js';
import { findIncidents, follow, LONGEST_HOURS } from '../alerts/detect.js';
import { hourOf } from '../alerts/series.js';
import { feedMessage, type Message, recoveryMessage, spikeMessage } from '../alerts/wording.js';
import type { Config } from '../config/config.js';
import { DAY_MS, dayCutter, HOUR_MS } from '../review/days.js';
import type { Channel } from './alert-channels.js';
import { Courier, type DeliveryFailure, owe } from './alert-delivery.js';
import { noteFeeds } from './alert-feeds.js';
import { explained, type HistoryContext, peakAspectsOf, readCursors, readSeries, utcDay } from './alert-history.js';
import {
  changeLedger,
  type Delivery,
  type Ledger,
  oldestFirst,
  SHARED_LEDGER,
  subjectLedger,
  subjectLedgers,
} from './alert-state.js';
import { feedHealth } from './feed-health.js';
import type { ReviewStore, StateStore } from './ports.js';

/** An incident that was last bad before this is history, not news. Stores show reviews a day or two late. */
const FRESH_MS = 3 * DAY_MS;
/** Reviews arrive late and out of order, so each run judges again every hour in which news could have begun. */
const REVISIT_MS = FRESH_MS + LONGEST_HOURS * HOUR_MS;

export interface AlertContext {
  store: ReviewStore;
  state: StateStore;
  config: Config;
  channels: readonly Channel[];
  /** Linked as it is. */
  dashboardUrl?: string | undefined;
  /** The local page, whose link can carry the subject and the days. */
  pageUrl?: string | undefined;
  /** Looks at all of every subject's history now, as is done anyway once a day. */
  sweep?: boolean;
  /** Awaited after each subject of a sweep, which is never urgent. */
  rest?: (() => Promise<void>) | undefined;
  now?: () => number;
  /** Asked between subjects and between messages. The next run does what is left. */
  shouldStop?: () => boolean;
}

export interface AlertResult {
  subjects: number;
  raised: number;
  ended: number;
  notices: number;
  sent: number;
  failures: DeliveryFailure[];
  /** Subjects that there was no time for. */
  remaining: number;
}

/** The alerter step. Runs may overlap, and may be cut short at any point. */
export async function checkAlerts(context: AlertContext): Promise<AlertResult> {
  const { store, state, config, channels, shouldStop, now: clock = Date.now } = context;
  const now = clock();
  const history = { store, cursors: await readCursors(state), timeZone: config.timeZone, now };
  const compose = (ledger: Ledger, delivery: Delivery): Message => messageFor(ledger, delivery, context);
  const courier = new Courier({ state, channels, now: clock, shouldStop, compose });

  const health = await feedHealth(state, config, now);
  const { notices, sweep } = await changeLedger(state, SHARED_LEDGER, (ledger) => {
    const notices = noteFeeds(ledger, health, now);
    for (const { id, type } of notices) owe(ledger, id, type, channels, now);
    // Noted before it is done, so that a sweep which takes too long cannot hold up every run.
    const sweep = context.sweep || now - ledger.sweptAt >= DAY_MS;
    if (sweep) ledger.sweptAt = now;
    return { notices: notices.length, sweep };
  });
  await courier.deliver(SHARED_LEDGER);

  const live = await liveSubjects(store, state, now);
  const result = { subjects: 0, raised: 0, ended: 0, notices, remaining: live.length };
  const visit = async (subject: string, since?: number): Promise<void> => {
    const key = subjectLedger(subject);
    const found = await changeLedger(state, key, (ledger) => examine(subject, ledger, since, history, context));
    result.raised += found.raised;
    result.ended += found.ended;
    if (found.owes) await courier.deliver(key);
  };

  for (const subject of live) {
    if (shouldStop?.()) break;
    await visit(subject, Math.floor((now - REVISIT_MS) / HOUR_MS));
    result.subjects++;
    result.remaining--;
  }
  // Old incidents page nobody, but dashboards mark them.
  for (const subject of sweep ? await store.subjects() : []) {
    if (shouldStop?.()) break;
    await visit(subject);
    await context.rest?.();
  }
  return { ...result, sent: courier.sent, failures: courier.failures };
}

/** Those with recent reviews or with messages owed. */
async function liveSubjects(store: ReviewStore, state: StateStore, now: number): Promise<string[]> {
  const subjects = new Set<string>();
  const recent = { from: utcDay(now - FRESH_MS - DAY_MS), to: utcDay(now + DAY_MS) };
  for await (const { subject } of store.readRollups(recent)) subjects.add(subject);
  for (const [subject, { outbox }] of await subjectLedgers(state)) if (outbox.length > 0) subjects.add(subject);
  return [...subjects];
}

/**
 * Brings a ledger into line with the reviews from the hour `revisit` on. An alert that people were told of stands,
 * whatever later edits do to its numbers; the others are only ever what the detector finds now.
 */
async function examine(
  subject: string,
  ledger: Ledger,
  revisit: number | undefined,
  history: HistoryContext,
  { config, channels }: AlertContext,
): Promise<{ raised: number; ended: number; owes: boolean }> {
  const { now } = history;
  // The detector must start where no incident is under way.
  const underWay = ledger.alerts.filter(({ endedAt }) => endedAt === null || hourOf(endedAt) >= (revisit ?? 0));
  const since = revisit === undefined ? undefined : Math.min(revisit, ...underWay.map(({ at }) => hourOf(at)));
  const series = await readSeries(subject, history, since);
  const tally = { raised: 0, ended: 0 };
  const noteEnd = (alert: Alert): void => {
    if (alert.endedAt === null) return;
    owe(ledger, alert.id, 'recovery', channels, now);
    tally.ended++;
  };

  const told = ledger.alerts.filter(({ raisedAt }) => raisedAt !== null);
  for (const alert of told.filter(({ endedAt }) => endedAt === null)) {
    Object.assign(alert, follow(series, alert));
    alert.peakAspects = await peakAspectsOf(subject, alert, history);
    noteEnd(alert);
  }

  const untold = ledger.alerts.filter(({ raisedAt }) => raisedAt === null);
  const alerts = [...told, ...untold.filter(({ at }) => since !== undefined && hourOf(at) < since)];
  for (const incident of findIncidents(series, config.alerts.sensitivity, since)) {
    if (told.some((alert) => overlap(alert, incident))) continue;
    const fresh = now - Date.parse(incident.lastBadAt) <= FRESH_MS;
    const known = untold.find((alert) => isDeepStrictEqual(alert, { ...alert, ...incident }));
    const alert = known && !fresh ? known : await explained(subject, incident, history);
    alerts.push(alert);
    if (!fresh) continue;
    alert.raisedAt = new Date(now).toISOString();
    owe(ledger, alert.id, 'spike', channels, now);
    tally.raised++;
    noteEnd(alert);
  }
  ledger.alerts = alerts.sort(oldestFirst);
  return { ...tally, owes: ledger.outbox.length > 0 };
}

function overlap(a: Incident, b: Incident): boolean {
  return (a.endedAt === null || b.at <= a.endedAt) && (b.endedAt === null || a.at <= b.endedAt);
}

function messageFor(ledger: Ledger, { about, type }: Delivery, context: AlertContext): Message {
  const { timeZone } = context.config;
  const alert = ledger.alerts.find(({ id }) => id === about);
  const setting = { timeZone, link: linkTo(alert, context) };
  if (!alert) return feedMessage(ledger.notices.find(({ id }) => id === about)!, setting);
  return type === 'spike' ? spikeMessage(alert, setting) : recoveryMessage(alert, setting);
}

/** The dashboard; on the local page, the negative reviews of the incident's days. */
function linkTo(
  alert: Alert | undefined,
  { config, dashboardUrl, pageUrl }: Pick<AlertContext, 'config' | 'dashboardUrl' | 'pageUrl'>,
): string | null {
  const address = config.alerts.dashboardUrl ?? dashboardUrl ?? pageUrl;
  if (address === undefined || pageUrl === undefined || !alert) return address ?? null;
  const dayOf = dayCutter(config.timeZone);
  const url = new URL(address);
  const filters = {
    subject: alert.subject,
    from: dayOf(alert.from),
    to: dayOf(alert.lastBadAt),
    sentiment: 'negative',
  };
  for (const [name, value] of Object.entries(filters)) url.searchParams.set(name, value);
  return url.href;
}
