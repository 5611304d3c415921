import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { scoreAspects } from '../../src/insights/aspects.js';
import { rank, splitCategories } from '../../src/insights/ranking.js';
import { RollupBuilder } from '../../src/insights/rollup.js';
import { sumOverall, sumTable } from '../../src/insights/rollup-sums.js';
import { summarise } from '../../src/insights/summary.js';
import { listTopics } from '../../src/insights/topics.js';
import { scoreVersions } from '../../src/insights/versions.js';
import { createApi } from '../../src/local/web/api.js';
import { leaders } from '../../src/local/web/tally.js';
import { checkAlerts } from '../../src/pipeline/alert.js';
import { addDays } from '../../src/review/days.js';
import { SENTIMENTS } from '../../src/review/record.js';
import { aDashboard } from '../support/dashboard.js';
import { aReview, aStoredReview } from '../support/reviews.js';
import { aSpike } from '../support/spike.js';

const day = fc.integer({ min: 0, max: 40 }).map((count) => addDays('2026-03-01', count));
const sentiment = fc.constantFrom(...SENTIMENTS);
const maybe = <T>(...values: T[]) => fc.constantFrom(null, ...values);
const review = fc.record({
  subject: fc.constantFrom('alpha', '__proto__'),
  date: fc.option(day.map((date) => `${date}T10:00:00.000Z`)),
  sentiment,
  rating: maybe(1, 1.5, 2, 3, 4, 4.3, 5),
  recommend: maybe(true, false),
  lang: fc.constantFrom('en', 'ms'),
  version: maybe('1.9', '1.10'),
  brand: maybe('Acme', 'constructor'),
  category: maybe('Pizza', 'Pizza, Bars'),
  topics: fc.subarray(['login', 'driver', 'refund', 'constructor']),
  hashtags: fc.subarray(['fixit']),
  aspects: fc.uniqueArray(fc.record({ aspect: fc.constantFrom('price', 'login'), sentiment }), {
    selector: ({ aspect }) => aspect,
  }),
});
const MODE = { demo: false, polling: false };

async function withReviews() {
  const dashboard = await aDashboard();
  const reviews = fc.sample(review, { seed: 1, numRuns: 400 }).map((fields) => aStoredReview(fields));
  await dashboard.embedded.store.putReviews(reviews);
  return { ...dashboard, reviews, api: createApi(dashboard.embedded, MODE) };
}

