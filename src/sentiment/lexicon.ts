import { HashIndex } from '../text/hash.js';
import { TokenScanner } from '../text/tokens.js';
import { FIRST_GRAM, isLatin, PIECES, piecesOf, WHOLE_WORD_PIECES } from './pieces.js';
import { withRoom } from './room.js';

/** The row of a model's weights for a feature's hash, or 0 for a feature it does not have. */
export type RowOf = (hash: number) => number;

export interface LexiconOptions {
  /**
   * Uses a word's parts only when the word itself is unknown. Naive Bayes takes every feature for fresh evidence,
   * so overlapping runs of letters would mislead it.
   */
  backOff?: boolean;
}

/** A longer text is read as its start and its end, which bounds the work for any one review. */
const MAX_CHARACTERS = 8000;
const MAX_REMEMBERED = 100_000;
/** Not punctuation, nor the x that the normaliser parts from whatever follows it. */
const MEANINGFUL = /^(?!x$)[\p{L}\p{N}\p{So}\p{Extended_Pictographic}]/u;

/** Turns texts into numbered tokens, and works out the pieces of each distinct token only once. */
export class Lexicon {
  /** Token `n` has the known pieces `rows[ends[n - 1]]` up to `rows[ends[n]]`. Packed, more of them stay in the cache. */
  rows: Int32Array = new Int32Array(1024);
  ends: Int32Array = new Int32Array(1024);
  /** The token numbers of the text last read. */
  tokens: Int32Array = new Int32Array(256);
  /** Whether the model knows any word or emoji in the text last read. */
  understood = false;
  private known: Int32Array = new Int32Array(1024);
  private numbers = new HashIndex();
  private readonly scanner = new TokenScanner();

  constructor(
    private readonly rowOf: RowOf,
    private readonly options: LexiconOptions = {},
  ) {}

  /** The highest token number so far. */
  get size(): number {
    return this.numbers.size;
  }

  /** The token hashes of the text last read. */
  get hashes(): Int32Array {
    return this.scanner.hashes;
  }

  /** Returns the number of tokens. */
  read(text: string): number {
    const half = MAX_CHARACTERS / 2;
    const count = this.scanner.scan(
      text.length > MAX_CHARACTERS ? `${text.slice(0, half)} ${text.slice(-half)}` : text,
    );
    this.tokens = withRoom(this.tokens, count);
    const { tokens, numbers } = this;
    const { hashes } = this.scanner;
    let understood = false;
    for (let at = 0; at < count; at++) {
      tokens[at] = numbers.find(hashes[at]!) || this.learn(at);
      understood ||= this.known[tokens[at]!] === 1;
    }
    this.understood = understood;
    return count;
  }

  /** `PIECES` rows for each of these token numbers: the known ones, and then zeros. */
  paddedRows(tokens: readonly number[]): Int32Array {
    const { rows, ends } = this;
    const padded = new Int32Array(tokens.length * PIECES);
    for (let at = 0; at < tokens.length; at++) {
      const token = tokens[at]!;
      for (let from = ends[token - 1]!, to = at * PIECES; from < ends[token]!; from++) padded[to++] = rows[from]!;
    }
    return padded;
  }

  /** Keeps memory bounded in a long-running process. Token numbers given out earlier lose their meaning. */
  forgetIfFull(): void {
    if (this.size > MAX_REMEMBERED) this.numbers = new HashIndex(MAX_REMEMBERED);
  }

  private learn(at: number): number {
    const hash = this.scanner.hashes[at]!;
    const token = this.numbers.add(hash);
    let next = this.ends[token - 1]!;
    this.rows = withRoom(this.rows, next + PIECES);
    this.ends = withRoom(this.ends, token + 1);
    this.known = withRoom(this.known, token + 1);
    const text = this.scanner.token(at);
    // A token's first piece is itself, and backing off needs no other once that is known.
    const pieces = this.options.backOff && this.rowOf(hash) !== 0 ? [hash] : piecesOf(text);
    let whole = false;
    let grams = 0;
    for (let piece = 0; piece < pieces.length; piece++) {
      if (whole && this.options.backOff) break;
      const row = this.rowOf(pieces[piece]!);
      if (row === 0) continue;
      this.rows[next++] = row;
      if (piece < WHOLE_WORD_PIECES) whole = true;
      if (piece >= FIRST_GRAM) grams++;
    }
    this.ends[token] = next;
    // Any string of Latin letters has a familiar run or two, so such a word counts as known only when most of it is.
    const familiar = whole || grams > (isLatin(text) ? Math.max(0, pieces.length - FIRST_GRAM) / 2 : 0);
    this.known[token] = familiar && MEANINGFUL.test(text) ? 1 : 0;
    return token;
  }
}
