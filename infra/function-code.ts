// Lays out a function's folder at synth. It only copies files, so it needs no Docker or bundler and is the same on every OS.
import { cpSync, existsSync, realpathSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, join } from 'node:path';
import { BUNDLED_CONFIG } from '../src/aws/names.js';
import type { Config } from '../src/config/config.js';
import { UserError } from '../src/errors.js';
import { packagePath } from '../src/package-root.js';

interface Runtime {
  name: string;
  files: string[];
}

/** In order of preference. Each package holds every platform's files, far more than Lambda allows, so only these go. */
export const ONNX_RUNTIMES: Runtime[] = [
  {
    name: 'onnxruntime-node',
    // By name: the package's install script may have put CUDA libraries beside them.
    files: ['dist', 'bin/napi-v6/linux/x64/onnxruntime_binding.node', 'bin/napi-v6/linux/x64/libonnxruntime.so.1'],
  },
  {
    name: 'onnxruntime-web',
    files: ['dist/ort.node.min.mjs', 'dist/ort-wasm-simd-threaded.mjs', 'dist/ort-wasm-simd-threaded.wasm'],
  },
];

export function layOutFunction(folder: string, name: string, config: Config, runtimes = ONNX_RUNTIMES): void {
  const bundle = packagePath('dist/functions', name, 'index.mjs');
  if (!existsSync(bundle)) throw new UserError(`${bundle} has not been built.`, { remedy: 'Run `npm run build`.' });
  copy(bundle, join(folder, 'index.mjs'));
  // `packagePath` stops at this file.
  writeFileSync(join(folder, 'package.json'), '{ "private": true }\n');

  const isOwn = config.model.endsWith('.onnx');
  const modelFile = `models/onnx/${isOwn ? basename(config.model) : `${config.model}.onnx`}`;
  writeFileSync(join(folder, BUNDLED_CONFIG), JSON.stringify({ ...config, model: isOwn ? modelFile : config.model }));
  if (name !== 'classifier') return;

  const model = isOwn ? config.model : packagePath(modelFile);
  if (!existsSync(model)) {
    throw new UserError(`The model ${config.model} does not exist.`, {
      remedy: 'Set "model" to lstm, nb or lr, or to the path of an .onnx file written by `reviewpulse train`.',
    });
  }
  copy(model, join(folder, modelFile));
  addOnnxRuntime(join(folder, 'node_modules'), runtimes);
}

function addOnnxRuntime(modules: string, runtimes: Runtime[]): void {
  for (const { name, files } of runtimes) {
    const source = findPackage(name, packagePath());
    const common = source && findPackage('onnxruntime-common', source);
    if (!source || !common || !files.every((file) => existsSync(join(source, file)))) continue;
    for (const file of ['package.json', ...files]) copy(join(source, file), join(modules, name, file));
    for (const file of ['package.json', 'dist']) copy(join(common, file), join(modules, 'onnxruntime-common', file));
    return;
  }
  throw new UserError('ONNX Runtime is not installed.', { remedy: 'Install reviewpulse again.' });
}

/** Looks where Node would. `require.resolve` cannot, as these packages do not export their package.json. */
function findPackage(name: string, from: string): string | undefined {
  const folders = createRequire(join(from, 'package.json')).resolve.paths(name) ?? [];
  const found = folders.map((folder) => join(folder, name)).find((path) => existsSync(join(path, 'package.json')));
  return found && realpathSync(found);
}

function copy(source: string, target: string): void {
  cpSync(source, target, { recursive: true, dereference: true, filter: (path) => !/\.(map|d\.ts)$/.test(path) });
}
