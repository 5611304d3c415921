import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { aspects } from '../../src/cli/reports/aspects.js';
import { forecast } from '../../src/cli/reports/forecast.js';
import { hashtags } from '../../src/cli/reports/hashtags.js';
import { mismatches } from '../../src/cli/reports/mismatches.js';
import { overview } from '../../src/cli/reports/overview.js';
import { ranking } from '../../src/cli/reports/ranking.js';
import { rising } from '../../src/cli/reports/rising.js';
import { summary } from '../../src/cli/reports/summary.js';
import { terms } from '../../src/cli/reports/terms.js';
import { topics } from '../../src/cli/reports/topics.js';
import { trends } from '../../src/cli/reports/trends.js';
import { versions } from '../../src/cli/reports/versions.js';
import { parseConfig } from '../../src/config/config.js';
import { type Embedded, openEmbedded } from '../../src/local/embedded.js';
import { addDays } from '../../src/review/days.js';
import { cli, scratch } from '../support/cli.js';
import { aReview } from '../support/reviews.js';

const WALLET = 'com.example.wallet';
const folder = mkdtempSync(join(tmpdir(), 'reviewpulse-'));
let embedded: Embedded;

// Synthetic: five weeks of 20 reviews a day, in the last of which version 2.10 logs half the reviewers out.
const wallet = Array.from({ length: 700 }, (_, n) => {
  const day = Math.floor(n / 20);
  const angry = day >= 28 && n % 2 === 0;
  return aReview({
    text: angry ? 'Terrible, it keeps logging me out #broken' : 'Excellent, payments are easy',
    rating: angry ? 1 : 5,
    date: `${addDays('2025-03-03', day)}T10:00:00.000Z`,
    version: day >= 28 ? '2.10' : '2.9',
    authorHash: `author${n % 30}`,
  });
});
const others = [
  aReview({ subject: 'Harbour', text: 'Great sushi', rating: 5, brand: 'Quay', category: 'Japanese, Bars' }),
  aReview({
    subject: 'Harbour',
    text: 'Horrible, the worst \u001b[2J soup ever',
    rating: 4,
    date: null,
    brand: 'Quay',
  }),
  aReview({ subject: 'Lantern', text: 'Excellent sushi', rating: 5, category: 'Japanese', recommend: true }),
  aReview({ date: '2999-01-01T00:00:00.000Z' }),
].map((review) => (review.subject === WALLET ? review : { ...review, source: 'yelp' }));

beforeAll(async () => {
  embedded = await openEmbedded(folder, parseConfig({}));
  await embedded.stream.publish([...wallet, ...others].map((review) => ({ review, seenAt: 1 })));
  await embedded.settle();
});
afterAll(async () => {
  await embedded.close();
  rmSync(folder, { recursive: true });
});

const ask = (scope = {}, options = {}) => ({ embedded, scope, ...options });
const ofWallet = { subjects: [WALLET] };

test('undated reviews count in the summary, but not in trends or between dates', async () => {
  const harbour = { subjects: ['Harbour'] };
  expect((await summary(ask(harbour))).rows).toMatchObject([{ total: 2, undated: 1, meanStars: 4.5, brandScore: 0 }]);
  expect((await summary(ask({ ...harbour, from: '2020-01-01' }))).rows).toMatchObject([{ total: 1 }]);
  expect((await trends(ask(harbour))).rows).toMatchObject([{ date: '2026-03-01', total: 1 }]);
});

test('trends by week count distinct reviewers', async () => {
  const { rows } = await trends(ask({ ...ofWallet, from: '2025-03-24', to: '2025-12-31' }, { by: 'week' }));
  expect(rows).toMatchObject([
    { date: '2025-03-24', total: 140, negativeShare: 0, meanStars: 5, brandScore: 100, reviewers: 30 },
    { date: '2025-03-31', total: 140, negativeShare: 0.5, meanStars: 3, brandScore: 0, reviewers: 30 },
  ]);
});

