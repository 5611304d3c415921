import { entries, wordsByKind } from './lexicon/lists.js';
import { opinionsIn } from './opinion.js';
import type { Term } from './terms.js';

export interface Clause {
  /** Without the "but" that led to it, which the models would take for a complaint. */
  text: string;
  terms: Term[];
  /** It is set against the clause before it. */
  contrasts: boolean;
}

const WORDS_BY_ROLE = {
  contrast: `but, however, whereas, except, unfortunately, sadly, tapi, tetapi, tp, tpi, namun, cuma, cuman, sedangkan,
    padahal, kecuali, sayangnya`,
  /** These may also open a sentence, and then the contrast comes at the next comma. */
  concession: 'although, though, despite, while, walaupun, walau, meskipun, meski, biarpun',
  join: 'and, yet, dan, serta, terus',
  /** These say nothing about a thing: "and the service too" is not a statement. */
  light: `the, a, an, my, our, their, your, its, this, that, some, all, of, for, with, in, on, at, to, as, so, also, too,
    well, especially, even, other, or, juga, pun, yang, yg, di, ini, itu`,
  /** Too vague to be topics, but a statement can be about them. */
  thing: 'place, app, application, product, experience, everything, aplikasi, apk, tempat',
  /** Things that are a statement in themselves, as in "the app crashes". */
  event: 'crash, freeze, lag, error, bug, glitch',
};

type Role = keyof typeof WORDS_BY_ROLE | 'predicate';

const ROLES = wordsByKind(WORDS_BY_ROLE);

/** "Nothing but trouble" and "bukan cuma mahal" set nothing against anything. */
const NO_CONTRAST_AFTER = new Set(entries('nothing, anything, everything, bukan, tidak, gak, ga'));

/** The rest of a very long text stays in one piece. */
const MOST_CLAUSES = 60;

/**
 * Splits at the ends of sentences, at contrasts, at a comma or "and" that has a statement on both sides, and where
 * praise of one thing runs on into blame of another.
 */
export function clausesOf(text: string, terms: readonly Term[]): Clause[] {
  const roles = rolesOf(terms);
  const turns = turnsOf(terms, roles);
  const clauses: Clause[] = [];
  let first = 0;
  let start = 0;
  let contrasts = false;
  let conceding = false;
  /** Ends the clause before one term and starts the next at another. */
  const split = (before: number, next: number): void => {
    if (before > first) {
      clauses.push({ text: text.slice(start, terms[before]!.start), terms: terms.slice(first, before), contrasts });
      contrasts = conceding = false;
    }
    first = next;
    start = terms[next]!.start;
  };
  /** Where the stretch that starts here may next be split. */
  const stretchEnd = (from: number): number => {
    let at = from + 1;
    while (at < terms.length && terms[at]!.gap !== 'stop' && terms[at]!.gap !== 'comma' && !LINKS.includes(roles[at]!))
      at++;
    return at;
  };

  for (let at = 0; at < terms.length && clauses.length < MOST_CLAUSES - 1; at++) {
    const { gap } = terms[at]!;
    const role = roles[at]!;
    if (role === 'contrast' || role === 'concession') {
      split(at, at + 1);
      conceding = role === 'concession' && gap === 'stop';
      contrasts = !conceding && clauses.length > 0;
    } else if (at === first) continue;
    else if (gap === 'stop') split(at, at);
    else if (gap === 'comma' && conceding) {
      split(at, at);
      contrasts = true;
    } else if (gap === 'comma' || role === 'join') {
      const next = role === 'join' ? at + 1 : at;
      if (isStatement(roles, next, stretchEnd(next)) && isStatement(roles, first, at)) split(at, next);
    } else if (turns.has(at) && isStatement(roles, first, at)) {
      split(at, at);
      contrasts = true;
    }
  }
  clauses.push({ text: text.slice(start), terms: terms.slice(first), contrasts });
  return clauses;
}

const LINKS: readonly Role[] = ['contrast', 'concession', 'join'];

function rolesOf(terms: readonly Term[]): Role[] {
  return terms.map(({ name, isThing, gap }, at) => {
    const role = ROLES.get(name);
    if (role === undefined) return isThing ? 'thing' : 'predicate';
    if (!LINKS.includes(role)) return role;
    // A last word, as in "it was cold though", links nothing.
    if ((terms[at + 1]?.gap ?? 'stop') === 'stop') return 'light';
    if (gap === 'space' && NO_CONTRAST_AFTER.has(terms[at - 1]!.name)) return 'light';
    // "Tables and chairs" are one subject.
    if (name === 'and' && gap === 'space' && terms[at - 1]!.isThing && terms[at + 1]!.isThing) return 'light';
    // Within a sentence it is more often about time: "it froze while paying".
    return name === 'while' && gap !== 'stop' ? 'join' : role;
  });
}

/** Where, with no mark or linking word, an opinion of one thing gives way to the opposite of another. */
function turnsOf(terms: readonly Term[], roles: readonly Role[]): Set<number> {
  const opinions = opinionsIn(terms);
  const turns = new Set<number>();
  let run: Run | undefined;
  for (let next = 1; next < opinions.length; next++) {
    const [before, after] = [opinions[next - 1]!, opinions[next]!];
    if (before.value * after.value > 0) continue;
    if (!run || before.at >= run.end) run = runAround(before.at, terms, roles);
    const { end, firstThing, lastThing } = run;
    if (end <= after.at) continue;
    let pastThings = before.at + 1;
    while (pastThings < after.at && roles[pastThings] === 'thing') pastThings++;
    // "Good food | bad service", but "makanan sedap | harga mahal".
    const opinionLeads = firstThing >= before.at || (pastThings < after.at && lastThing >= pastThings);
    const turn = opinionLeads ? pastThings : before.at + 1;
    if (firstThing < turn && lastThing >= turn) turns.add(turn);
  }
  return turns;
}

/** Terms with no mark or linking word between them. If none is a thing, both places are -1. */
interface Run {
  end: number;
  firstThing: number;
  lastThing: number;
}

function runAround(at: number, terms: readonly Term[], roles: readonly Role[]): Run {
  const runsOn = (place: number): boolean => terms[place]?.gap === 'space' && !LINKS.includes(roles[place]!);
  let [start, end] = [at, at + 1];
  while (runsOn(start)) start--;
  while (runsOn(end)) end++;
  const own = roles.slice(start, end);
  const placeOf = (index: number): number => (index < 0 ? -1 : start + index);
  return { end, firstThing: placeOf(own.indexOf('thing')), lastThing: placeOf(own.lastIndexOf('thing')) };
}

/** Whether some terms name a thing and say something about it. */
function isStatement(roles: readonly Role[], from: number, to: number): boolean {
  let hasThing = false;
  let hasPredicate = false;
  for (let at = from; at < to && !(hasThing && hasPredicate); at++) {
    hasThing ||= roles[at] === 'thing' || roles[at] === 'event';
    hasPredicate ||= roles[at] === 'predicate' || roles[at] === 'event';
  }
  return hasThing && hasPredicate;
}
