// Synthetic feeds and a webhook receiver, for the alerter.
import { onTestFinished } from 'vitest';
import { type ConfigInput, parseConfig } from '../../src/config/config.js';
import { aggregate } from '../../src/pipeline/aggregate.js';
import { type AlertContext, checkAlerts } from '../../src/pipeline/alert.js';
import { channelsOf } from '../../src/pipeline/alert-channels.js';
import { DAY_MS, dayCutter, HOUR_MS } from '../../src/review/days.js';
import type { StoredReview } from '../../src/review/record.js';
import { aLocalHome } from './local-home.js';
import { openLoopback } from './loopback.js';
import { aStoredReview } from './reviews.js';

export const DAY_ZERO = Date.parse('2026-03-01');
export const timeOf = (day: number, hour = 0) => DAY_ZERO + day * DAY_MS + hour * HOUR_MS;

/** Twelve reviews a day, two of them complaints about payments. */
export function steady(firstDay: number, lastDay: number, fields: Partial<StoredReview> = {}) {
  return Array.from({ length: (lastDay - firstDay + 1) * 12 }, (_, index) =>
    aStoredReview({
      date: new Date(timeOf(firstDay, index * 2)).toISOString(),
      version: '1.0',
      ...(index % 6 === 0 && complaint('payment', 'My payment failed again')),
      ...fields,
    }),
  );
}

/** Thirty complaints about logging in to a new version, from 08:00 to 13:00. */
export function spike(day: number, fields: Partial<StoredReview> = {}) {
  return Array.from({ length: 30 }, (_, index) =>
    aStoredReview({
      date: new Date(timeOf(day, 8 + index / 6)).toISOString(),
      version: '2.0',
      ...complaint('login', `Terrible, cannot login since the update, attempt ${index}`),
      ...fields,
    }),
  );
}

function complaint(about: string, text: string): Partial<StoredReview> {
  return {
    text,
    rating: 1,
    sentiment: 'negative',
    topics: [about],
    aspects: [{ aspect: about, sentiment: 'negative' }],
  };
}

type Posted = ReturnType<typeof JSON.parse>;

/** Takes what is posted to `/slack` and `/webhook`, unless `status` holds a refusal for that path. */
export async function startReceiver() {
  const taken = { slack: [] as Posted[], webhook: [] as Posted[] };
  const status = { slack: 200, webhook: 200 };
  const headers: Record<string, unknown>[] = [];
  const { origin, close } = await openLoopback((request, response) => {
    const channel = request.address.pathname.split('/')[1] as keyof typeof taken;
    headers.push(request.headers);
    if (status[channel] === 200) taken[channel].push(JSON.parse(request.body));
    if (status[channel] !== 0) response.writeHead(status[channel], { location: '/slack/moved' }).end(request.url);
  });
  onTestFinished(close);
  const urls = { slack: `${origin}/slack/SECRET`, webhook: `${origin}/webhook/SECRET` };
  const secret = async (name: string) => (name === 'slack-webhook-url' ? urls.slack : urls.webhook);
  return { ...taken, status, headers, urls, secret };
}

export async function anAlerter(settings: ConfigInput = {}) {
  const home = aLocalHome();
  const config = parseConfig({ apps: [], ...settings });
  const receiver = await startReceiver();
  const channels = channelsOf({ secret: receiver.secret });
  const dayOf = dayCutter(config.timeZone);
  return {
    ...home,
    config,
    receiver,
    types: () => receiver.webhook.map(({ type }) => type),
    async add(...lists: StoredReview[][]) {
      await home.store.putReviews(lists.flat().map((review) => ({ ...review, bucket: dayOf(review.date!) })));
      await aggregate(home);
    },
    check: (now: number, context: Partial<AlertContext> = {}) =>
      checkAlerts({ ...home, config, channels, now: () => now, ...context }),
  };
}
