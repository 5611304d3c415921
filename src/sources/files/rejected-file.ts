import { appendFile, mkdir } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import type { Row } from './to-review.js';

/** The rejected rows of one import, as JSON Lines that can be corrected and imported. It is created by the first. */
export class RejectedFile {
  readonly path: string;

  constructor(dataFolder: string, source: string) {
    const stamp = new Date().toISOString().replace(/[-:.]/g, '');
    this.path = join(dataFolder, 'rejected', `${basename(source).slice(0, 60)}-${stamp}.jsonl`);
  }

  async add(rows: readonly Extract<Row, { kind: 'rejected' }>[]): Promise<void> {
    await mkdir(dirname(this.path), { recursive: true });
    const lines = rows.map(({ line, reason, fields }) => `${JSON.stringify({ line, reason, ...fields })}\n`);
    await appendFile(this.path, lines.join(''));
  }
}
