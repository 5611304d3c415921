import { compareText, type Keyed, type RatingCounts, totalOf } from './counts.js';
import { riseInShare, SIGNIFICANT } from './significance.js';
import { type Summary, summarise } from './summary.js';

export interface VersionScore extends Summary {
  version: string;
  /** The release it is compared with: the nearest earlier one that has enough reviews. */
  previous: string | null;
  /** Its negative share less that of `previous`. */
  change: number | null;
  /** Significantly more negative than `previous`. */
  worse: boolean;
}

/** A hotfix that a handful of people reviewed would otherwise hide the release after it. */
const ENOUGH_TO_COMPARE_WITH = 10;
/** With thousands of reviews a rise of one point is significant, but it is not news. */
const LEAST_CHANGE = 0.05;

/** One subject's releases, oldest first. */
export function scoreVersions(rows: readonly Keyed<RatingCounts>[]): VersionScore[] {
  const ordered = rows
    .filter((row) => totalOf(row) > 0)
    .map((row) => ({ row, parts: partsOf(row.key) }))
    .sort((a, b) => compareParts(a.parts, b.parts) || compareText(a.row.key, b.row.key));
  let previous: Keyed<RatingCounts> | undefined;
  return ordered.map(({ row }) => {
    const total = totalOf(row);
    const score: VersionScore = { version: row.key, ...summarise(row), previous: null, change: null, worse: false };
    // Some exports write "Varies with device" or "unknown", which has no place in the order of releases.
    if (!/\d/.test(row.key)) return score;
    if (previous) {
      score.previous = previous.key;
      score.change = row.negative / total - previous.negative / totalOf(previous);
      score.worse =
        score.change >= LEAST_CHANGE &&
        riseInShare(row.negative, total, previous.negative, totalOf(previous)) >= SIGNIFICANT;
    }
    if (total >= ENOUGH_TO_COMPARE_WITH) previous = row;
    return score;
  });
}

type Parts = (number | string)[];

/** Numbers compare as numbers, so 1.10 follows 1.9, and 2.0-beta comes before 2.0. */
function compareParts(left: Parts, right: Parts): number {
  for (let at = 0; at < Math.max(left.length, right.length); at++) {
    const [x, y] = [left[at] ?? 0, right[at] ?? 0];
    if (x === y) continue;
    if (typeof x === 'number' && typeof y === 'number') return x - y;
    if (typeof x === 'string' && typeof y === 'string') return compareText(x, y);
    return typeof x === 'string' ? -1 : 1;
  }
  return 0;
}

function partsOf(version: string): Parts {
  const parts =
    version
      .toLowerCase()
      .replace(/^\D+/, '')
      .match(/\d+|[a-z]+/g) ?? [];
  return parts.map((part) => (/\d/.test(part) ? Number(part) : part));
}
