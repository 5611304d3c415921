import type { AllCounts } from '../../insights/counts.js';
import { bucketRange, type Scope } from '../../review/bucket.js';
import type { Block, Dimension, Groups, Matches, Name } from './review-index.js';

export type Field = Exclude<keyof AllCounts, 'mixed'>;
export type Row<F extends Field> = Name & Record<F, number>;

/** Stars may be fractional, and the rollups keep their sums to this precision. */
const MILLIONTHS = 1e6;

/** Some counts for every group of one dimension. A hundred thousand topics stay in arrays until a few are chosen. */
export class Tally<F extends Field> {
  readonly #names: readonly Name[];
  readonly #columns: Map<F | 'total', Float64Array>;

  /** Counts the matching reviews that lie within some days. */
  constructor(matches: Matches, dimension: Dimension, fields: readonly F[], days: Scope) {
    this.#names = matches.names(dimension);
    const names = [...fields, 'total'] as const;
    const sums = names.map(() => new Float64Array(this.#names.length));
    const adds = matches.counts.map((counts) => {
      const all = [...fields.map((field) => counts[field]), 1].map((add, at) => ({ add, sum: sums[at]! }));
      return all.filter(({ add }) => add !== 0);
    });
    for (const { block, verdicts } of keptWithin(matches, days)) addGroups(block.groups[dimension], verdicts, adds);
    this.#columns = new Map(names.map((name, at) => [name, sums[at]!]));
  }

  /** One count, by the number of the group. */
  column(field: F | 'total'): Float64Array {
    return this.#columns.get(field)!;
  }

  /** The groups with these numbers, or else all that have a review. */
  rows(ids: Iterable<number> = leaders(this.column('total'), Number.POSITIVE_INFINITY)): Row<F>[] {
    const columns = [...this.#columns];
    return Array.from(ids, (id) => {
      const { key, part } = this.#names[id]!;
      const row: Record<string, unknown> = { key, part };
      for (const [field, sums] of columns) row[field] = Math.round(sums[id]! * MILLIONTHS) / MILLIONTHS;
      return row as Row<F>;
    });
  }
}

/** The places of the highest values above zero, with all that tie for last. */
export function leaders(values: Float64Array, count: number): number[] {
  let ids: number[] = [];
  let least = Number.MIN_VALUE;
  const trim = (): void => {
    if (ids.length <= count) return;
    least = Float64Array.from(ids, (id) => values[id]!)
      .sort()
      .at(-count)!;
    ids = ids.filter((id) => values[id]! >= least);
  };
  for (let id = 0, room = 4 * count; id < values.length; id++) {
    if (values[id]! >= least && ids.push(id) >= room) {
      trim();
      room = 4 * ids.length;
    }
  }
  trim();
  return ids;
}

/** The verdict of a review that is not to be counted. */
const LEFT_OUT = -1;

/** The panels of one view share four ranges: all days, those shown, and the two that are compared. */
const RANGES_KEPT = 4;

/** A block, and the verdict at each of its places. */
interface Kept {
  block: Block;
  verdicts: Int32Array;
}

let latest: { matches: Matches; days: string; kept: Kept[] }[] = [];

function keptWithin(matches: Matches, scope: Scope): Kept[] {
  const [first, last] = bucketRange(scope);
  const days = `${first} ${last}`;
  const known = latest.find((entry) => entry.matches === matches && entry.days === days);
  if (known) return known.kept;
  const inDays = new Uint8Array(matches.names('bucket').map(({ key }) => Number(key >= first && key <= last)));
  const kept = matches.blocks
    .filter(({ block }) => block.groups.bucket.ids.some((bucket) => inDays[bucket]))
    .map(({ block, marks }) => ({ block, verdicts: keep(block.verdicts, block.buckets, inDays, marks) }));
  latest = [{ matches, days, kept }, ...latest].slice(0, RANGES_KEPT);
  return kept;
}

function keep(verdicts: Int32Array, buckets: Int32Array, inDays: Uint8Array, marks: Uint8Array): Int32Array {
  const kept = new Int32Array(verdicts.length);
  for (let place = 0; place < kept.length; place++) {
    // `LEFT_OUT` has every bit set. A branch here would be mispredicted half the time.
    kept[place] = verdicts[place]! | ((marks[place]! & inDays[buckets[place]!]!) - 1);
  }
  return kept;
}

/** Counts each group's reviews by verdict, and then adds what each verdict is worth: one step for each review. */
function addGroups(
  { ids, ends, places }: Groups,
  verdicts: Int32Array,
  adds: { add: number; sum: Float64Array }[][],
): void {
  const reviews = new Int32Array(adds.length);
  const met = new Int32Array(adds.length);
  for (let group = 0, at = 0; group < ids.length; group++) {
    let kinds = 0;
    for (const end = ends[group]!; at < end; at++) {
      const verdict = verdicts[places[at]!]!;
      if (verdict !== LEFT_OUT && reviews[verdict]!++ === 0) met[kinds++] = verdict;
    }
    while (kinds > 0) {
      const verdict = met[--kinds]!;
      for (const { add, sum } of adds[verdict]!) sum[ids[group]!]! += add * reviews[verdict]!;
      reviews[verdict] = 0;
    }
  }
}
