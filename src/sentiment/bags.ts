import { withRoom } from '../room.js';
import type { HashIndex } from '../text/hash.js';
import { Lexicon, type LexiconOptions, type Reading } from './lexicon.js';
import { EDGE, PIECES, pairOf } from './pieces.js';

export type LinearKind = 'nb' | 'lr';

/** What the linear models read. Text `i` has the features `rows[offsets[i]]` up to `rows[offsets[i + 1]]`. */
export interface Bags {
  rows: Int32Array;
  offsets: Int32Array;
}

/** Turns each text into the set of its tokens' pieces and its pairs of tokens. A text not understood has none. */
export class BagEncoder {
  private readonly lexicon: Lexicon;
  /** A bit for each row, set while it is in the text at hand. Small enough to stay in the processor's cache. */
  private seen: Int32Array = new Int32Array(1024);
  private pairs: Int32Array = new Int32Array(256);
  private pairRows: Int32Array = new Int32Array(256);
  private bag: Int32Array = new Int32Array(4096);

  constructor(
    private readonly vocabulary: HashIndex,
    private readonly options: LexiconOptions = {},
  ) {
    this.lexicon = new Lexicon(vocabulary, options);
  }

  encode(texts: readonly string[]): Bags {
    const reading = this.lexicon.read(texts);
    this.findPairs(reading);
    const offsets = this.fillBag(reading);
    return { rows: this.bag.slice(0, offsets[texts.length]), offsets };
  }

  private findPairs({ hashes, offsets }: Reading): void {
    const texts = offsets.length - 1;
    const count = offsets[texts]! + texts;
    this.pairs = withRoom(this.pairs, count);
    this.pairRows = withRoom(this.pairRows, count);
    const { pairs, pairRows, vocabulary } = this;
    writePairs(hashes, offsets, pairs);
    if (this.options.collect) for (let at = 0; at < count; at++) vocabulary.add(pairs[at]!);
    vocabulary.findEach(pairs, count, pairRows);
  }

  /** Returns where each text's features start in the bag. */
  private fillBag({ tokens, offsets }: Reading): Int32Array {
    const texts = offsets.length - 1;
    const bagEnds = new Int32Array(texts + 1);
    let end = 0;
    this.seen = withRoom(this.seen, (this.vocabulary.size >> 5) + 1);
    const { rows, ends } = this.lexicon;
    const { pairRows, seen } = this;
    for (let text = 0, at = 0; text < texts; text++) {
      const start = end;
      const last = offsets[text + 1]!;
      this.bag = withRoom(this.bag, end + (last - at) * (PIECES + 1) + 1);
      const { bag } = this;
      // Row 0 stands for an unknown feature, so it counts as seen.
      seen[0] = 1;
      if (at < last) {
        for (; at < last; at++) {
          const token = tokens[at]!;
          for (let piece = ends[token - 1]!; piece < ends[token]!; piece++) end = addOnce(rows[piece]!, bag, end, seen);
          end = addOnce(pairRows[at + text]!, bag, end, seen);
        }
        end = addOnce(pairRows[at + text]!, bag, end, seen);
      }
      for (let feature = start; feature < end; feature++) seen[bag[feature]! >> 5] = 0;
      bagEnds[text + 1] = end;
    }
    return bagEnds;
  }
}

/** A text has one pair more than it has tokens, so the pair that ends in token `at` of text `i` is at `at + i`. */
function writePairs(hashes: Int32Array, offsets: Int32Array, pairs: Int32Array): void {
  for (let text = 0, at = 0; text < offsets.length - 1; text++) {
    let before = EDGE;
    for (const end = offsets[text + 1]!; at < end; before = hashes[at++]!)
      pairs[at + text] = pairOf(before, hashes[at]!);
    pairs[at + text] = pairOf(before, EDGE);
  }
}

/** Returns the bag's new length. It has no branch, which the processor could not predict. */
function addOnce(row: number, bag: Int32Array, end: number, seen: Int32Array): number {
  const bits = seen[row >> 5]!;
  seen[row >> 5] = bits | (1 << row);
  bag[end] = row;
  return end + (~(bits >> row) & 1);
}
