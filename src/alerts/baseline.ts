// What is usual for a subject, from the four weeks before a window. It depends on those reviews alone, and on no
// earlier verdict, so a live run and a back-test cannot drift apart.
import { type Counts, DAY_HOURS, type Series } from './series.js';

export const BASELINE_DAYS = 28;
/** With fewer days of reviews than this, nothing is usual yet. */
const LEAST_DAYS = 5;

/** In robust standard deviations: days beyond the first do not shape what is usual; beyond the second, they are incidents. */
const ODD = 2.25;
const WILD = 5;
/** No real feed is steadier than this from day to day, however steady a few weeks of it look. */
const LEAST_SPREAD = 0.17;
/** A spread measured on few days may be far too small. On this many, its square is doubled. */
const DOUBTFUL_DAYS = 6;
/** From this many reviews a day, a day with none is a gap in the data. */
const NEVER_SILENT = 5;

/** One of the 24-hour stretches before a window. */
export interface Day extends Counts {
  /** How many days before the window. */
  age: number;
}

export interface UsualShare {
  share: number;
  /** How far an ordinary day's true share is from it, in log-odds. */
  spread: number;
  /** The same over all days but incidents, as measured. */
  swing: number;
}

export interface UsualCount {
  mean: number;
  /** The mean, moved for a weekday that is clearly busier or quieter. */
  thisWeekday: number;
  /** How far an ordinary day's true rate is from it, as a fraction. */
  spread: number;
}

/** The days before the window that ends with the hour `last`, without gaps in the data. Null if there are too few. */
export function daysBefore(series: Series, last: number): Day[] | null {
  const days: Day[] = [];
  for (let age = 1; age <= BASELINE_DAYS; age++) {
    const { negative, total } = series.window(last - age * DAY_HOURS);
    days.push({ age, negative, total });
  }
  const reviewed = days.filter(({ total }) => total > 0);
  if (reviewed.length < LEAST_DAYS) return null;
  return median(reviewed.map(({ total }) => total)) >= NEVER_SILENT ? reviewed : days.slice(0, reviewed.at(-1)!.age);
}

export function usualShare(history: readonly Day[]): UsualShare {
  const days = history.filter(({ total }) => total > 0);
  const middle = shareOf(days);
  // On the arcsine scale, chance moves every share equally far. A little of the middle is mixed in to steady tiny days.
  const angleOf = (share: number): number => 2 * Math.asin(Math.sqrt(share));
  const { within, weekday } = sift(
    days,
    ({ negative, total }) =>
      Math.sqrt(total + 0.5) * (angleOf((negative + 0.75 * middle) / (total + 0.75)) - angleOf(middle)),
  );

  const ordinary = within(ODD);
  const share = shareOf(ordinary);
  const reviews = sum(ordinary, ({ total }) => total);
  // A weekday that is always angrier raises the bar. One that is kinder does not lower it: four days prove too little.
  const lift = Math.max(0, weekday) / Math.sqrt(reviews / ordinary.length);
  return {
    share: Math.min(Math.sin(Math.min(angleOf(share) + lift, Math.PI) / 2) ** 2, 0.999),
    spread: spreadOf(shareVariance(ordinary), ordinary.length, reviews * share * (1 - share)),
    swing: Math.sqrt(Math.max(0, shareVariance(within(WILD)))),
  };
}

export function usualCount(days: readonly Day[]): UsualCount {
  // On the square-root scale, chance moves every count equally far.
  const { within, weekday } = sift(days, ({ negative }) => 2 * Math.sqrt(negative + 0.375));
  const ordinary = within(ODD);
  const negatives = sum(ordinary, ({ negative }) => negative) + 0.5;
  const mean = negatives / ordinary.length;
  const variance = sum(ordinary, ({ negative }) => (negative - mean) ** 2) / (ordinary.length - 1);
  return {
    mean,
    thisWeekday: Math.max(Math.sqrt(mean) + weekday / 2, 0.1) ** 2,
    spread: spreadOf((variance - mean) / mean ** 2, ordinary.length, negatives),
  };
}

/** Never quite 0 or 1, which would make a single review impossible. */
function shareOf(days: readonly Day[]): number {
  return (sum(days, ({ negative }) => negative) + 0.5) / (sum(days, ({ total }) => total) + 1);
}

/** The variance of the days' log-odds, less what chance accounts for. */
function shareVariance(days: readonly Day[]): number {
  const share = shareOf(days);
  const unit = share * (1 - share);
  const scatter = sum(days, ({ negative, total }) => (negative - share * total) ** 2 / (total * unit));
  return (scatter / (days.length - 1) - 1) / ((unit * sum(days, ({ total }) => total)) / days.length);
}

/** Adds the doubt about the variance itself, and about a level that rests on only so much `information`. */
function spreadOf(variance: number, days: number, information: number): number {
  return Math.sqrt(Math.max(variance, LEAST_SPREAD ** 2) * (1 + DOUBTFUL_DAYS / days) + 1 / information);
}

/**
 * Finds the middle and the scale of the days' scores, on which chance alone has a scale of 1. `weekday` is how far
 * from the middle the window's own day of the week lies, and is 0 unless that is clear.
 */
function sift(days: readonly Day[], scoreOf: (day: Day) => number): { within(limit: number): Day[]; weekday: number } {
  const scores = days.map(scoreOf);
  const measure = (values: readonly number[]): [centre: number, scale: number] => {
    const centre = median(values);
    return [centre, Math.max(1, 1.48 * median(values.map((value) => Math.abs(value - centre))))];
  };
  // Twice, because a bad week widens even a median's idea of the scale.
  const [roughCentre, roughScale] = measure(scores);
  const [centre, scale] = measure(scores.filter((score) => Math.abs(score - roughCentre) <= ODD * roughScale));

  const sameWeekday = scores.filter((_, index) => days[index]!.age % 7 === 0);
  const offset = sameWeekday.length >= 3 ? median(sameWeekday) - centre : 0;
  const doubt = (2 * scale ** 2) / sameWeekday.length;
  return {
    within: (limit) => days.filter((_, index) => Math.abs(scores[index]! - centre) <= limit * scale),
    weekday: offset ** 2 > doubt ? offset - doubt / offset : 0,
  };
}

function sum(days: readonly Day[], of: (day: Day) => number): number {
  return days.reduce((total, day) => total + of(day), 0);
}

function median(values: readonly number[]): number {
  const sorted = new Float64Array(values).sort();
  return (sorted[(sorted.length - 1) >> 1]! + sorted[sorted.length >> 1]!) / 2;
}
