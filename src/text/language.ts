import { HashIndex, hashOf } from './hash.js';
import { LANGUAGE_WORDS } from './language-words.js';
import { TokenScanner } from './tokens.js';

const UNDETERMINED = 'und';
/** The start of a review is enough to tell. */
const MAX_CHARACTERS = 400;

/** Scripts that name a language. Where several share one, a letter that only one of them has decides. */
const SCRIPTS: [string, RegExp][] = [
  ['ja', /[\p{sc=Hiragana}\p{sc=Katakana}]/u],
  ['zh', /\p{sc=Han}/u],
  ['ko', /\p{sc=Hangul}/u],
  ['th', /\p{sc=Thai}/u],
  ['ta', /\p{sc=Tamil}/u],
  ['hi', /\p{sc=Devanagari}/u],
  ['bn', /\p{sc=Bengali}/u],
  ['my', /\p{sc=Myanmar}/u],
  ['km', /\p{sc=Khmer}/u],
  ['el', /\p{sc=Greek}/u],
  ['he', /\p{sc=Hebrew}/u],
  ['ur', /[ٹڈڑںےھ]/],
  ['fa', /[پچژگکی]/],
  ['ar', /\p{sc=Arabic}/u],
  ['uk', /[їєґ]/],
  ['ru', /[ыэё]/],
];
const NOT_LATIN = /(?!\p{sc=Latin})\p{L}/gu;
const VIETNAMESE = /[ơư\u1ea0-\u1ef9]/;
/** Leaves out punctuation and emoji, which say nothing of the script. */
const BEYOND_LATIN = /[\u01a0-\u1fff\u3040-\ud7ff\ufb00-\ufdff\ufe70-\uffff]/;

const LANGUAGES = Object.keys(LANGUAGE_WORDS);
/** In bits. Reviewers of every language borrow "good" and "app", and those should not pass for German or French. */
const HEAD_STARTS = LANGUAGES.map((language) => ({ en: 3, id: 1.25, ms: 1 })[language] ?? 0);
const BANDS = 14;

/** For each listed word and each language, how many bits likelier the word is than one that is not listed. */
function buildEvidence(): { words: HashIndex; bits: Uint8Array } {
  const words = new HashIndex();
  const listed = Object.values(LANGUAGE_WORDS).flatMap((bands, language) =>
    bands.map((band, rarity) => ({
      language,
      rarity,
      rows: (band.match(/\S+/g) ?? []).map((word) => words.add(hashOf(word))),
    })),
  );
  const bits = new Uint8Array((words.size + 1) * LANGUAGES.length);
  for (const { language, rarity, rows } of listed) {
    for (const row of rows) bits[row * LANGUAGES.length + language] = BANDS - rarity;
  }
  return { words, bits };
}

let evidence: ReturnType<typeof buildEvidence> | undefined;
const scanner = new TokenScanner();
const scores = new Float64Array(LANGUAGES.length);

/** The ISO 639-1 code of the language that most of a text is in, or `und`. */
export function detectLanguage(whole: string): string {
  const text = whole.slice(0, MAX_CHARACTERS);
  const count = scanner.scan(text);
  const byScript = BEYOND_LATIN.test(text) ? languageOfScript(scanner.token(0, count)) : undefined;
  if (byScript) return byScript;

  evidence ??= buildEvidence();
  const { words, bits } = evidence;
  scores.set(HEAD_STARTS);
  let unlisted = 0;
  for (let at = 0; at < count; at++) {
    const first = words.find(scanner.hashes[at]!) * LANGUAGES.length;
    if (first === 0) {
      if (scanner.lengthOf(at) > 2) unlisted++;
      continue;
    }
    for (let language = 0; language < LANGUAGES.length; language++) scores[language]! += bits[first + language]!;
  }
  let best = 0;
  for (let language = 1; language < LANGUAGES.length; language++)
    if (scores[language]! > scores[best]!) best = language;
  // A language with no list shares a few short words with those that have one, amid many that nobody has.
  let listed = 0;
  for (let at = 0; at < count && unlisted > 2 * listed; at++) {
    if (bits[words.find(scanner.hashes[at]!) * LANGUAGES.length + best]! > 0) listed++;
  }
  const fits = unlisted <= 2 * listed && scores[best]! - HEAD_STARTS[best]! > 4 * unlisted;
  return fits ? LANGUAGES[best]! : UNDETERMINED;
}

function languageOfScript(text: string): string | undefined {
  const foreign = text.match(NOT_LATIN)?.join('') ?? '';
  const latin = text.match(/[a-z]/g)?.length ?? 0;
  // A Chinese character says about as much as four Latin letters.
  if (foreign.length * (/\p{sc=Han}/u.test(foreign) ? 4 : 1) > latin) {
    return SCRIPTS.find(([, letters]) => letters.test(foreign))?.[0] ?? UNDETERMINED;
  }
  return VIETNAMESE.test(text) ? 'vi' : undefined;
}
