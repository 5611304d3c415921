import { randomUUID } from 'node:crypto';
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { readLake } from '../contract/home-contract.js';
import { aLocalHome } from '../support/local-home.js';
import { aStoredReview } from '../support/reviews.js';
import { draftsIn } from './folders.js';

it("removes the drafts of a dead process, but not its own or anyone else's files", async () => {
  const { lake, lakeFiles } = aLocalHome();
  mkdirSync(lake.folder);
  for (const name of [`2026-03-01-${randomUUID()}.tmp`, 'notes.tmp']) writeFileSync(join(lake.folder, name), 'PAR1');
  await Promise.all([1, 2, 3].map(() => lake.append([aStoredReview()])));
  expect(draftsIn(lake.folder)).toEqual(['notes.tmp']);
  expect(await readLake(await lakeFiles())).toHaveLength(3);
});

it('names a damaged file, leaves it as it is, and merges the others', async () => {
  const { lake, lakeFiles } = aLocalHome();
  await lake.append([aStoredReview()]);
  const [good] = (await lakeFiles()) as [string];
  for (let copy = 0; copy < 100; copy++) copyFileSync(good, join(lake.folder, `${copy}.parquet`));
  const [damaged, half] = [join(lake.folder, 'damaged.parquet'), readFileSync(good).subarray(0, 500)];
  writeFileSync(damaged, half);

  const warnings: string[] = [];
  await lake.compact((message) => warnings.push(message));
  expect(warnings).toEqual([expect.stringContaining(`${damaged} is damaged`)]);
  expect(readFileSync(damaged)).toEqual(half);
  const others = (await lakeFiles()).filter((file) => file !== damaged);
  expect(others).toHaveLength(1);
  expect(await readLake(others)).toHaveLength(1);
});
