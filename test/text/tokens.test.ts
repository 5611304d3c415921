import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { HashIndex, hashOf } from '../../src/text/hash.js';
import { TokenScanner, tokenize } from '../../src/text/tokens.js';

const anyText = fc.oneof(fc.string({ unit: 'binary' }), fc.string({ unit: 'grapheme' }), fc.string());
const seeded = { seed: 1, numRuns: 300 };

describe('tokenize', () => {
  it.each([
    ['keeps negations', "NOT good, don't buy; isn’t safe", 'not good , dont buy isnt safe'],
    ['squeezes stretched letters but not numbers', 'sooooo goooood!!!!! RM1000', 'soo good ! ! rm1000'],
    ['parts the Malay x from its word', 'xboleh xdpt xbox', 'x boleh x dpt xbox'],
    ['keeps emoji, without skin tones', 'ok👍🏽❤️', 'ok 👍 ❤'],
    ['takes Chinese a character at a time', '很好用。app', '很 好 用 . app'],
    ['keeps other scripts and accents', 'Très bien बहुत अच्छा Ужас', 'très bien बहुत अच्छा ужас'],
    ['reads styled and full-width letters', '𝐆𝐫𝐞𝐚𝐭 ＡＰＰ', 'great app'],
    ['ignores invisible characters', '\ufeffte\u200brri\u00adble', 'terrible'],
    ['drops links', 'see https://example.com/a?b=1 now', 'see now'],
    ['parts a French article from its noun', "l'application", 'l application'],
    ['survives half a surrogate pair', 'bad\ud83d app', 'bad app'],
  ])('%s', (_, text, tokens) => {
    expect(tokenize(text)).toEqual(tokens.split(' '));
  });

  it('finds nothing in blank text', () => {
    expect(tokenize(' \t\r\n\u0000')).toEqual([]);
  });

  it('gives the same whether it folds a text whole or character by character', () => {
    const needsEveryRule = " x : it's ééé ’ …";
    const stretchy = fc.string({ unit: fc.constantFrom(..."aAxXt's.!1 éÉ\u0301’👍Σｓ，🏽", 'http://') });
    fc.assert(
      fc.property(fc.oneof(anyText, stretchy), (text) => {
        expect(tokenize(text + needsEveryRule)).toEqual([...tokenize(text), ...tokenize(needsEveryRule)]);
      }),
      seeded,
    );
  });

  it('hashes exactly the tokens that it returns', () => {
    const scanner = new TokenScanner();
    fc.assert(
      fc.property(anyText, fc.integer({ min: 1, max: 80 }), (part, times) => {
        const text = part.repeat(times);
        const count = scanner.scan(text);
        expect([...scanner.hashes.subarray(0, count)]).toEqual(tokenize(text).map((token) => hashOf(token)));
      }),
      seeded,
    );
  });

  it('keeps the tokens of earlier texts when asked to', () => {
    const scanner = new TokenScanner();
    fc.assert(
      fc.property(fc.array(anyText, { maxLength: 60, size: 'max' }), (texts) => {
        const count = texts.reduce((kept, text) => scanner.scan(text, kept), 0);
        const tokens = texts.flatMap((text) => tokenize(text));
        expect(Array.from({ length: count }, (_, index) => scanner.token(index))).toEqual(tokens);
        expect([...scanner.hashes.subarray(0, count)]).toEqual(tokens.map((token) => hashOf(token)));
      }),
      seeded,
    );
  });
});

describe('HashIndex', () => {
  it('numbers hashes as a Map would, through growth', () => {
    fc.assert(
      fc.property(fc.int32Array({ maxLength: 2000, size: 'max' }), (hashes) => {
        const index = new HashIndex();
        const distinct = [...new Set(hashes)];
        const numbers = new Map(distinct.map((hash, at) => [hash, at + 1]));
        expect([...hashes].map((hash) => index.add(hash))).toEqual([...hashes].map((hash) => numbers.get(hash)));
        const sought = hashes.map((hash, at) => hash ^ (at % 2));
        const expected = [...sought].map((hash) => numbers.get(hash) ?? 0);
        const found = new Int32Array(sought.length);
        index.findEach(sought, sought.length, found);
        expect([...found]).toEqual(expected);
        expect([...index.hashes()]).toEqual(distinct);
        expect(distinct.map((hash) => index.find(~hash))).toEqual(distinct.map((hash) => numbers.get(~hash) ?? 0));
      }),
      { seed: 1, numRuns: 20 },
    );
  });
});
