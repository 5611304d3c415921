import { authorHash, digest } from '../../review/identity.js';
import type { Review, Sentiment } from '../../review/record.js';
import { checkReview } from '../../review/schema.js';
import { unguarded } from '../../text/formula-guard.js';
import type { Choice } from './choose-columns.js';
import { FIELDS, type Field, plainName } from './column-names.js';
import { type Column, type Getter, getterOf } from './columns.js';
import { type DateOrder, dateReader, withClock } from './dates.js';
import { FingerprintMap } from './fingerprints.js';
import { isBlank, type RawRow, type Table } from './formats/table.js';
import type { ReadOptions } from './options.js';
import { redacted } from './redact.js';
import { countOf, idOf, labelOf, starsOf, wordOf, yesOrNo } from './values.js';
import type { Businesses } from './yelp.js';

export interface ReviewRow {
  kind: 'review';
  line: number;
  review: Review;
  /** From the file's own label column, never from the stars. */
  label: Sentiment | null;
  split: string | null;
  /** When a lake file's edit was first seen, which orders edits that share a date. */
  seenAt?: number;
}

export type Row =
  | ReviewRow
  /** Not a review, such as a rating with no text. */
  | { kind: 'skipped'; line: number; reason: string }
  /** Meant as a review, but unreadable. `fields` is what it held, without its reviewer's name. */
  | { kind: 'rejected'; line: number; reason: string; fields: Record<string, unknown> };

export interface Plan extends Choice {
  table: Table;
  columns: readonly Column[];
  options: ReadOptions;
  dateOrder: DateOrder | undefined;
  defaultSubject: string;
  businesses: Businesses['byId'];
}

type Values = Partial<Record<Field, unknown>>;

const DEFAULT_SOURCE = 'file';
/** Holds the place of an id that is derived once the rest has passed its checks. */
const NO_ID = '-';

/** Returns a function from each row of a file, in order, to what it holds. */
export function rowReader(plan: Plan): (row: RawRow) => Row {
  const { table, options, exact } = plan;
  const valuesIn = valueReader(plan);
  const dateOf = dateReader({ order: plan.dateOrder, timeZone: options.timeZone, from1904: table.from1904 });
  const editIn = getterOf(exact ? plan.columns.filter(({ name }) => name === 'edit') : []);
  const wanted = options.categories?.map((category) => category.trim().toLowerCase());
  const occurrences = new FingerprintMap();
  // In an export, "" and null differ and spaces count. Elsewhere they are accidents of how the file was saved.
  const prose = (value: unknown): unknown => (exact ? scalar(value) : isBlank(value) ? null : scalar(value));
  const word = (value: unknown): unknown => (exact ? scalar(value) : nameOf(value));

  return (row) => {
    const { line } = row;
    if (row.aside) return { kind: 'skipped', line, reason: row.aside };
    if (row.problem)
      return { kind: 'rejected', line, reason: row.problem, fields: { row: redacted(row, table.header) } };
    const values = valuesIn(row.record);
    if (isBlank(values.text)) return { kind: 'skipped', line, reason: 'no text' };
    const category = word(
      Array.isArray(values.category) ? values.category.flat().filter(wordOf).join(', ') : values.category,
    );
    if (wanted && !inCategories(category, wanted)) return { kind: 'skipped', line, reason: 'in another category' };

    const source = word(values.source) ?? plan.shape?.source ?? DEFAULT_SOURCE;
    const author = nameOf(values.author);
    const id = exact ? scalar(values.id) : idOf(values.id);
    const fields: Record<keyof Review, unknown> = {
      id: id ?? NO_ID,
      source,
      subject: options.subject ?? word(values.subject) ?? plan.defaultSubject,
      text: scalar(values.text),
      title: prose(values.title),
      rating: starsOf(values.rating, options.ratingScale),
      date: dateOf(values.time == null ? values.date : withClock(values.date, values.time, table.from1904)),
      lang: word(values.lang),
      version: word(values.version),
      brand: word(values.brand),
      category,
      // These are asides, so an odd one is not worth losing the review for.
      recommend: yesOrNo(values.recommend) ?? null,
      helpful: countOf(values.helpful) ?? null,
      reply: exact || wordOf(values.reply) ? prose(values.reply) : null,
      replyDate: dateOf(values.replyDate) ?? null,
      authorHash: word(values.authorHash) ?? (typeof author === 'string' ? authorHash(String(source), author) : null),
    };

    const problem = problemWith(fields, table);
    const checked = problem ? ({ ok: false, reason: problem } as const) : checkReview(fields);
    if (!checked.ok) {
      const { rating, time, label } = values;
      const kept = { ...fields, id, rating, date: fields.date ?? values.date, time, label };
      const present = Object.entries(kept).filter(([, value]) => value !== null && value !== undefined);
      return { kind: 'rejected', line, reason: checked.reason, fields: Object.fromEntries(present) };
    }

    const review = checked.value;
    if (id === null || id === undefined) review.id = derivedId(review, occurrences);
    const label = labelOf(values.label) ?? null;
    const result: ReviewRow = { kind: 'review', line, review, label, split: wordOf(values.split) ?? null };
    const edit = editIn(row.record);
    if (typeof edit === 'string' && /\|\d{16}\|/.test(edit)) result.seenAt = Number(edit.split('|')[1]);
    return result;
  };
}

