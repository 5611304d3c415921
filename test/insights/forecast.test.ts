import fc from 'fast-check';
import { expect, test } from 'vitest';
import { forecast } from '../../src/insights/forecast.js';
import { seededRandom } from '../../src/random.js';
import { addDays } from '../../src/review/days.js';

const dayAt = (index: number) => addDays('2026-01-05', index);
const history = (volumes: number[]) =>
  volumes.map((total, index) => ({
    key: dayAt(index),
    negative: total >> 2,
    neutral: 0,
    positive: total - (total >> 2),
  }));

function daysOf(...args: Parameters<typeof forecast>) {
  const result = forecast(...args);
  if (!result.ok) throw new Error(result.reason);
  return result.days;
}

test.each([
  ['no days', []],
  ['13 days', history(Array(13).fill(50))],
  ['a few scattered days', history(Array.from({ length: 60 }, (_, day) => (day % 12 === 0 ? 9 : 0)))],
])('with %s it says that there is too little history', (_, days) => {
  expect(forecast(days)).toEqual({ ok: false, reason: expect.stringContaining('too little history') });
});

test('follows a weekly cycle, and is not dragged down by an unfinished last day', () => {
  const volumeOn = (day: number) => (day % 7 >= 5 ? 200 : 100);
  const days = daysOf(history([...Array.from({ length: 41 }, (_, day) => volumeOn(day)), 4]));
  expect(days.map((day) => day.date)).toEqual(Array.from({ length: 14 }, (_, step) => dayAt(42 + step)));
  expect(days.map((day) => Math.round(day.volume))).toEqual(days.map((_, step) => volumeOn(42 + step)));
  expect(days[0]!.negativeShare).toBeCloseTo(0.25);
});

test('never looks past the day it is told to forecast from', () => {
  const steady = Array(30).fill(40);
  expect(daysOf(history([...steady, 900, 900]), dayAt(29))).toEqual(daysOf(history(steady), dayAt(29)));
});

test('on noisy traffic it beats the same day last week, and its interval holds about four days in five', () => {
  const random = seededRandom(7);
  const volumes = Array.from({ length: 260 }, (_, day) =>
    Math.round((day % 7 === 0 ? 90 : 60) + 30 * (random() - random())),
  );
  const trials = Array.from({ length: 26 }, (_, n) => 40 + 8 * n).flatMap((origin) =>
    daysOf(history(volumes), dayAt(origin))
      .slice(0, 7)
      .map((day, step) => ({ ...day, actual: volumes[origin + 1 + step]!, lastWeek: volumes[origin - 6 + step]! })),
  );
  const error = (guess: 'volume' | 'lastWeek') =>
    trials.reduce((sum, day) => sum + Math.abs(day[guess] - day.actual), 0);
  const held =
    trials.filter((day) => day.volumeLow <= day.actual && day.actual <= day.volumeHigh).length / trials.length;
  expect(error('volume')).toBeLessThan(error('lastWeek'));
  expect(held).toBeGreaterThan(0.7);
  expect(held).toBeLessThan(0.9);
});

test('whatever the history, bounds are ordered and possible', () => {
  const volume = fc.oneof(fc.nat(2), fc.nat(100_000));
  fc.assert(
    fc.property(fc.array(volume, { maxLength: 30 }), (volumes) => {
      for (const day of daysOf(history([...Array(14).fill(1), ...volumes]))) {
        const counts = [0, day.volumeLow, day.volume, day.volumeHigh];
        const shares = [0, day.negativeShareLow, day.negativeShare, day.negativeShareHigh, 1];
        for (const values of [counts, shares])
          expect(values.filter(Number.isFinite).sort((a, b) => a - b)).toEqual(values);
      }
    }),
    { seed: 1, numRuns: 40 },
  );
});
