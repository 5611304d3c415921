// Every panel's search, run on the real node and held to the local page's numbers. search.test.ts runs it.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { FIELDS, INDEX_NAMES } from '../../dashboard/opensearch/mappings.js';
import { savedObjects } from '../../dashboard/opensearch/saved-objects.js';
import { parseConfig } from '../../src/config/config.js';
import { type Embedded, openEmbedded } from '../../src/local/embedded.js';
import { type Api, createApi } from '../../src/local/web/api.js';
import { changeLedger, listAlerts, subjectLedger } from '../../src/pipeline/alert-state.js';
import { addDays, dayCutter } from '../../src/review/days.js';
import { observe } from '../../src/review/observation.js';
import { SENTIMENTS } from '../../src/review/record.js';
import { demoReviews } from '../../src/sources/demo/reviews.js';
import { documentsIn, runPanel, sourceOf } from '../support/panel-queries.js';

const PREFIX = 'panels';
const ZONE = 'Asia/Kuala_Lumpur';
const DAYS = 80;
const objects = savedObjects(PREFIX);
const dayOf = dayCutter(ZONE);

/** Sums of floats differ in their last digits. */
const rounded = (rows: unknown) =>
  JSON.parse(JSON.stringify(rows, (_, value) => (typeof value === 'number' ? Number(value.toFixed(8)) : value)));
const unordered = (rows: object[]) => rows.map((row) => JSON.stringify(rounded(row))).sort();

/** Its window ends late in the UTC day, which in the time zone is the next one. */
function anAlert(day: string) {
  const [from, at] = [`${addDays(day, -1)}T20:00:00.000Z`, `${day}T19:59:59.999Z`];
  const counts = { negative: 40, total: 60 };
  const incident = { from, at, ...counts, share: 2 / 3, usualShare: 0.2, usualNegative: 6, peak: { at, ...counts } };
  const explanation = { topics: [{ name: 'login', negative: 30, usual: 1 }], aspects: [], version: null, examples: [] };
  return {
    id: 'a1',
    subject: 'demo.wallet',
    ...incident,
    ...explanation,
    lastBadAt: at,
    endedAt: null,
    outcome: null,
    raisedAt: at,
  };
}

function expectSame(rows: object[], expected: object[]) {
  expect(expected.length).toBeGreaterThan(0);
  expect(rounded(rows)).toMatchObject(rounded(expected));
}

