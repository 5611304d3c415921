import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { FIRST_HOUR, simulate, type Traffic, VARIATIONS } from '../../scripts/alerts/traffic.js';
import { findIncidents } from '../../src/alerts/detect.js';
import { type HourCounts, hourOf, Series } from '../../src/alerts/series.js';
import { countSurprise, shareSurprise } from '../../src/alerts/tails.js';
import type { Sensitivity } from '../../src/config/alerts.js';

const traffic = (fields: Partial<Traffic> = {}) =>
  simulate({ perDay: 200, share: 0.2, days: 50, seed: 1, variation: VARIATIONS.mild, ...fields });
const detect = (hours: HourCounts[], sensitivity: Sensitivity = 'normal') =>
  findIncidents(new Series(hours), sensitivity);
const dayOf = (hour: number) => Math.floor((hour - FIRST_HOUR) / 24);
const startDays = (hours: HourCounts[]) => detect(hours).map(({ at }) => dayOf(hourOf(at)));
const on =
  (days: number[], negative: number, other = 1) =>
  (day: number) =>
    days.includes(day) ? ([negative, other] as const) : undefined;
const range = (first: number, last: number) => Array.from({ length: last - first + 1 }, (_, index) => first + index);

describe('tails', () => {
  it('agree with closed forms', () => {
    // Beta(1, 1) makes every count equally likely, and a shape of 1 makes the count geometric.
    expect(Math.exp(-shareSurprise(8, 9, 0.5, Math.SQRT2))).toBeCloseTo(2 / 10, 9);
    expect(Math.exp(-countSurprise(5, 3, 1))).toBeCloseTo(0.75 ** 5, 9);
    expect(Math.exp(-shareSurprise(5, 5, 0.2, 1e-4))).toBeCloseTo(0.2 ** 5, 7);
  });

  it('hold where the chance of no negative review underflows', () => {
    expect(Math.exp(-shareSurprise(50_000, 100_000, 0.5, 0.02))).toBeCloseTo(0.5, 2);
  });
});

