// Bundles dashboard/web, with its libraries and its font, into dist/dashboard/web.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { modifiedAt, replaceFile, root } from './compile.mjs';

const SOURCE = 'dashboard/web';
const TARGET = join(root, 'dist', SOURCE);
/** The files that the last bundle was made from. It is written last, so it also dates the bundle. */
const INPUTS = join(TARGET, 'inputs.json');

function isFresh() {
  const builtAt = modifiedAt(INPUTS);
  if (builtAt === 0) return false;
  /** @type {string[]} */
  const inputs = JSON.parse(readFileSync(INPUTS, 'utf8'));
  return inputs.every((input) => modifiedAt(join(root, input)) < builtAt);
}

/**
 * The licences of the bundled packages, which must travel with their code.
 * @param {string[]} inputs
 */
function licencesOf(inputs) {
  const packages = new Set(inputs.flatMap((input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? []));
  const notices = [...packages].sort().map((folder) => {
    const file = readdirSync(join(root, folder)).find((name) => /^licen[cs]e/i.test(name));
    if (!file) throw new Error(`${folder} is bundled into the page, but has no licence file.`);
    return `${folder.replace(/.*node_modules\//, '')}\n\n${readFileSync(join(root, folder, file), 'utf8')}`;
  });
  return notices.join('\n\n');
}

/**
 * Does nothing if the bundle is newer than everything in it.
 * @returns {Error[]} why it could not be built
 */
export function bundlePage() {
  if (isFresh()) return [];
  try {
    const { outputFiles, metafile } = buildSync({
      absWorkingDir: root,
      entryPoints: ['index.html', 'icon.svg', 'page.tsx', 'page.css'].map((name) => `${SOURCE}/${name}`),
      outdir: TARGET,
      assetNames: '[name]',
      loader: { '.html': 'copy', '.svg': 'copy', '.woff2': 'file' },
      bundle: true,
      format: 'esm',
      target: 'es2022',
      minify: true,
      metafile: true,
      logLevel: 'silent',
      write: false,
    });
    const inputs = Object.keys(metafile.inputs);
    for (const { path, contents } of outputFiles) replaceFile(path, contents);
    replaceFile(join(TARGET, 'licences.txt'), licencesOf(inputs));
    replaceFile(INPUTS, JSON.stringify([...inputs, 'scripts/page.mjs']));
    return [];
  } catch (error) {
    return [/** @type {Error} */ (error)];
  }
}
