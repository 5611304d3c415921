// How a word that no list holds is judged. `generated.ts` only has to record where this is wrong.

const ENGLISH_ENDING = /(?:ly|ed|ing|ous|ful|ive|[ai]ble|less|ness|ish|est|i[sz]e|ic|ical|ism|ity|'.*)$/;
const MALAY_VERB = /^(?:di|ber|ter|nge|me[mnlr])\p{L}{4}|\p{L}{4}kan$|^ke\p{L}{3,}an$/u;
// Latin letters with a vowel. Other scripts have no word lists here, so their verdicts could not be told from things.
const SPELLABLE = /^(?=.*[aeiouyà-ÿ])\p{sc=Latin}{3,24}$/u;
const LAUGHTER = /^(?:.?h[aeiu]){2}|^(?:wk){2}/;

/** An unknown word is most often a name: of a dish, a feature, a brand. */
export function looksLikeThing(word: string): boolean {
  return SPELLABLE.test(word) && !ENGLISH_ENDING.test(word) && !MALAY_VERB.test(word) && !LAUGHTER.test(word);
}

const ENDINGS: readonly [RegExp, string][] = [
  [/'s?$/, ''],
  [/(?<=..)(?:nya+|ny|2x?|²)$/, ''],
  [/(?<=...)(?:ku|mu|lah|pun)$/, ''],
  [/(?<=..)ies$/, 'y'],
  [/(?<=.(?:ss|x|ch|sh))es$/, ''],
  [/(?<=..[^s])s$/, ''],
  [/(?<=.[szo])es$/, ''],
  [/(?<=..)ves$/, 'f'],
  [/(.)\1{2,}/g, '$1$1'],
  [/(.)\1+/g, '$1'],
  [/(.)\1+$/, '$1'],
];

/** What the word might be without a clitic, a plural ending or stretched letters, the likeliest first. */
export function plainerForms(word: string): string[] {
  return ENDINGS.map(([ending, plain]) => word.replace(ending, plain)).filter((form) => form !== word);
}
