import { readdirSync } from 'node:fs';
import { expect, it } from 'vitest';
import { queryReviews } from '../../src/local/read-only-sql.js';
import { scratch } from '../support/cli.js';
import { aFile } from '../support/files.js';
import { aLocalHome } from '../support/local-home.js';
import { aStoredReview, collect } from '../support/reviews.js';

async function aStore() {
  const { store, database } = aLocalHome();
  await store.putReviews([aStoredReview({ rating: 4 }), aStoredReview({ date: null })]);
  const query = async (sql: string, signal?: AbortSignal) =>
    (await collect(queryReviews(database, sql, signal))).flatMap(({ rows }) => rows);
  return { store, query };
}

it('answers with numbers as numbers and times in ISO 8601', async () => {
  const { query } = await aStore();
  expect(
    await query('SELECT count(*), sum(rating::INT), 1.5, max(date), list(day ORDER BY day) FROM reviews; -- all'),
  ).toEqual([[2, 9, 1.5, '2026-03-01T10:00:00.000Z', ['2026-03-01', null]]]);
  expect((await query('DESCRIBE reviews')).map(([name]) => name)).toContain('sentiment');
});

it('refuses to write, or to reach files', async () => {
  const { query } = await aStore();
  const folder = scratch();
  const file = aFile('a,b\n1,2\n', 'own.csv', folder);
  for (const sql of [
    'DELETE FROM reviews',
    'SELECT 1; DROP VIEW reviews',
    `COPY reviews TO '${folder}/copy.csv'`,
    `EXPLAIN ANALYZE COPY reviews TO '${folder}/copy.csv'`,
    `ATTACH '${folder}/other.duckdb'`,
    `INSTALL '${file}'`,
    'SET enable_external_access = true',
  ]) {
    await expect(query(sql), sql).rejects.toThrow('read-only');
  }
  for (const sql of [`FROM read_text('${file}')`, `FROM '${file}'`, `FROM glob('${folder}/*')`]) {
    await expect(query(sql), sql).rejects.toThrow('cannot reach files');
  }
  await expect(query('SELECT 1; SELECT 2')).rejects.toThrow('2 statements');
  await expect(query('SELECT stars FROM reviews')).rejects.toMatchObject({ remedy: expect.stringContaining('rating') });
  expect(readdirSync(folder)).toEqual(['own.csv']);
  expect(await query('SELECT count(*) FROM reviews')).toEqual([[2]]);
});

it('can be stopped', async () => {
  const { query } = await aStore();
  await expect(query('SELECT sum(hash(n)) FROM range(1e13::BIGINT) AS t(n)', AbortSignal.timeout(400))).rejects.toThrow(
    'stopped',
  );
});
