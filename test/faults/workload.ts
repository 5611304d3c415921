// Synthetic reviews with every kind of history, and what must be left of them, worked out without the pipeline.
import type { Observation, Review, Sentiment } from '../../src/review/record.js';
import { aReview } from '../support/reviews.js';

export type Zone = 'UTC' | 'Asia/Kuala_Lumpur';
const OFFSET_HOURS: Record<Zone, number> = { UTC: 0, 'Asia/Kuala_Lumpur': 8 };

/** Plain enough for any model. Neighbours differ in sentiment, so an edit that is lost changes the counts. */
const TEXTS: [string, Sentiment, number][] = [
  ['Terrible app, cannot login and support is useless', 'negative', 1],
  ['Great app, payments are quick and easy #cashless', 'positive', 5],
  ['Teruk, bayaran gagal lagi', 'negative', 2],
  ['Terbaik, senang guna dan cepat', 'positive', 4],
];

/** How a review is first seen, and then each time it is seen again. */
const HISTORIES = {
  moved: ['dated', 'later'],
  editedInPlace: ['dated', 'same date'],
  undated: ['undated', 'same date'],
  datedLater: ['undated', 'later'],
  movedTwice: ['dated', 'later', 'later'],
  seenAgain: ['dated', 'unchanged'],
  movedThenEdited: ['dated', 'later', 'same date'],
  plain: ['dated'],
  plainUndated: ['undated'],
} as const;

export type History = keyof typeof HISTORIES;
export const EVERY_HISTORY = Object.keys(HISTORIES) as History[];

export interface Workload {
  /** In the order they happened: every first sighting, then the later ones. */
  observations: Observation[];
  /** Each review as it was last written. */
  newest: (Review & { sentiment: Sentiment })[];
}

export function workloadOf(histories: readonly History[], random: () => number): Workload {
  const below = (limit: number) => Math.floor(random() * limit);
  const workload: Workload = { observations: [], newest: [] };
  for (const [index, history] of histories.entries()) {
    // The same ids serve both subjects. Days are sparse, or a neighbour's write would cover for a mark that was lost.
    const identity = { id: `r${index >> 1}`, subject: index % 2 ? 'Kopi "Kita"' : 'com.example.wallet' };
    let [day, text, date] = [below(8), below(TEXTS.length), null as string | null];
    for (const [turn, step] of HISTORIES[history].entries()) {
      if (step !== 'unchanged') text = (text + 1) % TEXTS.length;
      if (step === 'dated' || step === 'later') {
        day += 1 + below(6);
        date = new Date(Date.UTC(2026, 2, day, index % 3 ? 9 : 20, index)).toISOString();
      }
      const [words, sentiment, rating] = TEXTS[text]!;
      const review = aReview({ ...identity, text: words, rating, date, version: `1.${text}`, authorHash: `a${index}` });
      workload.observations.push({ review, seenAt: 1000 * (turn + 1) + index });
      workload.newest[index] = { ...review, sentiment };
    }
  }
  workload.observations.sort((a, b) => a.seenAt - b.seenAt);
  return workload;
}

export interface Totals {
  total: number;
  negative: number;
  positive: number;
  stars: number;
}

/** Lines that name each review's edit and day, and totals by subject and day. */
export function expectedOf({ newest }: Workload, zone: Zone) {
  const reviews: string[] = [];
  const totals: Record<string, Totals> = {};
  for (const { subject, id, date, text, rating, sentiment } of newest) {
    const day = date ? new Date(Date.parse(date) + OFFSET_HOURS[zone] * 3_600_000).toJSON().slice(0, 10) : 'undated';
    reviews.push([subject, id, day, text].join(' | '));
    totals[`${subject} | ${day}`] ??= { total: 0, negative: 0, positive: 0, stars: 0 };
    const sums = totals[`${subject} | ${day}`]!;
    sums.total++;
    sums[sentiment as 'negative' | 'positive']++;
    sums.stars += rating!;
  }
  return { reviews: reviews.sort(), totals };
}
