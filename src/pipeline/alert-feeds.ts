// Silence is a fault: without these notices, a feed that has stopped would pass for a quiet week.
import type { FeedNotice } from '../alerts/alert.js';
import { excerpt } from '../alerts/excerpt.js';
import { digest } from '../review/identity.js';
import type { Ledger } from './alert-state.js';
import type { FeedHealth } from './feed-health.js';

/** Polls in a row. One or two are the ordinary weather of a scraped service. */
const FAILURES = 3;
const LISTED = 10;

/** Records which feeds are down, and gives the notices for what changed. Feeds that change together share one. */
export function noteFeeds(ledger: Ledger, health: readonly FeedHealth[], now: number): FeedNotice[] {
  const reported = new Set(ledger.down);
  const keyOf = ({ feed }: FeedHealth): string => digest([feed], 12);
  const followed = health.filter((feed) => feed.followed);
  const known = followed.filter((feed) => reported.has(keyOf(feed)));
  const down = followed.filter(
    (feed) => feed.state === 'failing' && feed.failures >= FAILURES && !known.includes(feed),
  );
  const back = known.filter((feed) => feed.problem === null && feed.lastSuccessAt !== null);

  // A feed that this config does not follow stays on the list: another config may share the store.
  const cleared = new Set(back.map(keyOf));
  ledger.down = [...ledger.down.filter((key) => !cleared.has(key)), ...down.map(keyOf)];

  const notice = (type: FeedNotice['type'], feeds: readonly FeedHealth[]): FeedNotice => ({
    id: `f${digest([type, now, feeds.map(keyOf), ledger.notices.length], 15)}`,
    type,
    raisedAt: new Date(now).toISOString(),
    count: feeds.length,
    feeds: feeds.slice(0, LISTED).map(({ source, subject, variant, message, lastSuccessAt }) => ({
      source,
      subject,
      variant: excerpt(variant, 40),
      message: message && excerpt(message, 200),
      lastSuccessAt,
    })),
  });
  const notices = [notice('feed-down', down), notice('feed-up', back)].filter(({ count }) => count > 0);
  ledger.notices.push(...notices);
  return notices;
}
