import type { HashIndex } from '../text/hash.js';
import { Lexicon, type LexiconOptions } from './lexicon.js';
import { EDGE, PIECES, pairOf } from './pieces.js';
import { withRoom } from './room.js';

export type LinearKind = 'nb' | 'lr';

/** What the linear models read. Text `i` has the features `rows[offsets[i]]` up to `rows[offsets[i + 1]]`. */
export interface Bags {
  rows: Int32Array;
  offsets: Int32Array;
}

export interface BagOptions extends LexiconOptions {
  /** Adds every feature that is met to the vocabulary. */
  collect?: boolean;
}

/** Turns each text into the set of its tokens' pieces and its pairs of tokens. A text not understood has none. */
export class BagEncoder {
  private readonly lexicon: Lexicon;
  /** A bit for each row, set while it is in the text at hand. Small enough to stay in the processor's cache. */
  private seen: Int32Array = new Int32Array(1024);
  private pairs: Int32Array = new Int32Array(256);
  private bag: Int32Array = new Int32Array(4096);

  constructor(
    private readonly vocabulary: HashIndex,
    private readonly options: BagOptions = {},
  ) {
    this.lexicon = new Lexicon((hash) => (options.collect ? vocabulary.add(hash) : vocabulary.find(hash)), options);
  }

  encode(texts: readonly string[]): Bags {
    const { lexicon } = this;
    const offsets = new Int32Array(texts.length + 1);
    let length = 0;
    for (let index = 0; index < texts.length; index++) {
      lexicon.forgetIfFull();
      const count = lexicon.read(texts[index]!);
      if (lexicon.understood) length = this.append(length, count);
      offsets[index + 1] = length;
    }
    return { rows: this.bag.slice(0, length), offsets };
  }

  /** Adds the features of the text last read, each once, and returns the bag's new length. */
  private append(start: number, count: number): number {
    const { tokens, hashes, rows, ends } = this.lexicon;
    this.pairs = withRoom(this.pairs, count + 1);
    this.bag = withRoom(this.bag, start + count * (PIECES + 1) + 1);
    const { pairs, bag } = this;
    for (let at = 0; at <= count; at++) {
      pairs[at] = pairOf(at > 0 ? hashes[at - 1]! : EDGE, at < count ? hashes[at]! : EDGE);
    }
    if (this.options.collect) for (let at = 0; at <= count; at++) pairs[at] = this.vocabulary.add(pairs[at]!);
    else this.vocabulary.findEach(pairs, count + 1);

    this.seen = withRoom(this.seen, (this.vocabulary.size >> 5) + 1);
    const { seen } = this;
    // Row 0 stands for an unknown feature, so it counts as seen.
    seen[0]! |= 1;
    let end = start;
    for (let at = 0; at < count; at++) {
      const token = tokens[at]!;
      for (let piece = ends[token - 1]!; piece < ends[token]!; piece++) end = addOnce(rows[piece]!, bag, end, seen);
      end = addOnce(pairs[at]!, bag, end, seen);
    }
    end = addOnce(pairs[count]!, bag, end, seen);
    for (let at = start; at < end; at++) seen[bag[at]! >> 5] = 0;
    return end;
  }
}

/** Returns the bag's new length. It has no branch, which the processor could not predict. */
function addOnce(row: number, bag: Int32Array, end: number, seen: Int32Array): number {
  const bits = seen[row >> 5]!;
  seen[row >> 5] = bits | (1 << row);
  bag[end] = row;
  return end + (~(bits >> row) & 1);
}
