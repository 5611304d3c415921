// Every model file was trained on these tokens. A change here needs a new model format version and retrained models.
import { extendHash, HASH_SEED } from './hash.js';
import { normalise } from './normalise.js';

const GAP = 1;
/** Runs of these make a word. */
const LETTER = 2;
/** A token by itself: an emoji, a mark that carries tone, or a character of a script written without spaces. */
const ALONE = 3;

const KINDS = new Uint8Array(0x20000);

function kindOf(code: number): number {
  const char = String.fromCodePoint(code);
  let kind = GAP;
  if (/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{Extended_Pictographic}\p{So}.,!?:()/*%$+<]/u.test(char)) {
    if (char !== '\ufffd') kind = ALONE;
  } else if (/[\p{L}\p{M}\p{N}]/u.test(char)) kind = LETTER;
  if (code < KINDS.length) KINDS[code] = kind;
  return kind;
}

/** `codePointAt`, but quicker for the usual characters. */
function codeAt(text: string, at: number): number {
  const unit = text.charCodeAt(at);
  return unit < 0xd800 ? unit : text.codePointAt(at)!;
}

/** Finds a text's tokens and their hashes without making a string for each. Each scan overwrites the last. */
export class TokenScanner {
  /** `hashOf` each token. Only as many as `scan` returned are valid. */
  hashes = new Int32Array(256);
  /** The normalised text. */
  text = '';
  private bounds = new Int32Array(512);

  /** Returns the number of tokens. */
  scan(raw: string): number {
    const text = normalise(raw);
    this.text = text;
    if (text.length > this.hashes.length) {
      this.hashes = new Int32Array(text.length * 2);
      this.bounds = new Int32Array(text.length * 4);
    }
    const { hashes, bounds } = this;
    let count = 0;
    for (let at = 0; at < text.length; ) {
      const start = at;
      let code = codeAt(text, at);
      at += code > 0xffff ? 2 : 1;
      const kind = KINDS[code] || kindOf(code);
      if (kind === GAP) continue;
      let hash = extendHash(HASH_SEED, code);
      while (kind === LETTER && at < text.length) {
        code = codeAt(text, at);
        if ((KINDS[code] || kindOf(code)) !== LETTER) break;
        hash = extendHash(hash, code);
        at += code > 0xffff ? 2 : 1;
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
    return this.text.slice(this.bounds[2 * index], this.bounds[2 * index + 1]);
  }
}

const scanner = new TokenScanner();

/** The normalised words, emoji and punctuation of a text. Each Chinese or Japanese character is a token. */
export function tokenize(text: string): string[] {
  const tokens: string[] = [];
  for (let index = 0, count = scanner.scan(text); index < count; index++) tokens.push(scanner.token(index));
  return tokens;
}
