import type { Parameters } from '../sql.js';
import type { ValuesAnswer } from './answers.js';
import { conditionOf, type Filter } from './filter.js';
import type { Options } from './query-string.js';
import type { Snapshot } from './snapshot.js';

const USUAL_LIMIT = 100;

/** What a filter can be set to, the commonest first. */
export async function valuesOf(snapshot: Snapshot, filter: Filter, options: Options = {}): Promise<ValuesAnswer> {
  const { field = 'subject', contains = '', limit = USUAL_LIMIT } = options;
  const parameters: Parameters = [contains];
  const counts = `SELECT ${field} AS value, count(*) AS reviews FROM reviews WHERE ${conditionOf(filter, parameters)} GROUP BY 1`;
  const rows = await snapshot.select<{ value: string; reviews: number; total: number }>(
    `SELECT *, count(*) OVER () AS total FROM (${counts}) WHERE contains(lower(value), lower($1))
     ORDER BY reviews DESC, value LIMIT ${limit}`,
    parameters,
  );
  return { total: rows[0]?.total ?? 0, values: rows.map(({ value, reviews }) => ({ value, reviews })) };
}
