import { DAY_MS } from '../../src/review/days.js';
import { aReview } from './reviews.js';

/** Synthetic: 20 calm days of one app, and then, up to an hour ago, a flood of complaints about logging in. */
export function aSpike(subject = 'com.example.troubled') {
  const end = Date.now() - DAY_MS / 24;
  const at = (daysAgo: number, text: string, rating: number) =>
    aReview({ subject, source: 'file', text, rating, date: new Date(end - daysAgo * DAY_MS).toISOString() });
  const calm = Array.from({ length: 120 }, (_, index) =>
    index % 12 === 0
      ? at(21 - index / 6, 'Very bad, the app is too slow', 1)
      : at(21 - index / 6, 'Great app, easy to use', 5),
  );
  const flood = Array.from({ length: 40 }, (_, index) =>
    at((39 - index) / 100, `Terrible, cannot login after ${index + 2} tries`, 1),
  );
  return [...calm, ...flood];
}
