import fc from 'fast-check';
import { expect, test } from 'vitest';
import { clausesOf } from '../../src/text/clauses.js';
import { opinionOf } from '../../src/text/opinion.js';
import { termsOf } from '../../src/text/terms.js';

const clauses = (text: string) => clausesOf(text, termsOf(text));

test.each([
  ['Lovely room but the soup was cold', ['Lovely room', 'the soup was cold']],
  ['Great food, slow service.', ['Great food,', 'slow service.']],
  ['The pizza was hot and the beer was warm', ['The pizza was hot', 'the beer was warm']],
  ['Although it is pretty, it is slow', ['it is pretty,', 'it is slow']],
  ['The place is cute, the soup is not', ['The place is cute,', 'the soup is not']],
  ['Makanan sedap tapi mahal', ['Makanan sedap', 'mahal']],
  ['good food bad service', ['good food', 'bad service']],
  ['makanan sedap harga mahal', ['makanan sedap', 'harga mahal']],
  ['The chef cooks delicious noodles at steep prices', ['The chef cooks delicious noodles', 'at steep prices']],
  ['Version 2.1 is fine 👍. Thanks', ['Version 2.1 is fine 👍.', 'Thanks']],
])('%j is split', (text, expected) => {
  expect(clauses(text).map((clause) => clause.text.trim())).toEqual(expected);
});

test.each([
  'The food, the drinks and the service were great',
  'The soup was cold, thin and salty',
  'Our old tables and chairs are wobbly',
  'Nothing but trouble',
  'a good idea badly done',
  'fresh hot noodles with tasty soup',
  'It was cold though',
  '👍',
  '',
])('%j is one clause', (text) => {
  expect(clauses(text).map((clause) => clause.text)).toEqual([text]);
});

test('clauses keep every thing, in order, and only a later clause can contrast', () => {
  const word = fc.constantFrom(
    'soup',
    'driver',
    'cold',
    'good',
    'but',
    'and',
    'although',
    'while',
    'the',
    ',',
    '.',
    '\n',
    '😡',
  );
  fc.assert(
    fc.property(fc.array(word, { maxLength: 300, size: 'max' }), (words) => {
      const found = clauses(words.join(' '));
      const things = found.flatMap((clause) => clause.terms).filter((term) => term.isThing);
      expect(things.map((term) => term.name)).toEqual(words.filter((one) => one === 'soup' || one === 'driver'));
      expect(found[0]!.contrasts).toBe(false);
      expect(found.length).toBeLessThanOrEqual(60);
    }),
    { seed: 1 },
  );
});

test.each([
  ['fresh and tasty', 2],
  ['not very good', -1],
  ['not bad', 0.5],
  ['no, great', 1],
  ['it should be fast', 0],
  ['kurang sedap', -1],
  ['too sweet', -1],
  ['not too sweet', 0],
  ['we had the soup too', 0],
  ['it has no flavour', -1],
])('the opinion in %j is %d', (text, expected) => {
  expect(opinionOf(termsOf(text))).toBe(expected);
});
