// Makes a fresh clone runnable: installs dependencies if they are missing or outdated, then compiles what changed.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const root = new URL('..', import.meta.url);

/**
 * @param {string} path
 * @returns {Record<string, { version?: string, optional?: boolean }>}
 */
function lockedPackages(path) {
  const file = new URL(path, root);
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')).packages : {};
}

const installed = lockedPackages('node_modules/.package-lock.json');
const outdated = Object.entries(lockedPackages('package-lock.json')).some(
  ([path, wanted]) => path !== '' && !wanted.optional && installed[path]?.version !== wanted.version,
);

if (outdated) {
  console.error('Installing dependencies (first run only)…');
  // No dependency needs its install script, and onnxruntime-node's would download CUDA libraries that are never used.
  const { status } = spawnSync('npm ci --ignore-scripts --include=dev --no-audit --no-fund --loglevel=error', {
    cwd: fileURLToPath(root),
    shell: true,
    stdio: ['ignore', 2, 2],
  });
  if (status !== 0) process.exit(status ?? 1);
}

// Imported only now, because it needs the dependencies.
await import('./build.mjs');
