import { entries } from './lexicon/lists.js';
import type { Term } from './terms.js';

export interface Clause {
  /** Without the "but" that led to it, which the models would take for a complaint. */
  text: string;
  terms: Term[];
  /** It is set against the clause before it. */
  contrasts: boolean;
}

const words = (list: string): Set<string> => new Set(entries(list));

const CONTRASTS = words(`but, however, whereas, except, unfortunately, sadly, tapi, tetapi, tp, tpi, namun, cuma, cuman,
  sedangkan, padahal, kecuali`);
/** These may also open a sentence, and then the contrast comes at the next comma. */
const CONCESSIONS = words('although, though, despite, walaupun, walau, meskipun, meski, biarpun');
const JOINS = words('and, while, yet, dan, serta, terus');
/** "Nothing but trouble" and "bukan cuma mahal" set nothing against anything. */
const NO_CONTRAST_AFTER = words('nothing, anything, everything, bukan, tidak, gak, ga');
/** These say nothing about a thing: "and the service too" is not a clause. */
const LIGHT =
  words(`the, a, an, my, our, their, your, its, this, that, some, all, of, for, with, in, on, at, to, as, so,
  also, too, well, especially, even, other, or, juga, pun, yang, yg, di, ini, itu`);

/** The rest of a very long text stays in one piece. */
const MOST_CLAUSES = 60;

/** Splits at the ends of sentences, at contrasts, and at a comma or "and" that has a statement on both sides. */
export function clausesOf(text: string, terms: readonly Term[]): Clause[] {
  const clauses: Clause[] = [];
  let first = 0;
  let start = 0;
  let contrasts = false;
  let conceding = false;
  let hasThing = false;
  let hasPredicate = false;
  const close = (at: number, next: number): void => {
    if (at > first) {
      clauses.push({ text: text.slice(start, terms[at]!.start), terms: terms.slice(first, at), contrasts });
      contrasts = conceding = hasThing = hasPredicate = false;
    }
    first = next;
    start = terms[next]!.start;
  };

  for (let at = 0; at < terms.length && clauses.length < MOST_CLAUSES - 1; at++) {
    const term = terms[at]!;
    const turns =
      CONTRASTS.has(term.name) || CONCESSIONS.has(term.name) || (term.name === 'while' && term.gap === 'stop');
    const continues = at + 1 < terms.length && terms[at + 1]!.gap !== 'stop';
    if (turns && continues && !(term.gap === 'space' && NO_CONTRAST_AFTER.has(terms[at - 1]!.name))) {
      close(at, at + 1);
      conceding = term.gap === 'stop' && !CONTRASTS.has(term.name);
      contrasts = !conceding && clauses.length > 0;
      continue;
    }
    if (at > first) {
      const joins = JOINS.has(term.name) && continues;
      if (term.gap === 'stop') close(at, at);
      else if (term.gap === 'comma' && conceding) {
        close(at, at);
        contrasts = true;
      } else if (
        (joins || term.gap === 'comma') &&
        hasThing &&
        hasPredicate &&
        isStatement(terms, at + Number(joins))
      ) {
        close(at, at + Number(joins));
        if (joins) continue;
      }
    }
    hasThing ||= term.isThing;
    hasPredicate ||= isPredicate(term);
  }
  clauses.push({ text: text.slice(start), terms: terms.slice(first), contrasts });
  return clauses;
}

/** Things that say something themselves, as in "the app crashes". */
const EVENTS = words('crash, freeze, lag, error, bug, glitch');

function isPredicate({ name, isThing }: Term): boolean {
  return isThing ? EVENTS.has(name) : !LIGHT.has(name) && !JOINS.has(name);
}

/** Whether the terms from here to the next possible split name a thing and say something about it. */
function isStatement(terms: readonly Term[], from: number): boolean {
  let hasThing = false;
  let hasPredicate = false;
  for (let at = from; at < terms.length; at++) {
    const term = terms[at]!;
    if (at > from && (term.gap === 'stop' || term.gap === 'comma' || JOINS.has(term.name) || CONTRASTS.has(term.name)))
      break;
    hasThing ||= term.isThing;
    hasPredicate ||= isPredicate(term);
    if (hasThing && hasPredicate) return true;
  }
  return false;
}
