import { addDays, daysBetween } from '../review/days.js';

export const PERIODS = ['day', 'week', 'month'] as const;
export type Period = (typeof PERIODS)[number];

/** Both days are included. */
export interface DayRange {
  from: string;
  to: string;
}

/** 0 for Monday, up to 6 for Sunday. */
function weekdayOf(day: string): number {
  return (new Date(day).getUTCDay() + 6) % 7;
}

/** The first day of the period that holds `day`. Weeks start on Monday. */
export function periodStart(day: string, period: Period): string {
  if (period === 'day') return day;
  return period === 'week' ? addDays(day, -weekdayOf(day)) : `${day.slice(0, 8)}01`;
}

/** The range of the same length that ends the day before. */
export function previousRange({ from, to }: DayRange): DayRange {
  return { from: addDays(from, -daysBetween(from, to) - 1), to: addDays(from, -1) };
}
