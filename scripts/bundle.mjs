// Bundles each functions/NAME/handler.ts into dist/functions/NAME/index.mjs. The config, the model and ONNX Runtime
// are added at synth, by infra/function-code.ts.
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { replaceFile, root } from './compile.mjs';

const handlerOf = (/** @type {string} */ name) => join(root, 'functions', name, 'handler.ts');
const names = readdirSync(join(root, 'functions')).filter((name) => existsSync(handlerOf(name)));

const { outputFiles } = await build({
  absWorkingDir: root,
  entryPoints: names.map((name) => ({ in: handlerOf(name), out: `${name}/index` })),
  outdir: 'dist/functions',
  outExtension: { '.js': '.mjs' },
  bundle: true,
  platform: 'node',
  format: 'esm',
  // Lambda runs Node 24, but the tests load these bundles on any Node that the package supports.
  target: 'node20.12',
  // The SDK is bundled, so what runs is the version that was tested. Its ES modules shed the commands that are not used.
  mainFields: ['module', 'main'],
  // Names are kept, for the stack traces in the logs.
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 500,
  // CommonJS dependencies call `require` for Node's own modules.
  banner: {
    js: "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);",
  },
  logLevel: 'error',
  write: false,
});
for (const { path, contents } of outputFiles) replaceFile(path, contents);
