import { HashIndex } from '../text/hash.js';
import { TokenScanner } from '../text/tokens.js';
import { FIRST_GRAM, isLatin, PIECES, piecesOf, WHOLE_WORD_PIECES } from './pieces.js';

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
  /** `PIECES` rows for each token number, the known ones first and then zeros. */
  rows = new Int32Array(1024 * PIECES);
  /** The token numbers of the text last read. */
  tokens = new Int32Array(256);
  /** Whether the model knows any word or emoji in the text last read. */
  understood = false;
  private known = new Uint8Array(1024);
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
    if (count > this.tokens.length) this.tokens = new Int32Array(count * 2);
    const { hashes } = this.scanner;
    let known = 0;
    for (let at = 0; at < count; at++) {
      const token = this.numbers.find(hashes[at]!) || this.learn(at);
      this.tokens[at] = token;
      known |= this.known[token]!;
    }
    this.understood = known !== 0;
    return count;
  }

  /** Keeps memory bounded in a long-running process. Token numbers given out earlier lose their meaning. */
  forgetIfFull(): void {
    if (this.size > MAX_REMEMBERED) this.numbers = new HashIndex(MAX_REMEMBERED);
  }

  private learn(at: number): number {
    const token = this.numbers.add(this.scanner.hashes[at]!);
    if (token >= this.known.length) this.grow();
    const text = this.scanner.token(at);
    const rows = piecesOf(text).map(this.rowOf);
    const whole = rows.slice(0, WHOLE_WORD_PIECES).filter(Boolean);
    const used = this.options.backOff && whole.length > 0 ? whole : rows.filter(Boolean);
    this.rows.fill(0, token * PIECES, (token + 1) * PIECES).set(used, token * PIECES);
    // Any string of Latin letters has a familiar run or two, so such a word counts as known only when most of it is.
    const grams = rows.slice(FIRST_GRAM);
    const familiar = whole.length > 0 || grams.filter(Boolean).length > (isLatin(text) ? grams.length / 2 : 0);
    this.known[token] = familiar && MEANINGFUL.test(text) ? 1 : 0;
    return token;
  }

  private grow(): void {
    const { rows, known } = this;
    this.rows = new Int32Array(rows.length * 2);
    this.rows.set(rows);
    this.known = new Uint8Array(known.length * 2);
    this.known.set(known);
  }
}
