import { type Term, termsOf } from './terms.js';

/** Keeps a stored review small, however long its text. */
const MOST_TOPICS = 200;

/** Indonesian uses these English words interchangeably with its own, and one topic should not be listed twice. */
const INDONESIAN_FOR = new Map([
  ['cancellation', 'pembatalan'],
  ['order', 'pesanan'],
]);

/** The things that some terms mention, each once: every word or set phrase, and every two such words side by side. */
export function topicsOf(terms: readonly Term[], lang?: string): string[] {
  const nameOf = ({ name }: Term): string => (lang === 'id' && INDONESIAN_FOR.get(name)) || name;
  const topics = new Set<string>();
  for (let at = 0; at < terms.length && topics.size < MOST_TOPICS; at++) {
    const term = terms[at]!;
    if (!term.isThing) continue;
    topics.add(nameOf(term));
    const before = terms[at - 1];
    if (before?.isThing && term.gap === 'space' && nameOf(before) !== nameOf(term)) {
      if (!before.name.includes(' ') && !term.name.includes(' ')) topics.add(`${nameOf(before)} ${nameOf(term)}`);
    }
  }
  return [...topics];
}

/** The stored spellings of a topic that a user typed: "Log-ins" gives "login". */
export function topicsMeant(typed: string): string[] {
  const names = termsOf(typed).map((term) => term.name);
  const indonesian = names.map((name) => INDONESIAN_FOR.get(name) ?? name);
  return [...new Set([names.join(' '), indonesian.join(' ')])];
}
