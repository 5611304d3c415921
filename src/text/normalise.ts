// Every model file was trained on this output. A change here needs a new model format version and retrained models.

const NON_ASCII = /[\u0080-\uffff]/;
// Joiners, direction marks, variation selectors, keycap frames and skin tones change the look but not the meaning.
const INVISIBLE = /[\p{Default_Ignorable_Code_Point}\p{Emoji_Modifier}\p{Me}]/gu;
const LINK = /\bhttps?:\/\/[!-~]+/g;
const CONTRACTION = /'(?=(?:[tsmd]|re|ve|ll)\b)(?<=[a-z]')/g;
// Malay writes "tak" (not) as an x joined to the next word: xboleh, xdpt. The exceptions are names and English slang.
const JOINED_NOT = /\bx(?=[a-z]{2})(?!x|box|ia|peria|mas\b|pax|ox|cel|tra|pres|ray)/g;
const STRETCHED = /([\p{L}.,!?])\1\1+/gu;
const STRETCHED_ASCII = /([a-z.,!?])\1\1+/g;

/**
 * One spelling for what reviewers write in many ways: lower case, plain letters for styled and full-width ones,
 * "dont" for "don’t", "good" for "goooood", no links. Negations, accents, emoji and every script are kept.
 */
export function normalise(text: string): string {
  const ascii = !NON_ASCII.test(text);
  let plain = (ascii ? text : foldUnicode(text)).toLowerCase();
  if (plain.includes('://')) plain = plain.replace(LINK, ' ');
  if (plain.includes("'")) plain = plain.replace(CONTRACTION, '');
  if (plain.includes('x')) plain = plain.replace(JOINED_NOT, 'x ');
  return plain.replace(ascii ? STRETCHED_ASCII : STRETCHED, '$1$1');
}

function foldUnicode(text: string): string {
  return text
    .replace(/[‘’ʼ´]/g, "'")
    .replace(INVISIBLE, '')
    .normalize('NFKC')
    .replace(/[。、]/g, (stop) => (stop === '。' ? '.' : ','));
}