/** Returns a function from a record to its fields' values, as the file has them. */
function valueReader({ mapping, shape, columns, table, exact, businesses }: Plan): (record: unknown) => Values {
  const getter = (field: Field): Getter => {
    const get = getterOf(mapping[field]);
    return exact && table.format === 'csv' ? (record) => unguarded(get(record)) : get;
  };
  const get = Object.fromEntries(FIELDS.map((field) => [field, getter(field)])) as Record<Field, Getter>;
  const linkIn = getterOf(
    columns.filter(({ name }) => /^(?:url|reviewlink|linkattributeshref)$/.test(plainName(name))),
  );
  const businessIn = getterOf(columns.filter(({ name }) => plainName(name) === 'businessid'));

  return (record) => {
    // Written out because filling it in a loop is several times slower.
    const values: Record<Field, unknown> = {
      id: get.id(record),
      source: get.source(record),
      subject: get.subject(record),
      text: get.text(record),
      title: get.title(record),
      rating: get.rating(record),
      date: get.date(record),
      time: get.time(record),
      lang: get.lang(record),
      version: get.version(record),
      brand: get.brand(record),
      category: get.category(record),
      recommend: get.recommend(record),
      helpful: get.helpful(record),
      reply: get.reply(record),
      replyDate: get.replyDate(record),
      authorHash: get.authorHash(record),
      author: get.author(record),
      label: get.label(record),
      split: get.split(record),
    };
    shape?.mend?.(values, wordOf(linkIn(record)) ?? '');
    const business = businesses.size > 0 && businesses.get(wordOf(businessIn(record)) ?? '');
    if (business) [values.subject, values.category] = [business.name, business.categories];
    return values;
  };
}

function scalar(value: unknown): unknown {
  return typeof value === 'number' || typeof value === 'boolean' ? String(value) : (value ?? null);
}

/** Trimmed, and with accents composed, so that one subject is not split in two by what cannot be seen. */
function nameOf(value: unknown): unknown {
  const name = wordOf(value);
  if (name === undefined) return value;
  return name && /[\xa0-\uffff]/.test(name) ? name.normalize().replaceAll('\xa0', ' ') : name;
}

function inCategories(category: unknown, wanted: readonly string[]): boolean {
  const all = typeof category === 'string' ? category.toLowerCase() : '';
  return wanted.includes(all) || all.split(/[,;|]/).some((each) => wanted.includes(each.trim()));
}

function problemWith(fields: Record<keyof Review, unknown>, { damaged }: Table): string | undefined {
  if (fields.rating === undefined) return 'rating is not a number of stars';
  if (fields.date === undefined) return 'date cannot be read';
  const garbled =
    damaged && Object.values(fields).some((value) => typeof value === 'string' && value.includes('\ufffd'));
  return garbled ? 'the row has bytes that are not valid UTF-8' : undefined;
}

/**
 * The content's digest, and how often that content has come in this file. Votes and replies are left out because they
 * change. Stored reviews are found again by this id, so it must stay as it is.
 */
function derivedId(review: Review, occurrences: FingerprintMap): string {
  const plain = (text: string | null): string | null => text?.trim().replace(/\r\n?/g, '\n').normalize() ?? null;
  const { text, title, rating, date, version, authorHash: author, source, subject } = review;
  const content = digest([plain(text), plain(title), rating, date?.slice(0, 19) ?? null, version, author], 16);
  return `${content}-${occurrences.update(`${content}${source}\n${subject}`, (count) => count + 1) + 1}`;
}
