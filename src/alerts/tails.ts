// Exact upper tails, as surprise: −ln of the chance of at least so many. A normal curve is far out at 5 reviews a day.

/** Beyond this, subtracting from 1 leaves only rounding error. */
const LEAST_CHANCE = 1e-10;

/** `ratio(k)` is P(k + 1) / P(k). */
function surpriseOf(count: number, logChanceOfNone: number, ratio: (k: number) => number): number {
  let fewer = 0;
  let logChance = logChanceOfNone;
  for (let k = 0; k < count; k++) {
    fewer += Math.exp(logChance);
    logChance += Math.log(ratio(k));
  }
  return -Math.log(Math.max(1 - fewer, LEAST_CHANCE));
}

/** Beta-binomial: `negative` of `total`, when the day's true share varies about `share` by `spread` in log-odds. */
export function shareSurprise(negative: number, total: number, share: number, spread: number): number {
  const a = 1 / (spread ** 2 * (1 - share));
  const b = 1 / (spread ** 2 * share);
  let logChanceOfNone = 0;
  for (let k = 0; k < total; k++) logChanceOfNone += Math.log((b + k) / (a + b + k));
  return surpriseOf(negative, logChanceOfNone, (k) => ((total - k) * (a + k)) / ((k + 1) * (b + total - k - 1)));
}

/** Negative binomial: `count`, when the day's true rate varies about `mean` by the fraction `spread`. */
export function countSurprise(count: number, mean: number, spread: number): number {
  const shape = 1 / spread ** 2;
  return surpriseOf(count, -shape * Math.log1p(mean / shape), (k) => ((shape + k) * mean) / ((k + 1) * (shape + mean)));
}
