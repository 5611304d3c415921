// Each subject's counts by brand and category, kept so that ranking them does not take every subject's rollups.
import * as z from 'zod';
import { totalOf } from '../insights/counts.js';
import { type RankingCounts, splitCategories } from '../insights/ranking.js';
import type { Rollup } from '../insights/rollup.js';
import { sumTable } from '../insights/rollup-sums.js';
import type { SubjectGroups } from './documents/scores.js';
import { parse, update } from './index-backlog.js';
import type { StateStore } from './ports.js';

const KIND = 'search-groups';
/** Of each list, so that an entry stays under the limit of the state store. */
const MOST_BYTES = 120_000;

const counts = z.array(z.custom<RankingCounts>()).default([]);
const groupsSchema = z.object({ format: z.literal(1).default(1), brand: counts, category: counts });

export async function saveGroups(state: StateStore, subject: string, rollups: readonly Rollup[]): Promise<void> {
  const brand = largest(sumTable(rollups, 'brands'));
  const category = largest(splitCategories(sumTable(rollups, 'categories')));
  if (brand.length + category.length === 0 && (await state.get(KIND, subject)) === null) return;
  await update(state, KIND, subject, groupsSchema, (groups) => ({ ...groups, brand, category }));
}

export async function readGroups(state: StateStore): Promise<SubjectGroups[]> {
  return (await state.list(KIND)).map((entry) => ({ subject: entry.id, ...parse(groupsSchema, entry) }));
}

function largest(rows: readonly RankingCounts[]): RankingCounts[] {
  let bytes = 0;
  return rows
    .toSorted((a, b) => totalOf(b) - totalOf(a))
    .filter((row) => {
      bytes += Buffer.byteLength(JSON.stringify(row));
      return bytes <= MOST_BYTES;
    });
}