describe('the panels', () => {
  it('give what a rollup of the same reviews gives, under any filter', async () => {
    const { api, reviews } = await withReviews();
    const filters = fc.record(
      {
        from: day,
        sentiments: fc.subarray([...SENTIMENTS], { minLength: 1 }),
        langs: fc.constant(['ms']),
        topic: fc.constant('login'),
      },
      { requiredKeys: [] },
    );
    await fc.assert(
      fc.asyncProperty(filters, async (some) => {
        const filter = { ...some, subjects: ['__proto__'] };
        const builder = new RollupBuilder({ subject: '', bucket: '' });
        for (const one of reviews) {
          const dated = !some.from || (one.date !== null && one.date >= some.from);
          const chosen = (some.sentiments?.includes(one.sentiment) ?? true) && (!some.langs || one.lang === 'ms');
          if (one.subject === '__proto__' && dated && chosen && (!some.topic || one.topics.includes('login')))
            builder.add(one);
        }
        const rollups = [builder.finish()];
        const overall = sumOverall(rollups);
        const [summary, topics, rankings] = await Promise.all([
          api.summary(filter),
          api.topics(filter),
          api.rankings(filter),
        ]);

        expect(summary.totals).toEqual(summarise(overall));
        expect(summary.timeline.reduce((sum, point) => sum + point.total, summary.undated)).toBe(summary.totals.total);
        expect([...topics.highlights, ...topics.lowlights].map((row) => ({ subject: '', ...row }))).toEqual(
          listTopics('', sumTable(rollups, 'topics'), overall),
        );
        expect((await api.aspects(filter)).aspects).toEqual(scoreAspects(sumTable(rollups, 'aspects')));
        expect(rankings.brands.rows).toEqual(rank(sumTable(rollups, 'brands')));
        expect(rankings.categories.rows).toEqual(rank(splitCategories(sumTable(rollups, 'categories'))));
        expect(rankings.versions[0]?.versions ?? []).toEqual(scoreVersions(sumTable(rollups, 'versions')));
      }),
      { seed: 2, numRuns: 25 },
    );
  });

  it('have as many reviews behind each figure as it counts', async () => {
    const { api } = await withReviews();
    const [summary, topics, { aspects, hashtags }, rankings] = await Promise.all([
      api.summary({}),
      api.topics({}),
      api.aspects({}),
      api.rankings({}),
    ]);
    const [point, low, high] = [summary.timeline[3]!, topics.lowlights[0]!, topics.highlights[0]!];
    const { rating, negative } = summary.ratings[1]!;
    const figures = [
      [{ from: point.from, to: point.to }, point.total],
      [{ ratings: [rating], sentiments: ['negative'] }, negative],
      [{ topic: low.topic, side: 'low' }, low.mentions],
      [{ topic: high.topic, side: 'high' }, high.mentions],
      [{ aspect: aspects[0]!.aspect }, aspects[0]!.total],
      [{ hashtag: 'fixit' }, hashtags[0]!.total],
      [{ brand: rankings.brands.rows[0]!.name }, rankings.brands.rows[0]!.total],
      ...rankings.categories.rows.map(({ name, total }) => [{ category: name }, total] as const),
    ] as const;
    for (const [filter, total] of figures)
      expect((await api.reviews(filter)).total, JSON.stringify(filter)).toBe(total);
  });

  it('page through reviews that share a date without a gap or a repeat', async () => {
    const { api, reviews } = await withReviews();
    const pages = await Promise.all([0, 150, 300].map((offset) => api.reviews({}, { limit: 150, offset })));
    const listed = pages.flatMap((page) => page.reviews);
    expect(listed.map(({ id }) => id).sort()).toEqual(reviews.map(({ id }) => id).sort());
    expect(listed.map(({ date }) => date ?? '')).toEqual(
      reviews
        .map(({ date }) => date ?? '')
        .sort()
        .reverse(),
    );
  });

  it('stay exact across blocks of rows, after edits, and after a checkpoint renumbers the rows', async () => {
    const { embedded, get } = await aDashboard();
    const edited = aStoredReview({ topics: ['login'] });
    await embedded.store.putReviews([edited]);
    const change = async (sql: string) => {
      await embedded.database.transaction((connection) => connection.run(sql));
      await embedded.store.markStale([edited]);
    };
    await change(`INSERT INTO reviews SELECT reviews.* REPLACE (range AS keyHash, range::TEXT AS key, range % 5 + 1 AS rating)
      FROM reviews, range(130000)`);
    const fiveStars = async () => (await get('summary?rating=5')).totals;
    expect(await fiveStars()).toMatchObject({ total: 26_001, negative: 0, meanStars: 5 });

    await embedded.store.putReviews([{ ...edited, sentiment: 'negative', seenAt: 2, revision: 2 }]);
    expect(await fiveStars()).toMatchObject({ total: 26_001, negative: 1, meanStars: 5 });

    await change('DELETE FROM reviews WHERE keyHash < 124998');
    expect(await fiveStars()).toMatchObject({ total: 1002, negative: 1 });
    await embedded.database.use((connection) => connection.run('CHECKPOINT'));
    expect(await embedded.database.select('SELECT max(rowid) < 10000 AS renumbered FROM reviews')).toEqual([
      { renumbered: true },
    ]);
    expect((await get('summary?rating=4')).totals).toMatchObject({ total: 1001, meanStars: 4 });
  });

  it('compare a range with the one before, and all time by its latest days, whatever one review says of the future', async () => {
    const dates = [
      ...Array.from({ length: 20 }, (_, count) => addDays('2026-03-01', count)),
      '2026-03-20',
      '2099-01-01',
    ];
    const { embedded, get } = await aDashboard();
    await embedded.store.putReviews(dates.map((date) => aStoredReview({ date: `${date}T10:00:00.000Z` })));
    expect((await get('status')).range).toEqual({ from: '2026-03-01', to: '2026-03-20' });
    expect(await get('summary')).toMatchObject({
      totals: { total: 22 },
      comparison: {
        current: { from: '2026-03-11', to: '2026-03-20', total: 11 },
        previous: { from: '2026-03-01', total: 10 },
      },
      forecast: { ok: true },
    });
    expect(await get('summary?from=2026-03-04&to=2026-03-10&by=week')).toMatchObject({
      comparison: { current: { total: 7 }, previous: { from: '2026-02-25', to: '2026-03-03', total: 3 } },
      timeline: [
        { from: '2026-03-04', to: '2026-03-08', total: 5 },
        { from: '2026-03-09', to: '2026-03-10', total: 2 },
      ],
    });
  });

  it('show a spike as an alert and as a rising topic, for its own subject only', async () => {
    const { embedded, get } = await aDashboard([...aSpike('troubled'), aReview({ subject: 'calm' })]);
    await embedded.settle();
    await checkAlerts({ ...embedded, channels: [] });
    expect((await get('alerts')).alerts).toMatchObject([
      { subject: 'troubled', topics: expect.arrayContaining(['login']) },
    ]);
    expect((await get('alerts?subject=calm')).alerts).toEqual([]);
    expect((await get('alerts?to=2020-01-01')).alerts).toEqual([]);
    expect((await get('topics?subject=troubled')).rising[0]).toMatchObject({
      topic: 'login',
      mentions: 40,
      previousMentions: 0,
    });
  });

  it('pick as leaders the highest values and all that tie with the last', () => {
    fc.assert(
      fc.property(
        fc.array(fc.integer({ min: -2, max: 30 }), { size: 'large' }),
        fc.integer({ min: 1, max: 9 }),
        (values, count) => {
          const least = Math.max(1, values.toSorted((a, b) => b - a)[count - 1] ?? 1);
          expect(leaders(new Float64Array(values), count)).toEqual(
            values.flatMap((value, at) => (value >= least ? at : [])),
          );
        },
      ),
      { seed: 3 },
    );
  });
});
