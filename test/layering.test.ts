import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, it } from 'vitest';
import { packagePath } from '../src/package-root.js';

const files = ['src', 'functions', 'infra', 'dashboard'].flatMap((folder) =>
  readdirSync(packagePath(folder), { recursive: true, encoding: 'utf8' })
    .filter((name) => /\.tsx?$/.test(name))
    .map((name) => `${folder}/${name.replaceAll('\\', '/')}`),
);

const source = (file: string) => readFileSync(packagePath(file), 'utf8');

const imports = files.flatMap((from) =>
  Array.from(source(from).matchAll(/(?:\bfrom |\bimport\()'([^']+)'/g), ([, name]) => ({
    from,
    to: name.startsWith('.') ? posix.join(posix.dirname(from), name) : name,
  })),
);

const LAYERS = [/^(functions|src\/cli)\//, /^src\/(aws|local|search)\//, /^src\/pipeline\//, /^src\//];
const layerOf = (path: string) => LAYERS.findIndex((layer) => layer.test(path));

it('imports run from entry points to adapters to the pipeline to the rest', () => {
  const layered = imports.filter(({ from, to }) => layerOf(from) >= 0 && layerOf(to) >= 0);
  expect(layered.length).toBeGreaterThan(100);
  expect(layered.filter(({ from, to }) => layerOf(to) < layerOf(from))).toEqual([]);
});

it('neither home imports the other', () => {
  const homeOf = (path: string) => /^src\/(aws|local)\//.exec(path)?.[1];
  expect(imports.filter(({ from, to }) => homeOf(from) && homeOf(to) && homeOf(from) !== homeOf(to))).toEqual([]);
});

it('text, insights and alert detection have no I/O and no clock', () => {
  const pure = (file: string) => /^src\/(text|insights|alerts)\//.test(file);
  expect(imports.filter(({ from, to }) => pure(from) && to.startsWith('node:'))).toEqual([]);
  expect(
    files.filter((file) => pure(file) && /Date\.now\(|new Date\(\)|\bfetch\(|Math\.random\(/.test(source(file))),
  ).toEqual([]);
});

it('the CDK app takes only configuration and shared names from src', () => {
  const shared = /^src\/(config\/|errors|package-root|aws\/names|review\/lake-schema)/;
  expect(
    imports.filter(({ from, to }) => from.startsWith('infra/') && to.startsWith('src/') && !shared.test(to)),
  ).toEqual([]);
});
