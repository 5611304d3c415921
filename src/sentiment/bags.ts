import { IntList } from './int-list.js';
import { Lexicon, type LexiconOptions, type RowOf } from './lexicon.js';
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
  /** For each row, the last text that had it. */
  private lastSeen = new Int32Array(1024);
  private texts = 0;

  constructor(
    private readonly rowOf: RowOf,
    options?: LexiconOptions,
  ) {
    this.lexicon = new Lexicon(rowOf, options);
  }

  encode(texts: readonly string[]): Bags {
    const { lexicon } = this;
    const bag = new IntList();
    const offsets = new Int32Array(texts.length + 1);
    for (let index = 0; index < texts.length; index++) {
      lexicon.forgetIfFull();
      const count = lexicon.read(texts[index]!);
      if (lexicon.understood) this.fill(bag, count);
      offsets[index + 1] = bag.length;
    }
    return { rows: bag.view(), offsets };
  }

  private fill(bag: IntList, count: number): void {
    const { tokens, hashes, rows } = this.lexicon;
    this.texts = (this.texts % 0x7fffffff) + 1;
    let previous = EDGE;
    for (let at = 0; at < count; at++) {
      const first = tokens[at]! * PIECES;
      for (let piece = first; piece < first + PIECES && rows[piece] !== 0; piece++) this.addOnce(bag, rows[piece]!);
      this.addOnce(bag, this.rowOf(pairOf(previous, hashes[at]!)));
      previous = hashes[at]!;
    }
    this.addOnce(bag, this.rowOf(pairOf(previous, EDGE)));
  }

  private addOnce(bag: IntList, row: number): void {
    if (row >= this.lastSeen.length) {
      const { lastSeen } = this;
      this.lastSeen = new Int32Array(row * 2);
      this.lastSeen.set(lastSeen);
    }
    if (row === 0 || this.lastSeen[row] === this.texts) return;
    this.lastSeen[row] = this.texts;
    bag.push(row);
  }
}
