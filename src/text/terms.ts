import { vocabulary } from './vocabulary.js';

/** What stands between a term and the one before it. */
export type Gap = 'space' | 'mark' | 'comma' | 'stop';

/** A word, or a listed phrase such as "log in". Topics, clauses and aspects are all read from a text's terms. */
export interface Term {
  /** Its topic, or else its base form. Variants of one term have the same name. */
  name: string;
  isThing: boolean;
  gap: Gap;
  /** Where it is in the text. */
  start: number;
  end: number;
}

const PIECE = new RegExp(
  [
    // Links, @names and #tags hold no topics.
    /(https?:\/\/\S+|www\.\S+|[@#][\w.]*\w|&\w{2,6};)/,
    /(\d+(?:[.,:]\d+)+|[\p{L}\p{N}][\p{L}\p{M}\p{N}]*(?:['’]\p{L}+)?)/u,
    /([.!?;\n…。！？；])/,
    /([,:()，、–—]| - )/,
    /[^\s-]/,
  ]
    .map((part) => part.source)
    .join('|'),
  'gu',
);

export function termsOf(text: string): Term[] {
  const { word, phrases } = vocabulary();
  const words: Term[] = [];
  const bases: string[] = [];
  let gap: Gap = 'stop';
  PIECE.lastIndex = 0;
  for (let piece = PIECE.exec(text); piece; piece = PIECE.exec(text)) {
    if (piece[2] !== undefined) {
      const { base, topic } = word(piece[2]);
      // Often written apart, as in "driver nya", where it would come between the words of a phrase.
      if (base === 'nya' && gap === 'space') continue;
      words.push({ name: topic ?? base, isThing: topic !== null, gap, start: piece.index, end: PIECE.lastIndex });
      bases.push(base);
      gap = 'space';
    } else if (piece[3] !== undefined) gap = 'stop';
    else if (piece[4] !== undefined && gap !== 'stop') gap = 'comma';
    else if (gap === 'space') gap = 'mark';
  }

  const terms: Term[] = [];
  for (let at = 0; at < words.length; at++) {
    const term = words[at]!;
    const phrase = phrases
      .get(bases[at]!)
      ?.find(({ rest }) => rest.every((base, n) => bases[at + n + 1] === base && words[at + n + 1]!.gap === 'space'));
    if (phrase) {
      term.name = phrase.topic ?? `${bases[at]} ${phrase.rest.join(' ')}`;
      term.isThing = phrase.topic !== null;
      at += phrase.rest.length;
      term.end = words[at]!.end;
    }
    terms.push(term);
  }
  return terms;
}
