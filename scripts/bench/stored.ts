// Reads back what a run wrote, after its clock has stopped.
import { join } from 'node:path';
import { DuckDBInstance } from '@duckdb/node-api';
import { type Config, parseConfig } from '../../src/config/config.js';
import { openEmbedded } from '../../src/local/embedded.js';
import { literal } from '../../src/local/sql.js';
import { expectCounts } from './job.js';

const parquetIn = (folder: string): string => `read_parquet(${literal(join(folder, '**/*.parquet'))})`;

/** Every review must be in the store with the model's label, in the Parquet files and in the daily totals. */
export async function checkDataFolder(data: string, expected: number, config: Config = parseConfig({})): Promise<void> {
  const embedded = await openEmbedded(data, config);
  try {
    const [counts] = await embedded.database.select<Record<string, number>>(`
      SELECT
        (SELECT count(sentiment)::INTEGER FROM reviews WHERE model = ${literal(config.model)}) AS "labelled",
        (SELECT count(sentiment)::INTEGER FROM ${parquetIn(join(data, 'lake'))}) AS "in Parquet",
        (SELECT coalesce(sum(total), 0)::INTEGER FROM rollups) AS "in the daily totals",
        (SELECT count(*)::INTEGER FROM reviews WHERE len(topics) > 0 AND len(aspects) > 0) AS analysed`);
    const { analysed, ...stored } = counts!;
    expectCounts(expected, stored);
    if (config.insights && analysed === 0) throw new Error('No review has topics and aspects.');
  } finally {
    await embedded.close();
  }
}

export async function checkSparkOutput(output: string, expected: number): Promise<void> {
  const instance = await DuckDBInstance.create();
  const connection = await instance.connect();
  try {
    const counts = await connection.runAndReadAll(`
      SELECT
        (SELECT count(sentiment)::INTEGER FROM ${parquetIn(join(output, 'reviews'))}) AS "in Parquet",
        (SELECT sum("count")::INTEGER FROM ${parquetIn(join(output, 'totals'))}) AS "in the daily totals"`);
    expectCounts(expected, counts.getRowObjectsJS()[0] as Record<string, number>);
  } finally {
    connection.closeSync();
    instance.closeSync();
  }
}
