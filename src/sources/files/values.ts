// Readers for single cells. Each gives null for no value, and undefined for a value that it cannot read.
import type { Sentiment } from '../../review/record.js';

const NO_VALUE = /^(?:|-+|–|—|\?|n\/?a|#n\/a|<na>|nan|nat|null|none|nil|undefined|\\n|tiada|tidak ada)$/i;

/** A cell that is not prose, as trimmed text. "N/A", "NaN" and the like are no value. */
export function wordOf(value: unknown): string | null | undefined {
  if (value === null || value === undefined) return null;
  if (typeof value === 'object') return undefined;
  const word = String(value).trim();
  return word.length <= 9 && NO_VALUE.test(word) ? null : word;
}

export function numberOf(value: unknown): number | null | undefined {
  if (typeof value === 'number') return value;
  const word = wordOf(value);
  if (typeof word !== 'string') return word;
  const plain = word.length === 1 && word <= '9' ? word : word.normalize('NFKC').replace(',', '.');
  return /^[+-]?\d+(?:\.\d*)?(?:e[+-]?\d+)?$/i.test(plain) ? Number(plain) : undefined;
}

const RATING =
  /^(?:rated |rating:? |bintang )?(\d+(?:[.,]\d+)?)(?:[ -]?(?:stars?|bintang))?(?: ?(?:\/|out of|of|dari|daripada) ?(\d+(?:[.,]0)?))?(?:[ -]?(?:stars?|bintang|[★⭐*]))?(?: rating)?\.?$/;
/** A form's choice, such as "4 - Good". */
const CAPTIONED = /^(\d\d?)(?: ?[-–=:] ?\p{L}[\p{L} ]*| \(\p{L}[\p{L} ]*\))$/u;
const NUMBER_WORDS = 'one two three four five satu dua tiga empat lima'.split(' ');

/** `4`, `4,0`, `4/5`, `4 stars`, `★★★★☆`. `scale` is the top mark for a value that does not state its own. */
export function starsOf(value: unknown, scale = 5): number | null | undefined {
  const outOf = (mark: number, top: number): number =>
    top === 5 || mark < 0 ? mark : Math.max(1, Math.round((mark * 500) / top) / 100);
  const number = numberOf(value);
  if (number !== undefined) return number === null ? null : outOf(number, scale);
  if (typeof value !== 'string' || value.length > 60) return undefined;

  const word = value.normalize('NFKC').replaceAll('\ufe0f', '').trim().toLowerCase();
  if (/^[★⭐*]+☆*$/.test(word)) return word.replaceAll('☆', '').length;
  const spelt = NUMBER_WORDS.indexOf(word.replace(/ (?:stars?|bintang)$/, ''));
  if (spelt >= 0) return (spelt % 5) + 1;
  const [, mark, top] = RATING.exec(word) ?? CAPTIONED.exec(word) ?? [];
  return mark === undefined ? undefined : outOf(numberOf(mark)!, numberOf(top) || scale);
}

export function countOf(value: unknown): number | null | undefined {
  // A count has no decimals, so "1,234" and "1.234" are both over a thousand.
  const grouped = typeof value === 'string' && /^\s*[1-9]\d{0,2}(?:[.,\s]\d{3})+\s*$/.test(value);
  const number = grouped ? Number(value.replace(/\D/g, '')) : numberOf(value);
  return number === null || Number.isInteger(number) ? number : undefined;
}

export function yesOrNo(value: unknown): boolean | null | undefined {
  const word = wordOf(value);
  if (typeof word !== 'string') return word;
  if (/^(?:true|yes|y|ya|benar|1(?:\.0)?)$/i.test(word)) return true;
  return /^(?:false|no|n|tidak|salah|0(?:\.0)?)$/i.test(word) ? false : undefined;
}

/** Only words count: whether 0, 1 and 2 mean negative, neutral or positive differs from file to file. */
export function labelOf(value: unknown): Sentiment | null | undefined {
  const word = wordOf(value);
  if (typeof word !== 'string') return word;
  if (/^pos(?:itive|itif)?$/i.test(word)) return 'positive';
  if (/^neg(?:ative|atif)?$/i.test(word)) return 'negative';
  return /^(?:neu|neutral|netral)$/i.test(word) ? 'neutral' : undefined;
}

export function idOf(value: unknown): string | null | undefined {
  const word = wordOf(value);
  if (typeof word !== 'string') return word;
  // A spreadsheet has rounded the id, or taken it for a formula, so that many reviews now share it.
  if (/^\d[.,]\d+e\+\d+$|^#NAME\?$/i.test(word)) return null;
  // pandas writes whole numbers this way once one of them is missing.
  return word.endsWith('.0') && /^\d+\.0$/.test(word) ? word.slice(0, -2) : word;
}
