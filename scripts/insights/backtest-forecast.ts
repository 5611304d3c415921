// Forecasts from every day of each subject's history, and compares with what came and with "same day last week".
// npx tsx scripts/insights/backtest-forecast.ts FILE.jsonl.gz...
import * as z from 'zod';
import { loadConfig } from '../../src/config/config.js';
import { type Keyed, regroup, type SentimentCounts, totalOf } from '../../src/insights/counts.js';
import { forecast } from '../../src/insights/forecast.js';
import { addDays } from '../../src/review/days.js';
import { SENTIMENTS } from '../../src/review/record.js';
import { loadClassifier } from '../../src/sentiment/classifier.js';
import { percent, readRows } from './rows.js';

interface Trial {
  miss: number;
  naiveMiss: number;
  held: boolean;
}

function backtest(days: Keyed<SentimentCounts>[]): { volume: Trial[]; share: Trial[] } {
  const byDay = new Map(days.map((day) => [day.key, day]));
  const volumeOn = (date: string): number => (byDay.has(date) ? totalOf(byDay.get(date)!) : 0);
  const shareOn = (date: string): number => (byDay.get(date)?.negative ?? 0) / volumeOn(date);
  const trials = { volume: [] as Trial[], share: [] as Trial[] };
  // A file's last day is cut short.
  const end = days.at(-1)!.key;
  for (let origin = days[0]!.key; origin < end; origin = addDays(origin, 1)) {
    const result = forecast(days, origin);
    for (const [step, day] of (result.ok ? result.days : []).entries()) {
      if (day.date >= end) break;
      const lastWeek = addDays(day.date, step < 7 ? -7 : -14);
      const trial = (on: (date: string) => number, value: number, low: number, high: number): Trial => ({
        miss: Math.abs(on(day.date) - value),
        naiveMiss: Math.abs(on(day.date) - on(lastWeek)),
        held: low <= on(day.date) && on(day.date) <= high,
      });
      trials.volume.push(trial(volumeOn, day.volume, day.volumeLow, day.volumeHigh));
      if (!byDay.has(day.date) || !byDay.has(lastWeek)) continue;
      trials.share.push(trial(shareOn, day.negativeShare, day.negativeShareLow, day.negativeShareHigh));
    }
  }
  return trials;
}

function describe(trials: Trial[], scale: number): string {
  const mean = (of: (trial: Trial) => number): string =>
    ((scale * trials.reduce((sum, trial) => sum + of(trial), 0)) / trials.length).toFixed(1);
  const held = percent(trials.filter((trial) => trial.held).length, trials.length);
  return `${mean((trial) => trial.miss)} against ${mean((trial) => trial.naiveMiss)}, held ${held}`;
}

const classifier = await loadClassifier(loadConfig().model);
const results = new Map<string, ReturnType<typeof backtest>>();
for (const file of process.argv.slice(2)) {
  const reviews = readRows(file, z.object({ subject: z.string(), text: z.string(), date: z.string() }));
  const predictions = await classifier.classify(reviews.map((review) => review.text));
  const counted = reviews.map((review, index) => ({
    ...review,
    ...{ negative: 0, neutral: 0, positive: 0, [predictions[index]!.sentiment]: 1 },
  }));
  for (const subject of new Set(reviews.map((review) => review.subject))) {
    const own = counted.filter((review) => review.subject === subject);
    results.set(
      `${results.size + 1}. ${subject}`,
      backtest(regroup(own, SENTIMENTS, ({ date }) => [date.slice(0, 10)])),
    );
  }
}
const all = [...results.values()];
results.set('all', { volume: all.flatMap((one) => one.volume), share: all.flatMap((one) => one.share) });
console.log(
  `Mean absolute error against "same day last week", and how often the 80% interval held (${classifier.name})`,
);
for (const [name, { volume, share }] of results) {
  console.log(
    `${name}: ${volume.length} days; volume ${describe(volume, 1)}; share, in points, ${describe(share, 100)}`,
  );
}
