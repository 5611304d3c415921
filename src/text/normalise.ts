// Every model file was trained on this output. A change here needs a new model format version and retrained models.

// Joiners, direction marks, variation selectors, keycap frames and skin tones change the look but not the meaning.
const INVISIBLE = /[\p{Default_Ignorable_Code_Point}\p{Emoji_Modifier}\p{Me}]/gu;
const LINK = /\bhttps?:\/\/[!-~]+/g;
const CONTRACTION = /'(?=(?:[tsmd]|re|ve|ll)\b)(?<=[a-z]')/g;
// Malay writes "tak" (not) as an x joined to the next word: xboleh, xdpt. The exceptions are names and English slang.
const JOINED_NOT = /\bx(?=[a-z]{2})(?!x|box|ia|peria|mas\b|pax|ox|cel|tra|pres|ray)/g;
const STRETCHED = /([\p{L}.,!?])\1\1+/gu;
const STRETCHED_ASCII = /([a-z.,!?])\1\1+/g;
// These may merge with the character before them.
const COMBINING = /[\p{M}\u1100-\u11ff]/u;

// The rules that a text may need. Most need none, and one pass to find that out is far quicker than trying each.
const NONE = 1;
const FOLD = 2;
const UNLINK = 4;
const CONTRACT = 8;
const PART = 16;
const SQUEEZE = 32;
const OTHER_LETTERS = 64;
const APOSTROPHE = 39;
const NEEDS = new Uint8Array(0x20000);

/**
 * One spelling for what reviewers write in many ways: lower case, plain letters for styled and full-width ones,
 * "dont" for "don’t", "good" for "goooood", no links. Negations, accents, emoji and every script are kept.
 */
export function normalise(text: string): string {
  const lower = text.toLowerCase();
  const needs = needsOf(lower);
  if (!(needs & FOLD)) return rewrite(lower, needs);
  const folded = foldUnicode(text).toLowerCase();
  return rewrite(folded, needsOf(folded));
}

function rewrite(lower: string, needs: number): string {
  let text = lower;
  if (needs & UNLINK) text = text.replace(LINK, ' ');
  if (needs & CONTRACT) text = text.replace(CONTRACTION, '');
  if (needs & PART) text = text.replace(JOINED_NOT, 'x ');
  if (!(needs & SQUEEZE)) return text;
  return text.replace(needs & OTHER_LETTERS ? STRETCHED : STRETCHED_ASCII, '$1$1');
}

function needsOf(text: string): number {
  let needs = 0;
  let last = -1;
  let beforeLast = -1;
  for (let at = 0; at < text.length; at++) {
    let code = text.charCodeAt(at);
    if (code >= 0xd800) {
      code = text.codePointAt(at)!;
      if (code > 0xffff) at++;
    }
    needs |= NEEDS[code] || needsOfCharacter(code);
    // Dropping an apostrophe can make a run too, as in "boss's".
    if (code === APOSTROPHE) continue;
    if (((code ^ last) | (code ^ beforeLast)) === 0) needs |= SQUEEZE;
    beforeLast = last;
    last = code;
  }
  return needs;
}

function needsOfCharacter(code: number): number {
  const char = String.fromCodePoint(code);
  const plain = foldUnicode(char) === char && !COMBINING.test(char);
  const usual = code > 127 && /\p{L}/u.test(char) ? OTHER_LETTERS : NONE;
  const needs = plain ? ({ ':': UNLINK, "'": CONTRACT, x: PART }[char] ?? usual) : FOLD | usual;
  if (code < NEEDS.length) NEEDS[code] = needs;
  return needs;
}

function foldUnicode(text: string): string {
  return text
    .replace(/[‘’ʼ´]/g, "'")
    .replace(INVISIBLE, '')
    .normalize('NFKC')
    .replace(/[。、]/g, (stop) => (stop === '。' ? '.' : ','));
}
