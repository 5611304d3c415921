import { readdirSync, readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { codeOf, UserError } from '../../errors.js';
import { packagePath } from '../../package-root.js';

const TYPES = new Map([
  ['.html', 'text/html; charset=utf-8'],
  ['.js', 'text/javascript; charset=utf-8'],
  ['.css', 'text/css; charset=utf-8'],
  ['.txt', 'text/plain; charset=utf-8'],
  ['.svg', 'image/svg+xml'],
  ['.woff2', 'font/woff2'],
]);

export interface Asset {
  type: string;
  body: Buffer;
}

/** The built page by URL path. It is read once, so no request ever names a file on the disk. */
export function readAssets(): Map<string, Asset> {
  const folder = packagePath('dist', 'dashboard', 'web');
  const assets = new Map<string, Asset>();
  try {
    for (const name of readdirSync(folder)) {
      const type = TYPES.get(extname(name));
      if (type) assets.set(name === 'index.html' ? '/' : `/${name}`, { type, body: readFileSync(join(folder, name)) });
    }
  } catch (cause) {
    if (codeOf(cause) !== 'ENOENT') throw cause;
    throw new UserError(`The dashboard page is missing from ${folder}.`, { remedy: 'Run `npm run build`.', cause });
  }
  return assets;
}
