// Turns the corpus into the token ids that models/training/dataset.py reads.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { isLatin, PIECES, piecesOf } from '../../src/sentiment/pieces.js';
import { SequenceEncoder } from '../../src/sentiment/sequences.js';
import { commonest } from '../../src/sentiment/training/linear.js';
import { HashIndex } from '../../src/text/hash.js';
import { tokenize } from '../../src/text/tokens.js';
import type { Corpus } from './corpus.js';
import { augment } from './synthetic/augment.js';

const MAX_PIECES = 120_000;
const LEAST_COUNT = 3;
/** Emoji and other scripts are rare but have few pieces, so each use of one counts this many times. */
const RARE_SCRIPT_WEIGHT = 4;

/** Synthetic texts of many shapes, on which the exported model is held to the trainer's output. */
export const PROBES = [
  'good',
  'The checkout page freezes whenever I add a voucher.',
  'Penghantaran laju, rider pun peramah 👍',
  'aplikasinya lumayan tapi kadang suka lemot',
  'xdpt masuk akaun dah 3 hari!!!',
  '更新以后一直闪退',
  'Très pratique au quotidien, merci',
  'okayish, nothing speshul',
  `${'I ordered lunch and waited by the door. '.repeat(30)}It never came, and nobody refunded me.`,
];

interface Row {
  text: string;
  stars: number;
  source: number;
  synthetic?: boolean;
}

export function writeDataset({ training, tuning }: Corpus, folder: string): void {
  mkdirSync(folder, { recursive: true });
  const write = (name: string, values: Int32Array): void => writeFileSync(join(folder, `${name}.i32`), values);
  const skewed = [...new Set(training.filter((review) => review.skewed).map((review) => review.collection))];
  const parts: Record<string, Row[]> = {
    training: [
      ...training.map(({ text, stars, collection }) => ({ text, stars, source: skewed.indexOf(collection) + 1 })),
      ...augment(training).map((review) => ({ ...review, source: 0, synthetic: true })),
    ],
    tuning: [...tuning.values()].flatMap((group, source) => group.map(({ text, stars }) => ({ text, stars, source }))),
    probes: PROBES.map((text) => ({ text, stars: 3, source: 0 })),
  };

  const vocabulary = choosePieces(parts.training!);
  const index = HashIndex.of(vocabulary);
  const encoder = new SequenceEncoder(index);
  // Encoded in one call, so that all parts share their token numbers.
  const { tokens, offsets } = encoder.encode(Object.values(parts).flatMap((rows) => rows.map((row) => row.text)));
  let first = 0;
  for (const [name, rows] of Object.entries(parts)) {
    const starts = offsets.subarray(first, first + rows.length + 1);
    const kept = Int32Array.from(rows.keys()).filter((row) => starts[row + 1]! > starts[row]!);
    write(`${name}.tokens`, tokens.subarray(starts[0], starts.at(-1)));
    write(
      `${name}.offsets`,
      Int32Array.from([...kept, rows.length], (row) => starts[row]! - starts[0]!),
    );
    const column = (field: keyof Row): Int32Array => kept.map((row) => Number(rows[row]![field] ?? 0));
    write(`${name}.stars`, column('stars'));
    write(`${name}.sources`, column('source'));
    write(`${name}.synthetic`, column('synthetic'));
    write(`${name}.rows`, kept);
    first += rows.length;
  }
  write('vocabulary', vocabulary);
  // Token numbers start at 1.
  const numbers = Array.from({ length: encoder.lexicon.size }, (_, at) => at + 1);
  write('pieces', Int32Array.from([...new Int32Array(PIECES), ...encoder.lexicon.paddedRows(numbers)]));
  const shape = { rows: vocabulary.length + 1, pieces: PIECES, groups: [...tuning.keys()] };
  writeFileSync(join(folder, 'dataset.json'), JSON.stringify(shape));
}

function choosePieces(rows: readonly Row[]): Int32Array {
  const uses = new Map<string, number>();
  for (const { text } of rows) for (const token of new Set(tokenize(text))) uses.set(token, (uses.get(token) ?? 0) + 1);
  const index = new HashIndex();
  const counts: number[] = [];
  for (const [token, times] of uses) {
    for (const piece of piecesOf(token)) {
      const at = index.add(piece) - 1;
      counts[at] = (counts[at] ?? 0) + times * (isLatin(token) ? 1 : RARE_SCRIPT_WEIGHT);
    }
  }
  return commonest(index.hashes(), counts, LEAST_COUNT, MAX_PIECES);
}
