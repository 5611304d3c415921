import { entries } from './lexicon/lists.js';
import { BLAME, NEGATIONS, PRAISE, WISHES } from './lexicon/opinions.js';
import type { Term } from './terms.js';

const POLARITY = new Map([
  ...entries(PRAISE).map((word) => [word, 1] as const),
  ...entries(BLAME).map((word) => [word, -1] as const),
]);
const NEGATION = new Set(entries(NEGATIONS));
const WISH = new Set(entries(WISHES));

/** A negation reaches over this many terms: "not all that good". */
const REACH = 3;

/** Words of praise less words of blame. "Not good" is blame, and "not bad" faint praise. */
export function opinionOf(terms: readonly Term[]): number {
  let opinion = 0;
  let negatedUntil = -1;
  let wishing = false;
  for (let at = 0; at < terms.length; at++) {
    const { name, gap } = terms[at]!;
    if (gap !== 'space') {
      negatedUntil = -1;
      wishing = false;
    }
    const polarity = POLARITY.get(name);
    if (polarity === undefined) {
      if (NEGATION.has(name)) negatedUntil = at + REACH;
      else if (WISH.has(name)) wishing = true;
    } else if (at <= negatedUntil) opinion += polarity > 0 ? -1 : 0.5;
    else if (!wishing || polarity < 0) opinion += polarity;
  }
  return opinion;
}
