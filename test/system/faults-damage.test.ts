// A damaged model, config or data file: the command says which, and changes nothing.
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { modelPath } from '../../src/sentiment/classifier.js';
import { bytesOf, contentsOfFolder, expectRefusal } from '../faults/folders.js';
import { cli, scratch } from '../support/cli.js';

const original = mkdtempSync(join(tmpdir(), 'reviewpulse-'));
afterAll(() => rmSync(original, { recursive: true, force: true }));

const [CONFIG, MODEL, DATA] = ['reviewpulse.config.json', 'mine.onnx', '.reviewpulse'];
const DATABASE = `${DATA}/reviews.duckdb`;

beforeAll(async () => {
  writeFileSync(join(original, CONFIG), JSON.stringify({ model: MODEL }));
  cpSync(modelPath('nb'), join(original, MODEL));
  writeFileSync(join(original, 'first.csv'), 'text,date\nGreat app,2026-03-01\nCannot login,2026-03-02\n');
  writeFileSync(join(original, 'second.csv'), 'text,date\nTeruk sangat,2026-03-02\n');
  expect(await cli(['import', 'first.csv'], { cwd: original })).toMatchObject({ code: 0 });
});

function aCopy(): string {
  const cwd = scratch();
  cpSync(original, cwd, { recursive: true });
  return cwd;
}

const halved = (bytes: Buffer) => bytes.subarray(0, bytes.length >> 1);
const emptied = () => Buffer.alloc(0);
const flipped = (bytes: Buffer) => bytes.map((byte, at) => (at > 12_288 && at % 4096 === 99 ? byte ^ 1 : byte));

it.for([
  [MODEL, 'cut short', halved, /mine\.onnx/],
  [MODEL, 'wrong in some bits', flipped, /mine\.onnx/],
  [CONFIG, 'cut short', halved, /reviewpulse\.config\.json is not valid JSON/],
  [`${DATA}/format.json`, 'empty', emptied, /format\.json is damaged/],
  [DATABASE, 'empty', emptied, /reviews\.duckdb is damaged/],
  [DATABASE, 'cut short', halved, /reviews\.duckdb is damaged/],
  [DATABASE, 'wrong in some bits', flipped, /reviews\.duckdb is damaged/],
] as const)('refuses to import when %s is %s, and changes no file', async ([name, , damage, cause]) => {
  const cwd = aCopy();
  writeFileSync(join(cwd, name), damage(readFileSync(join(cwd, name))));
  const before = bytesOf(cwd);
  expectRefusal(await cli(['import', 'second.csv'], { cwd }), cause);
  expect(bytesOf(cwd)).toEqual(before);
});

it('gets the reviews of a lost database back from the lake, as the message says', async () => {
  const cwd = aCopy();
  const before = await contentsOfFolder(join(cwd, DATA));
  rmSync(join(cwd, DATABASE));
  const lake = Object.keys(bytesOf(cwd)).filter((name) => name.endsWith('.parquet'));
  expect(await cli(['import', ...lake], { cwd })).toMatchObject({ code: 0 });
  expect(before.store).toHaveLength(2);
  expect(await contentsOfFolder(join(cwd, DATA))).toEqual(before);
});
