import type { HashIndex } from '../text/hash.js';
import { Lexicon } from './lexicon.js';

/** A longer review is read as its first and last halves of this: the verdict is often at the end. */
const MAX_TOKENS = 128;
/** Enough to keep the matrix products efficient, and few enough for their inputs to stay in the processor's cache. */
const TOKENS_PER_BATCH = 1024;

/** What the LSTM reads. Text `i` is `tokens[offsets[i]]` up to `tokens[offsets[i + 1]]`, numbered by the lexicon. */
export interface Sequences {
  tokens: Int32Array;
  offsets: Int32Array;
}

/** Texts of one length, so that nothing is padded and no text's result depends on its neighbours. */
export interface SequenceBatch {
  /** Which texts these are. */
  members: number[];
  length: number;
  /** `PIECES` rows for each distinct token in the batch. */
  pieces: Int32Array;
  /** Positions in `pieces`: every member's first token, then every member's second, and so on. */
  tokens: Int32Array;
}

/** Turns each text into its tokens in order. A text not understood has none. */
export class SequenceEncoder {
  readonly lexicon: Lexicon;

  constructor(vocabulary: HashIndex) {
    this.lexicon = new Lexicon(vocabulary);
  }

  encode(texts: readonly string[]): Sequences {
    const read = this.lexicon.read(texts);
    const tokens = new Int32Array(read.offsets[texts.length]!);
    let length = 0;
    const offsets = new Int32Array(texts.length + 1);
    for (let index = 0; index < texts.length; index++) {
      const start = read.offsets[index]!;
      const count = read.offsets[index + 1]! - start;
      const kept = Math.min(count, MAX_TOKENS);
      for (let at = 0; at < kept; at++) {
        tokens[length++] = read.tokens[start + (at < MAX_TOKENS / 2 ? at : at + count - kept)]!;
      }
      offsets[index + 1] = length;
    }
    return { tokens: tokens.subarray(0, length), offsets };
  }

  batches(texts: readonly string[]): SequenceBatch[] {
    const sequences = this.encode(texts);
    const byLength = Array.from({ length: MAX_TOKENS + 1 }, (): number[] => []);
    for (let index = 0; index < texts.length; index++) {
      byLength[sequences.offsets[index + 1]! - sequences.offsets[index]!]!.push(index);
    }
    const places = new Int32Array(this.lexicon.size + 1);
    const batches: SequenceBatch[] = [];
    for (let length = 1; length <= MAX_TOKENS; length++) {
      const members = byLength[length]!;
      const size = Math.max(16, Math.floor(TOKENS_PER_BATCH / length));
      for (let first = 0; first < members.length; first += size) {
        batches.push(this.batch(sequences, members.slice(first, first + size), length, places));
      }
    }
    return batches;
  }

  /** `places` is scratch space, all zeros before and after. */
  private batch(sequences: Sequences, members: number[], length: number, places: Int32Array): SequenceBatch {
    const tokens = new Int32Array(length * members.length);
    const distinct: number[] = [];
    for (let column = 0; column < members.length; column++) {
      const start = sequences.offsets[members[column]!]!;
      for (let step = 0; step < length; step++) {
        const token = sequences.tokens[start + step]!;
        places[token] ||= distinct.push(token);
        tokens[step * members.length + column] = places[token]! - 1;
      }
    }
    for (const token of distinct) places[token] = 0;
    return { members, length, pieces: this.lexicon.paddedRows(distinct), tokens };
  }
}
