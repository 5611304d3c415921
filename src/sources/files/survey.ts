import type { Choice } from './choose-columns.js';
import { rankOf } from './column-names.js';
import { type Column, type Getter, getterOf } from './columns.js';
import { type DateOrder, orderShownBy, possibleYears } from './dates.js';
import { FingerprintMap, hash32 } from './fingerprints.js';
import { isBlank, type RawRow } from './formats/table.js';
import { FileError } from './limits.js';
import type { ReadOptions } from './options.js';
import { idOf, starsOf } from './values.js';

const NEEDS_ORDER = 'Add --date-order dmy if the day comes first, or --date-order mdy if the month does.';

/** Gathers what only many rows together can show: the order of day and month, the scale, and whether ids are ids. */
export class Survey {
  readonly #choice: Choice;
  readonly #options: ReadOptions;
  readonly #get: Record<'id' | 'source' | 'subject' | 'text' | 'rating' | 'date' | 'replyDate' | 'author', Getter>;
  /** The first date that shows each order, for messages. */
  readonly #orders = new Map<DateOrder | 'either', string>();
  readonly #years = { first: new Set<number>(), last: new Set<number>() };
  readonly #ratings = { all: 0, above: 0, below: 0, top: 0 };
  readonly #ids = { all: 0, short: 0, otherText: 0, otherAuthor: 0, seen: new FingerprintMap() };

  constructor(choice: Choice, options: ReadOptions) {
    this.#choice = choice;
    this.#options = options;
    const { id, source, subject, text, rating, date, replyDate, author } = choice.mapping;
    this.#get = {
      id: getterOf(id),
      source: getterOf(source),
      subject: getterOf(options.subject === undefined ? subject : []),
      text: getterOf(text),
      rating: getterOf(rating),
      date: getterOf(date),
      replyDate: getterOf(replyDate),
      author: getterOf(author),
    };
  }

  add({ record, line }: RawRow): void {
    const get = this.#get;
    this.#addDate(get.date(record), line);
    this.#addDate(get.replyDate(record), line);
    const text = get.text(record);
    if (isBlank(text)) return;

    const stars = starsOf(get.rating(record), this.#options.ratingScale);
    if (typeof stars === 'number') {
      const ratings = this.#ratings;
      ratings.all++;
      if (stars > 5) ratings.above++;
      if (stars < 1) ratings.below++;
      ratings.top = Math.max(ratings.top, stars);
    }

    const id = idOf(get.id(record));
    if (!id || typeof text === 'object') return;
    const ids = this.#ids;
    ids.all++;
    if (id.length <= 6) ids.short++;
    // The upper half stands for the author, and the lower for the text.
    const mark = ((hash32(textOf(get.author(record)), 1) << 16) | (hash32(String(text), 1) & 0xffff) | 1) >>> 0;
    const before = ids.seen.update(`${textOf(get.source(record))}\n${textOf(get.subject(record))}\n${id}`, () => mark);
    if (before !== 0 && (before ^ mark) & 0xffff) ids.otherText++;
    if (before !== 0 && (before ^ mark) >>> 16) ids.otherAuthor++;
  }

  #addDate(value: unknown, line: number): void {
    const order = orderShownBy(value);
    if (order && !this.#orders.has(order)) this.#orders.set(order, `${String(value).slice(0, 40)} on line ${line}`);
    const ends = order && possibleYears(value);
    if (!ends) return;
    this.#years.first.add(ends[0]);
    this.#years.last.add(ends[1]);
  }

  get hasNumericDates(): boolean {
    return this.#orders.size > 0;
  }

  /** Throws if the file is ambiguous. */
  conclude(notes: string[]): { dateOrder: DateOrder | undefined; usesIds: boolean } {
    this.#checkScale();
    return { dateOrder: this.#options.dateOrder ?? this.#dateOrder(notes), usesIds: this.#usesIds(notes) };
  }

  #dateOrder(notes: string[]): DateOrder | undefined {
    const [dmy, mdy, either] = (['dmy', 'mdy', 'either'] as const).map((order) => this.#orders.get(order));
    // A year changes less often than a day. Read day first, 26-03-04 and 26-03-21 would be seventeen years apart.
    const { first, last } = this.#years;
    if (dmy && !mdy && last.size > first.size && Math.max(...last) - Math.min(...last) > 5) {
      throw new FileError(
        `has dates such as ${dmy}, which seem to begin with a two-digit year.`,
        'Write them as in 2026-03-21, or add --date-order dmy if the day does come first.',
      );
    }
    if (dmy && mdy) {
      throw new FileError(
        `has dates with the day first (${dmy}) and with the month first (${mdy}).`,
        `${NEEDS_ORDER} Rows that do not fit are then rejected.`,
      );
    }
    if (either && !dmy && !mdy) {
      throw new FileError(
        `has dates such as ${either}, and none that shows whether the day or the month comes first.`,
        NEEDS_ORDER,
      );
    }
    if (either) notes.push(`Dates were read with the ${dmy ? 'day' : 'month'} first, as ${dmy ?? mdy} shows.`);
    return dmy ? 'dmy' : mdy ? 'mdy' : undefined;
  }

  #checkScale(): void {
    const { all, above, below, top } = this.#ratings;
    if (this.#options.ratingScale !== undefined) return;
    // A stray value is one row's fault. Many mean another scale, on which the values from 1 to 5 would be misread.
    const higher = above >= 2 && above > all / 5;
    if (!higher && !(below >= 3 && below > all / 10 && top < 5)) return;
    throw new FileError(
      `has values ${higher ? `up to ${top}` : 'below 1'} in "${nameOf(this.#choice.mapping.rating)}", so they are not 1 to 5 stars.`,
      'Give the top mark, as in --rating-scale 10; name another column with --column rating=NAME; or go without stars with --column rating=',
    );
  }

  /** An id that comes again with other text is either an edit, or no review's id at all. */
  #usesIds(notes: string[]): boolean {
    const { exact, native, shape, mapping } = this.#choice;
    const { all, short, otherText, otherAuthor, seen } = this.#ids;
    if (all === 0 || exact || this.#options.columns?.has('id')) return true;
    const name = nameOf(mapping.id);
    const repeats = Math.max(otherText, otherAuthor);
    let areIds: boolean;
    if (native || (shape && short < all)) areIds = repeats < 10 || seen.size > all / 5;
    else if (rankOf(name, 'id') === 0) areIds = otherText <= Math.max(2, all / 5) && otherAuthor <= all / 100;
    else areIds = repeats <= (short > 0 ? 0 : all / 100);

    if (!areIds) {
      notes.push(
        `"${name}" repeats for different reviews, so it is not used as their id. --column "id=${name}" insists.`,
      );
    } else if (!native && mapping.id![0]!.sample.length > 2 && mapping.id![0]!.sample.every(isRowNumber)) {
      notes.push(
        `"${name}" only numbers the rows. If another file of this subject has the same numbers, its reviews will replace these; --column id= prevents that.`,
      );
    }
    return areIds;
  }
}

const nameOf = (columns: Column[] | undefined): string => columns?.[0]?.name ?? '';
const textOf = (value: unknown): string => (typeof value === 'object' || value === undefined ? '' : String(value));
const isRowNumber = (value: unknown, index: number): boolean => [index, index + 1].includes(Number(textOf(value)));
