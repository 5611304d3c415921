import type { DayRange } from '../../src/insights/periods.js';
import { daysBetween, isDay } from '../../src/review/days.js';

const NONE = '–';
const WHOLE = new Intl.NumberFormat('en', { maximumFractionDigits: 0 });
const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'];

export const count = (value: number): string => WHOLE.format(value);

export const counted = (value: number, noun: string): string => `${count(value)} ${noun}${value === 1 ? '' : 's'}`;

export const capitalised = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

/** Small shares keep a decimal, so that a rare topic is not shown as 0%. */
export function percent(share: number | null): string {
  if (share === null) return NONE;
  if (share > 0 && share < 0.0005) return '<0.1%';
  return `${(100 * share).toFixed(share > 0 && share < 0.0995 ? 1 : 0)}%`;
}

export function signed(value: number | null, decimals = 0): string {
  if (value === null) return NONE;
  const size = Math.abs(value).toFixed(decimals);
  return Number(size) === 0 ? size : `${value > 0 ? '+' : '−'}${size}`;
}

export const stars = (value: number | null): string => value?.toFixed(2) ?? NONE;

export const monthName = (day: string): string => `${MONTHS[Number(day.slice(5, 7)) - 1]} ${day.slice(0, 4)}`;

export const shortDay = (day: string): string => `${Number(day.slice(8))} ${monthName(day).slice(0, 3)}`;

export const longDay = (day: string): string => (isDay(day) ? `${shortDay(day)} ${day.slice(0, 4)}` : day);

export function dayRange({ from, to }: { from?: string | null; to?: string | null }): string {
  if (!from) return to ? `Until ${longDay(to)}` : 'All time';
  if (!to) return `Since ${longDay(from)}`;
  if (from === to) return longDay(from);
  return `${from.slice(0, 4) === to.slice(0, 4) && isDay(from) ? shortDay(from) : longDay(from)} – ${longDay(to)}`;
}

export const lengthOf = ({ from, to }: DayRange): string => counted(daysBetween(from, to) + 1, 'day');

export function ago(instant: string): string {
  const minutes = Math.round((Date.now() - Date.parse(instant)) / 60_000);
  if (minutes < 1) return 'just now';
  if (minutes < 90) return `${counted(minutes, 'minute')} ago`;
  return `${minutes < 48 * 60 ? counted(Math.round(minutes / 60), 'hour') : counted(Math.round(minutes / 1440), 'day')} ago`;
}

const LANGUAGES = new Intl.DisplayNames('en', { type: 'language' });

export function languageName(code: string): string {
  if (code === 'und') return 'Undetermined';
  return /^[a-z]{2,3}$/.test(code) ? (LANGUAGES.of(code) ?? code) : code;
}
