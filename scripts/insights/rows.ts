import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import type * as z from 'zod';

/** The rows of a gzipped JSON Lines file. */
export function readRows<Row>(file: string, schema: z.ZodType<Row>): Row[] {
  const lines = gunzipSync(readFileSync(file)).toString().split('\n');
  return lines.filter(Boolean).map((line) => schema.parse(JSON.parse(line)));
}

export function percent(part: number, whole: number): string {
  return `${((100 * part) / whole).toFixed(1)}%`;
}
