// What people read. Every channel sends the same `Message`, in its own markup.
import type { Alert, Cause, FeedNotice } from './alert.js';
import { defuse, excerpt } from './excerpt.js';

/** Each string is one line. */
export interface Message {
  /** The same at every retry. */
  id: string;
  type: 'spike' | 'recovery' | FeedNotice['type'] | 'test';
  title: string;
  lines: string[];
  quotes: string[];
  link: string | null;
  alert?: Alert;
  feeds?: FeedNotice['feeds'];
}

export interface Setting {
  timeZone: string;
  link: string | null;
}

export const percent = (share: number): string => `${Math.round(100 * share)}%`;

const amount = (value: number): string => value.toLocaleString('en', { maximumFractionDigits: value < 10 ? 1 : 0 });

// An app id keeps its dots, so that it can be searched for. Anything more like a link than that is defused.
const nameOf = (subject: string): string =>
  excerpt(/^(?!www\.)[\w.]+$/i.test(subject) ? subject : defuse(subject), 100);

/** The minute at which a window ends, such as `2026-03-21 10:00`. */
export function endOf(at: string, timeZone: string): string {
  return new Date(Date.parse(at) + 1).toLocaleString('sv-SE', { timeZone }).slice(0, 16);
}

export function headline({ negative, total, share, usualShare }: Alert): string {
  const counts = `${amount(negative)} of ${amount(total)} reviews in 24 hours were negative`;
  return `${counts}: ${percent(share)}, against a usual ${percent(usualShare)}`;
}

function list(title: string, rows: readonly Cause[]): string[] {
  const cells = rows.map(({ name, negative, usual }) => `${name} (${amount(negative)}, usually ${amount(usual)})`);
  return rows.length > 0 ? [`${title}: ${cells.join(', ')}`] : [];
}

/** A line each for the topics, aspects and version behind the rise, where there are any. */
export function causes({ topics, aspects, broad, version }: Alert): string[] {
  const lines = [...list('Topics', topics), ...list('Aspects', aspects)];
  if (broad && lines.length > 0) lines.push('No one cause stands out, so those are the commonest complaints.');
  if (version) {
    const counts = `${amount(version.negative)} of its ${amount(version.total)} reviews were negative`;
    lines.push(`Version: ${version.name}${version.isNew ? ', which is new' : ''} (${counts})`);
  }
  return lines;
}

function worst({ peak }: Alert, timeZone: string): string {
  const counts = `${amount(peak.negative)} of ${amount(peak.total)} negative (${percent(peak.negative / peak.total)})`;
  return `${counts} in the 24 hours to ${endOf(peak.at, timeZone)}`;
}

const peakCauses = ({ peakAspects }: Alert): string[] => list('Aspects at its worst', peakAspects).map(defuse);

export function spikeMessage(alert: Alert, { timeZone, link }: Setting): Message {
  const usual = `A usual day has ${amount(alert.usualNegative)} negative reviews.`;
  return {
    id: `${alert.id}-spike`,
    type: 'spike',
    title: `Negative spike: ${nameOf(alert.subject)}`,
    lines: [
      `${headline(alert)}. ${usual}`,
      `Window: the 24 hours to ${endOf(alert.at, timeZone)} ${timeZone}`,
      ...causes(alert).map(defuse),
      ...(alert.peak.at === alert.at ? [] : [`Worst since: ${worst(alert, timeZone)}`, ...peakCauses(alert)]),
    ],
    quotes: alert.examples.map(
      ({ text, rating }) => `${rating === null ? '' : `${amount(rating)}★ `}“${defuse(text)}”`,
    ),
    link,
    alert,
  };
}

export function recoveryMessage(alert: Alert, { timeZone, link }: Setting): Message {
  const recovered = alert.outcome === 'recovered';
  const usual = `their usual level (${percent(alert.usualShare)}, or ${amount(alert.usualNegative)} a day)`;
  const end = `${endOf(alert.endedAt ?? alert.lastBadAt, timeZone)} ${timeZone}`;
  return {
    id: `${alert.id}-recovery`,
    type: 'recovery',
    title: `${recovered ? 'Recovered' : 'Not recovered'}: ${nameOf(alert.subject)}`,
    lines: [
      recovered
        ? `By ${end}, negative reviews were back near ${usual}.`
        : `By ${end}, negative reviews had not returned to ${usual}. The incident is closed, so that a further rise can alert.`,
      `It began in the 24 hours to ${endOf(alert.at, timeZone)}. At its worst: ${worst(alert, timeZone)}.`,
      ...peakCauses(alert),
    ],
    quotes: [],
    link,
    alert,
  };
}

export function feedMessage({ id, type, count, feeds }: FeedNotice, { timeZone, link }: Setting): Message {
  const down = type === 'feed-down';
  const lines = feeds.map(({ source, subject, variant, message, lastSuccessAt }) => {
    const feed = `${nameOf(subject)} (${source}, ${defuse(variant)})`;
    const last = lastSuccessAt ? `last answered ${endOf(lastSuccessAt, timeZone)} ${timeZone}` : 'has never answered';
    return down ? `${feed} ${last}. ${defuse(message ?? '')}`.trim() : feed;
  });
  if (count > feeds.length) lines.push(`And ${amount(count - feeds.length)} more.`);
  if (down) lines.push('A spike cannot be seen in a failing feed. `reviewpulse status` has the details.');
  const title = `${count === 1 ? 'A feed is' : `${amount(count)} feeds are`} ${down ? 'failing' : 'answering again'}`;
  return { id, type, title, lines, quotes: [], link, feeds };
}

export function trialMessage(id: string, link: string | null): Message {
  const lines = ['This is a trial. Nothing is wrong, and alerts will arrive here.'];
  return { id, type: 'test', title: 'Trial message from reviewpulse', lines, quotes: [], link };
}

/** Everything but the title. */
export function plainText({ lines, quotes, link }: Message): string {
  return [...lines, ...quotes.map((quote) => `  ${quote}`), ...(link ? [`Dashboard: ${link}`] : [])].join('\n');
}
