import { mkdirSync, readdirSync, readFileSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { transformSync } from 'esbuild';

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

/**
 * Compiles what changed into `dist/`, file by file: each command then loads only the modules it uses.
 * @returns {Error[]} the files that did not compile
 */
export function compile() {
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
        replaceFile(target, name.endsWith('.ts') ? transformSync(text, options).code : text);
      } catch (error) {
        failures.push(/** @type {Error} */ (error));
      }
    }
  }
  return failures;
}
