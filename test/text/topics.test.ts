import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { hashtagsOf } from '../../src/text/hashtags.js';
import { FOODS, NOT_THINGS, THINGS } from '../../src/text/lexicon/generated.js';
import { listedSpellings } from '../../src/text/lexicon/lists.js';
import { ownNameTest } from '../../src/text/own-name.js';
import { termsOf } from '../../src/text/terms.js';
import { topicsMeant, topicsOf } from '../../src/text/topics.js';
import { isFood } from '../../src/text/vocabulary.js';

const topics = (text: string, lang?: string) => topicsOf(termsOf(text), lang);

describe('topics', () => {
  test.each([
    ['The sushi was really good, we loved it', ['sushi']],
    ['Terrible app, the worst thing ever. Please fix this problem!', []],
    ['Teruk betul, tak boleh tambah nilai', ['tambah nilai']],
    ['aplikasinya jelek banget, drivernya lama', ['driver']],
    ['Customer service ignored me', ['customer service']],
    ['the garlic naan', ['garlic', 'naan', 'garlic naan']],
    ['saldo kepotong', ['saldo', 'potongan']],
    ['garlic, naan', ['garlic', 'naan']],
    ['driver, driver, DRIVERS', ['driver']],
    ['I did it in order to be sure', []],
    ['see https://example.com/refund or ask @driver #voucher', []],
    ['the zorblax was great', ['zorblax']],
    ['这个应用很好用 👍', []],
  ])('%j has the topics %j', (text, expected) => {
    expect(topics(text)).toEqual(expected);
  });

  test.each([
    ['login', ['log in', 'Log-in', 'LOGINS', 'logging in', 'log masuk', 'sign in', 'loginnya', 'ｌｏｇｉｎ']],
    ['logout', ['logged out', 'logs me out', 'keluar sendiri', 'akunnya keluar', 'terkeluar']],
    ['menunggu', ['nunggu', 'tunggu', 'nungguin']],
    ['battery', ['batteries', "battery's"]],
    ['glitch', ['glitches']],
    ['cookie', ['cookies']],
    ['tomato', ['tomatoes']],
    ['fries', ['fries', 'french fries']],
    ['harga', ['harganya', 'harga nya', 'harganyaaa', 'hargaaa', 'harga2', 'harga-harga', 'hrg']],
    ['gratis ongkir', ['gratis ongkirnya', 'free ongkir']],
  ])('%s stands for its variants', (topic, variants) => {
    expect(variants.map((variant) => topics(variant))).toEqual(variants.map(() => [topic]));
  });

  test('Indonesian reviews count an English loanword with their own word', () => {
    expect(topics('orderan saya kena cancel, order lagi', 'id')).toEqual(['pesanan', 'pembatalan']);
    expect(topicsMeant('Orders')).toEqual(['order', 'pesanan']);
  });

  test('every listed spelling is read as its topic', () => {
    const misread = [...listedSpellings()].filter(([spelling, topic]) => topics(spelling).join() !== (topic ?? ''));
    expect(misread).toEqual([]);
  });

  test('the generated lists are sorted, and searching one finds its entries and no others', () => {
    const [foods, things, others] = [FOODS, THINGS, NOT_THINGS].map((list) => list.trim().split(/\s/));
    for (const list of [foods!, things!, others!]) expect(list.join()).toBe(list.toSorted().join());
    expect(foods!.filter((word) => !isFood(word))).toEqual([]);
    expect(things!.filter(isFood)).toEqual([]);
  });

  test('any text gives distinct, well-formed topics that can be asked for by name', () => {
    const piece = fc.oneof(
      fc.string({ unit: 'binary', maxLength: 4 }),
      fc.constantFrom('drivers', 'log', 'in', '__proto__', 'constructor', 'harganya', '. ', ' '),
    );
    fc.assert(
      fc.property(fc.array(piece), (pieces) => {
        const found = topics(pieces.join(' '));
        expect(new Set(found).size).toBe(found.length);
        for (const topic of found) expect(topicsMeant(topic)).toContain(topic);
      }),
      { seed: 1 },
    );
  });

  test('a text of the longest allowed size has a bounded number of topics', () => {
    expect(topics(THINGS.slice(0, 50_000))).toHaveLength(200);
  });
});

test.each([
  ['com.example.foodfox', ['fox', 'foodfox', 'foodfox driver'], ['food', 'driver']],
  ['id.warungpedia.android', ['warungpedia', 'warped', 'warungpedla'], ['toko', 'harga']],
  [
    'Ember Tablet with Stylus, 7 Display',
    ['tablet', 'ember tablet', 'tablet charger'],
    ['stylus', 'display', 'charger'],
  ],
  ['Brightcell Batteries (12 Count)', ['battery', 'brightcell'], ['battery life']],
  ['Sushi Harbour', ['harbour', 'sushi harbour'], ['sushi']],
])('the name %s is not a topic', (subject, own, fair) => {
  expect([...own, ...fair].filter(ownNameTest(subject))).toEqual(own);
});

test.each([
  ['Late again #Fail #fail, #ＤＥＬＡＹ', ['#fail', '#delay']],
  ['my #1 app, written in C#, &#39;quoted&#39; at example.com/#top', []],
  ['#terbaik_sekali #好用', ['#terbaik_sekali', '#好用']],
])('%j has the hashtags %j', (text, expected) => {
  expect(hashtagsOf(text)).toEqual(expected);
});
