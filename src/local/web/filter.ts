import { type ReviewFilter, whereOf } from '../review-filter.js';
import { bind, type Parameters } from '../sql.js';

/** Adds the conditions that only a click on a panel asks for. */
export interface Filter extends ReviewFilter {
  brand?: string | undefined;
  /** One of the review's comma-separated categories. */
  category?: string | undefined;
  /** The reviews that highlights (`high`) or lowlights (`low`) are counted in. */
  side?: 'high' | 'low' | undefined;
}

/** The stars that decide a review's side: unrated text counts as 5 when positive and as 1 when negative. */
const SIDE_STARS = `coalesce(rating, CASE sentiment WHEN 'positive' THEN 5 WHEN 'negative' THEN 1 ELSE 3 END)`;

export function conditionOf(filter: Filter, parameters: Parameters): string {
  const conditions = [whereOf(filter, parameters)];
  if (filter.brand !== undefined) conditions.push(`brand = ${bind(filter.brand, parameters)}`);
  if (filter.category !== undefined) {
    const listed = `[trim(name) FOR name IN string_split(category, ',')]`;
    conditions.push(`list_contains(${listed}, ${bind(filter.category, parameters)})`);
  }
  if (filter.side !== undefined) conditions.push(`${SIDE_STARS} ${filter.side === 'high' ? '>= 4' : '<= 2'}`);
  return conditions.join(' AND ');
}
