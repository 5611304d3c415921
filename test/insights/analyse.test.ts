import { expect, test } from 'vitest';
import { type ConfigInput, parseConfig } from '../../src/config/config.js';
import { createAnalyser } from '../../src/pipeline/analyse.js';
import { loadClassifier } from '../../src/sentiment/classifier.js';

const classifier = await loadClassifier(parseConfig({}).model);
const analyser = (settings: ConfigInput = {}) => createAnalyser(classifier, parseConfig(settings));

async function aspectsOf(text: string, settings?: ConfigInput, source = 'file') {
  const [analysis] = await analyser(settings)([{ text, source }]);
  return Object.fromEntries(analysis!.aspects.map(({ aspect, sentiment }) => [aspect, sentiment]));
}

const MIXED = [
  ['Ambience was lovely but the food was undercooked', { ambience: 'positive', food: 'negative' }],
  ['Login is fast but payments keep failing', { login: 'positive', payment: 'negative' }],
  ['Makanan sedap tapi layanan lambat', { food: 'positive', service: 'negative' }],
  ['drivernya ramah tapi ongkirnya mahal', { driver: 'positive', price: 'negative' }],
  ['Battery life is great but the screen is too dim', { battery: 'positive', screen: 'negative' }],
  ['The server was rude and the pasta was amazing', { service: 'negative', food: 'positive' }],
] as const;

test.each(MIXED)('%j is mixed, and each aspect follows its own clause', async (text, expected) => {
  expect(await aspectsOf(text)).toEqual(expected);
  expect((await analyser()([{ text }]))[0]!.mixed).toBe(true);
});

test('clauses that agree are not mixed', async () => {
  const texts = ['Great food, friendly staff. We loved it!', 'Cannot log in. Support is useless, refund never came.'];
  const analyses = await analyser()(texts.map((text) => ({ text })));
  expect(analyses.map((analysis) => analysis.mixed)).toEqual([false, false]);
});

test('in a review of one clause, plain blame outweighs a model that does not know the words', async () => {
  expect(await aspectsOf('Our waiter was inattentive and snooty')).toEqual({ service: 'negative' });
});

test('a hint names an aspect only when its clause names no other', async () => {
  expect(await aspectsOf('So slow', {}, 'google-play')).toEqual({ performance: 'negative' });
  expect(await aspectsOf('The driver was so slow', {}, 'google-play')).toEqual({ driver: 'negative' });
});

test('the source or the config chooses the set of aspects', async () => {
  const text = 'The server is terrible';
  expect(await aspectsOf(text, {}, 'google-play')).toEqual({ performance: 'negative' });
  expect(await aspectsOf(text, {}, 'yelp')).toEqual({ service: 'negative' });
  expect(await aspectsOf(text, { aspectSets: ['restaurants'] }, 'google-play')).toEqual({ service: 'negative' });
  expect(await aspectsOf(text, { aspectSets: [] })).toEqual({});
});

test("users' aspects match variants, phrases and unspaced scripts, and extend shipped ones", async () => {
  const aspects = { tolls: ['toll', 'RFID tag'], payment: ['GoldPurse'], constructor: ['积分'] };
  expect(await aspectsOf('Love the rfid tags but GoldPurse is broken', { aspects })).toEqual({
    tolls: 'positive',
    payment: 'negative',
  });
  expect(Object.keys(await aspectsOf('我的积分不见了', { aspects }))).toEqual(['constructor']);
  expect(() => parseConfig({ aspects: { tolls: [] } })).toThrow(/aspects.tolls: needs at least one term/);
});

test('ignored topics are left out, with the phrases they would form', async () => {
  const [analysis] = await analyser({ ignoreTopics: ['Zorbs'] })([{ text: 'the zorb driver' }]);
  expect(analysis!.topics).toEqual(['driver']);
});

test('with insights off the sentiment is the same and the rest is empty', async () => {
  const reviews = [{ text: 'Great food but the driver was rude #late' }];
  const [[on], [off]] = await Promise.all([analyser()(reviews), analyser({ insights: false })(reviews)]);
  expect(on).toMatchObject({ topics: ['food', 'driver'], hashtags: ['#late'] });
  expect(off).toEqual({ ...on, mixed: false, aspects: [], topics: [], hashtags: [] });
});

test("a review's aspects do not depend on its place in a large batch", async () => {
  const texts = [...MIXED.map(([text]) => text), 'ok'];
  const alone = await Promise.all(texts.map(async (text) => (await analyser()([{ text }]))[0]!.aspects));
  const batch = await analyser()(Array.from({ length: 1100 }, (_, at) => ({ text: texts[at % texts.length]! })));
  expect(batch.map((analysis) => analysis.aspects)).toEqual(batch.map((_, at) => alone[at % texts.length]));
});
