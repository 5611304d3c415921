// What a column's sample says about what it holds.
import { DAY_MS } from '../../review/days.js';
import type { Field } from './column-names.js';
import type { Column } from './columns.js';
import { dateReader, isClock } from './dates.js';
import { countOf, labelOf, numberOf, starsOf, wordOf, yesOrNo } from './values.js';

const readDate = dateReader({ order: 'dmy' });
const readUsDate = dateReader({ order: 'mdy' });
export const isDate = (value: unknown): boolean => !!(readDate(value) ?? readUsDate(value));
export const isWord = (value: unknown): boolean => wordOf(value) !== undefined;
const isShort = (value: unknown): boolean => typeof value === 'string' && value.length <= 40 && !/<|:\/\//.test(value);
export const isProse = (value: unknown): boolean =>
  typeof value === 'string' && /\p{L}.*\s.*\p{L}/su.test(value.slice(0, 200));

const FITS: Partial<Record<Field, (value: unknown) => boolean>> = {
  text: (value) => typeof value === 'string' && numberOf(value) === undefined,
  rating: (value) => starsOf(value) !== undefined,
  date: isDate,
  replyDate: isDate,
  time: isClock,
  source: isShort,
  lang: isShort,
  category: (value) => isWord(value) || Array.isArray(value),
  recommend: (value) => yesOrNo(value) !== undefined,
  helpful: (value) => countOf(value) !== undefined,
  label: (value) => labelOf(value) !== undefined,
};

export const valuesOf = ({ sample }: Column): unknown[] => sample.filter((value) => wordOf(value) !== null);

/** The share of the values that pass. A column with none passes everything. */
export function share(column: Column, test: (value: unknown) => boolean): number {
  const values = valuesOf(column);
  return values.length === 0 ? 1 : values.filter(test).length / values.length;
}

export function isStars(value: unknown): boolean {
  const stars = starsOf(value) ?? 0;
  return stars >= 1 && stars <= 5;
}

/** A 0/1 flag, or a sentiment score between -1 and 1. */
function isFlag(column: Column): boolean {
  const numbers = valuesOf(column).map((value) => starsOf(value) ?? 1);
  return numbers.length > 1 && numbers.every((number) => number <= 1) && numbers.some((number) => number < 1);
}

/** Whether two columns say the same, so that it does not matter which is read. */
export function agree(field: Field, a: Column, b: Column): boolean {
  const days = (value: unknown): number[] =>
    [readDate, readUsDate].map((read) => Date.parse(read(value) ?? '') / DAY_MS);
  const same = (one: unknown, other: unknown): boolean => {
    // One may be in UTC and the other in local time.
    if (field === 'date') return days(one).some((day) => days(other).some((each) => Math.abs(day - each) <= 1));
    return field === 'rating' ? starsOf(one) === starsOf(other) : one === other;
  };
  return a.sample.length === b.sample.length && a.sample.every((value, index) => same(value, b.sample[index]));
}

/** Whether enough of a column's values could be the field. A review's main fields may have more bad rows. */
export function fits(field: Field, column: Column): boolean {
  if (field === 'rating' && isFlag(column)) return false;
  return (
    share(column, FITS[field] ?? isWord) >= (field === 'text' || field === 'rating' || field === 'date' ? 1 / 3 : 0.6)
  );
}

export function meanLength({ sample }: Column): number {
  return sample.reduce((sum: number, value) => sum + (typeof value === 'string' ? value.length : 0), 0) / sample.length;
}

/** A few values over and over. */
export function isChoice({ sample }: Column): boolean {
  return sample.length >= 10 && new Set(sample).size <= 3;
}
