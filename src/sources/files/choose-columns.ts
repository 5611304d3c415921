import { REVIEW_FIELDS } from '../../review/record.js';
import { BY_WORD, FIELDS, type Field, plainName, rankOf } from './column-names.js';
import type { Column, Mapping } from './columns.js';
import { dateReader, isClock, isRelativeDate } from './dates.js';
import { FileError } from './limits.js';
import { SHAPES, type Shape } from './shapes.js';
import { countOf, labelOf, numberOf, starsOf, wordOf, yesOrNo } from './values.js';

export interface Choice {
  mapping: Mapping;
  shape: Shape | undefined;
  /** The file uses the record's own names for id, source, subject and text. */
  native: boolean;
  /** It has every field of the record, as an export or a lake file does, so its values are taken as they stand. */
  exact: boolean;
  notes: string[];
}

const readDate = dateReader({ order: 'dmy' });
const readUsDate = dateReader({ order: 'mdy' });
const isDate = (value: unknown): boolean => !!(readDate(value) ?? readUsDate(value));
const isWord = (value: unknown): boolean => wordOf(value) !== undefined;
const isShort = (value: unknown): boolean => typeof value === 'string' && value.length <= 40 && !/<|:\/\//.test(value);
const isProse = (value: unknown): boolean =>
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

const valuesOf = ({ sample }: Column): unknown[] => sample.filter((value) => wordOf(value) !== null);

function share(column: Column, test: (value: unknown) => boolean): number {
  const values = valuesOf(column);
  return values.length === 0 ? 1 : values.filter(test).length / values.length;
}

const quoted = (columns: readonly Column[]): string => columns.map(({ name }) => `"${name.slice(0, 60)}"`).join(', ');

/** Decides which column holds which field: as the user says, then by a known shape, then by name and values. */
export function chooseColumns(columns: readonly Column[], given: ReadonlyMap<Field, string> = new Map()): Choice {
  const plain = columns.map(({ name }) => plainName(name));
  const called = (names: string): Column[] =>
    names.split(' ').flatMap((name) => columns.filter((_, index) => name !== '' && plain[index] === name));
  const spelt = (field: string): Column[] => columns.filter(({ name }) => name === field).slice(0, 1);
  const native = ['id', 'source', 'subject', 'text'].every((field) => spelt(field).length > 0);
  const exact = REVIEW_FIELDS.every((field) => spelt(field).length > 0);
  const hasAll = (mark: string): boolean => mark.split(' ').every((name) => plain.includes(name));
  const shape = native ? undefined : SHAPES.find(({ marks }) => marks.some(hasAll));

  const mapping: Mapping = {};
  const notes: string[] = [];
  for (const [field, name] of given) mapping[field] = name === '' ? [] : [columnCalled(name, columns)];
  for (const field of FIELDS) {
    const known = shape?.columns[field];
    if (known !== undefined) mapping[field] ??= called(known);
    else if (exact || (native && ['id', 'source', 'subject', 'text'].includes(field))) mapping[field] ??= spelt(field);
    else if (shape?.closed && field !== 'label') mapping[field] ??= [];
  }
  // The text goes first, so that a lone "summary" is the text and not the title.
  for (const field of ['text', 'rating', 'date', ...FIELDS] as const) {
    const taken = Object.values(mapping).flat();
    mapping[field] ??= byName(
      field,
      columns.filter((column) => !taken.includes(column)),
      notes,
    );
  }
  if (mapping.text!.length === 0) mapping.text = [onlyProse(columns, mapping)];
  return { mapping, shape, native, exact, notes };
}

function columnCalled(name: string, columns: readonly Column[]): Column {
  const column =
    columns.find((each) => each.name === name) ??
    columns.find((each) => plainName(name) !== '' && plainName(each.name) === plainName(name)) ??
    columns.find(({ path }) => path.length === 1 && path[0] === Number(name) - 1);
  if (!column) throw new FileError(`has no column "${name}".`, listed(columns));
  return column;
}

// If the first row is a review rather than a header, its cells are not fit to be shown: one may be a name.
function listed(columns: readonly Column[]): string {
  const isData = ({ name }: Column): boolean => name.length > 60 || (isDate(name) && numberOf(name) === undefined);
  const isHeaderless = columns.some(
    (column) => isData(column) || (/^[1-5]$/.test(column.name) && column.path[0] !== Number(column.name) - 1),
  );
  return isHeaderless
    ? 'Its first row seems to be a review. If so, add --no-header and give columns by number, as in --column text=2.'
    : `Its columns are ${quoted(columns.slice(0, 40))}. If it has no row of names, add --no-header.`;
}