export function describePanels(endpoint: () => string) {
  describe('the dashboard gives the numbers of the local page', () => {
    const checked = new Set<string>();
    let folder: string;
    let embedded: Embedded;
    let api: Api;
    let subjects: string[];
    /** The last 30 days. */
    let days: { from: string; to: string };

    beforeAll(async () => {
      folder = mkdtempSync(join(tmpdir(), 'reviewpulse-'));
      const config = parseConfig({ model: 'nb', timeZone: ZONE, search: { localUrl: endpoint(), prefix: PREFIX } });
      embedded = await openEmbedded(folder, config, { onWarning: (message) => expect.unreachable(message) });
      const to = addDays(dayOf(new Date().toISOString()), -1);
      days = { from: addDays(to, -29), to };
      const reviews = Array.from({ length: DAYS }, (_, day) => demoReviews(addDays(to, 1 - DAYS), day))
        .flat()
        .filter(({ date }) => dayOf(date!) <= to)
        // The demo has none of these.
        .map((review, at) => ({
          ...review,
          // Text with no known word is neutral.
          text: at % 23 === 0 ? '৳' : review.text + (at % 9 === 0 ? ` #promo${at % 4}` : ''),
          brand: ['Arowana', 'Bayan', 'Cempaka'][at % 3]!,
          category: at % 2 ? 'Money, Travel' : 'Money',
          recommend: at % 5 === 0 ? review.rating! > 3 : null,
        }));
      await embedded.stream.publish(reviews.map(observe));
      await embedded.settle();
      await changeLedger(embedded.state, subjectLedger('demo.wallet'), ({ alerts }) =>
        alerts.push(anAlert(addDays(to, -8))),
      );
      await embedded.settle();
      api = createApi(embedded, { demo: false, polling: false });
      subjects = await embedded.store.subjects();
    });
    afterAll(async () => {
      await embedded?.close();
      rmSync(folder, { recursive: true, force: true });
    });

    /** With the time range and the filter that the dashboard opens with, a day later. */
    function run(id: string, filters: Record<string, string | number> = {}, longer = false) {
      checked.add(`${PREFIX}-panel-${id}`);
      const dashboard = objects.at(-1)!;
      const { timeFrom, timeTo } = dashboard.attributes;
      const time = { gte: longer ? 'now-1y' : `${timeFrom}-1d`, lte: timeTo };
      const opening = Object.assign(
        {},
        ...sourceOf(dashboard).filter.map(({ query }: { query: { match_phrase: object } }) => query.match_phrase),
      );
      const panel = objects.find((object) => object.id === `${PREFIX}-panel-${id}`);
      return runPanel(endpoint(), objects, panel, { time, timeZone: ZONE, filters: { ...opening, ...filters } });
    }

    it('in the totals, the split and the timeline, under each filter', async () => {
      const [lists] = await run('filters');
      expect(lists).toMatchObject({ Subject: subjects, Sentiment: SENTIMENTS, Stars: [1, 2, 3, 4, 5] });
      expect(lists['Scored period']).toHaveLength(4);
      const [subject, lang] = [subjects[0]!, lists.Language[0]];
      const version = (await api.values(days, { field: 'version' })).values[0]!.value;
      for (const [chosen, filter] of [
        [{}, {}],
        [
          { subject, sentiment: 'negative' },
          { subjects: [subject], sentiments: ['negative'] },
        ],
        [{ stars: 5 }, { ratings: [5] }],
        [{ lang }, { langs: [lang] }],
        [{ release: version }, { versions: [version] }],
      ] as const) {
        const { totals, timeline } = await api.summary({ ...days, ...filter }, { by: 'day' });
        expectSame(await run('totals', chosen), [
          { Reviews: totals.total, 'Brand score': totals.brandScore, 'Mean stars': totals.meanStars },
        ]);
        expectSame(
          await run('split', chosen),
          SENTIMENTS.filter((one) => totals[one]).map((one) => ({ Sentiment: one, Reviews: totals[one] })),
        );
        expectSame(
          (await run('timeline', chosen)).filter(({ mark }) => !mark),
          SENTIMENTS.flatMap((label) =>
            timeline.filter((day) => day[label]).map((day) => ({ day: day.from, label, count: day[label] })),
          ),
        );
      }
    });

    it('in the alerts, marked and listed', async () => {
      const alerts = await listAlerts(embedded.state);
      const marks = (await run('timeline', {}, true)).filter(({ mark }) => mark);
      expect(alerts.length).toBeGreaterThan(0);
      expect(marks).toEqual(
        alerts.map(({ at, subject, negative }) => ({
          day: dayOf(at),
          mark: expect.stringContaining(`${subject}: ${negative} of`),
        })),
      );
      expect((await run('alerts', {}, true)).map(({ date }) => date).reverse()).toEqual(
        (await api.alerts({})).alerts.map(({ at }) => at),
      );
      const quiet = subjects.find((subject) => alerts.every((alert) => alert.subject !== subject))!;
      expect(await run('alerts', { subject: quiet }, true)).toEqual([]);
    });

    it('in the scores of each subject, recent and of all time', async () => {
      const rising = [];
      for (const subject of subjects) {
        for (const [period, range] of [
          ['last 7 days', { ...days, from: addDays(days.to, -6) }],
          ['last 30 days', days],
          ['all time', {}],
        ] as const) {
          const [filter, chosen] = [
            { subjects: [subject], ...range },
            { subject, period },
          ];
          const topics = await api.topics(filter);
          for (const list of ['highlights', 'lowlights'] as const) {
            expectSame(
              await run(list, chosen),
              topics[list].map((row) => ({
                Topic: row.topic,
                Score: row.score,
                Mentions: row.mentions,
                Divisive: String(row.divisive),
              })),
            );
          }
          expectSame(
            await run('versions', chosen),
            (await api.rankings(filter)).versions[0]!.versions.toReversed().map((row) => ({
              Version: row.version,
              'Significantly worse': String(row.worse),
              Reviews: row.total,
              Negative: row.negativeShare,
              Change: row.change,
              'Brand score': row.brandScore,
              'Mean stars': row.meanStars,
            })),
          );
          if (period === 'all time') continue;
          const { current, previous } = (await api.summary(filter)).comparison!;
          expectSame(await run('comparison', chosen), [
            {
              Reviews: current.total,
              'Reviews before': previous.total,
              'Brand score': current.brandScore,
              'Brand score before': previous.brandScore,
              'Mean stars': current.meanStars,
              'Mean stars before': previous.meanStars,
            },
          ]);
          const expected = topics.rising.map((row) => ({
            Topic: row.topic,
            Mentions: row.mentions,
            Share: row.share,
            'Share before': row.previousShare,
            Negative: row.negativeShare,
          }));
          expect(rounded(await run('rising', chosen))).toMatchObject(rounded(expected));
          rising.push(...expected);
        }
      }
      expect(rising.length).toBeGreaterThan(0);
    });

    it('in the scores, whichever sentiment, stars, language or version is chosen', async () => {
      const { controls } = JSON.parse(
        objects.find(({ id }) => id.endsWith('-filters'))!.attributes.visState as string,
      ).params;
      const [lists] = await run('filters');
      const chosen = Object.fromEntries(
        controls.slice(2).map(({ fieldName, label }: Record<string, string>) => [fieldName, lists[label!][0]]),
      );
      for (const id of ['comparison', 'highlights', 'versions', 'brands', 'forecast'])
        expectSame(await run(id, chosen), await run(id));
    });

    it('in the weeks and the forecast', async () => {
      for (const subject of subjects) {
        const { timeline, forecast } = await api.summary({ subjects: [subject] }, { by: 'week' });
        expectSame(
          await run('weeks', { subject }, true),
          timeline
            .toReversed()
            .map((week) => ({ Reviews: week.total, 'Brand score': week.brandScore, 'Mean stars': week.meanStars })),
        );
        const coming = forecast.ok ? forecast.days : [];
        expectSame(
          await run('forecast', { subject }),
          coming.map((day) => ({ Day: day.date, 'Expected reviews': day.volume })),
        );
        expectSame(
          await run('forecast-intervals', { subject }),
          coming.map((day) => ({
            Day: day.date,
            'Expected reviews': day.volume,
            'Reviews low': day.volumeLow,
            'Reviews high': day.volumeHigh,
            Negative: day.negativeShare,
            'Negative low': day.negativeShareLow,
            'Negative high': day.negativeShareHigh,
          })),
        );
      }
    });

    it('in the rankings', async () => {
      for (const [id, label, range] of [
        ['subjects', 'Subject', days],
        ['brands', 'Brand', {}],
        ['categories', 'Category', {}],
      ] as const) {
        expectSame(
          await run(id),
          (await api.rankings(range))[id].rows.map((row) => ({
            [label]: row.name,
            Reviews: row.total,
            'Brand score': row.brandScore,
            '95% low': row.brandScoreLow,
            '95% high': row.brandScoreHigh,
            'Mean stars': row.meanStars,
            Recommend: row.recommendRate,
          })),
        );
      }
    });

    it('in the aspects, the clouds, the hashtags and the reviews', async () => {
      const subject = subjects[0]!;
      const filter = { ...days, subjects: [subject] };
      const { aspects, hashtags } = await api.aspects(filter);
      const { terms } = await api.topics(filter);
      for (const [id, sentiment] of [
        ['praised', 'positive'],
        ['criticised', 'negative'],
      ] as const) {
        const expected = aspects
          .filter((row) => row[sentiment])
          .map((row) => ({ Aspect: row.aspect, Reviews: row[sentiment] }));
        expect(expected.length).toBeGreaterThan(0);
        expect(unordered(await run(id, { subject }))).toEqual(unordered(expected));
        // The page also drops a word that is nearly always part of one phrase, so its cloud reaches further down.
        const cloud = await run(`${sentiment}-terms`, { subject });
        const leading = terms.filter((term) => term.sentiment === sentiment && term.mentions > cloud.at(-1).Reviews);
        expect(leading.length).toBeGreaterThan(4);
        expect(cloud).toEqual(
          expect.arrayContaining(leading.map(({ term, mentions }) => ({ Topic: term, Reviews: mentions }))),
        );
      }
      expectSame(
        await run('hashtags', { subject }),
        hashtags.map(({ hashtag, total }) => ({ Hashtag: hashtag, Reviews: total })),
      );
      const { reviews } = await api.reviews(filter, { limit: 20 });
      expectSame(
        (await run('reviews', { subject })).slice(0, 20),
        reviews.map(({ date, text, sentiment, rating, version }) => ({ date, text, sentiment, rating, version })),
      );
    });

    it('leaves no panel unchecked, and no field of a document unmapped', async () => {
      const panels = objects.filter(({ type }) => type === 'visualization' || type === 'search').map(({ id }) => id);
      expect(panels.filter((id) => !checked.has(id))).toEqual([`${PREFIX}-panel-note`]);
      for (const name of INDEX_NAMES) {
        const written = new Set(Object.values(await documentsIn(endpoint(), `${PREFIX}-${name}`)).flatMap(Object.keys));
        expect([...written].sort()).toEqual(Object.keys(FIELDS[name]).sort());
      }
    });
  });
}
