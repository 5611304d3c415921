import type { StoredReview } from '../review/record.js';
import type { Database } from './database.js';
import { type ReviewFilter, whereOf } from './review-filter.js';
import type { Parameters } from './sql.js';
import { REVIEW_SELECTION } from './tables.js';

const ORDERS = {
  newest: 'date DESC NULLS LAST, seenAt DESC',
  /** Good examples: long enough to say something, short enough to quote, found helpful, classified with confidence. */
  telling: 'length(text) BETWEEN 30 AND 240 DESC, helpful DESC NULLS LAST, confidence DESC, key',
};

export interface Page {
  limit: number;
  offset?: number;
  order?: keyof typeof ORDERS;
}

export function findReviews(database: Database, filter: ReviewFilter, page: Page): Promise<StoredReview[]> {
  const parameters: Parameters = [];
  const where = whereOf(filter, parameters);
  const order = ORDERS[page.order ?? 'newest'];
  const found = `SELECT * FROM reviews WHERE ${where} ORDER BY ${order} LIMIT ${page.limit} OFFSET ${page.offset ?? 0}`;
  return database.select(`SELECT ${REVIEW_SELECTION} FROM (${found})`, parameters);
}
