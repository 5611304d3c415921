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

const SPACE = 32;
const APOSTROPHE = 39;
const SLASH = 47;
const COLON = 58;
const X = 120;

// What `formOf` gives for a character that does not become one other.
const DROPPED = -1;
const NEEDS_CONTEXT = -2;
const FORMS = new Int32Array(0x110000);
/** The forms of the ASCII characters that no rule starts from, which are nearly all that is written. Else 0. */
const PLAIN = new Uint8Array(0x10000);
for (let code = 0; code < 128; code++) {
  const form = String.fromCharCode(code).toLowerCase().charCodeAt(0);
  if (form !== APOSTROPHE && form !== SLASH && form !== X) PLAIN[code] = form;
}

/**
 * One spelling for what reviewers write in many ways: lower case, plain letters for styled and full-width ones,
 * "dont" for "don’t", "good" for "goooood", no links. Negations, accents, emoji and every script are kept.
 */
export class Normaliser {
  /** The code points of the text last read. */
  codes = new Int32Array(1024);

  /** Returns the number of code points. */
  read(text: string): number {
    // Most texts can be folded character by character, which is several times quicker than making new strings.
    const length = this.rewrite(text, false);
    return length >= 0 ? length : this.rewrite(fold(text).replace(LINK, ' '), true);
  }

  /** Gives up, with -1, on a text that must be folded whole. */
  private rewrite(text: string, folded: boolean): number {
    if (this.codes.length < 2 * text.length) this.codes = new Int32Array(4 * text.length);
    const { codes } = this;
    let length = 0;
    let last = -1;
    let beforeLast = -1;
    for (let at = 0; at < text.length; ) {
      let code = text.charCodeAt(at);
      const plain = PLAIN[code]!;
      if (plain !== 0 && ((plain ^ last) | (plain ^ beforeLast)) !== 0) {
        codes[length++] = plain;
        beforeLast = last;
        last = plain;
        at++;
        continue;
      }
      if (code >= 0xd800) code = text.codePointAt(at)!;
      at += code > 0xffff ? 2 : 1;
      if (!folded) code = FORMS[code] || formOf(code);
      if (code === DROPPED) continue;
      if (code === NEEDS_CONTEXT || (code === SLASH && last === COLON && !folded)) return -1;
      if (code === APOSTROPHE && isSmallLetter(last) && follows(AFTER_CONTRACTION, text, at)) continue;
      if (((code ^ last) | (code ^ beforeLast)) === 0 && stretches(code)) continue;
      if (code === X && !isInWord(last) && follows(AFTER_JOINED_NOT, text, at)) {
        codes[length++] = last = code;
        code = SPACE;
      }
      codes[length++] = code;
      beforeLast = last;
      last = code;
    }
    return length;
  }
}

/** The text of some code points. */
export function textOf(codes: Int32Array, start: number, end: number): string {
  let text = '';
  for (let at = start; at < end; at++) text += String.fromCodePoint(codes[at]!);
  return text;
}

const normaliser = new Normaliser();

export function normalise(text: string): string {
  const length = normaliser.read(text);
  return textOf(normaliser.codes, 0, length);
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
