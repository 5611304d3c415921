import { type Phrase, vocabulary, type Word } from './vocabulary.js';

/** What stands between a term and the one before it. */
export type Gap = 'space' | 'mark' | 'comma' | 'stop';

/** A word, or a listed phrase such as "log in". Topics, clauses and aspects are all read from a text's terms. */
export interface Term {
  /** Its topic, or else its base form. Variants of one term have the same name. */
  name: string;
  isThing: boolean;
  /** Its name has several words. */
  isPhrase: boolean;
  /** It is one word, named much as it was written, so it reads well in a pair. "Saldo kepotong" would not. */
  pairs: boolean;
  gap: Gap;
  /** Where it starts in the text. */
  start: number;
}

const WORD = /\d+(?:[.,:]\d+)+|[\p{L}\p{N}][\p{L}\p{M}\p{N}]*(?:['’]\p{L}+)?/uy;
/** Links, @names, #tags and HTML entities hold no topics. */
const SKIPPED = /https?:\/\/\S+|www\.\S+|[@#]\w+(?:\.\w+)*|&#?\w{2,6};/y;
const STOPS = '.!?;\n…。！？；';
const COMMAS = ',:()，、–—';

export function termsOf(text: string): Term[] {
  const { word } = vocabulary();
  const terms: Term[] = [];
  const words: Word[] = [];
  let gap: Gap = 'stop';
  for (let at = 0; at < text.length; ) {
    const char = text[at]!;
    if (char === ' ') {
      at++;
      continue;
    }
    const skipTo = 'hw@#&'.includes(char) ? endOf(SKIPPED, text, at) : at;
    const end = skipTo > at ? at : endOf(WORD, text, at);
    if (end === at) {
      gap = widened(gap, char, text[at - 1] === ' ' && text[at + 1] === ' ');
      at = Math.max(skipTo, at + (text.codePointAt(at)! > 0xffff ? 2 : 1));
      continue;
    }
    const found = word(text.slice(at, end));
    // Often written apart, as in "driver nya", where it would come between the words of a phrase.
    if (found.base !== 'nya' || gap !== 'space') {
      const { name, isThing, isPhrase, pairs } = found;
      terms.push({ name, isThing, isPhrase, pairs, gap, start: at });
      words.push(found);
      gap = 'space';
    }
    at = end;
  }
  return joinPhrases(terms, words);
}

// `test` makes no match object, and an import reads ten million words.
function endOf(sticky: RegExp, text: string, at: number): number {
  sticky.lastIndex = at;
  return sticky.test(text) ? sticky.lastIndex : at;
}

function widened(gap: Gap, char: string, standsAlone: boolean): Gap {
  if (gap === 'stop' || STOPS.includes(char)) return 'stop';
  if (gap === 'comma' || COMMAS.includes(char) || (char === '-' && standsAlone)) return 'comma';
  return char === '-' || char.trim() === '' ? gap : 'mark';
}

function joinPhrases(terms: Term[], words: readonly Word[]): Term[] {
  const follows = ({ rest }: Phrase, at: number): boolean => {
    for (let n = 0; n < rest.length; n++) {
      if (words[at + n + 1]?.base !== rest[n] || terms[at + n + 1]!.gap !== 'space') return false;
    }
    return true;
  };
  let kept = 0;
  for (let at = 0; at < words.length; at++) {
    const term = terms[at]!;
    terms[kept++] = term;
    for (const phrase of words[at]!.starts) {
      if (!follows(phrase, at)) continue;
      Object.assign(term, phrase.meaning);
      at += phrase.rest.length;
      break;
    }
  }
  terms.length = kept;
  return terms;
}
