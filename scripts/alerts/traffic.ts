// Synthetic review counts, for measuring false alerts and detection.
import { DAY_HOURS, type HourCounts } from '../../src/alerts/series.js';
import { seededRandom } from '../../src/random.js';

/** Midnight on Monday 2024-01-01, UTC. */
export const FIRST_HOUR = 473_352;

/** Day-to-day variation. Volume varies in logs and the negative share in log-odds; each figure is a standard deviation. */
export interface Variation {
  volume: number;
  share: number;
  /** How much of one day's deviation the next day keeps. */
  memory?: number;
  /** Student's t with 5 degrees of freedom, instead of a normal curve. */
  heavyTails?: boolean;
  /** Added to the log-odds on Saturdays and Sundays. */
  weekendShare?: number;
  dateOnly?: boolean;
}

export const VARIATIONS = {
  'chance alone': { volume: 0, share: 0 },
  mild: { volume: 0.15, share: 0.1 },
  strong: { volume: 0.3, share: 0.25 },
  drifting: { volume: 0.2, share: 0.2, memory: 0.8 },
  'heavy tails': { volume: 0.2, share: 0.15, heavyTails: true },
  'angrier weekends': { volume: 0.15, share: 0.1, weekendShare: 0.5 },
  'dates without times': { volume: 0.2, share: 0.15, dateOnly: true },
} satisfies Record<string, Variation>;

const WEEK = [1.1, 1.05, 1, 1, 1.15, 0.7, 1];

export interface Traffic {
  perDay: number;
  share: number;
  days: number;
  seed: number;
  variation: Variation;
  /** What the usual rates of negative and of other reviews are multiplied by on a day. */
  spike?: (day: number) => readonly [negative: number, other: number] | undefined;
}

export function simulate({ perDay, share, days, seed, variation, spike }: Traffic): HourCounts[] {
  const random = seededRandom(seed);
  const normal = (): number => Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
  const student = (): number => (normal() * Math.sqrt(3)) / Math.hypot(...Array.from({ length: 5 }, normal));
  const poisson = (mean: number): number => {
    if (mean > 40) return Math.max(0, Math.round(mean + Math.sqrt(mean) * normal()));
    let count = 0;
    const wait = (): number => -Math.log(1 - random());
    for (let waited = wait(); waited < mean; waited += wait()) count++;
    return count;
  };
  const { memory = 0, weekendShare = 0 } = variation;
  const next = (last: number): number =>
    memory * last + Math.sqrt(1 - memory ** 2) * (variation.heavyTails ? student() : normal());

  const hours: HourCounts[] = [];
  let [busy, angry] = [0, 0];
  for (let day = 0; day < days; day++) {
    [busy, angry] = [next(busy), next(angry)];
    const volume = perDay * WEEK[day % 7]! * Math.exp(variation.volume * busy);
    const odds = (share / (1 - share)) * Math.exp(variation.share * angry + (day % 7 >= 5 ? weekendShare : 0));
    const [moreNegative, moreOther] = spike?.(day) ?? [1, 1];
    for (let hour = 0; hour < (variation.dateOnly ? 1 : DAY_HOURS); hour++) {
      const part = variation.dateOnly ? 1 : (1 + 0.7 * Math.sin((2 * Math.PI * hour) / DAY_HOURS)) / DAY_HOURS;
      const other = (volume * part) / (1 + odds);
      const negative = poisson(other * odds * moreNegative);
      const total = negative + poisson(other * moreOther);
      if (total > 0) hours.push({ hour: FIRST_HOUR + day * DAY_HOURS + hour, negative, total });
    }
  }
  return hours;
}
