import { mkdirSync, readdirSync, readFileSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync, transformSync } from 'esbuild';

export const root = fileURLToPath(new URL('..', import.meta.url));

const FOLDERS = ['src', 'infra', 'dashboard/opensearch'];

/** @param {string} path */
export const modifiedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

/**
 * Replaces a file in one step, so that a command starting meanwhile never loads half of it.
 * @param {string} path
 * @param {string | Uint8Array} content
 */
export function replaceFile(path, content) {
  mkdirSync(dirname(path), { recursive: true });
  const draft = `${path}.${process.pid}.tmp`;
  writeFileSync(draft, content, { mode: path.endsWith('main.js') ? 0o755 : 0o644 });
  renameSync(draft, path);
}

const ZOD = join(root, 'dist/zod.js');

/** Every command needs zod, whose hundred files take Node far longer to load than the same code in one. */
function joinZod() {
  if (modifiedAt(ZOD) > modifiedAt(join(root, 'package-lock.json'))) return;
  const licence = readFileSync(join(root, 'node_modules/zod/LICENSE'), 'utf8');
  // The names left out would bring in zod's translations and JSON Schema, which are most of its size.
  const names = Object.keys(createRequire(import.meta.url)('zod')).filter(
    (name) => !/^(z|default|core|locales)$|JSONSchema/.test(name),
  );
  const { outputFiles } = buildSync({
    stdin: { contents: `export { ${names} } from 'zod';`, resolveDir: root },
    banner: { js: `/*\n${licence}*/` },
    bundle: true,
    format: 'esm',
    minifyWhitespace: true,
    lineLimit: 500,
    write: false,
  });
  for (const { contents } of outputFiles) replaceFile(ZOD, contents);
}

/**
 * @param {string} code
 * @param {string} target where it will be written
 */
function withJoinedZod(code, target) {
  const path = relative(dirname(target), ZOD).replaceAll('\\', '/');
  return code.replace(/^(import .* from )"zod";$/m, `$1"${path}";`);
}

/**
 * Compiles what changed into `dist/`, file by file: each command then loads only the modules it uses.
 * @returns {Error[]} the files that did not compile
 */
export function compile() {
  joinZod();
  const failures = [];
  for (const folder of FOLDERS.filter((name) => modifiedAt(join(root, name)))) {
    for (const name of readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' })) {
      if (!/(?<!\.d)\.ts$|\.json$/.test(name)) continue;
      const source = join(root, folder, name);
      const target = join(root, 'dist', folder, name.replace(/\.ts$/, '.js'));
      if (modifiedAt(target) > modifiedAt(source)) continue;
      try {
        const text = readFileSync(source, 'utf8');
        const options = /** @type {const} */ ({ loader: 'ts', format: 'esm', target: 'node20.12', sourcefile: source });
        replaceFile(target, name.endsWith('.ts') ? withJoinedZod(transformSync(text, options).code, target) : text);
      } catch (error) {
        failures.push(/** @type {Error} */ (error));
      }
    }
  }
  return failures;
}
