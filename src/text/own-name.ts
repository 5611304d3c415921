import { entries } from './lexicon/lists.js';
import { DISHES } from './lexicon/things-english.js';
import { abbreviates, oneSlipApart } from './spelling.js';
import { termsOf } from './terms.js';
import { vocabulary } from './vocabulary.js';

const DISH_NAMES = new Set(entries(DISHES));

/** A shop's title runs on into features ("Reader with light, 8 GB"), and those are fair topics. */
const AFTER_THE_NAME = /(?:[,(:|]| [-–] | with | for ).*/is;

/** Returns a test for topics that only repeat the subject's name, a part of it, or a nickname for it. */
export function ownNameTest(subject: string): (topic: string) => boolean {
  const { listed } = vocabulary();
  const name = subject.replace(AFTER_THE_NAME, '').replace(/^[@#]/, '');
  const written: string[] = name.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
  const parts = new Set([...written, ...termsOf(name).map((term) => term.name)]);
  const spellings = [...written, written.join('')];

  const isPart = (word: string): boolean => parts.has(word) && !DISH_NAMES.has(word);
  // Everyday words are spared: "food" is a topic for com.example.foodfox, but "fox" is not.
  const isNickname = (word: string): boolean =>
    !listed.has(word) &&
    spellings.some(
      (spelling) =>
        spelling.startsWith(word) ||
        spelling.endsWith(word) ||
        (word.length >= 5 && oneSlipApart(word, spelling)) ||
        (word.length >= 4 && written.includes(spelling) && abbreviates(word, spelling)),
    );

  return (topic) => {
    if (listed.has(topic)) return isPart(topic);
    const words = topic.split(' ');
    return words.every(isPart) || words.some(isNickname) || isNickname(words.join(''));
  };
}
