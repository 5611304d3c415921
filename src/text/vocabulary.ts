import { FOODS, NOT_THINGS, SPELLINGS, THINGS } from './lexicon/generated.js';
import { looksLikeThing, plainerForms } from './lexicon/guess.js';
import { listedSpellings } from './lexicon/lists.js';
import type { Term } from './terms.js';

type Meaning = Pick<Term, 'name' | 'isThing' | 'isPhrase' | 'pairs'>;

export interface Phrase {
  /** The base forms of its words after the first. */
  rest: readonly string[];
  meaning: Meaning;
}

export interface Word extends Meaning {
  /** In lower case, without clitics, plural endings or stretched letters. Phrases are matched on this. */
  base: string;
  /** The listed phrases that start with it, longest first. */
  starts: readonly Phrase[];
}

export interface Vocabulary {
  /** Looks up a word as it was written. */
  word(written: string): Word;
  /** The topics that the lists name: everyday things, which nobody's name can claim. */
  listed: ReadonlySet<string | null>;
}

/** A base form, and the topic it names if it names a thing. */
type Entry = [base: string, topic: string | null];
type Listed = ReadonlyMap<string, string | null>;

const MOST_REMEMBERED = 200_000;
const LONGEST_WORD = 40;
/** The generated lists hold nothing else. */
const LATIN = /^[a-zà-ɏḀ-ỿ]+$/;
const NO_PHRASES: readonly Phrase[] = [];

let shared: Vocabulary | undefined;

/** Built on first use, so that commands which read no text do not pay for it. */
export function vocabulary(): Vocabulary {
  shared ??= buildVocabulary(listedSpellings());
  return shared;
}

function buildVocabulary(listed: Listed): Vocabulary {
  const phrases = new Map<string, Phrase[]>();
  for (const [spelling, topic] of listed) {
    if (!spelling.includes(' ')) continue;
    const [first, ...rest] = spelling.split(' ').map((part) => entryOf(part, listed)[0]);
    const rivals = [...(phrases.get(first!) ?? []), { rest, meaning: meaningOf([spelling, topic]) }];
    phrases.set(
      first!,
      rivals.sort((a, b) => b.rest.length - a.rest.length),
    );
  }

  const remembered = new Map<string, Word>();
  const resolve = (form: string): Word => {
    const entry = entryOf(form, listed);
    const { name, isThing, isPhrase, pairs } = meaningOf(entry);
    return { name, isThing, isPhrase, pairs, base: entry[0], starts: phrases.get(entry[0]) ?? NO_PHRASES };
  };
  const word = (written: string): Word => {
    let found = remembered.get(written);
    if (!found) {
      if (remembered.size >= MOST_REMEMBERED) remembered.clear();
      const form = written.normalize('NFKC').toLowerCase().replaceAll('’', "'");
      found = remembered.get(form) ?? resolve(form);
      remembered.set(form, found).set(written, found);
    }
    return found;
  };
  return { word, listed: new Set(listed.values()) };
}

function meaningOf([base, topic]: Entry): Meaning {
  const name = topic ?? base;
  const isPhrase = name.includes(' ');
  const pairs = !isPhrase && name[0] === base[0] && Math.abs(name.length - base.length) <= 2;
  return { name, isThing: topic !== null, isPhrase, pairs };
}

function entryOf(form: string, listed: Listed): Entry {
  const exact = lookUp(form, listed);
  if (exact || form.length > LONGEST_WORD) return exact ?? [form, null];
  // Two steps reach "harga" from "harganyaaa".
  const once = plainerForms(form);
  const found = firstKnown(once, listed) ?? firstKnown(once.flatMap(plainerForms), listed);
  if (found) return found;
  const base = form.replace(/'s$|(?<=....)nya$|(?<=...[^aisu])s$/, '');
  return [base, looksLikeThing(base) ? base : null];
}

function firstKnown(forms: readonly string[], listed: Listed): Entry | undefined {
  for (const form of new Set(forms)) {
    const entry = lookUp(form, listed);
    if (entry) return entry;
  }
  return undefined;
}

function lookUp(form: string, listed: Listed): Entry | undefined {
  const topic = listed.get(form);
  if (topic !== undefined) return [form, topic];
  if (!LATIN.test(form)) return undefined;
  if (firstFrom(NOT_THINGS, form) === form) return [form, null];
  if (firstFrom(THINGS, form) === form || isFood(form)) return [form, form];
  const spelling = firstFrom(SPELLINGS, `${form}>`);
  return spelling.startsWith(`${form}>`) ? lookUp(spelling.slice(form.length + 1), listed) : undefined;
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
