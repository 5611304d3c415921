// Writes src/text/lexicon/generated.ts: which words are things. See docs/insights.md.
// npx tsx scripts/vocabulary/build.ts CORPUS_FOLDER WORDNET_DICT_FOLDER
import { writeFileSync } from 'node:fs';
import { packagePath } from '../../src/package-root.js';
import { looksLikeThing, plainerForms } from '../../src/text/lexicon/guess.js';
import { listedSpellings } from '../../src/text/lexicon/lists.js';
import { abbreviates, oneSlipApart } from '../../src/text/spelling.js';
import { readCorpus } from '../models/corpus.js';
import { countUsage, type Usage } from './usage.js';
import { readWordNet, wordNetLicence } from './wordnet.js';

/** From this many uses on, the corpus outweighs the dictionary. */
const OFTEN = 40;
/** The names that apps give their services: a brand, and what the service does. */
const SERVICE_NAME = /^[a-z]{1,9}(?:pay|paylater|food|mart|ride|bike|send)$/;

const [corpusFolder, wordNetFolder] = process.argv.slice(2);
if (!wordNetFolder) throw new Error('Name the corpus folder and the WordNet dict folder.');
const wordNet = readWordNet(wordNetFolder);
const usages = countUsage(readCorpus(corpusFolder).training.map((review) => review.text));
const listed = listedSpellings();

const UNUSED: Usage = { english: 0, malay: 0, malaysian: 0, other: 0, asNoun: 0, asPredicate: 0 };
const usageOf = (word: string): Usage => usages.get(word) ?? UNUSED;
const usesOf = (word: string): number => usageOf(word).english + usageOf(word).malay + usageOf(word).other;
const frequent = [...usages.keys()].filter((word) => usesOf(word) >= 200).sort((a, b) => usesOf(b) - usesOf(a));

/** The far commoner word that this one is a slip or a shorthand for. */
function meantWord(word: string): string | undefined {
  const isMeant = (common: string): boolean =>
    usesOf(common) >= 20 * usesOf(word) &&
    (oneSlipApart(word, common) || (common.length === word.length + 2 && abbreviates(word, common)));
  return frequent.find(isMeant);
}

function isThing(word: string): boolean {
  const usage = usageOf(word);
  const entry = wordNet.get(word);
  const uses = usesOf(word);
  if (word.length < 3) return false;
  if (!entry && uses >= 10 && SERVICE_NAME.test(word)) return true;
  if (usage.other > usage.english + usage.malay && (!entry || uses >= OFTEN)) return false;
  if (usage.malay > usage.english && (!entry || uses >= 10)) {
    // The common words have been read, and the things among them listed. Of the rest, nouns take -nya.
    if (usage.malay >= OFTEN || usage.malaysian >= 4 || usage.asPredicate > 0.15 * usage.malay) return false;
    return looksLikeThing(word) && (usesOf(`${word}nya`) > 0 || /^pe.{3,}an$/.test(word)) && !meantWord(word);
  }
  const asNoun = usage.asNoun / Math.max(1, usage.english);
  if (!entry) return looksLikeThing(word) && asNoun >= 0.06 && !meantWord(word);
  if (!entry.concrete || entry.describing > 0.5) return false;
  if (usage.english >= OFTEN) return asNoun >= (entry.noun >= 0.5 ? 0.04 : 0.15);
  return entry.noun >= 0.5 || (entry.food && entry.describing === 0);
}

/** The known word that this one is a plural of, or is with a clitic or with stretched letters. */
function stemOf(word: string, forms: readonly string[]): string | undefined {
  const [stem] = forms.toSorted((a, b) => usesOf(b) - usesOf(a));
  if (stem === undefined) return undefined;
  const plural = word.endsWith('s') && !word.endsWith('ss') && stem.length > 2;
  const inflected = plural
    ? usesOf(word) <= 30 * (usesOf(stem) + 1)
    : !wordNet.has(word) && usesOf(word) <= usesOf(stem);
  return inflected ? stem : undefined;
}

const known = new Map<string, boolean>(Array.from(listed, ([spelling, topic]) => [spelling, topic !== null]));
const tables = { THINGS: [] as string[], FOODS: [] as string[], NOT_THINGS: [] as string[], SPELLINGS: [] as string[] };
const candidates = [...new Set([...wordNet.keys(), ...usages.keys()])].filter((word) => {
  const entry = wordNet.get(word);
  return entry ? entry.attested || entry.food || entry.describing > 0.5 || usesOf(word) > 0 : usesOf(word) >= 4;
});

for (const word of candidates.sort((a, b) => a.length - b.length)) {
  if (listed.has(word)) continue;
  const forms = plainerForms(word).filter((form) => known.has(form));
  const stem = stemOf(word, forms);
  // Inflections are undone when a text is read. Only those that would be undone wrongly need an entry.
  if (stem !== undefined && stem !== forms[0]) tables.SPELLINGS.push(`${word}>${stem}`);
  if (stem !== undefined) continue;
  const foreign = 2 * usageOf(word).other > usesOf(word);
  const meant = word.length >= 7 && !wordNet.has(word) && !foreign ? meantWord(word) : undefined;
  if (meant && listed.get(meant) && oneSlipApart(word, meant) && word[0] === meant[0] && looksLikeThing(word)) {
    tables.SPELLINGS.push(`${word}>${meant}`);
    continue;
  }
  const thing = isThing(word);
  // A word that would be guessed right needs an entry only if its inflections are likely to be met.
  const guessed = thing === looksLikeThing(word) && forms.length === 0;
  const food = thing && wordNet.get(word)?.food;
  if (guessed && !food && usesOf(word) < (thing ? 2 : OFTEN)) continue;
  known.set(word, thing);
  tables[food ? 'FOODS' : thing ? 'THINGS' : 'NOT_THINGS'].push(word);
}

const wrapped = (words: string[]): string =>
  words
    .sort()
    .join(' ')
    .replace(/(.{1,119})(?: |$)/g, '$1\n');
const source = [
  '// Written by scripts/vocabulary/build.ts from word counts and WordNet. To correct a word, list it in a file beside this.',
  `/*!\n${wordNetLicence(wordNetFolder).join('\n')}\n*/`,
  ...Object.entries(tables).map(([name, words]) => `\nexport const ${name}: string = \`\n${wrapped(words)}\`;`),
];
writeFileSync(packagePath('src/text/lexicon/generated.ts'), `${source.join('\n')}\n`);
for (const [name, words] of Object.entries(tables)) console.log(`${name}: ${words.length}`);
