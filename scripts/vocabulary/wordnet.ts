import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** What WordNet's senses of a word add up to. */
export interface Entry {
  /** Shares of its use, from 0 to 1. */
  noun: number;
  describing: number;
  /** Its commonest sense as a noun is something that a team could point at, not a feeling, a time or a city. */
  concrete: boolean;
  food: boolean;
  /** It occurs in WordNet's sense-tagged texts, so it is not obscure. */
  attested: boolean;
}

// The numbers of WordNet's lexicographer files: see lexnames(5WN).
const FOOD = 13;
const CONCRETE = new Set([4, 5, 6, 7, 8, 9, 10, 11, FOOD, 14, 15, 17, 18, 19, 20, 21, 22, 27]);
const PLACES_AND_PEOPLE = new Set([10, 15, 17, 18]);
const NOUN = 1;
const VERB = 2;

/** Reads the one-word entries of a WordNet `dict` folder. */
export function readWordNet(folder: string): Map<string, Entry> {
  const senses = new Map<string, { type: number; file: number; rank: number; uses: number; proper: boolean }[]>();
  // A sense's offset is where its line starts in this file, which alone keeps the capitals.
  const nounData = readFileSync(join(folder, 'data.noun'), 'latin1');
  const index = readFileSync(join(folder, 'index.sense'), 'utf8');
  for (const [, word, type, file, offset, rank, uses] of index.matchAll(
    /^([a-z]+)%(\d):(\d+)\S* (\d+) (\d+) (\d+)/gm,
  )) {
    const line = Number(type) === NOUN ? nounData.slice(Number(offset), nounData.indexOf('|', Number(offset))) : '';
    const proper = !line.includes(` ${word} `);
    const sense = { type: Number(type), file: Number(file), rank: Number(rank), uses: Number(uses), proper };
    senses.set(word!, [...(senses.get(word!) ?? []), sense]);
  }
  return new Map(
    Array.from(senses, ([word, all]) => {
      const weight = (some: typeof all): number => some.reduce((sum, { uses, rank }) => sum + uses + 1 / rank, 0);
      const nouns = all.filter(({ type }) => type === NOUN).sort((a, b) => a.rank - b.rank);
      const entry = {
        noun: weight(nouns) / weight(all),
        describing: weight(all.filter(({ type }) => type > VERB)) / weight(all),
        concrete: CONCRETE.has(nouns[0]?.file ?? 0) && !(nouns[0]!.proper && PLACES_AND_PEOPLE.has(nouns[0]!.file)),
        // Many foods are listed first as the plant or the animal.
        food: nouns.some(({ file, rank }) => file === FOOD && (rank === 1 || (rank <= 3 && isAlive(nouns[0]!.file)))),
        attested: all.some(({ uses }) => uses > 0),
      };
      return [word, entry];
    }),
  );
}

function isAlive(file: number): boolean {
  return file === 5 || file === 20;
}

/** The notice that heads each of WordNet's files, and that must travel with anything derived from them. */
export function wordNetLicence(folder: string): string[] {
  const lines = readFileSync(join(folder, 'index.adv'), 'utf8').split('\n');
  return lines.filter((line) => line.startsWith('  ')).map((line) => line.replace(/^\s*\d+/, '').trim());
}
