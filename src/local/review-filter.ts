import { bucketRange, type Scope } from '../review/bucket.js';
import type { Sentiment } from '../review/record.js';
import { bind, type Parameters } from './sql.js';

/** Every condition given must hold. A list matches any of its values. */
export interface ReviewFilter extends Scope {
  sentiments?: readonly Sentiment[] | undefined;
  /** Whole stars. */
  ratings?: readonly number[] | undefined;
  langs?: readonly string[] | undefined;
  versions?: readonly string[] | undefined;
  topic?: string | undefined;
  aspect?: string | undefined;
  hashtag?: string | undefined;
  /** Words that must all occur in the title or text, in any letter case. */
  search?: string | undefined;
  /** High stars with negative text, or low stars with positive text. */
  mismatch?: boolean | undefined;
}

/** A WHERE condition on `reviews`. Users' values only ever travel as parameters, numbered on from those given. */
export function whereOf(filter: ReviewFilter, parameters: Parameters): string {
  const given = (value: string | number): string => bind(value, parameters);
  const conditions = ['true'];
  const oneOf = (column: string, values: readonly (string | number)[] | undefined): void => {
    if (values) conditions.push(values.length > 0 ? `${column} IN (${values.map(given).join(', ')})` : 'false');
  };

  if (filter.from !== undefined || filter.to !== undefined) {
    conditions.push(`bucket BETWEEN ${bucketRange(filter).map(given).join(' AND ')}`);
  }
  oneOf('subject', filter.subjects);
  oneOf('sentiment', filter.sentiments);
  oneOf('round(rating)', filter.ratings);
  oneOf('lang', filter.langs);
  oneOf('version', filter.versions);
  if (filter.topic !== undefined) conditions.push(`list_contains(topics, ${given(filter.topic)})`);
  if (filter.hashtag !== undefined) conditions.push(`list_contains(hashtags, ${given(filter.hashtag)})`);
  if (filter.aspect !== undefined)
    conditions.push(`list_contains([a.aspect FOR a IN aspects], ${given(filter.aspect)})`);
  for (const word of filter.search?.split(/\s+/).filter(Boolean) ?? []) {
    const needle = `lower(${given(word)})`;
    conditions.push(`(contains(lower(text), ${needle}) OR contains(lower(title), ${needle}))`);
  }
  if (filter.mismatch) {
    conditions.push(`((rating >= 4 AND sentiment = 'negative') OR (rating <= 2 AND sentiment = 'positive'))`);
  }
  return conditions.join(' AND ');
}
