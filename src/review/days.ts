export const HOUR_MS = 3_600_000;
export const DAY_MS = 24 * HOUR_MS;

const QUARTER_HOUR_MS = HOUR_MS / 4;

export function isTimeZone(name: string): boolean {
  try {
    new Intl.DateTimeFormat('en', { timeZone: name });
    return true;
  } catch {
    return false;
  }
}

/** Whether this is a real calendar day, written `YYYY-MM-DD`. */
export function isDay(text: string): boolean {
  return /^\d{4}-\d\d-\d\d$/.test(text) && new Date(text).toJSON()?.startsWith(text) === true;
}

export function addDays(day: string, count: number): string {
  return new Date(Date.parse(day) + count * DAY_MS).toISOString().slice(0, 10);
}

export function daysBetween(first: string, last: string): number {
  return Math.round((Date.parse(last) - Date.parse(first)) / DAY_MS);
}

/** Returns a function from a UTC time in ISO 8601 to its `YYYY-MM-DD` in the zone. */
export function dayCutter(timeZone: string): (instant: string) => string {
  if (timeZone === 'UTC') return (instant) => instant.slice(0, 10);
  const format = new Intl.DateTimeFormat('sv-SE', { timeZone, year: 'numeric', month: '2-digit', day: '2-digit' });
  // Intl is slow, and every zone's midnight falls on a quarter hour.
  const days = new Map<number, string>();
  return (instant) => {
    const quarter = Math.floor(Date.parse(instant) / QUARTER_HOUR_MS);
    let day = days.get(quarter);
    if (day === undefined) {
      if (days.size > 100_000) days.clear();
      day = format.format(quarter * QUARTER_HOUR_MS);
      days.set(quarter, day);
    }
    return day;
  };
}
