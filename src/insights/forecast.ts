import { addDays, daysBetween } from '../review/days.js';
import { type Keyed, type SentimentCounts, totalOf } from './counts.js';
import { predictSeries, type Reading } from './smoothing.js';

const FORECAST_DAYS = 14;

/** Each pair of bounds is an 80% interval for that one day. */
export interface ForecastDay {
  date: string;
  volume: number;
  volumeLow: number;
  volumeHigh: number;
  negativeShare: number;
  negativeShareLow: number;
  negativeShareHigh: number;
}

export type Forecast = { ok: true; days: ForecastDay[] } | { ok: false; reason: string };

const LONGEST_HISTORY = 120;
const LEAST_HISTORY = 14;
const LEAST_DAYS_WITH_REVIEWS = 7;
const Z_80 = 1.28;

/**
 * The 14 days after one subject's history, from a row for each day that has reviews, keyed `YYYY-MM-DD`.
 * `through` is the last day of the history, if that day is known to be complete. Without it the history runs to the
 * newest row, which is not learnt from, because that day's reviews are usually still arriving.
 */
export function forecast(rows: readonly Keyed<SentimentCounts>[], through?: string): Forecast {
  const byDay = new Map(rows.filter((row) => totalOf(row) > 0).map((row) => [row.key, row]));
  const dates = [...byDay.keys()].sort();
  const last = through ?? dates.at(-1);
  if (last === undefined) return { ok: false, reason: 'too little history: no review has a date' };

  const skipped = through === undefined ? 1 : 0;
  const earliest = addDays(last, -LONGEST_HISTORY);
  const active = dates.filter((date) => date >= earliest && date <= last);
  const span = active.length === 0 ? 0 : daysBetween(active[0]!, last) + 1;
  if (span < LEAST_HISTORY || active.length < LEAST_DAYS_WITH_REVIEWS) {
    const needed = `${LEAST_HISTORY} days, ${LEAST_DAYS_WITH_REVIEWS} of them with reviews`;
    return {
      ok: false,
      reason: `too little history: it needs ${needed}. It has ${span}, ${active.length} with reviews`,
    };
  }

  const history = Array.from({ length: span - skipped }, (_, index) => byDay.get(addDays(active[0]!, index)));
  const steps = FORECAST_DAYS + skipped;
  const volumes = predictSeries(history.map(volumeReading), steps).slice(skipped);
  const shares = predictSeries(history.map(shareReading), steps).slice(skipped);

  const days = volumes.map(({ value, margin }, index): ForecastDay => {
    // However steady the past was, chance alone moves a count and a share by this much.
    const volumeMargin = Math.max(margin, Z_80 / 2);
    const volume = toCount(value);
    const share = toShare(shares[index]!.value);
    const chance = Z_80 * Math.sqrt(Math.max(0.01, share * (1 - share)) / Math.max(1, volume));
    const shareMargin = Math.max(shares[index]!.margin, chance);
    return {
      date: addDays(last, index + 1),
      volume,
      volumeLow: toCount(value - volumeMargin),
      volumeHigh: toCount(value + volumeMargin),
      negativeShare: share,
      negativeShareLow: toShare(share - shareMargin),
      negativeShareHigh: toShare(share + shareMargin),
    };
  });
  return { ok: true, days };
}

// On this scale a count's chance variation is about 1/2, whether it is 5 a day or 5,000 (Anscombe's transform).
const OFFSET = 3 / 8;

function volumeReading(day: SentimentCounts | undefined): Reading {
  return { value: Math.sqrt((day ? totalOf(day) : 0) + OFFSET), weight: 1 };
}

function toCount(value: number): number {
  return Math.max(0, Math.max(0, value) ** 2 - OFFSET);
}

/** A busier day says more about the share, but not in proportion: the busiest days are incidents. */
function shareReading(day: SentimentCounts | undefined): Reading {
  return day ? { value: day.negative / totalOf(day), weight: Math.sqrt(totalOf(day)) } : { value: 0, weight: 0 };
}

function toShare(value: number): number {
  return Math.min(1, Math.max(0, value));
}
