// Every model file was trained on these pieces. A change here needs a new model format version and retrained models.
import { extendHash, hashOf } from '../text/hash.js';

/** The most pieces that a token has. */
export const PIECES = 12;
/** Pieces before this position stand for the whole word. */
export const WHOLE_WORD_PIECES = 2;
/** Pieces from this position on are runs of letters. */
export const FIRST_GRAM = 3;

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
  if (!/^\p{L}./u.test(token)) return [hashOf(token)];
  const root = token
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .replace(/(.)\1+/gu, '$1');
  const pieces = [hashOf(token), hashOf(root, ROOT_SEED), hashOf(root.replace(/(?!^)[aeiou]/g, ''), CONSONANT_SEED)];
  const marked = `<${root}>`;
  // Other scripts are rare in training, and say more with each letter.
  const size = isLatin(token) ? 4 : 2;
  const grams = marked.length - size + 1;
  const kept = Math.min(grams, PIECES - FIRST_GRAM);
  for (let index = 0; index < kept; index++) {
    const start = index < kept / 2 ? index : index + grams - kept;
    pieces.push(hashOf(marked.slice(start, start + size), GRAM_SEED));
  }
  return pieces;
}

/** The hash of two tokens in a row. */
export function pairOf(first: number, second: number): number {
  return extendHash(Math.imul(first, 0x2c1b3c6d) ^ (first >>> 15), second);
}

/** The hash that stands before a text's first token and after its last. */
export const EDGE = hashOf(' edge');
