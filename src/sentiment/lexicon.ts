import { withRoom } from '../room.js';
import { HashIndex } from '../text/hash.js';
import { TokenScanner } from '../text/tokens.js';
import { FIRST_GRAM, isLatin, PIECES, piecesOf, WHOLE_WORD_PIECES } from './pieces.js';

export interface LexiconOptions {
  /**
   * Uses a word's parts only when the word itself is unknown. Naive Bayes takes every feature for fresh evidence,
   * so overlapping runs of letters would mislead it.
   */
  backOff?: boolean;
  /** Adds every feature that is met to the vocabulary. */
  collect?: boolean;
}

/** A longer text is read as its start and its end, which bounds the work for any one review. */
const MAX_CHARACTERS = 8000;
/** Enough texts for their look-ups to overlap, and few enough for their tokens to stay in the processor's cache. */
const TEXTS_AT_ONCE = 32;
const MAX_REMEMBERED = 100_000;
/** Not punctuation, nor the x that the normaliser parts from whatever follows it. */
const MEANINGFUL = /^(?!x$)[\p{L}\p{N}\p{So}\p{Extended_Pictographic}]/u;

function shortened(text: string): string {
  const half = MAX_CHARACTERS / 2;
  return text.length > MAX_CHARACTERS ? `${text.slice(0, half)} ${text.slice(-half)}` : text;
}

/** Text `i` has the tokens `tokens[offsets[i]]` up to `tokens[offsets[i + 1]]`. A text not understood has none. */
export interface Reading {
  tokens: Int32Array;
  hashes: Int32Array;
  offsets: Int32Array;
}

/** Turns texts into numbered tokens, and works out the pieces of each distinct token only once. */
export class Lexicon {
  /** Token `n` has the known pieces `rows[ends[n - 1]]` up to `rows[ends[n]]`. Packed, more of them stay in the cache. */
  rows: Int32Array = new Int32Array(1024);
  ends: Int32Array = new Int32Array(1024);
  private tokens: Int32Array = new Int32Array(256);
  private hashes: Int32Array = new Int32Array(256);
  private found: Int32Array = new Int32Array(256);
  private readonly scanEnds = new Int32Array(TEXTS_AT_ONCE);
  private readonly pieces = new Int32Array(PIECES);
  private readonly pieceRows = new Int32Array(PIECES);
  private known: Int32Array = new Int32Array(1024);
  private outlines: Int32Array = new Int32Array(1024);
  private numbers = new HashIndex();
  private readonly scanner = new TokenScanner();

  constructor(
    private readonly vocabulary: HashIndex,
    private readonly options: LexiconOptions = {},
  ) {}

  /** The highest token number so far. */
  get size(): number {
    return this.numbers.size;
  }

  /** Each reading overwrites the last, and token numbers given out before it may lose their meaning. */
  read(texts: readonly string[]): Reading {
    // Keeps memory bounded in a long-running process.
    if (this.size > MAX_REMEMBERED) this.numbers = new HashIndex(MAX_REMEMBERED);
    const offsets = new Int32Array(texts.length + 1);
    const short = texts.map(shortened);
    for (let first = 0; first < texts.length; first += TEXTS_AT_ONCE) {
      this.readSome(short, first, Math.min(first + TEXTS_AT_ONCE, texts.length), offsets);
    }
    return { tokens: this.tokens, hashes: this.hashes, offsets };
  }

  private readSome(texts: readonly string[], first: number, last: number, offsets: Int32Array): void {
    const { scanner, scanEnds } = this;
    let count = 0;
    for (let text = first; text < last; text++) {
      scanEnds[text - first] = count = scanner.scan(texts[text]!, count);
    }
    let length = offsets[first]!;
    this.found = withRoom(this.found, count);
    this.tokens = withRoom(this.tokens, length + count);
    this.hashes = withRoom(this.hashes, length + count);
    const { found, tokens, hashes } = this;
    const scanned = scanner.hashes;
    this.numbers.findEach(scanned, count, found);
    for (let at = this.nextStranger(0, count); at < count; at = this.nextStranger(at + 1, count)) {
      found[at] = this.numberOf(at);
    }

    const { known } = this;
    for (let text = first, at = 0; text < last; text++) {
      let understood = 0;
      for (const end = scanEnds[text - first]!; at < end; at++) {
        understood ||= known[found[at]!]!;
        tokens[length] = found[at]!;
        hashes[length++] = scanned[at]!;
      }
      if (!understood) length = offsets[text]!;
      offsets[text + 1] = length;
    }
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

  /** The first scanned token from `from` on whose hash has no number yet, or has another token's. */
  private nextStranger(from: number, count: number): number {
    const { outlines, found, scanner } = this;
    let at = from;
    while (at < count && outlines[found[at]!] === scanner.outlineOf(at)) at++;
    return at;
  }

  /** A token whose hash another has taken is filed under the next, or its pieces would depend on which came first. */
  private numberOf(at: number): number {
    for (let step = 0; ; ) {
      const key = (this.scanner.hashes[at]! + step++) | 0;
      const token = this.numbers.find(key);
      if (token === 0) return this.learn(at, this.numbers.add(key));
      if (this.outlines[token] === this.scanner.outlineOf(at)) return token;
    }
  }

  private learn(at: number, token: number): number {
    const hash = this.scanner.hashes[at]!;
    this.outlines = withRoom(this.outlines, token + 1);
    this.outlines[token] = this.scanner.outlineOf(at);
    let next = this.ends[token - 1]!;
    this.rows = withRoom(this.rows, next + PIECES);
    this.ends = withRoom(this.ends, token + 1);
    this.known = withRoom(this.known, token + 1);
    const text = this.scanner.token(at);
    const { vocabulary, pieceRows, options } = this;
    // A token's first piece is itself, and backing off needs no other once that is known.
    const pieces = options.backOff && vocabulary.find(hash) !== 0 ? [hash] : piecesOf(text);
    for (let piece = 0; piece < pieces.length; piece++) this.pieces[piece] = pieces[piece]!;
    if (options.collect) for (const piece of pieces) vocabulary.add(piece);
    vocabulary.findEach(this.pieces, pieces.length, pieceRows);
    let whole = false;
    let grams = 0;
    for (let piece = 0; piece < pieces.length; piece++) {
      if (whole && options.backOff) break;
      const row = pieceRows[piece]!;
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
