// Every model file was trained on these tokens. A change here needs a new model format version and retrained models.
import { extendHash, HASH_SEED } from './hash.js';
import { Normaliser, textOf } from './normalise.js';

const GAP = 1;
/** Runs of these make a word. */
const LETTER = 2;
/** A token by itself: an emoji, a mark that carries tone, or a character of a script written without spaces. */
const ALONE = 3;

const KINDS = new Uint8Array(0x110000);

function kindOf(code: number): number {
  const char = String.fromCodePoint(code);
  let kind = GAP;
  if (/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{Extended_Pictographic}\p{So}.,!?:()/*%$+<]/u.test(char)) {
    if (char !== '\ufffd') kind = ALONE;
  } else if (/[\p{L}\p{M}\p{N}]/u.test(char)) kind = LETTER;
  KINDS[code] = kind;
  return kind;
}

/** Finds a text's tokens and their hashes without making a string for each. Each scan overwrites the last. */
export class TokenScanner {
  /** `hashOf` each token. Only as many as `scan` returned are valid. */
  hashes = new Int32Array(256);
  private bounds = new Int32Array(512);
  private readonly normaliser = new Normaliser();

  /** Returns the number of tokens. */
  scan(text: string): number {
    const length = this.normaliser.read(text);
    if (length > this.hashes.length) {
      this.hashes = new Int32Array(length * 2);
      this.bounds = new Int32Array(length * 4);
    }
    const { hashes, bounds } = this;
    const { codes } = this.normaliser;
    let count = 0;
    for (let at = 0; at < length; ) {
      const start = at;
      let code = codes[at++]!;
      const kind = KINDS[code] || kindOf(code);
      if (kind === GAP) continue;
      let hash = extendHash(HASH_SEED, code);
      for (; kind === LETTER && at < length; at++) {
        code = codes[at]!;
        if ((KINDS[code] || kindOf(code)) !== LETTER) break;
        hash = extendHash(hash, code);
      }
      bounds[2 * count] = start;
      bounds[2 * count + 1] = at;
      hashes[count++] = hash;
    }
    return count;
  }

  lengthOf(index: number): number {
    return this.bounds[2 * index + 1]! - this.bounds[2 * index]!;
  }

  token(index: number): string {
    return textOf(this.normaliser.codes, this.bounds[2 * index]!, this.bounds[2 * index + 1]!);
  }
}

const scanner = new TokenScanner();

/** The normalised words, emoji and punctuation of a text. Each Chinese or Japanese character is a token. */
export function tokenize(text: string): string[] {
  const tokens: string[] = [];
  for (let index = 0, count = scanner.scan(text); index < count; index++) tokens.push(scanner.token(index));
  return tokens;
}
