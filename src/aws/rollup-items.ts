// A rollup is one item. One that outgrows it is written in parts first, and the item then points at them.
import type { Rollup } from '../insights/rollup.js';
import { type Bucket, bucketRange, isDated, type Scope } from '../review/bucket.js';
import { digest } from '../review/identity.js';
import { chunksOf, inParallel } from './batching.js';
import { PARTITIONS } from './names.js';
import { CONCURRENCY, type Item, keyOf, type Page, pack, type Table, unpack } from './table.js';

const PART_BYTES = 350_000;
/** An item for each subject, with a day that none of its rollups is after. */
const SUBJECTS = `${PARTITIONS.rollup}subjects`;
const NO_DAY = '0';

const headsOf = (subject: string): string => `${PARTITIONS.rollup}${digest([subject])}`;
const partsOf = (subject: string): string => `${headsOf(subject)}#parts`;
const partPrefix = (bucket: string, revision: number): string => `${bucket}#${String(revision).padStart(12, '0')}#`;

function partKeys({ subject, bucket }: Bucket, revision: number, count: number): Item[] {
  return Array.from({ length: count }, (_, part) => keyOf(partsOf(subject), `${partPrefix(bucket, revision)}${part}`));
}

export async function putRollups(table: Table, rollups: readonly Rollup[], revision: number): Promise<void> {
  const lastDays = new Map<string, string>();
  for (const { subject, bucket } of rollups) {
    const last = lastDays.get(subject) ?? NO_DAY;
    lastDays.set(subject, isDated(bucket) && bucket > last ? bucket : last);
  }
  await inParallel([...lastDays], CONCURRENCY, ([subject, day]) =>
    table.update(keyOf(SUBJECTS, digest([subject])), 'SET #subject = :subject, #lastDay = :day', {
      condition: 'attribute_not_exists(#lastDay) OR #lastDay < :day',
      values: { ':subject': { S: subject }, ':day': { S: day } },
    }),
  );
  await inParallel(rollups, CONCURRENCY, (rollup) => putRollup(table, rollup, revision));
}

async function putRollup(table: Table, rollup: Rollup, revision: number): Promise<void> {
  const body = pack(rollup);
  const parts = body.length > PART_BYTES ? partKeys(rollup, revision, Math.ceil(body.length / PART_BYTES)) : [];
  for (const [part, key] of parts.entries()) {
    await table.put({ ...key, body: { B: body.subarray(part * PART_BYTES, (part + 1) * PART_BYTES) } });
  }
  const stamp = { N: String(revision) };
  const content: Item = parts.length > 0 ? { parts: { N: String(parts.length) } } : { body: { B: body } };
  const replaced = await table.put(
    { ...keyOf(headsOf(rollup.subject), rollup.bucket), revision: stamp, ...content },
    { condition: 'attribute_not_exists(#revision) OR #revision <= :revision', values: { ':revision': stamp } },
  );
  if (replaced === null) await inParallel(parts, CONCURRENCY, (key) => table.delete(key));
  else if (replaced.parts || parts.length > 0) await deletePartsBefore(table, rollup, revision);
}

/** Also clears up after writers that died half-way. */
async function deletePartsBefore(table: Table, { subject, bucket }: Bucket, revision: number): Promise<void> {
  const older = table.query({
    where: '#pk = :pk AND #sk BETWEEN :first AND :last',
    values: {
      ':pk': { S: partsOf(subject) },
      ':first': { S: `${bucket}#` },
      ':last': { S: partPrefix(bucket, revision) },
    },
    only: '#pk, #sk',
  });
  for await (const keys of older) await inParallel(keys, CONCURRENCY, (key) => table.delete(key));
}

/** Given a day, leaves out the subjects that have had nothing since. Most of a large import's subjects are such. */
export async function subjects(table: Table, since = NO_DAY): Promise<string[]> {
  const items = (await table.partition(SUBJECTS)).filter((item) => item.lastDay!.S! >= since);
  return items.map((item) => item.subject!.S!).sort();
}

export async function* readRollups(table: Table, scope: Scope): AsyncGenerator<Rollup> {
  const [first, last] = bucketRange(scope);
  if (first > last) return;
  const pageOf = (subject: string, after?: Item): Promise<Page> =>
    table.queryPage({
      where: '#pk = :pk AND #sk BETWEEN :first AND :last',
      values: { ':pk': { S: headsOf(subject) }, ':first': { S: first }, ':last': { S: last } },
      after,
    });
  const wanted = scope.subjects ? [...new Set(scope.subjects)].sort() : await subjects(table, scope.from);
  for (const chunk of chunksOf(wanted, CONCURRENCY)) {
    const firstPages = await inParallel(chunk, CONCURRENCY, (subject) => pageOf(subject));
    for (const [index, subject] of chunk.entries()) {
      for (let page = firstPages[index]; page; page = page.next && (await pageOf(subject, page.next))) {
        for (const head of page.items) {
          const rollup = unpack(await bodyOf(table, subject, head)) as Rollup;
          if (rollup.total > 0) yield rollup;
        }
      }
    }
  }
}

async function bodyOf(table: Table, subject: string, head: Item): Promise<Uint8Array> {
  if (head.body) return head.body.B!;
  const bucket = head.sk!.S!;
  const keys = partKeys({ subject, bucket }, Number(head.revision!.N), Number(head.parts!.N));
  const parts = await inParallel(keys, CONCURRENCY, (key) => table.get(key));
  if (parts.every((part) => part !== undefined)) return Buffer.concat(parts.map((part) => part.body!.B!));
  // It was replaced while it was being read.
  const newer = await table.get(keyOf(headsOf(subject), bucket));
  if (!newer || newer.revision!.N === head.revision!.N) throw new Error(`A part of a rollup of ${bucket} is missing.`);
  return bodyOf(table, subject, newer);
}
