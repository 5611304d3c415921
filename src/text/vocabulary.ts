import { FOODS, NOT_THINGS, THINGS, TYPOS } from './lexicon/generated.js';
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
  foods: readonly string[];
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
  const foods = FOODS.trim().split(/\s/);
  const known = new Map<string, string | null>();
  for (const word of NOT_THINGS.trim().split(/\s/)) known.set(word, null);
  for (const word of [...THINGS.trim().split(/\s/), ...foods]) known.set(word, word);
  for (const [spelling, topic] of listed) known.set(spelling, topic);
  const typos = new Map(
    TYPOS.trim()
      .split(/\s/)
      .map((pair) => pair.split('>') as [string, string]),
  );

  /** Two steps reach "harga" from "harganyaaa", and "driver" from "drivers'". */
  const find = (form: string, steps: number): Word | undefined => {
    const base = typos.get(form) ?? form;
    const topic = known.get(base);
    if (topic !== undefined) return { base, topic };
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
  return { word, phrases, listed: new Set(listed.values()), foods };
}
