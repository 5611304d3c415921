// Every model file was trained on these tokens. A change here needs a new model format version and retrained models.
import { withRoom } from '../room.js';
import { extendHash, HASH_SEED } from './hash.js';
import { DROPPED, foldWhole, formAt, JOINED_NOT, NEEDS_CONTEXT, PLAIN, X } from './normalise.js';

const GAP = 1;
/** Runs of these make a word. */
const LETTER = 2;
/** A token by itself: an emoji, a mark that carries tone, or a character of a script written without spaces. */
const ALONE = 3;

const SPACE = 32;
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

for (let code = 0; code < 128; code++) kindOf(code);

/** Finds a text's normalised tokens and their hashes, without making a string for each. */
export class TokenScanner {
  /** `hashOf` each token. Only as many as `scan` returned are valid. */
  hashes: Int32Array = new Int32Array(256);
  /** Token `i` has the code points `codes[starts[i]]` up to `codes[starts[i + 1]]`. */
  private starts: Int32Array = new Int32Array(256);
  private codes: Int32Array = new Int32Array(256);

  /** Overwrites the earlier tokens but for the first `kept`, and returns how many there are now. */
  scan(text: string, kept = 0): number {
    const count = this.read(text, false, kept);
    return count >= 0 ? count : this.read(foldWhole(text), true, kept);
  }

  lengthOf(index: number): number {
    return this.starts[index + 1]! - this.starts[index]!;
  }

  /** A token's length and its first and last characters, in one number that is never 0. Few that share a hash share it too. */
  outlineOf(index: number): number {
    const start = this.starts[index]!;
    const end = this.starts[index + 1]!;
    return ((this.codes[start]! << 9) ^ (this.codes[end - 1]! << 2) ^ ((end - start) << 22)) | 2;
  }

  /** The text of a token, or of all from `index` up to `end` with nothing between them. */
  token(index: number, end = index + 1): string {
    let text = '';
    for (let at = this.starts[index]!; at < this.starts[end]!; at++) text += String.fromCodePoint(this.codes[at]!);
    return text;
  }

  /** Normalises, cuts and hashes in one pass. Gives up, with -1, on a text that must be folded whole. */
  private read(text: string, folded: boolean, kept: number): number {
    const end = text.length;
    let length = this.starts[kept]! | 0;
    if (length + end >= this.codes.length) {
      this.hashes = withRoom(this.hashes, length + end + 1);
      this.starts = withRoom(this.starts, length + end + 1);
      this.codes = withRoom(this.codes, length + end + 1);
    }
    const { hashes, starts, codes } = this;
    const plain = PLAIN;
    // Each `| 0` tells the compiler that a value is an integer, and so spares the loop from checking.
    let count = kept | 0;
    let hash = 0;
    let inWord = false;
    let last = -1;
    let beforeLast = -1;
    for (let at = 0; at < end; ) {
      const form = formAt(text, at, beforeLast, last, folded) | 0;
      at += text.codePointAt(at)! > 0xffff ? 2 : 1;
      if (form === DROPPED) continue;
      if (form === NEEDS_CONTEXT) return -1;
      let code = form === JOINED_NOT ? X | 0 : form;
      let kind = (KINDS[code] || kindOf(code)) | 0;
      // This character, and the plain ones after it.
      for (const stop = form === JOINED_NOT ? at : end; ; at++) {
        if (kind !== GAP) {
          if (kind === ALONE || !inWord) {
            starts[count++] = length;
            hash = HASH_SEED | 0;
          }
          codes[length++] = code;
          hashes[count - 1] = hash = extendHash(hash, code);
        }
        inWord = kind === LETTER;
        beforeLast = last;
        last = code;
        if (at >= stop) break;
        code = plain[text.charCodeAt(at)]!;
        if (code === 0 || ((code ^ last) | (code ^ beforeLast)) === 0) break;
        kind = KINDS[code]!;
      }
      if (form === JOINED_NOT) {
        inWord = false;
        beforeLast = last;
        last = SPACE;
      }
    }
    starts[count] = length;
    return count;
  }
}

const scanner = new TokenScanner();

/** The normalised words, emoji and punctuation of a text. Each Chinese or Japanese character is a token. */
export function tokenize(text: string): string[] {
  const tokens: string[] = [];
  for (let index = 0, count = scanner.scan(text); index < count; index++) tokens.push(scanner.token(index));
  return tokens;
}
