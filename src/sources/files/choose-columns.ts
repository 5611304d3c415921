import { REVIEW_FIELDS } from '../../review/record.js';
import { BY_WORD, FIELDS, type Field, namesOtherThing, plainName, rankOf } from './column-names.js';
import {
  agree,
  fits,
  isChoice,
  isDate,
  isProse,
  isStars,
  isWord,
  meanLength,
  share,
  valuesOf,
} from './column-values.js';
import type { Column, Mapping } from './columns.js';
import { isClock, isRelativeDate } from './dates.js';
import { FileError } from './limits.js';
import { SHAPES, type Shape } from './shapes.js';
import { labelOf, numberOf, starsOf } from './values.js';

export interface Choice {
  mapping: Mapping;
  shape: Shape | undefined;
  /** The file uses the record's own names for id, source, subject and text. */
  native: boolean;
  /** It has every field of the record, as an export or a lake file does, so its values are taken as they stand. */
  exact: boolean;
  notes: string[];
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
  const shape = native
    ? undefined
    : SHAPES.find(({ marks, lacks = '' }) => marks.some(hasAll) && called(lacks).length === 0);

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
  if (mapping.date!.length === 0 && !given.has('date') && !shape && !native) mapping.date = onlyDates(columns, mapping);
  if (
    mapping.date!.length === 0 &&
    !given.has('date') &&
    called('year tahun').length > 0 &&
    called('month bulan').length > 0
  ) {
    notes.push('The reviews are undated: the year and the month are in separate columns. Join them, as in 2026-03-21.');
  }
  const [text, title] = [mapping.text![0]!, mapping.title![0]];
  // Some shops call the headline "review", and the text "summary".
  if (
    title &&
    !given.has('text') &&
    rankOf(title.name, 'text') &&
    title.sample.length >= 20 &&
    meanLength(title) > meanLength(text) * 2
  ) {
    throw ambiguous('text', [title, text]);
  }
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
  const isHeaderless = columns.some(({ name, path }) => {
    if (typeof path[0] === 'string' || path[0] === Number(name) - 1) return false;
    return (name.split(' ').length > 4 && !name.endsWith('?')) || isDate(name) || isStars(name) || !!labelOf(name);
  });
  return isHeaderless
    ? 'Its first row seems to be a review. If so, add --no-header and give columns by number, as in --column text=2.'
    : `Its columns are ${quoted(columns.slice(0, 40))}. If it has no row of names, add --no-header.`;
}

/** The columns that are likeliest to hold a field, of those named for it. */
function likeliest(field: Field, named: Column[], rank: (column: Column) => number): Column[] {
  const isFilled = (column: Column): boolean => valuesOf(column).length > 0;
  const surest = (columns: Column[]): Column[] => columns.filter((column) => rank(column) === rank(columns[0]!));
  const fitting = named.filter((column) => fits(field, column));

  if (field === 'text') {
    // Reviews that are all numbers are odd, but "text" is believed. "Reviews" and "comments" may well be counts.
    const isPlainlyText = (column: Column): boolean =>
      rank(column) <= 1 && !/s$/i.test(column.name) && share(column, isWord) > 0.5;
    const texts = fitting.length > 0 ? fitting : named.filter(isPlainlyText);
    const possible = preferring(
      texts,
      (column) => (isFilled(column) || rank(column) <= 1) && share(column, (value) => !labelOf(value)) > 0.1,
    );
    const hasProse = (column: Column): boolean => isFilled(column) && share(column, isProse) > 0.1;
    // "Feedback: yes or no" is a tick box, if another column has sentences.
    const open = possible.some(hasProse)
      ? preferring(possible, (column) => plainName(column.name) === 'text' || !isChoice(column))
      : possible;
    // Vague names, such as "data" and "remarks", count alike, and only their values can choose between them.
    const alike = open[0] && rank(open[0]) > 1 ? open : surest(open);
    return preferring(
      preferring(preferring(alike, isFilled), hasProse),
      (column) => rankOf(column.name, 'title') === undefined,
    );
  }
  if (field !== 'rating') return surest(preferring(fitting, isFilled));
  const areStars = (column: Column): boolean => share(column, isStars) >= 0.9;
  const possible = preferring(
    fitting.filter((column) => rank(column) < BY_WORD || areStars(column)),
    isFilled,
  );
  // A flag that happens to be 1 all the way down looks like stars too.
  return preferring(
    surest(preferring(possible, areStars)),
    (column) => share(column, (value) => starsOf(value) === 1) < 1,
  );
}

function byName(field: Field, columns: readonly Column[], notes: string[]): Column[] {
  const rank = (column: Column): number => rankOf(column.name, field) ?? Infinity;
  const named = columns.filter((column) => rank(column) < Infinity).sort((a, b) => rank(a) - rank(b));
  const best = likeliest(field, named, rank);
  const [chosen] = best;
  if (!chosen) {
    passOver(
      field,
      named.filter((column) => rank(column) < BY_WORD),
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
  if (field === 'rating' && rank(chosen) === BY_WORD) {
    notes.push(`No stars were read, since any of ${quoted(best)} may hold them. Choose with --column rating=NAME.`);
    return [];
  }
  throw ambiguous(field, [chosen, ...rivals]);
}

function ambiguous(field: Field, columns: readonly Column[]): FileError {
  const [{ name, path }, ...others] = columns as [Column, ...Column[]];
  const twin = typeof path[0] === 'number' && others.find((other) => other.name === name);
  return new FileError(
    `has several columns that may hold the ${field}: ${quoted(columns)}.`,
    twin
      ? `Choose one by its number, as in --column ${field}=${Number(twin.path[0]) + 1}.`
      : `Choose one, as in --column "${field}=${name}".`,
  );
}

/** Those that pass the test, or all if none does. */
function preferring(columns: Column[], test: (column: Column) => boolean): Column[] {
  return columns.some(test) ? columns.filter(test) : columns;
}

/** Says why columns with the right name were not used. Losing every date would be too quiet a loss to go on with. */
function passOver(field: Field, named: readonly Column[], notes: string[]): void {
  const [column] = named.filter((each) => field !== 'date' || share(each, isClock) < 0.5);
  if (!column || field === 'text' || field === 'author') return;
  // "2 weeks ago" is no time of day, and has its own note if it leaves the reviews undated.
  if (field === 'time' && share(column, isRelativeDate) >= 0.5) return;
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
  if (columns.length === 1 && columns[0]!.name === '1') return columns[0]!;
  const [only] = prose;
  const isLong = (value: unknown): boolean => String(value).split(' ', 5).length === 5;
  if (prose.length === 1 && mapping.rating!.length + mapping.label!.length > 0 && share(only!, isLong) > 0.2)
    return only!;
  throw new FileError(
    'has no column that is plainly the text of a review.',
    `Name it with --column text=NAME. ${listed(columns)}`,
  );
}

/** With no telling name, the date is the one column of written dates. */
function onlyDates(columns: readonly Column[], mapping: Mapping): Column[] {
  const taken = Object.values(mapping).flat();
  const isWritten = (value: unknown): boolean =>
    numberOf(value) === undefined && isDate(value) && /\d{4}/.test(String(value));
  const dates = columns.filter(
    (column) =>
      !taken.includes(column) &&
      !namesOtherThing(column.name) &&
      valuesOf(column).length > 0 &&
      share(column, isWritten) > 0.9,
  );
  return dates.length === 1 ? dates : [];
}
