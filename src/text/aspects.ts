import type { Clause } from './clauses.js';
import { ASPECT_SETS, type AspectSet } from './lexicon/aspect-sets.js';
import { entries, namedEntries } from './lexicon/lists.js';
import { DISHES } from './lexicon/things-english.js';
import { type Term, termsOf } from './terms.js';
import { isFood } from './vocabulary.js';

export interface AspectSettings {
  /** The user's own aspects, and more terms for shipped ones. */
  aspects: Readonly<Record<string, readonly string[]>>;
  /** The shipped sets to use. Without it, each review's source decides. */
  aspectSets?: readonly AspectSet[] | undefined;
}

/** For each clause of one review, the aspects it mentions. */
export type AspectFinder = (clauses: readonly Clause[], source?: string) => string[][];

interface Cue {
  aspect: string;
  /** The terms that must follow the one it is filed under. */
  rest: string[];
  set: AspectSet | 'own';
  /** Counts only in a clause that mentions no aspect outright. */
  hint: boolean;
}

const SOME_FOOD: Cue = { aspect: 'food', rest: [], set: 'restaurants', hint: true };

const ALL_SETS = Object.keys(ASPECT_SETS) as AspectSet[];
const SETS_OF_SOURCE = new Map<string | undefined, AspectSet[]>([
  ['google-play', ['apps']],
  ['app-store', ['apps']],
  ['yelp', ['restaurants']],
  ['amazon', ['products']],
]);

/** Scripts written without spaces, and emoji, are looked for in the text itself. */
const UNSPACED =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Thai}\p{sc=Khmer}\p{sc=Lao}\p{sc=Myanmar}]/u;

export function createAspectFinder(settings: AspectSettings): AspectFinder {
  const cues = new Map<string, Cue[]>();
  const literals: { aspect: string; literal: string }[] = [];
  const file = ([first, ...rest]: string[], cue: Omit<Cue, 'rest'>): void => {
    cues.set(first!, [...(cues.get(first!) ?? []), { ...cue, rest }]);
  };
  const namesOf = (written: string): string[] => termsOf(written).map((term) => term.name);

  for (const set of settings.aspectSets ?? ALL_SETS) {
    for (const [aspect, terms] of namedEntries(ASPECT_SETS[set])) {
      for (const term of terms) file(namesOf(term), { aspect, set, hint: term.endsWith('?') });
    }
    if (set !== 'restaurants') continue;
    for (const dish of entries(DISHES)) file([dish], { aspect: 'food', set, hint: false });
  }
  for (const [aspect, terms] of Object.entries(settings.aspects)) {
    for (const term of terms) {
      if (UNSPACED.test(term) || namesOf(term).length === 0) literals.push({ aspect, literal: term.toLowerCase() });
      else file(namesOf(term), { aspect, set: 'own', hint: false });
    }
  }

  /** The cues that match at each term that has any. */
  function matchesIn(terms: readonly Term[], withFoods: boolean): Cue[][] {
    const matches: Cue[][] = [];
    for (let at = 0; at < terms.length; at++) {
      const { name, isThing, isPhrase } = terms[at]!;
      const found = cues.get(name)?.filter(({ rest }) => rest.every((next, n) => terms[at + n + 1]?.name === next));
      if (found?.length) matches.push(found);
      else if (withFoods && isThing && isFood(name)) matches.push([SOME_FOOD]);
      if (!isPhrase) continue;
      // A set phrase hides its words: "delivery fee" is about both, unless it is a cue itself.
      const shipped = found?.some(({ set }) => set !== 'own');
      for (const word of name.split(' ')) {
        matches.push(cues.get(word)?.filter(({ rest, set }) => rest.length === 0 && (set === 'own' || !shipped)) ?? []);
      }
    }
    return matches;
  }

  return (clauses, source) => {
    const allowed = settings.aspectSets ?? SETS_OF_SOURCE.get(source) ?? ALL_SETS;
    const matches = clauses.map((clause) => matchesIn(clause.terms, allowed.includes('restaurants')));
    const sets = bestFitFirst(allowed, matches);
    return matches.map((ofClause, index) => {
      const named: string[] = [];
      const hinted: string[] = [];
      for (const rivals of ofClause) {
        for (const cue of rivals) if (cue.set === 'own') named.push(cue.aspect);
        const cue = shippedCue(rivals, sets);
        if (cue) (cue.hint ? hinted : named).push(cue.aspect);
      }
      for (const { aspect, literal } of literals) {
        if (clauses[index]!.text.toLowerCase().includes(literal)) named.push(aspect);
      }
      return named.length > 0 ? named : hinted;
    });
  };
}

/** "The server" is staff or a computer, depending on what else the review mentions. */
function bestFitFirst(sets: readonly AspectSet[], matches: readonly Cue[][][]): readonly AspectSet[] {
  if (sets.length < 2) return sets;
  const votes = { apps: 0, restaurants: 0, products: 0, own: 0 };
  for (const ofClause of matches) {
    for (const rivals of ofClause) for (const cue of rivals) votes[cue.set] += cue.hint ? 1 : 2;
  }
  return sets.toSorted((a, b) => votes[b] - votes[a]);
}

/** Hints are only trusted from the set that fits best. */
function shippedCue(rivals: readonly Cue[], sets: readonly AspectSet[]): Cue | undefined {
  for (const set of sets) {
    const cue = rivals.find((rival) => rival.set === set && (!rival.hint || set === sets[0]));
    if (cue) return cue;
  }
  return undefined;
}
