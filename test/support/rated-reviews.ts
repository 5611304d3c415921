import { seededRandom } from '../../src/sentiment/training/random.js';

// Invented words, which no shipped model knows: only training on these reviews can teach them.
const VERDICTS = [
  ['zorvik', 'plemqua'],
  ['vudjek', 'kwomtz'],
  ['fyxzal', 'brujvo'],
];
const FILLER = 'the parcel kettle lamp came on monday in a blue box with two cables and one manual'.split(' ');

/** Synthetic reviews in which one word gives the sentiment away. Half are positive and a fifth neutral. */
export function ratedReviews(count: number) {
  const random = seededRandom(7);
  const pick = (words: string[]) => words[Math.floor(random() * words.length)]!;
  return Array.from({ length: count }, (_, index) => {
    const label = [0, 0, 0, 1, 1, 2, 2, 2, 2, 2][index % 10]!;
    const words = Array.from({ length: 2 + random() * 10 }, () => pick(FILLER));
    words.splice(random() * words.length, 0, pick(VERDICTS[label]!));
    return { text: words.join(' '), label, rating: 1 + 2 * label };
  });
}
