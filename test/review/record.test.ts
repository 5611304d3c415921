import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { dayCutter, isDay } from '../../src/review/days.js';
import { editOrder, reviewKey } from '../../src/review/identity.js';
import { decodeObservation, encodeObservation, observe } from '../../src/review/observation.js';
import { checkReview, LIMITS } from '../../src/review/schema.js';
import { aReview } from '../support/reviews.js';

describe('checking a review', () => {
  it.each([
    [{ text: '  ' }, 'text is empty'],
    [{ subject: undefined }, 'subject is missing'],
    [{ text: 'x'.repeat(LIMITS.text + 1) }, 'text is longer than 50000 characters'],
    [{ rating: 6 }, 'rating is above 5 stars'],
    [{ date: '2026-02-30T00:00:00Z' }, 'date is not an ISO 8601 time with a zone'],
    [{ date: '0001-01-01T00:00:00Z' }, 'date is not between the years 1970 and 2999'],
  ])('names the cause (case %#)', (fields, reason) => {
    expect(checkReview({ ...aReview(), ...fields })).toEqual({ ok: false, reason });
  });

  it('writes times in UTC, and mends half a surrogate pair', () => {
    expect(aReview({ date: '2026-03-01T07:00:00+08:00', text: 'cut \ud83d' })).toMatchObject({
      date: '2026-02-28T23:00:00.000Z',
      text: 'cut \ufffd',
    });
  });
});

describe('identity', () => {
  it('keeps the key that stored data depends on', () => {
    expect(reviewKey({ source: 'google-play', subject: 'com.example.wallet', id: '1' })).toBe('Zyb216znJcebBHjX86g_QY');
  });

  it('ignores fractions of a second, and ranks any date above none', () => {
    const order = (date: string | null, seenAt: number) => editOrder({ date, seenAt, revision: 1 });
    expect(order('2026-03-01T10:00:00.077Z', 10) > order('2026-03-01T10:00:00.770Z', 9)).toBe(true);
    expect(order('1970-01-01T00:00:00.000Z', 1) > order(null, 2)).toBe(true);
  });
});

describe('stream messages', () => {
  it('carry any text unchanged', () => {
    const roundTrip = fc.property(fc.string({ unit: 'binary' }), (text) => {
      const observation = observe(aReview({ text: `x${text}` }));
      expect(decodeObservation(encodeObservation(observation))).toEqual({ ok: true, value: observation });
    });
    fc.assert(roundTrip, { seed: 1 });
  });

  it('are refused when a later release wrote them', () => {
    const message = JSON.stringify({ ...observe(aReview()), format: 2 });
    expect(decodeObservation(message)).toEqual({ ok: false, reason: expect.stringContaining('upgrade') });
  });
});

describe('days', () => {
  it.each(['Asia/Kuala_Lumpur', 'Asia/Kathmandu', 'America/St_Johns', 'Australia/Lord_Howe'])(
    'are cut at midnight in %s',
    (timeZone) => {
      const dayOf = dayCutter(timeZone);
      const times = fc.date({ min: new Date('2025-01-01'), max: new Date('2027-01-01'), noInvalidDate: true });
      const agrees = fc.property(
        times,
        (time) => dayOf(time.toISOString()) === time.toLocaleDateString('en-CA', { timeZone }),
      );
      fc.assert(agrees, { seed: 1, numRuns: 300 });
    },
  );

  it('must exist in the calendar', () => {
    expect(['2024-02-29', '2026-02-29', '2026-13-01', '2026-1-1'].map(isDay)).toEqual([true, false, false, false]);
  });
});