function byName(field: Field, columns: readonly Column[], notes: string[]): Column[] {
  const ranks = new Map(columns.map((column) => [column, rankOf(column.name, field)]));
  const named = columns
    .filter((column) => ranks.get(column) !== undefined)
    .sort((a, b) => ranks.get(a)! - ranks.get(b)!);
  const least = field === 'text' || field === 'rating' || field === 'date' ? 1 / 3 : 0.6;
  let fitting = named.filter((column) => share(column, FITS[field] ?? isWord) >= least);
  if (field === 'rating') fitting = fitting.filter((column) => !isFlag(column));
  // Reviews that are all numbers are odd, but a column that says it is the text is believed.
  if (field === 'text' && fitting.length === 0)
    fitting = named.filter((column) => ranks.get(column)! <= 1 && share(column, isWord) > 0.5);

  fitting = preferring(
    fitting,
    (column) => valuesOf(column).length > 0 || (field === 'text' && ranks.get(column)! <= 1),
  );
  if (field === 'text') fitting = preferring(fitting, (column) => share(column, (value) => !labelOf(value)) > 0.1);
  if (field === 'rating') fitting = preferring(fitting, (column) => share(column, isStars) >= 0.9);
  let best = fitting.filter((column) => ranks.get(column) === ranks.get(fitting[0]!));
  if (field === 'text')
    best = preferring(
      preferring(best, (column) => valuesOf(column).length > 0),
      (column) => share(column, isProse) > 0.1,
    );
  if (field === 'rating') best = preferring(best, (column) => share(column, (value) => starsOf(value) === 1) < 1);

  const [chosen] = best;
  if (!chosen) {
    passOver(
      field,
      named.filter((column) => ranks.get(column)! < BY_WORD),
      notes,
    );
    return [];
  }
  // JSON rows may spell one key in several ways.
  const spellings = best.filter(
    (column) =>
      column === chosen || (typeof column.path[0] === 'string' && plainName(column.name) === plainName(chosen.name)),
  );
  const rivals = best.filter((column) => !spellings.includes(column) && !agree(field, column, chosen));
  if (rivals.length === 0 || !['text', 'rating', 'date'].includes(field)) return spellings;
  if (field === 'rating' && ranks.get(chosen) === BY_WORD) {
    notes.push(`No stars were read, since any of ${quoted(best)} may hold them. Choose with --column rating=NAME.`);
    return [];
  }
  throw new FileError(
    `has several columns that may hold the ${field}: ${quoted([chosen, ...rivals])}.`,
    `Choose one, as in --column "${field}=${chosen.name}".`,
  );
}

/** Those that pass the test, or all if none does. */
function preferring(columns: Column[], test: (column: Column) => boolean): Column[] {
  return columns.some(test) ? columns.filter(test) : columns;
}

function isStars(value: unknown): boolean {
  const stars = starsOf(value) ?? 0;
  return stars >= 1 && stars <= 5;
}

/** A 0/1 flag, or a sentiment score between -1 and 1. */
function isFlag(column: Column): boolean {
  const numbers = valuesOf(column).map((value) => starsOf(value) ?? 1);
  return numbers.length > 1 && numbers.every((number) => number <= 1) && numbers.some((number) => number < 1);
}

function agree(field: Field, a: Column, b: Column): boolean {
  const read = (value: unknown): unknown =>
    field === 'rating' ? starsOf(value) : field === 'date' ? readDate(value)?.slice(0, 10) : value;
  return a.sample.length === b.sample.length && a.sample.every((value, index) => read(value) === read(b.sample[index]));
}

/** Says why columns with the right name were not used. Losing every date would be too quiet a loss to go on with. */
function passOver(field: Field, named: readonly Column[], notes: string[]): void {
  const [column] = named.filter((each) => field !== 'date' || share(each, isClock) < 0.5);
  if (!column || ['text', 'time', 'author'].includes(field)) return;
  if (field !== 'date') notes.push(`The column ${quoted([column])} was left out: its values do not fit "${field}".`);
  else if (share(column, isRelativeDate) >= 0.5) {
    notes.push(`The reviews are undated: ${quoted([column])} has only times such as "2 weeks ago".`);
  } else {
    throw new FileError(
      `has a column ${quoted([column])} whose values cannot be read as dates.`,
      'Write them as in 2026-03-21, name another column with --column date=NAME, or go without dates with --column date=',
    );
  }
}

/** With no telling name, the text is the one column of sentences in a file that has stars or labels. */
function onlyProse(columns: readonly Column[], mapping: Mapping): Column {
  const taken = Object.values(mapping).flat();
  const prose = columns.filter(
    (column) => !taken.includes(column) && column.sample.length > 0 && share(column, isProse) > 0.4,
  );
  const [only] = prose;
  const isLong = (value: unknown): boolean => String(value).split(' ', 5).length === 5;
  if (prose.length === 1 && mapping.rating!.length + mapping.label!.length > 0 && share(only!, isLong) > 0.2)
    return only!;
  throw new FileError(
    'has no column that is plainly the text of a review.',
    `Name it with --column text=NAME. ${listed(columns)}`,
  );
}
