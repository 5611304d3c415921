// Synthetic training reviews for what stars teach poorly: negation, a change of mind, emoji alone, and Malay, which is scarce.
import { seededRandom } from '../../../src/sentiment/training/random.js';
import { tokenize } from '../../../src/text/tokens.js';
import type { CorpusReview } from '../corpus.js';
import { EMOJI, ENGLISH, type Grammar, INDONESIAN, MALAY, MALAY_FOR } from './grammar.js';

export interface Synthetic {
  text: string;
  stars: number;
}

/** Stars to draw from. A denied fault is milder praise than a compliment, and a concession softens a verdict. */
const STARS = {
  good: [5, 5, 5, 4],
  fairlyGood: [5, 5, 5, 4, 4, 4, 4, 3],
  middling: [3, 3, 3, 3, 3, 2, 4],
  fairlyBad: [1, 1, 1, 1, 2, 2, 2, 3],
  bad: [1, 1, 1, 2],
};

class Generator {
  readonly random = seededRandom(1);

  pick<T>(items: readonly T[]): T {
    return items[Math.floor(this.random() * items.length)]!;
  }

  review(text: string, stars: number[]): Synthetic {
    return { text: text.replace(/ ([.,])/g, '$1') + this.pick(['', '', '', '.', '!']), stars: this.pick(stars) };
  }

  fill(grammar: Grammar, frames: string[], words: string[]): string {
    return this.pick(frames).replace(/\b[TAVN]\b/g, (slot) => this.pick(slot === 'T' ? grammar.things : words));
  }

  /** The same words affirmed and denied, so that the denial is all that tells the two apart. */
  statement(grammar: Grammar, positive: boolean, denied: boolean): string {
    const adjectives = [grammar.is, grammar.isNot, grammar.praise, grammar.blame] as const;
    const [yes, no, liked, disliked] = this.pick([
      adjectives,
      adjectives,
      adjectives,
      [grammar.does, grammar.doesNot, grammar.wanted, grammar.unwanted],
      [grammar.has, grammar.hasNot, grammar.goods, grammar.troubles],
    ]);
    return this.fill(grammar, denied ? no : yes, positive === denied ? disliked : liked);
  }

  negation(grammar: Grammar): Synthetic {
    if (this.random() < 0.02)
      return this.review(this.fill(grammar, grammar.is.slice(0, 2), grammar.middling), STARS.middling);
    const positive = this.random() < 0.5;
    const denied = this.random() < 0.6;
    const [good, bad] = denied ? [STARS.fairlyGood, STARS.fairlyBad] : [STARS.good, STARS.bad];
    return this.review(this.statement(grammar, positive, denied), positive ? good : bad);
  }

  /** `real` holds reviews that are clearly negative, then ones that are clearly positive. */
  contrast(grammar: Grammar, real: [string[], string[]]): Synthetic {
    const positive = this.random() < 0.4;
    const verdict = (good: boolean): string =>
      this.random() < 0.5 ? this.pick(real[Number(good)]!) : this.statement(grammar, good, this.random() < 0.2);
    const old =
      this.random() < 0.6
        ? this.fill(grammar, grammar.was, positive ? grammar.blame : grammar.praise)
        : this.fill(grammar, positive ? grammar.suffered : grammar.liked, grammar.troubles);
    const stars = positive ? STARS.fairlyGood : STARS.fairlyBad;
    const kind = this.random();
    if (kind < 0.2 && !positive) return this.review(`${old} ${this.pick(grammar.until)}`, stars);
    if (kind < 0.35) {
      const before = this.random() < 0.5 ? old : verdict(!positive);
      return this.review(
        `${before} ${this.pick(positive ? grammar.mended : grammar.spoilt)} ${verdict(positive)}`,
        stars,
      );
    }
    if (kind < 0.65) return this.review(`${old} ${this.pick(grammar.later)} ${verdict(positive)}`, stars);
    if (kind < 0.82) {
      const concession = this.statement(grammar, !positive, false);
      return this.review(`${concession} ${this.pick(grammar.but)} ${verdict(positive)}`, [...stars, 3]);
    }
    const earlier = Array.from({ length: 1 + this.random() ** 2 * 12 }, () => verdict(!positive)).join('. ');
    return this.review(`${earlier} ${this.pick(grammar.later)} ${verdict(positive)}. ${verdict(positive)}`, stars);
  }

  emoji(): Synthetic {
    const [faces, stars] = this.pick([
      [EMOJI.praise, STARS.good],
      [EMOJI.blame, STARS.bad],
      [EMOJI.blame, STARS.bad],
      [EMOJI.blame, STARS.bad],
      this.random() < 0.3 ? [EMOJI.middling, STARS.middling] : [EMOJI.praise, STARS.good],
    ] as const);
    const run = (): string => this.pick(faces).repeat(this.pick([1, 1, 2, 3]));
    return { text: this.random() < 0.7 ? run() : run() + run(), stars: this.pick(stars) };
  }

  /** Malay words for Indonesian ones. */
  malay({ text, stars }: CorpusReview): Synthetic {
    const words = tokenize(text).map((token) => this.pick(MALAY_FOR.get(token) ?? [token]));
    return this.shortened({ text: words.join(' '), stars });
  }

  /** Drops vowels as people do in chat. */
  shortened({ text, stars }: Synthetic): Synthetic {
    const shorten = (word: string): string => (this.random() < 0.08 ? word.replace(/(?!^)[aeiou]/g, '') : word);
    return { text: text.replace(/\b[a-z]{4,7}\b/g, shorten), stars };
  }
}

/** Adds about a tenth to the corpus. */
export function augment(corpus: readonly CorpusReview[]): Synthetic[] {
  const generator = new Generator();
  const some = (share: number, make: () => Synthetic): Synthetic[] =>
    Array.from({ length: corpus.length * share }, make);
  const natural = corpus.filter((review) => !review.skewed);
  const synthetic = [some(0.003, () => generator.emoji())];
  for (const [lang, grammar, share] of [
    ['en', ENGLISH, 0.02],
    ['ms', MALAY, 0.01],
    ['id', INDONESIAN, 0.01],
  ] as const) {
    const short = natural.filter(
      (review) => review.lang === lang && review.text.length > 15 && review.text.length < 90,
    );
    const rated = (stars: number): string[] => short.filter((review) => review.stars === stars).map(({ text }) => text);
    const real: [string[], string[]] = [rated(1), rated(5)];
    synthetic.push(
      some(share, () =>
        lang === 'en' ? generator.negation(grammar) : generator.shortened(generator.negation(grammar)),
      ),
    );
    if (real.every((texts) => texts.length > 0))
      synthetic.push(some(share * 0.6, () => generator.contrast(grammar, real)));
  }
  const respelt = natural.filter(({ lang }) => lang === 'ms' || (lang === 'id' && generator.random() < 0.12));
  return [...synthetic.flat(), ...respelt.map((review) => generator.malay(review))];
}
