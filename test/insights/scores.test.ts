import { describe, expect, test } from 'vitest';
import { HashtagWindow } from '../../src/insights/hashtags.js';
import { periodStart, previousRange } from '../../src/insights/periods.js';
import { rank, splitCategories } from '../../src/insights/ranking.js';
import { brandScore } from '../../src/insights/summary.js';
import { distinctTopics, listTopics, risingTopics } from '../../src/insights/topics.js';
import { scoreVersions } from '../../src/insights/versions.js';
import { seededRandom } from '../../src/random.js';

const NONE = { neutral: 0, rated: 0, stars: 0, recommended: 0, notRecommended: 0, agreeing: 0, disagreeing: 0 };
const row = (key: string, negative: number, positive: number, more = {}) => ({
  key,
  negative,
  positive,
  ...NONE,
  ...more,
});

describe('brand score', () => {
  test('is the positive share less the negative, and unknown without reviews', () => {
    expect(brandScore({ negative: 2, neutral: 1, positive: 7 }).brandScore).toBe(50);
    expect(brandScore({ negative: 0, neutral: 0, positive: 0 }).brandScore).toBeNull();
  });

  test.each([15, 200])('its interval holds the true score about 95 times in 100, with %d reviews', (size) => {
    const random = seededRandom(size);
    const held = Array.from({ length: 2000 }, () => {
      const draws = Array.from({ length: size }, random);
      const [negative, positive] = [draws.filter((x) => x < 0.2).length, draws.filter((x) => x >= 0.3).length];
      const { brandScoreLow, brandScoreHigh } = brandScore({ negative, positive, neutral: size - negative - positive });
      return brandScoreLow! <= 50 && brandScoreHigh! >= 50;
    }).filter(Boolean);
    expect(held.length / 2000).toBeGreaterThan(0.93);
    expect(held.length / 2000).toBeLessThan(0.98);
  });
});

describe('ranking', () => {
  test('one glowing review does not top five hundred good ones', () => {
    expect(rank([row('one', 0, 1), row('many', 100, 400)]).map(({ name }) => name)).toEqual(['many', 'one']);
  });

  test('gives the recommend rate and its agreement only where reviews answer', () => {
    const answers = { recommended: 8, notRecommended: 2, agreeing: 9, disagreeing: 1 };
    expect(rank([row('asked', 1, 9, answers), row('unasked', 9, 1)])).toMatchObject([
      { recommendRate: 0.8, recommendAgreement: 0.9 },
      { recommendRate: null, recommendAgreement: null },
    ]);
  });

  test('a review counts once in each category it lists', () => {
    expect(splitCategories([row('Pizza, Bars,Pizza', 1, 2), row('Bars', 0, 4)])).toEqual([
      row('Bars', 1, 6),
      row('Pizza', 1, 2),
    ]);
  });
});

describe('versions', () => {
  test('are ordered as releases', () => {
    const ordered = ['1.9', 'v1.9.1', '1.10', '2.0-beta', '2.0-rc1', '2.0', '10'];
    const rows = ordered.toReversed().map((key) => ({ key, negative: 1, neutral: 0, positive: 0, rated: 0, stars: 0 }));
    expect(scoreVersions(rows).map(({ version }) => version)).toEqual(ordered);
  });

  test.each([
    ['a clear rise', [row('1.9', 20, 80), row('1.10', 45, 55)], ['1.10']],
    ['a rise that a tiny hotfix would hide', [row('1', 20, 80), row('2', 2, 0), row('3', 45, 55)], ['3']],
    ['a rise that could be chance', [row('1', 4, 16), row('2', 7, 13)], []],
    ['a sure but trivial rise', [row('1', 20_000, 80_000), row('2', 21_000, 79_000)], []],
    ['an improvement', [row('1', 45, 55), row('2', 20, 80)], []],
    ['a version that is no release', [row('unknown', 0, 100), row('1', 50, 50)], []],
  ])('after %s, the flagged ones are right', (_, rows, flagged) => {
    expect(scoreVersions(rows).flatMap((score) => (score.worse ? [score.version] : []))).toEqual(flagged);
  });
});

describe('topic lists', () => {
  const topic = (key: string, high: number, low: number) => ({ key, high, highStars: 5 * high, low, lowStars: low });

  test('a topic is divisive only when it is high in both lists', () => {
    const complaints = Array.from({ length: 10 }, (_, n) => topic(`complaint${n}`, 0, 20));
    const listed = listTopics('shop', [topic('driver', 50, 50), topic('promo', 60, 3), ...complaints], {
      high: 99,
      low: 99,
    });
    expect(listed.filter(({ divisive }) => divisive).map((one) => one.topic)).toEqual(['driver', 'driver']);
  });

  test('a single mention is listed among few reviews but not among many', () => {
    expect(listTopics('shop', [topic('soup', 1, 1)], { high: 4, low: 400 })).toMatchObject([{ kind: 'highlight' }]);
  });

  test('nothing is said twice, and the name is not said at all', () => {
    const counts = { zorbo: 99, order: 90, food: 80, basil: 21, 'basil tofu': 20, 'order food': 15, tofu: 60 };
    const rows = Object.entries(counts).map(([name, mentions]) => ({ topic: name, mentions }));
    expect(distinctTopics('com.zorbo.app', rows, 10).map((one) => one.topic)).toEqual([
      'order',
      'food',
      'basil tofu',
      'tofu',
    ]);
  });

  test('a topic rises when its share does, not when everything grows', () => {
    const before = { total: 200, topics: [row('driver', 40, 0), row('logout', 2, 0)] };
    const now = { total: 600, topics: [row('driver', 120, 0), row('logout', 60, 0), row('map', 2, 0)] };
    expect(risingTopics('shop', now, before)).toMatchObject([{ topic: 'logout', share: 0.1, previousShare: 0.01 }]);
    expect(risingTopics('shop', { total: 200, topics: [row('typo', 2, 0)] }, { total: 5000, topics: [] })).toEqual([]);
    expect(risingTopics('shop', now, { total: 0, topics: [] })).toEqual([]);
  });
});

test('weeks start on Monday, and the previous period is as long as this one', () => {
  expect(['2026-03-01', '2026-03-02'].map((day) => periodStart(day, 'week'))).toEqual(['2026-02-23', '2026-03-02']);
  expect(periodStart('2026-03-31', 'month')).toBe('2026-03-01');
  expect(previousRange({ from: '2026-03-01', to: '2026-03-07' })).toEqual({ from: '2026-02-22', to: '2026-02-28' });
});

test('a hashtag leaves the window but stays in the overall count', () => {
  const window = new HashtagWindow(60_000);
  window.add(['#old', '#both'], 0);
  window.add(['#both'], 30_000);
  expect(window.recent(59_000)).toEqual(window.overall());
  expect(window.recent(61_000)).toEqual([{ hashtag: '#both', mentions: 1 }]);
  expect(window.recent(91_000)).toEqual([]);
  expect(window.overall(1)).toEqual([{ hashtag: '#both', mentions: 2 }]);
});
