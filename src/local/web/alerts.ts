import { listAlerts } from '../../pipeline/alert-state.js';
import type { StateStore } from '../../pipeline/ports.js';
import type { Scope } from '../../review/bucket.js';
import { dayCutter } from '../../review/days.js';
import type { AlertsAnswer } from './answers.js';

/** The stored alerts whose first 24 hours touch the scope's days, newest first. */
export async function alertsOf(
  state: StateStore,
  { subjects, from, to }: Scope,
  timeZone: string,
): Promise<AlertsAnswer> {
  const dayOf = dayCutter(timeZone);
  const marks = (await listAlerts(state, { subjects })).map((alert) => ({
    subject: alert.subject,
    at: alert.at,
    from: dayOf(alert.from),
    to: dayOf(alert.at),
    negativeShare: alert.share,
    usualShare: alert.usualShare,
    topics: alert.topics.map(({ name }) => name),
  }));
  return { alerts: marks.filter((mark) => mark.to >= (from ?? mark.to) && mark.from <= (to ?? mark.from)).reverse() };
}
