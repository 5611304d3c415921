import type { FeedHealth } from '../pipeline/feed-health.js';
import type { FeedOutcome } from '../pipeline/scrape.js';
import { HOUR_MS } from '../review/days.js';
import { log, sendMetric } from './telemetry.js';

/** Logs a pass of the scraper, and sends the metrics behind the "feeds failing" and "finding nothing" alarms. */
export function reportFeeds(outcomes: readonly FeedOutcome[], health: readonly FeedHealth[], now: number): void {
  for (const { feed, status, failed, message, pages, read, queued, setAside } of outcomes) {
    log(failed ? 'warn' : 'info', 'scraped', { feed, status, message, pages, read, queued, setAside });
  }
  const followed = health.filter((feed) => feed.followed);
  // By the cursors, so that a feed which is resting after a refusal still counts.
  const failing = followed.filter(({ state }) => state === 'failing').length;
  if (failing > 0) sendMetric('feedsFailing', failing);
  if (!followed.some(({ lastSuccessAt }) => lastSuccessAt !== null)) return;
  // Feeds that answer but have never had a review count from 1970, which is past any limit.
  const lastNews = Math.max(...followed.map(({ lastNewAt }) => Date.parse(lastNewAt ?? '') || 0));
  sendMetric('hoursWithoutNews', Math.max(0, Math.floor((now - lastNews) / HOUR_MS)));
}
