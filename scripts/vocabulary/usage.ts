import { detectLanguage } from '../../src/text/language.js';

/** How a corpus uses one word. */
export interface Usage {
  english: number;
  /** Malay and Indonesian. */
  malay: number;
  /** The Malay part of that, which is small. */
  malaysian: number;
  other: number;
  /** English uses between a determiner and the end of a phrase: "the _ is", "my _." */
  asNoun: number;
  /** Malay or Indonesian uses after a word that only verbs and adjectives follow: "tidak _", "sangat _". */
  asPredicate: number;
}

const words = (list: string): Set<string> => new Set(list.split(' '));
const DETERMINERS = words('the a an my your their our its his her no any');
const PHRASE_ENDS = words(". , ! ? is was are were has have and but or to of for in on at with that it i doesn't does");
const BEFORE_PREDICATES = words('tidak tak gak ga gk nggak tdk sangat kurang terlalu bisa boleh mau nak sudah udah di');

export function countUsage(texts: Iterable<string>): Map<string, Usage> {
  const usages = new Map<string, Usage>();
  for (const text of texts) {
    const language = detectLanguage(text);
    const group = language === 'en' ? 'english' : language === 'ms' || language === 'id' ? 'malay' : 'other';
    const tokens =
      text
        .toLowerCase()
        .replaceAll('’', "'")
        .match(/[\p{L}\p{N}]+(?:'\p{L}+)?|[.,!?]/gu) ?? [];
    for (const [at, token] of tokens.entries()) {
      if (!/^\p{sc=Latin}{1,24}$/u.test(token)) continue;
      const usage = usages.get(token) ?? { english: 0, malay: 0, malaysian: 0, other: 0, asNoun: 0, asPredicate: 0 };
      usages.set(token, usage);
      usage[group]++;
      if (language === 'ms') usage.malaysian++;
      const before = tokens[at - 1] ?? '';
      if (group === 'english' && DETERMINERS.has(before) && PHRASE_ENDS.has(tokens[at + 1] ?? '.')) usage.asNoun++;
      if (group === 'malay' && BEFORE_PREDICATES.has(before)) usage.asPredicate++;
    }
  }
  return usages;
}
