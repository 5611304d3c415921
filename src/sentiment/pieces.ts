// Every model file was trained on these pieces. A change here needs a new model format version and retrained models.
import { extendHash, hashOf } from '../text/hash.js';

/** The most pieces that a token has. */
export const PIECES = 12;
/** Pieces before this position stand for the whole word. */
export const WHOLE_WORD_PIECES = 2;
/** Pieces from this position on are runs of letters. */
export const FIRST_GRAM = 3;

const ASCII_WORD = /^[a-z][a-z0-9]+$/;
const WORD = /^\p{L}./u;
const ACCENTS = /[\u0300-\u036f]/g;
const WORD_START = '<'.charCodeAt(0);
const WORD_END = '>'.charCodeAt(0);
const ROOT_SEED = hashOf(' root');
const CONSONANT_SEED = hashOf(' consonants');
const GRAM_SEED = hashOf(' gram');

export function isLatin(token: string): boolean {
  return token.charCodeAt(0) < 0x250;
}

/**
 * The hashes of what a token is made of, so that spellings never seen in training are still understood:
 * the token; its root, without accents or doubled letters ("baguuss" meets "bagus"); its consonants ("blh" meets
 * "boleh"); and its runs of letters, taken from both ends of a long word.
 */
export function piecesOf(token: string): number[] {
  const ascii = ASCII_WORD.test(token);
  if (!ascii && !WORD.test(token)) return [hashOf(token)];
  const letters = ascii ? token : token.normalize('NFD').replace(ACCENTS, '');
  const marked = [WORD_START];
  let root = ROOT_SEED;
  let consonants = CONSONANT_SEED;
  for (let at = 0; at < letters.length; at++) {
    const code = letters.codePointAt(at)!;
    at += code > 0xffff ? 1 : 0;
    if (code === marked[marked.length - 1]) continue;
    root = extendHash(root, code);
    if (at === 0 || !isVowel(code)) consonants = extendHash(consonants, code);
    marked.push(code);
  }
  marked.push(WORD_END);

  const pieces = [hashOf(token), root, consonants];
  // Other scripts are rare in training, and say more with each letter.
  const size = isLatin(token) ? 4 : 2;
  const grams = marked.length - size + 1;
  const kept = Math.min(grams, PIECES - FIRST_GRAM);
  for (let index = 0; index < kept; index++) {
    const start = index < kept / 2 ? index : index + grams - kept;
    let gram = GRAM_SEED;
    for (let at = start; at < start + size; at++) gram = extendHash(gram, marked[at]!);
    pieces.push(gram);
  }
  return pieces;
}

const isVowel = (code: number): boolean => code === 97 || code === 101 || code === 105 || code === 111 || code === 117;

/** The hash of two tokens in a row. */
export function pairOf(first: number, second: number): number {
  return extendHash(Math.imul(first, 0x2c1b3c6d) ^ (first >>> 15), second);
}

/** The hash that stands before a text's first token and after its last. */
export const EDGE = hashOf(' edge');
