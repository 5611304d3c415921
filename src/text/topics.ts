import { type Term, termsOf } from './terms.js';

/** Keeps a stored review small, however long its text. */
const MOST_TOPICS = 200;

/** Indonesian uses these English words interchangeably with its own, and one topic should not be listed twice. */
const INDONESIAN_FOR = new Map([
  ['cancellation', 'pembatalan'],
  ['order', 'pesanan'],
]);

/** The things that some terms mention, each once: every word or set phrase, and every two such words side by side. */
export function topicsOf(terms: readonly Term[], lang?: string, ignored?: ReadonlySet<string>): string[] {
  const topics: string[] = [];
  const add = (topic: string): void => {
    if (!topics.includes(topic) && !ignored?.has(topic) && topics.length < MOST_TOPICS) topics.push(topic);
  };
  let before: string | undefined;
  for (const { name, isThing, pairs, gap } of terms) {
    const topic = isThing ? (lang === 'id' && INDONESIAN_FOR.get(name)) || name : undefined;
    const word = pairs && topic === name && !ignored?.has(name) ? name : undefined;
    if (topic !== undefined) add(topic);
    if (word && before && before !== word && gap === 'space') add(`${before} ${word}`);
    before = word;
  }
  return topics;
}

/** The stored spellings of a topic that a user typed: "Log-ins" gives "login". */
export function topicsMeant(typed: string): string[] {
  const names = termsOf(typed).map((term) => term.name);
  const indonesian = names.map((name) => INDONESIAN_FOR.get(name) ?? name);
  return [...new Set([names.join(' '), indonesian.join(' ')])];
}