test('the bad release shows in topics, rising topics, terms, aspects, versions and hashtags', async () => {
  const example = { text: expect.stringContaining('logging me out'), rating: 1 };
  const examples = [example, example, example];
  expect((await topics(ask(ofWallet))).rows).toMatchObject([
    { kind: 'highlight', topic: 'payment' },
    { kind: 'lowlight', topic: 'logout', mentions: 70, score: 1, examples },
  ]);
  expect((await rising(ask(ofWallet))).rows).toMatchObject([
    { topic: 'logout', from: '2025-03-31', share: 0.5, examples },
  ]);
  expect((await terms(ask(ofWallet))).rows).toMatchObject([
    { term: 'payment' },
    { term: 'logout', sentiment: 'negative' },
  ]);
  expect((await aspects(ask(ofWallet))).rows).toMatchObject([{ aspect: 'login', negative: 70 }, { aspect: 'payment' }]);
  expect((await versions(ask())).rows).toMatchObject([
    { worse: false },
    { version: '2.10', worse: true, previous: '2.9' },
  ]);
  expect((await hashtags(ask())).rows).toMatchObject([{ hashtag: '#broken', mentions: 70 }]);
});

test('one topic ranks the subjects, however it is typed', async () => {
  expect((await topics(ask({}, { topic: 'SUSHI' }))).rows).toMatchObject([
    { subject: 'Lantern', score: 1 },
    { subject: 'Harbour', score: 0.5 },
  ]);
  expect((await topics(ask({}, { topic: 'logged out' }))).rows).toMatchObject([{ subject: WALLET, topic: 'logout' }]);
});

test('brands and categories are ranked across subjects', async () => {
  expect((await ranking(ask({}, { by: 'brand' }))).rows).toMatchObject([{ name: 'Quay', total: 2 }]);
  expect((await ranking(ask({}, { by: 'category' }))).rows).toMatchObject([
    { rank: 1, name: 'Japanese', total: 2, recommendRate: 1 },
    { rank: 2, name: 'Bars', total: 1, recommendRate: null },
  ]);
});

test('mismatches come with the reviews', async () => {
  expect((await mismatches(ask())).rows).toMatchObject([
    { subject: 'Harbour', kind: 'highButNegative', total: 1, examples: [{ rating: 4, sentiment: 'negative' }] },
  ]);
});

test('the forecast ignores a review dated in the future, and says which subjects have too little history', async () => {
  const { rows } = await forecast(ask());
  expect(rows).toHaveLength(16);
  expect(rows[0]).toMatchObject({ subject: WALLET, date: '2025-04-07', volume: expect.closeTo(20) });
  expect(rows[14]).toEqual({ subject: 'Harbour', date: null, reason: expect.stringContaining('too little history') });
});

test('the overview shows trends and topics, and no review can drive the terminal', async () => {
  const text = (await overview(ask())).sections.join('\n');
  expect(text).toMatch(/wallet: trend by[\s\S]*complain most about login[\s\S]*lowlights[\s\S]*logout[\s\S]*soup ever/);
  expect(text).not.toContain('\u001b');
});

test('from a file of four reviews to a highlight of 0.45, and mistakes are explained', async () => {
  const cwd = scratch();
  const empty = await cli(['report', '--json'], { cwd });
  expect(empty).toMatchObject({ code: 0, stdout: '', stderr: expect.stringContaining('no reviews') });

  const reviews = { 'The sushi was superb': 5, 'Good sushi here': 4, 'Lovely staff': 5, 'Nice view': 4 };
  const lines = Object.entries(reviews).map(([text, rating]) => JSON.stringify({ subject: 'Harbour', text, rating }));
  writeFileSync(join(cwd, 'four.jsonl'), lines.join('\n'));
  await cli(['import', 'four.jsonl'], { cwd });
  const [first] = (await cli(['report', 'topics', '--json'], { cwd })).rows();
  expect(first).toMatchObject({ subject: 'Harbour', kind: 'highlight', topic: 'sushi', mentions: 2, score: 0.45 });

  const misspelt = await cli(['report', '--subject', 'harb'], { cwd });
  expect(misspelt).toMatchObject({ code: 1, stderr: expect.stringContaining('Try "Harbour"') });
  const misgrouped = await cli(['report', 'trends', '--by', 'year'], { cwd });
  expect(misgrouped).toMatchObject({ code: 1, stderr: expect.stringContaining('day, week, month') });
});
