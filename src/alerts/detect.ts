// The detector: slides 24 hours along a subject's reviews, in review time, and never looks past the window's end.
import type { Sensitivity } from '../config/alerts.js';
import type { Incident } from './alert.js';
import { daysBefore, usualCount, usualShare } from './baseline.js';
import { type Counts, DAY_HOURS, endOfHour, hourOf, type Series, startOfHour } from './series.js';
import { countSurprise, shareSurprise } from './tails.js';

/**
 * `surprise` is the evidence needed, as −ln of a chance. `oddsRatio` is the least rise worth anyone's time: at
 * thousands of reviews a day, a rise too small to matter can be beyond doubt. 1.8 takes 20% to 31%. A subject that
 * moves a lot from day to day must rise further: by so many of its own `swings`.
 */
const THRESHOLDS: Record<Sensitivity, { surprise: number; oddsRatio: number; swings: number }> = {
  low: { surprise: 11.5, oddsRatio: 2.5, swings: 4 },
  normal: { surprise: 8.4, oddsRatio: 1.8, swings: 3.25 },
  high: { surprise: 6.3, oddsRatio: 1.4, swings: 2.5 },
};

const LEAST_NEGATIVE = 4;
/**
 * The count's evidence mostly repeats the share's, since the same reviews are in both. So it adds only a part, and
 * only so much: a rush of reviews with the usual mix is no incident.
 */
const COUNT_WEIGHT = 1 / 2;
const MOST_COUNT_SURPRISE = 9;
/** A small feed may need days to show a rise beyond doubt. That is a second chance to be fooled, so it must show more. */
const SLOW_RISE_HOURS = 3 * DAY_HOURS;
const SLOW_RISE_COST = 2.5;
/** Less than 1, because neighbouring windows share most of their reviews. */
const LOOK_WEIGHT = 0.85;
/** In standard deviations. Without it, the ordinary luck of a small feed would keep an incident open for weeks. */
const BEYOND_CHANCE = 2.5;
/** By now the bad days are half of the baseline: they are what is usual. */
export const LONGEST_HOURS = 14 * DAY_HOURS;

const oddsOf = (share: number): number => share / (1 - share);

interface Usual {
  share: number;
  negative: number;
}

/** What is usual, if the 24 hours that end with `hour` stand out from it. */
function spikeAt(series: Series, hour: number, sensitivity: Sensitivity): Usual | null {
  const { surprise, oddsRatio, swings } = THRESHOLDS[sensitivity];
  const { negative, total, busyHours } = series.window(hour);
  const days = negative >= LEAST_NEGATIVE ? daysBefore(series, hour) : null;
  if (!days) return null;
  // Only a short cut: the usual share cannot be below the best day's, and most windows are not far even from that.
  const best = Math.min(0.5, ...days.map((day) => day.negative / Math.max(day.total, 1)));
  if (oddsOf(negative / total) < oddsRatio * oddsOf(best)) return null;

  const { share, spread, swing } = usualShare(days);
  if (oddsOf(negative / total) / oddsOf(share) < Math.max(oddsRatio, Math.exp(swings * swing))) return null;
  const count = usualCount(days);
  const usual = { share, negative: Math.min(count.mean, count.thisWeekday) };
  if (negative <= usual.negative) return null;

  const ofShare = shareSurprise(negative, total, share, spread);
  const ofCount = Math.min(countSurprise(negative, count.thisWeekday, count.spread), MOST_COUNT_SURPRISE);
  const longer = series.window(hour, SLOW_RISE_HOURS);
  const ofSlowRise = shareSurprise(longer.negative, longer.total, share, spread) - SLOW_RISE_COST;
  // Each hour with reviews is another look, and another chance to be fooled. Dates without times get one a day.
  const ofLooking = LOOK_WEIGHT * Math.log(busyHours);
  return Math.max(ofShare + COUNT_WEIGHT * ofCount, ofSlowRise) - ofLooking >= surprise ? usual : null;
}

/** The incidents that begin in the hour `since` or later, in order. None may be under way then. */
export function findIncidents(series: Series, sensitivity: Sensitivity, since = Number.NEGATIVE_INFINITY): Incident[] {
  const incidents: Incident[] = [];
  for (let index = series.indexAfter(since - 1); index < series.hours.length; index++) {
    const { hour, negative } = series.hours[index]!;
    // Only a negative review can start one; good reviews sliding out of the window cannot.
    const usual = negative > 0 ? spikeAt(series, hour, sensitivity) : null;
    if (!usual) continue;
    const incident = follow(series, opened(hour, series.window(hour), usual));
    incidents.push(incident);
    if (incident.endedAt === null) break;
    index = series.indexAfter(hourOf(incident.endedAt)) - 1;
  }
  return incidents;
}

function opened(hour: number, { negative, total }: Counts, usual: Usual): Incident {
  const rounded = (value: number): number => Number(value.toFixed(4));
  const at = endOfHour(hour);
  return {
    from: startOfHour(hour - DAY_HOURS + 1),
    at,
    negative,
    total,
    share: rounded(negative / total),
    usualShare: rounded(usual.share),
    usualNegative: rounded(usual.negative),
    peak: { at, negative, total },
    lastBadAt: at,
    endedAt: null,
    outcome: null,
  };
}

/**
 * Carries an incident through the hours after its start, against what was usual before it. It has recovered once it
 * has been calm for as long as it was bad: one day at least, two at most. Only hours with reviews are judged, so
 * silence is never taken for recovery.
 */
export function follow(series: Series, incident: Incident): Incident {
  const { at, usualShare: share, usualNegative } = incident;
  const start = hourOf(at);
  const excessOf = ({ negative, total }: Counts): number => negative - share * total;
  // It takes less to stay bad than to become so, or one incident would flap into several.
  const badShare = Math.min((share + incident.share) / 2, (2 * share) / (1 + share));
  const badCount = usualNegative + Math.min(Math.sqrt(usualNegative), (incident.negative - usualNegative) / 2);
  const isBad = ({ negative, total }: Counts): boolean => {
    if (excessOf({ negative, total }) < BEYOND_CHANCE * Math.sqrt(total * share * (1 - share))) return false;
    if (negative / total >= incident.share) return negative > usualNegative;
    return negative / total >= badShare && negative >= badCount;
  };

  let peak = { at, negative: incident.negative, total: incident.total };
  let lastBadAt = at;
  let calmSince: number | null = null;
  for (let index = series.indexAfter(start - 1); index < series.hours.length; index++) {
    const { hour } = series.hours[index]!;
    const { negative, total } = series.window(hour);
    const ended = (outcome: Incident['outcome']): Incident => ({
      ...incident,
      peak,
      lastBadAt,
      endedAt: endOfHour(hour),
      outcome,
    });
    if (isBad({ negative, total })) {
      if (excessOf({ negative, total }) > excessOf(peak)) peak = { at: endOfHour(hour), negative, total };
      lastBadAt = endOfHour(hour);
      calmSince = null;
      if (hour - start >= LONGEST_HOURS) return ended('lasting');
    } else {
      calmSince ??= hour;
      const calmNeeded = Math.min(Math.max(hourOf(lastBadAt) - start, DAY_HOURS), 2 * DAY_HOURS);
      if (hour - calmSince >= calmNeeded) return ended('recovered');
    }
  }
  return { ...incident, peak, lastBadAt };
}
