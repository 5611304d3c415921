import { wordsByKind } from './lexicon/lists.js';
import { BLAME, EXCESSES, NEGATIONS, PRAISE, WANTED, WISHES } from './lexicon/opinions.js';
import type { Term } from './terms.js';

const KINDS = wordsByKind({
  praise: PRAISE,
  blame: BLAME,
  negation: NEGATIONS,
  wish: WISHES,
  excess: EXCESSES,
  wanted: WANTED,
});

/** A negation reaches over this many terms: "not all that good". */
const REACH = 3;

export interface Opinion {
  /** The place of its last term. */
  at: number;
  /** Above zero for praise, and below for blame. */
  value: number;
}

/** Words of praise less words of blame. */
export function opinionOf(terms: readonly Term[]): number {
  return opinionsIn(terms).reduce((sum, { value }) => sum + value, 0);
}

/** "Not good" is blame, and "not bad" faint praise. */
export function opinionsIn(terms: readonly Term[]): Opinion[] {
  const opinions: Opinion[] = [];
  let negatedUntil = -1;
  let wishing = false;
  for (let at = 0; at < terms.length; at++) {
    const { name, gap } = terms[at]!;
    if (gap !== 'space') {
      negatedUntil = -1;
      wishing = false;
    }
    const kind = KINDS.get(name);
    if (kind === undefined) continue;
    const negated = at <= negatedUntil;
    if (kind === 'negation') negatedUntil = at + REACH;
    else if (kind === 'wish') wishing = true;
    else if (kind === 'blame') opinions.push({ at, value: negated ? 0.5 : -1 });
    else if (kind === 'excess') {
      if (!negated && isPlainWord(terms[at + 1])) opinions.push({ at: at + 1, value: -1 });
    } else if (negated) opinions.push({ at, value: -1 });
    else if (kind === 'praise' && !wishing) opinions.push({ at, value: 1 });
  }
  return opinions;
}

/** "Too good" and "too slow" speak for themselves, and in "the soup too." nothing follows. */
function isPlainWord(term: Term | undefined): boolean {
  return term?.gap === 'space' && !KINDS.has(term.name) && term.name !== 'and';
}
