// Predicts a daily series from its level and its weekly cycle, with margins learnt from its own past misses.

export interface Reading {
  value: number;
  /** 0 for a day on which nothing is known. */
  weight: number;
}

export interface Predicted {
  value: number;
  /** Half the width of an 80% interval, from how far past predictions made this far ahead missed. */
  margin: number;
}

const WEEK = 7;
/** How much of its weight a day keeps with each day that passes, in the recent level and in the usual one. */
const RECENT_MEMORY = 0.6;
const USUAL_MEMORY = 0.93;
/** How much of the gap between those two levels is left after each day ahead. */
const PERSISTENCE = 0.85;
const CYCLE_DAYS = 8 * WEEK;
const REPLAYED_DAYS = 8 * WEEK;
const WARM_UP_DAYS = 3;
const COVERAGE = 0.8;
/** Misses at neighbouring distances are pooled, since a short history has few at each. */
const POOLED_STEPS = 3;

export function predictSeries(series: readonly Reading[], steps: number): Predicted[] {
  const misses: number[][] = Array.from({ length: steps }, () => []);
  for (let known = Math.max(WARM_UP_DAYS, series.length - REPLAYED_DAYS - steps); known < series.length; known++) {
    for (const [step, value] of extend(series.slice(0, known), steps).entries()) {
      const actual = series[known + step];
      if (actual?.weight) misses[step]!.push(Math.abs(actual.value - value));
    }
  }
  let margin = 0;
  return extend(series, steps).map((value, step) => {
    const near = misses.slice(Math.max(0, step - POOLED_STEPS), step + POOLED_STEPS + 1).flat();
    // A later day is never surer than an earlier one.
    margin = Math.max(margin, near.sort((a, b) => a - b)[Math.floor(COVERAGE * near.length)] ?? 0);
    // A short history has not shown how far the level can wander in that many days.
    return { value, margin: margin * (1 + (step + 1) / series.length) };
  });
}

function extend(series: readonly Reading[], steps: number): number[] {
  const cycle = weeklyCycle(series);
  const adjusted = series.map(({ value, weight }, day) => ({ value: value - cycle[day % WEEK]!, weight }));
  const usual = fadingMean(adjusted, USUAL_MEMORY);
  const recent = fadingMean(adjusted, RECENT_MEMORY);
  return Array.from(
    { length: steps },
    (_, step) => usual + (recent - usual) * PERSISTENCE ** (step + 1) + cycle[(series.length + step) % WEEK]!,
  );
}

function fadingMean(series: readonly Reading[], memory: number): number {
  let sum = 0;
  let weights = 0;
  for (const { value, weight } of series) {
    sum = sum * memory + value * weight;
    weights = weights * memory + weight;
  }
  return weights > 0 ? sum / weights : 0;
}

/** What each day of the week adds to the level, shrunk towards nothing as far as it could be chance. */
function weeklyCycle(series: readonly Reading[]): number[] {
  const offsets: number[][] = Array.from({ length: WEEK }, () => []);
  for (let day = Math.max(0, series.length - CYCLE_DAYS); day < series.length; day++) {
    const first = Math.max(0, Math.min(day - 3, series.length - WEEK));
    const { value, weight } = series[day]!;
    if (weight > 0) offsets[day % WEEK]!.push(value - fadingMean(series.slice(first, first + WEEK), 1));
  }
  const means = offsets.map((values) => sumOf(values) / Math.max(1, values.length));
  const readings = offsets.flat().length;
  const between = sumOf(offsets.map((values, weekday) => values.length * means[weekday]! ** 2)) / (WEEK - 1);
  if (readings < 2 * WEEK - 1 || between === 0) return means.fill(0);
  const scatter = offsets.flatMap((values, weekday) => values.map((value) => (value - means[weekday]!) ** 2));
  const trust = Math.max(0, 1 - sumOf(scatter) / (readings - WEEK) / between);
  return means.map((mean) => trust * mean);
}

function sumOf(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0);
}
