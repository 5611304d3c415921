// One spelling for what reviewers write in many ways: lower case, plain letters for styled and full-width ones,
// "dont" for "don’t", "good" for "goooood", no links. Negations, accents, emoji and every script are kept.
// Every model file was trained on this output. A change here needs a new model format version and retrained models.

// Joiners, direction marks, variation selectors, keycap frames and skin tones change the look but not the meaning.
const INVISIBLE = /[\p{Default_Ignorable_Code_Point}\p{Emoji_Modifier}\p{Me}]/gu;
const LINK = /\bhttps?:\/\/[!-~]+/g;
const AFTER_CONTRACTION = /(?:[tsmd]|re|ve|ll)\b/iy;
// Malay writes "tak" (not) as an x joined to the next word: xboleh, xdpt. The exceptions are names and English slang.
const AFTER_JOINED_NOT = /(?=[a-z]{2})(?!x|box|ia|peria|mas\b|pax|ox|cel|tra|pres|ray)/iy;
const STRETCHES = /[\p{L}.,!?]/u;
// What these become depends on their neighbours: marks and Korean letters merge, and a last sigma has its own form.
const CONTEXTUAL = /[\p{M}\u1100-\u11ffΣ]/u;

const APOSTROPHE = 39;
const SLASH = 47;
const COLON = 58;
export const X = 120;

// What a character becomes, if not one other character.
export const DROPPED = -1;
/** The text must be read again, as `foldWhole` gives it. */
export const NEEDS_CONTEXT = -2;
/** An x and a space. */
export const JOINED_NOT = -3;

const FORMS = new Int32Array(0x110000);
/**
 * The forms of the ASCII characters that no rule starts from, which are nearly all that is written. Else 0.
 * They hold unless the same form comes a third time in a row.
 */
export const PLAIN = new Uint8Array(0x10000);
for (let code = 0; code < 128; code++) {
  const form = String.fromCharCode(code).toLowerCase().charCodeAt(0);
  if (form !== APOSTROPHE && form !== SLASH && form !== X) PLAIN[code] = form;
}

/** What the character at `at` becomes after the forms `beforeLast` and `last`. `folded` texts are from `foldWhole`. */
export function formAt(text: string, at: number, beforeLast: number, last: number, folded: boolean): number {
  const written = text.codePointAt(at)!;
  const next = at + (written > 0xffff ? 2 : 1);
  const code = folded ? written : FORMS[written] || formOf(written);
  if (code < 0) return code;
  if (code === SLASH && last === COLON && !folded) return NEEDS_CONTEXT;
  if (code === APOSTROPHE && isSmallLetter(last) && follows(AFTER_CONTRACTION, text, next)) return DROPPED;
  if (code === last && code === beforeLast && stretches(code)) return DROPPED;
  return code === X && !isInWord(last) && follows(AFTER_JOINED_NOT, text, next) ? JOINED_NOT : code;
}

/** Makes new strings, and so takes several times as long as going character by character. */
export function foldWhole(text: string): string {
  return fold(text).replace(LINK, ' ');
}

const isSmallLetter = (code: number): boolean => code >= 97 && code <= 122;
const isInWord = (code: number): boolean => isSmallLetter(code) || (code >= 48 && code <= 57) || code === 95;
const stretches = (code: number): boolean => isSmallLetter(code) || STRETCHES.test(String.fromCodePoint(code));

function follows(sticky: RegExp, text: string, at: number): boolean {
  sticky.lastIndex = at;
  return sticky.test(text);
}

function formOf(code: number): number {
  const char = String.fromCodePoint(code);
  const folded = fold(char);
  // The rules look ahead in the text as it was written, where they would not know a styled letter for a plain one.
  const styled = code > 127 && /\w/.test(folded);
  let form = folded.codePointAt(0) ?? DROPPED;
  if (styled || [...folded].length > 1 || (folded && CONTEXTUAL.test(char + char.normalize('NFKC')))) {
    form = NEEDS_CONTEXT;
  }
  FORMS[code] = form;
  return form;
}

function fold(text: string): string {
  return text
    .replace(/[‘’ʼ´]/g, "'")
    .replace(INVISIBLE, '')
    .normalize('NFKC')
    .replace(/[。、]/g, (stop) => (stop === '。' ? '.' : ','))
    .toLowerCase();
}
