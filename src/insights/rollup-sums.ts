// From rollups to the count rows of `counts.ts`. Nothing else needs to know how a rollup is laid out.
import { NewerFormatError } from '../errors.js';
import { isDated } from '../review/bucket.js';
import { type AllCounts, compareText, type Keyed } from './counts.js';
import { addExactly, COLUMNS, ROLLUP_FORMAT, type Rollup, type TableName } from './rollup.js';

export type TableRow<Name extends TableName> = Keyed<Record<(typeof COLUMNS)[Name][number], number>>;

/** One table, added up over the rollups: a row for each key, in order of key. */
export function sumTable<Name extends TableName>(rollups: Iterable<Rollup>, name: Name): TableRow<Name>[] {
  const columns: readonly string[] = COLUMNS[name];
  const rows = new Map<string, number[]>();
  for (const rollup of rollups) {
    if (rollup.format > ROLLUP_FORMAT) throw new NewerFormatError('An aggregate', rollup.format, ROLLUP_FORMAT);
    for (const stored of rollup[name] ?? []) {
      let sums = rows.get(stored[0]);
      if (!sums) {
        sums = columns.map(() => 0);
        rows.set(stored[0], sums);
      }
      const width = Math.min(stored.length - 1, sums.length);
      for (let at = 0; at < width; at++) sums[at] = addExactly(sums[at]!, stored[at + 1] as number);
    }
  }
  return [...rows.keys()].sort().map((key) => {
    const sums = rows.get(key)!;
    const row: Record<string, string | number> = { key };
    for (let at = 0; at < columns.length; at++) row[columns[at]!] = sums[at]!;
    return row as TableRow<Name>;
  });
}

export function sumOverall(rollups: Iterable<Rollup>): AllCounts {
  const [row] = sumTable(rollups, 'overall');
  return Object.fromEntries(COLUMNS.overall.map((column) => [column, row?.[column] ?? 0])) as Record<
    keyof AllCounts,
    number
  >;
}

/** Null when no review names its author. */
export function countReviewers(rollups: Iterable<Rollup>): number | null {
  const reviewers = new Set<string>();
  for (const rollup of rollups) for (const reviewer of rollup.reviewers ?? []) reviewers.add(reviewer);
  return reviewers.size || null;
}

/** The rollups that share a key, in order of key. */
export function groupRollups(rollups: Iterable<Rollup>, keyOf: (rollup: Rollup) => string): [string, Rollup[]][] {
  const groups = new Map<string, Rollup[]>();
  for (const rollup of rollups) {
    const key = keyOf(rollup);
    if (!groups.get(key)?.push(rollup)) groups.set(key, [rollup]);
  }
  return [...groups].sort(([a], [b]) => compareText(a, b));
}

/** A row for each day that has reviews, in order, or for each longer period if `periodOf` names one for a day. */
export function sumByDay(
  rollups: readonly Rollup[],
  periodOf = (day: string): string => day,
): Keyed<AllCounts & { reviewers: number | null }>[] {
  const dated = rollups.filter((rollup) => isDated(rollup.bucket));
  return groupRollups(dated, (rollup) => periodOf(rollup.bucket)).map(([key, group]) => ({
    key,
    ...sumOverall(group),
    reviewers: countReviewers(group),
  }));
}