describe('the detector', () => {
  it.each([
    [5, 20],
    [50, 5],
    [5000, 3],
  ])('catches a spike on its day at %i reviews a day, once, and sees it recover', (perDay, times) => {
    const hours = traffic({ perDay, spike: on([35], times) });
    expect(startDays(hours)).toEqual([35]);
    expect(detect(hours)[0]!.outcome).toBe('recovered');
  });

  it('catches a rise on a small feed once it has lasted, though no one day would prove it', () => {
    const dayWith = (day: number, negative: number, total: number) => ({
      hour: FIRST_HOUR + 24 * day,
      negative,
      total,
    });
    const usual = range(0, 29).map((day) => dayWith(day, 8, 40));
    const bad = range(30, 33).map((day) => dayWith(day, 10, 18));
    expect(startDays([...usual, bad[0]!])).toEqual([]);
    expect(startDays([...usual, ...bad])).toEqual([32]);
  });

  it.each([5, 50, 5000])('raises at most one false alert a year at %i reviews a day', (perDay) => {
    const variation = { volume: 0.2, share: 0.15 };
    expect(detect(traffic({ perDay, days: 3 * 365, variation })).length).toBeLessThanOrEqual(3);
  });

  it.each([
    ['more reviews of the usual mix', on([35], 6, 6)],
    ['fewer reviews, of which more are negative', on([35], 0.6, 0.05)],
    ['a spike before anything is usual', on([2], 6)],
    ['a Saturday that is always angry', (day: number) => (day % 7 === 5 && day > 0 ? ([2.2, 1] as const) : undefined)],
  ])('is quiet about %s', (name, spike) => {
    const days = startDays(traffic({ perDay: 2000, days: 70, spike }));
    // A weekday's habit takes three weeks to learn.
    expect(days.filter((day) => !name.includes('Saturday') || day > 21)).toEqual([]);
  });

  it('is quiet when a feed comes back after a gap, and still catches a spike then', () => {
    const withGap = (hours: HourCounts[]) => hours.filter(({ hour }) => dayOf(hour) < 20 || dayOf(hour) > 34);
    expect(startDays(withGap(traffic()))).toEqual([]);
    expect(startDays(withGap(traffic({ spike: on([36], 4) })))).toEqual([36]);
  });

  it('catches a spike in dates that have no time', () => {
    expect(startDays(traffic({ variation: VARIATIONS['dates without times'], spike: on([35], 4) }))).toEqual([35]);
  });

  it('is not dulled by an earlier incident', () => {
    const spike = (day: number) => on(range(30, 34), 20)(day) ?? on([42], 3.5)(day);
    expect(startDays(traffic({ spike }))).toEqual([30, 42]);
  });

  it.each([5, 20])('is not kept open by the ordinary luck of %i reviews a day', (perDay) => {
    const ends = range(1, 20).flatMap((seed) =>
      detect(traffic({ perDay, seed, share: 0.3, spike: on([30, 31], 10) })).map(({ endedAt }) => endedAt),
    );
    expect(ends.filter((at) => at !== null && dayOf(hourOf(at)) <= 36).length).toBeGreaterThanOrEqual(17);
  });

  it('takes an incident with a lull for one', () => {
    expect(startDays(traffic({ spike: on([30, 31, 33, 34], 5) }))).toEqual([30]);
  });

  it('closes a rise that lasts, without calling it a recovery or raising it again', () => {
    expect(detect(traffic({ days: 80, spike: on(range(30, 80), 4) }))).toMatchObject([{ outcome: 'lasting' }]);
  });

  it('does not take silence, or one stray review, for a recovery', () => {
    const stray = { hour: FIRST_HOUR + 24 * 400, negative: 0, total: 1 };
    expect(detect([...traffic({ days: 36, spike: on([35], 5) }), stray])).toMatchObject([{ endedAt: null }]);
  });

  it('catches smaller spikes as sensitivity rises', () => {
    const spike = (day: number) => on([30], 1.75)(day) ?? on([45], 2.3)(day) ?? on([60], 5)(day);
    const hours = traffic({ perDay: 5000, days: 65, variation: VARIATIONS['chance alone'], spike });
    expect((['low', 'normal', 'high'] as const).map((level) => detect(hours, level).length)).toEqual([1, 2, 3]);
  });

  it('never looks ahead: history cut at any hour raises the same alerts up to it', () => {
    const raised = (hours: HourCounts[]) =>
      detect(hours, 'high').map(({ peak, lastBadAt, endedAt, outcome, ...start }) => start);
    fc.assert(
      fc.property(fc.nat(), fc.constantFrom(5, 50, 500), fc.integer({ min: 480, max: 960 }), (seed, perDay, cut) => {
        const hours = traffic({ seed, perDay, days: 40, variation: VARIATIONS.strong, spike: on([20, 29, 30], 8) });
        const early = raised(hours).filter(({ at }) => hourOf(at) <= FIRST_HOUR + cut);
        expect(raised(hours.filter(({ hour }) => hour <= FIRST_HOUR + cut))).toEqual(early);
      }),
      { seed: 6, numRuns: 25 },
    );
  });

  it('gives finite figures and separate incidents for any counts', () => {
    const hour = fc.tuple(fc.nat(400), fc.oneof(fc.nat(3), fc.nat(300)), fc.oneof(fc.constant(0), fc.nat(300)));
    fc.assert(
      fc.property(fc.uniqueArray(hour, { selector: ([at]) => at, size: 'large' }), (rows) => {
        const hours = rows.map(([at, negative, other]) => ({ hour: at * 3, negative, total: negative + other }));
        const incidents = detect(
          hours.filter(({ total }) => total > 0),
          'high',
        );
        for (const [index, { at, share, usualShare, negative, usualNegative }] of incidents.entries()) {
          expect(share).toBeGreaterThan(usualShare);
          expect(negative).toBeGreaterThanOrEqual(usualNegative);
          if (index > 0) expect(at > incidents[index - 1]!.endedAt!).toBe(true);
        }
      }),
      { seed: 6, numRuns: 60 },
    );
  });
});
