import { FOODS, NOT_THINGS, SPELLINGS, THINGS } from './lexicon/generated.js';
import { looksLikeThing, plainerForms } from './lexicon/guess.js';
import { listedSpellings } from './lexicon/lists.js';

export interface Word {
  /** In lower case, without clitics, plural endings or stretched letters. Phrases are matched on this. */
  base: string;
  /** The topic it names on its own, if it names a thing. */
  topic: string | null;
}

export interface Vocabulary {
  /** Looks up a word as it was written. */
  word(written: string): Word;
  /** The listed phrases that start with a base form, longest first. */
  phrases: ReadonlyMap<string, readonly { rest: readonly string[]; topic: string | null }[]>;
  /** The topics that the lists name: everyday things, which nobody's name can claim. */
  listed: ReadonlySet<string | null>;
}

const MOST_REMEMBERED = 200_000;
const LONGEST_WORD = 40;

let shared: Vocabulary | undefined;

/** Built on first use, so that commands which read no text do not pay for it. */
export function vocabulary(): Vocabulary {
  shared ??= buildVocabulary();
  return shared;
}

function buildVocabulary(): Vocabulary {
  const listed = listedSpellings();

  const lookUp = (base: string): Word | undefined => {
    const topic = listed.get(base);
    if (topic !== undefined) return { base, topic };
    if (firstFrom(NOT_THINGS, base) === base) return { base, topic: null };
    return firstFrom(THINGS, base) === base || isFood(base) ? { base, topic: base } : undefined;
  };

  /** Two steps reach "harga" from "harganyaaa", and "driver" from "drivers's". */
  const find = (form: string, steps: number): Word | undefined => {
    const meant = listed.has(form) ? undefined : firstFrom(SPELLINGS, `${form}>`).split('>');
    const exact = lookUp(meant?.[0] === form ? meant[1]! : form);
    if (exact) return exact;
    for (const plainer of steps > 0 ? plainerForms(form) : []) {
      const found = find(plainer, steps - 1);
      if (found) return found;
    }
    return undefined;
  };

  const resolve = (written: string): Word => {
    const form = written.normalize('NFKC').toLowerCase().replaceAll('’', "'");
    if (form.length > LONGEST_WORD) return { base: form, topic: null };
    const found = find(form, 1) ?? find(form, 2);
    if (found) return found;
    const base = form.replace(/'s$|(?<=....)nya$|(?<=...[^aisu])s$/, '');
    return { base, topic: looksLikeThing(base) ? base : null };
  };

  const remembered = new Map<string, Word>();
  const word = (written: string): Word => {
    let found = remembered.get(written);
    if (!found) {
      if (remembered.size >= MOST_REMEMBERED) remembered.clear();
      found = resolve(written);
      remembered.set(written, found);
    }
    return found;
  };

  const phrases = new Map<string, { rest: string[]; topic: string | null }[]>();
  for (const [spelling, topic] of listed) {
    if (!spelling.includes(' ')) continue;
    const [first, ...rest] = spelling.split(' ').map((part) => word(part).base);
    const rivals = [...(phrases.get(first!) ?? []), { rest, topic }];
    phrases.set(
      first!,
      rivals.sort((a, b) => b.rest.length - a.rest.length),
    );
  }
  return { word, phrases, listed: new Set(listed.values()) };
}

export function isFood(word: string): boolean {
  return firstFrom(FOODS, word) === word;
}

/**
 * The first entry of a sorted, space-separated list that does not sort before `word`. Searching the text as it is
 * spares each command the work of putting 40,000 words in a Map.
 */
function firstFrom(list: string, word: string): string {
  let found = '';
  for (let low = 0, high = list.length; low < high; ) {
    let start = (low + high) >> 1;
    let end = start;
    while (start > low && list.charCodeAt(start - 1) > 32) start--;
    while (end < high && list.charCodeAt(end) > 32) end++;
    const entry = list.slice(start, end);
    if (entry < word) low = end + 1;
    else [found, high] = [entry, start];
  }
  return found;
}
