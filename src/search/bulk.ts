import * as z from 'zod';
import { aliasOf } from '../../dashboard/opensearch/mappings.js';
import type { IndexChange, IndexRejection } from '../pipeline/ports.js';
import { type Connection, errorType, mayPass, SearchError } from './connection.js';

/** The smallest domains take 10 MiB, but have little memory to hold it in. */
export const BULK_BYTES = 3_000_000;

// Without `require_alias`, a write to an index that has just been deleted would create one with guessed mappings.
const PATH = '/_bulk?require_alias=true&filter_path=items.*.status,items.*.error.type';

const answerSchema = z.object({ items: z.array(z.record(z.string(), z.looseObject({ status: z.int() }))) });

interface Entry {
  change: IndexChange;
  lines: string;
}

/** Sends the changes in requests of bounded size. It gives those that were refused for good, having made the rest. */
export async function sendBulk(
  connection: Connection,
  prefix: string,
  changes: readonly IndexChange[],
  revision: number,
): Promise<IndexRejection[]> {
  const rejections: IndexRejection[] = [];
  let entries: Entry[] = [];
  let bytes = 0;
  for (const change of changes) {
    const lines = linesOf(change, prefix, revision);
    const size = Buffer.byteLength(lines);
    if (bytes + size > BULK_BYTES) {
      await deliver(connection, entries, rejections);
      [entries, bytes] = [[], 0];
    }
    entries.push({ change, lines });
    bytes += size;
  }
  await deliver(connection, entries, rejections);
  return rejections;
}

function linesOf({ index, id, document }: IndexChange, prefix: string, revision: number): string {
  // `external_gte` rather than `external`, so that a request whose answer was lost can be sent again.
  const target = { _index: aliasOf(prefix, index), _id: id, version: revision, version_type: 'external_gte' };
  if (document === null) return `${JSON.stringify({ delete: target })}\n`;
  return `${JSON.stringify({ index: target })}\n${JSON.stringify(document)}\n`;
}

/** Sends again what was throttled, for as long as some of it gets through. */
async function deliver(connection: Connection, entries: Entry[], rejections: IndexRejection[]): Promise<void> {
  const reject = ({ change: { index, id } }: Entry, error: string): void => void rejections.push({ index, id, error });
  let left = entries;
  for (let fruitless = 0; left.length > 0; ) {
    const answer = await connection.send('POST', PATH, {
      body: left.map(({ lines }) => lines).join(''),
      headers: { 'content-type': 'application/x-ndjson' },
      allow: [413],
    });
    if (answer.status === 413) {
      // A proxy with a lower limit.
      if (left.length === 1) return reject(left[0]!, 'too_large');
      await deliver(connection, left.slice(0, left.length >> 1), rejections);
      return deliver(connection, left.slice(left.length >> 1), rejections);
    }

    const items = answerSchema.safeParse(answer.body).data?.items.flatMap((item) => Object.values(item));
    if (items?.length !== left.length) {
      throw new SearchError(`${connection.url} did not answer a bulk request as OpenSearch does.`, {
        remedy: 'Check the address, and any proxy in between.',
      });
    }
    const again: Entry[] = [];
    for (const [at, item] of items.entries()) {
      const type = errorType(item);
      // Deleting what is not there gives 404 with no error; 409 means that a newer write is there.
      if (item.error === undefined || item.status === 409) continue;
      if (mayPass(item.status) && fruitless + 1 < connection.patience.tries) again.push(left[at]!);
      else if (item.status === 400 && type !== 'index_closed_exception') reject(left[at]!, type ?? 'unknown');
      else throw connection.refusal('a write', { status: item.status, body: item });
    }
    fruitless = again.length < left.length ? 0 : fruitless + 1;
    left = again;
    if (left.length > 0) await connection.wait(fruitless + 1);
  }
}
