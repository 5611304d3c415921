import { DAY_MS, HOUR_MS } from '../../review/days.js';
import { wordOf } from './values.js';

export type DateOrder = 'dmy' | 'mdy';

export interface DateRules {
  order?: DateOrder | undefined;
  /** For times that name no zone. The default is UTC. */
  timeZone?: string | undefined;
  from1904?: boolean | undefined;
}

const MONTHS = [
  'jan january januari',
  'feb february februari pebruari',
  'mar march mac maret',
  'apr april',
  'may mei',
  'jun june juni',
  'jul july julai juli',
  'aug august ogos ogo agustus agu agt ags',
  'sep sept september',
  'oct october okt oktober',
  'nov november nop nopember',
  'dec december dis disember des desember',
];
const MONTH_NUMBERS = new Map(MONTHS.flatMap((names, index) => names.split(' ').map((name) => [name, index + 1])));

/** Hours east of UTC. Names that mean different zones in different places, such as CST and IST, are left out. */
const ZONES = new Map(
  Object.entries({ z: 0, utc: 0, gmt: 0, wib: 7, wita: 8, wit: 9, myt: 8, sgt: 8, pdt: -7, est: -5, edt: -4 }),
);

const UTC_ISO = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(?:\.\d{3})?Z$/;
const ZONELESS_ISO = /^(\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8]))(?:[ T]((?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d))?$/;
const ZONE = `(?: ?(${[...ZONES.keys()].join('|')})(?![a-z]))?(?: ?([+-]\\d\\d?)(?::?(\\d\\d))?(?!\\d))?`;
const CLOCK = new RegExp(
  `(?:^|[ t_])(\\d\\d?)[:.](\\d\\d)(?:[:.](\\d\\d)(?:[.,](\\d+))?)?(?![\\d.])(?: ?([ap])\\.?m\\.?| (pg|pagi|siang|ptg|petang|sore|mlm|malam))?${ZONE}`,
);
const ONLY_CLOCK =
  /^\s*\d\d?(?:[:.]\d\d(?:[:.]\d\d(?:[.,]\d{3,9})?)?|(?=\s?[ap]\.?m))(?:\s?(?:[ap]\.m\.|siang|petang|malam|[a-z]{1,4})){0,2}(?: ?[+-]\d\d?(?::?\d\d)?)?\s*$/i;
const BARE_HOUR = /(?<= \d\d?)(?= ?[ap]\.?m\b)/;
/** 17.08.24 looks like a time of day. It is the day when nothing follows it but a clock. */
const DOTTED_DAY = /^(\d\d?)\.(\d\d?)\.(\d\d)(?=$|,? \d\d?[:.]\d\d(?!\.\d{4}))/;
/** What spreadsheets and pandas write after a day that has no time. */
const ZERO_CLOCK = /[ T]00?:00(?::00(?:\.0+)?)?$/;
const UNREADABLE = 'unreadable';
const NOT_THE_DAY =
  /^(?:reviewed|written|posted|edited|ditulis|diulas)(?:(?: (?:in|di) .+)? (?:on|pada))? |\(.*\)|\b(?:(?:mon|tues?|wed(?:nes)?|thu(?:rs)?|fri|sat(?:ur)?|sun)(?:day)?|isnin|senin|selasa|rabu|kh?amis|jumaa?t|sabtu|ahad|minggu|at|of|pukul|jam)\b|(?<=\d)(?:st|nd|rd|th)\b/g;
const CLOCK_FIRST = /^[\s,]*(?:\d\d?:[\d:]+(?: ?[ap]m)?[\s,]+)?/;
const YEAR_LAST = /^(\d\d?)[-/. ]+(\d\d?)[-/., ]+(\d{4}|\d\d)(?!\d)/;

/** "2 weeks ago" says nothing without the day that it was copied on. */
export function isRelativeDate(value: unknown): boolean {
  return typeof value === 'string' && /\b(?:ago|lalu|lepas|yesterday|today|kemarin|semalam|just now)\b/i.test(value);
}

/** In Malay and Indonesian, "siang" runs from before noon to after it, and "malam" from before midnight to after it. */
function isAfterNoon(partOfDay: string | undefined, hour: number): boolean {
  if (partOfDay === 'siang') return hour % 12 < 6;
  if (partOfDay === 'malam' || partOfDay === 'mlm') return hour % 12 >= 6;
  return ['p', 'ptg', 'petang', 'sore'].includes(partOfDay ?? '');
}

export function isClock(value: unknown): boolean {
  if (typeof value === 'number') return value >= 0 && value < 1;
  return typeof value === 'string' && ONLY_CLOCK.test(value);
}

/** A date with the time of day from another cell. A time that cannot be read makes a date that cannot be read. */
export function withClock(cell: unknown, clock: unknown, from1904?: boolean): unknown {
  const date = typeof cell === 'string' ? cell.replace(ZERO_CLOCK, '') : cell;
  if (!wordOf(clock) || !wordOf(date) || String(date).includes(':')) return cell;
  if (!isClock(clock)) return UNREADABLE;
  if (typeof date === 'number' && typeof clock === 'number') return Math.floor(date) + clock;
  const isOneNumber = /^\d+(?:\.\d+)?$/.test(String(date).trim());
  const day = isOneNumber ? dateReader({ from1904 })(date)?.slice(0, 10) : date;
  return `${day} ${typeof clock === 'number' ? new Date(Math.round(clock * 86_400) * 1000).toJSON().slice(11, 19) : clock}`;
}

/** What a date such as 03/04/2026 says about the order of day and month. Null if it says nothing and needs nothing. */
export function orderShownBy(value: unknown): DateOrder | 'either' | null {
  if (typeof value !== 'string' || /^\d{4}/.test(value)) return null;
  const text = value.slice(0, 100).normalize('NFKC').toLowerCase();
  const found = YEAR_LAST.exec(text.replace(NOT_THE_DAY, '').replace(CLOCK_FIRST, ''));
  if (!found) return null;
  const [first, second] = [Number(found[1]), Number(found[2])];
  if (first === second || Math.min(first, second) > 12 || Math.max(first, second) > 31) return null;
  return first > 12 ? 'dmy' : second > 12 ? 'mdy' : 'either';
}

/** The two ends of a date such as 26-03-21, either of which may be its year. */
export function possibleYears(value: unknown): [first: number, last: number] | null {
  const found = typeof value === 'string' && /^\s*(\d\d)[-/.]\d\d?[-/.](\d\d)(?!\d)/.exec(value);
  return found ? [Number(found[1]), Number(found[2])] : null;
}

/** Returns a reader of dates, which gives ISO 8601 in UTC; null for no value; undefined for one it cannot read. */
export function dateReader({ order, timeZone, from1904 }: DateRules): (value: unknown) => string | null | undefined {
  const fromLocal = localToUtc(timeZone);

  function fromNumber(number: number): number {
    // Spreadsheets count days from 1900 or 1904; these are the years 1970 to 2118.
    const days = number - (from1904 ? 24_107 : 25_569);
    if (days >= 0 && number < 80_000) return fromLocal(Math.round((days * DAY_MS) / 1000) * 1000);
    // Seconds, milliseconds, microseconds or nanoseconds since 1970, whichever makes it 1973 to 2096.
    const unit = [1, 1e3, 1e6, 1e9].find((each) => number >= 1e8 * each && number < 4e9 * each);
    return unit ? Math.round(unit === 1 ? number * 1000 : number / (unit / 1000)) : Number.NaN;
  }

  function fromText(text: string): number {
    const clock = CLOCK.exec(text);
    const [, hours = '0', minutes = '0', seconds = '0', fraction = '', half, malayHalf, zone, east, eastMinutes] =
      clock ?? [];
    const day = dayOf(
      clock ? `${text.slice(0, clock.index)} ${text.slice(clock.index + clock[0].length)}` : text,
      order,
    );
    const afternoon = isAfterNoon(half ?? malayHalf, +hours);
    const hour = (half || malayHalf) && +hours <= 12 ? (+hours % 12) + (afternoon ? 12 : 0) : +hours;
    if (hour > 23 || +minutes > 59 || +seconds > 59) return Number.NaN;
    const local = day + ((hour * 60 + +minutes) * 60 + +seconds) * 1000 + +fraction.padEnd(3, '0').slice(0, 3);
    if (east) return local - (+east + (east[0] === '-' ? -1 : 1) * (+(eastMinutes ?? 0) / 60)) * HOUR_MS;
    return zone ? local - ZONES.get(zone)! * HOUR_MS : fromLocal(local);
  }

  return (value) => {
    if (typeof value === 'string' && UTC_ISO.test(value))
      return value.length === 24 ? value : `${value.slice(0, 19)}.000Z`;
    const word = wordOf(value);
    if (typeof word !== 'string') return word;
    // The commonest form needs no arithmetic, unless its day may be past the end of its month.
    const plain = timeZone === undefined && ZONELESS_ISO.exec(word);
    if (plain) return `${plain[1]}T${plain[2] ?? '00:00:00'}.000Z`;
    if (word.length > 100) return undefined;
    const text = (/[^ -~]| {2}/.test(word) ? word.normalize('NFKC').replace(/\s+/g, ' ') : word)
      .toLowerCase()
      .replace(DOTTED_DAY, '$1/$2/$3')
      .replace(BARE_HOUR, ':00')
      .replace(/^((?:19|20)\d\d)(\d\d)(\d\d)(?:t?(\d\d)(\d\d)(\d\d)(z)?)?$/, (_, y, m, d, h, mi, s, z = '') =>
        h ? `${y}-${m}-${d} ${h}:${mi}:${s}${z}` : `${y}-${m}-${d}`,
      );
    const time = /^\d{5,}(?:[.,]\d+)?$/.test(text) ? fromNumber(Number(text.replace(',', '.'))) : fromText(text);
    return Number.isNaN(time) ? undefined : new Date(time).toISOString();
  };
}

/** Midnight UTC of a day written in any way, or NaN. */
function dayOf(text: string, order: DateOrder | undefined): number {
  const parts = text.replace(NOT_THE_DAY, ' ').match(/\d+|[^\d\s,./-]+/g) ?? [];
  if (parts.length !== 3) return Number.NaN;
  const [a, b, c] = parts as [string, string, string];
  if (a.length === 4 && /^\d/.test(a)) return midnight(a, b, c);
  if (MONTH_NUMBERS.has(b)) return midnight(c, b, a);
  if (MONTH_NUMBERS.has(a) || order === 'mdy') return midnight(c, a, b);
  if (order === 'dmy' || +a === +b || +a > 12) return midnight(c, b, a);
  return +b > 12 ? midnight(c, a, b) : Number.NaN;
}

function midnight(yearText: string, monthText: string, dayText: string): number {
  const month = MONTH_NUMBERS.get(monthText) ?? +monthText;
  const year = yearText.length === 2 ? +yearText + (+yearText < 70 ? 2000 : 1900) : +yearText;
  const time = Date.UTC(year, month - 1, +dayText);
  const real = year >= 1000 && year <= 9999 && month >= 1 && month <= 12 && new Date(time).getUTCDate() === +dayText;
  return real ? time : Number.NaN;
}

/** Returns a function from a time on the zone's clocks, counted as if it were UTC, to the real instant. */
function localToUtc(timeZone = 'UTC'): (local: number) => number {
  if (timeZone === 'UTC') return (local) => local;
  const format = new Intl.DateTimeFormat('sv-SE', { timeZone, dateStyle: 'short', timeStyle: 'medium' });
  const step = HOUR_MS / 4;
  // Intl is slow, and clocks change only on a quarter hour.
  const offsets = new Map<number, number>();
  const offsetAt = (instant: number): number => {
    const start = Math.floor(instant / step) * step;
    if (offsets.size > 100_000) offsets.clear();
    if (!offsets.has(start)) offsets.set(start, Date.parse(`${format.format(start).replace(' ', 'T')}Z`) - start);
    return offsets.get(start)!;
  };
  return (local) => {
    const guess = Number.isNaN(local) ? local : local - offsetAt(local);
    return Number.isNaN(guess) ? guess : local - offsetAt(guess);
  };
}
