// Says what the extra negative reviews are about, by comparing them with the subject's usual complaints.
import { compareText, type Keyed, type SentimentCounts, totalOf } from '../insights/counts.js';
import type { Rollup } from '../insights/rollup.js';
import { sumOverall, sumTable } from '../insights/rollup-sums.js';
import { distinctTopics } from '../insights/topics.js';
import type { StoredReview } from '../review/record.js';
import type { Cause, Explanation, Incident } from './alert.js';
import { excerpt } from './excerpt.js';

const TOPICS = 5;
const ASPECTS = 3;
const EXAMPLES = 3;
const NAME_LENGTH = 60;
const EXAMPLE_LENGTH = 280;
/** Among the hundreds of words in a day's complaints, chance alone takes some nearly to this weight. */
const CLEAR = 3;
/** A version that fewer of the earlier reviews name is new. */
const RARE = 0.1;

/** `reviews` are those of one window of the incident, and `earlier` the rollups of the weeks before it began. */
export function explain(
  subject: string,
  incident: Incident,
  reviews: readonly StoredReview[],
  earlier: readonly Rollup[],
): Explanation {
  const negative = reviews.filter(({ sentiment }) => sentiment === 'negative');
  const usualDay = incident.usualNegative / Math.max(1, sumOverall(earlier).negative);

  const mentions = negative.flatMap((review) => review.topics);
  const allTopics = counted(mentions, sumTable(earlier, 'topics'), usualDay);
  const allAspects = counted(negative.flatMap(complaintsOf), sumTable(earlier, 'aspects'), usualDay);
  const broad = ![...allTopics, ...allAspects].some((cause) => weightOf(cause) >= CLEAR);
  const ranked = (causes: Cause[]): Cause[] => (broad ? causes : risenOf(causes, negative.length));

  const named = ranked(allTopics).map((cause) => ({ cause, topic: cause.name, mentions: cause.negative }));
  const topics = distinctTopics(subject, named, TOPICS).map(({ cause }) => cause);
  const aspects = ranked(allAspects).slice(0, ASPECTS);

  const shown = ({ name, negative, usual }: Cause): Cause => ({
    name: excerpt(name, NAME_LENGTH),
    negative,
    usual: Math.round(usual * 10) / 10,
  });
  return {
    topics: topics.map(shown),
    aspects: aspects.map(shown),
    broad,
    version: versionBehind(reviews, sumTable(earlier, 'versions'), incident.usualShare),
    examples: examplesOf(negative, topics, aspects),
  };
}

function complaintsOf({ aspects }: StoredReview): string[] {
  return aspects.filter(({ sentiment }) => sentiment === 'negative').map(({ aspect }) => aspect);
}

/**
 * Poisson deviance, which grows with both the size and the steepness of a rise: a word that is always common does not
 * lead merely because there are more reviews. The half keeps a word never seen before from being infinitely surprising.
 */
function weightOf({ negative, usual }: Cause): number {
  const expected = usual + 0.5;
  return negative > expected ? negative * Math.log(negative / expected) - (negative - expected) : 0;
}

/** What is mentioned more than once, the commonest first. */
function counted(mentions: readonly string[], earlier: readonly Keyed<SentimentCounts>[], usualDay: number): Cause[] {
  const before = new Map(earlier.map((row) => [row.key, row.negative]));
  const counts = new Map<string, number>();
  for (const name of mentions) counts.set(name, (counts.get(name) ?? 0) + 1);
  return [...counts]
    .map(([name, negative]) => ({ name, negative, usual: (before.get(name) ?? 0) * usualDay }))
    .filter(({ negative }) => negative > 1)
    .sort((a, b) => b.negative - a.negative || compareText(a.name, b.name));
}

/** The most telling first. Among many reviews some words always come up twice, so a cause must be in a part of them. */
function risenOf(causes: readonly Cause[], reviews: number): Cause[] {
  const least = Math.min(reviews / 10, Math.sqrt(reviews) / 2);
  return causes
    .filter((cause) => cause.negative >= least && weightOf(cause) >= 0.5)
    .sort((a, b) => weightOf(b) - weightOf(a));
}

/** The version with the most negative reviews beyond the usual share. */
function versionBehind(
  reviews: readonly StoredReview[],
  earlier: readonly Keyed<SentimentCounts>[],
  usualShare: number,
): Explanation['version'] {
  const versions = new Map<string, { name: string; negative: number; total: number }>();
  for (const { version: name, sentiment } of reviews) {
    if (name === null) continue;
    const { negative = 0, total = 0 } = versions.get(name) ?? {};
    versions.set(name, { name, negative: negative + Number(sentiment === 'negative'), total: total + 1 });
  }
  const excessOf = ({ negative, total }: { negative: number; total: number }): number => negative - usualShare * total;
  const [worst] = [...versions.values()].sort((a, b) => excessOf(b) - excessOf(a) || compareText(a.name, b.name));
  const negative = reviews.filter(({ sentiment }) => sentiment === 'negative').length;
  // Naming a version that holds a sliver of the rise would send people after the wrong release.
  if (!worst || excessOf(worst) < Math.max(1, excessOf({ negative, total: reviews.length }) / 4)) return null;

  const known = earlier.reduce((sum, row) => sum + totalOf(row), 0);
  const own = earlier.find(({ key }) => key === worst.name);
  return { ...worst, name: excerpt(worst.name, NAME_LENGTH), isNew: (own ? totalOf(own) : 0) < RARE * known };
}

/** Different reviews that are about the causes, and can be read at a glance. */
function examplesOf(
  negative: readonly StoredReview[],
  topics: readonly Cause[],
  aspects: readonly Cause[],
): Explanation['examples'] {
  const weigh = (causes: readonly Cause[], names: readonly string[]): number =>
    causes.reduce((sum, { name }, rank) => sum + (names.includes(name) ? 4 / (rank + 1) : 0), 0);
  const scored = negative.map((review) => {
    const relevance = 1 + weigh(topics, review.topics) + weigh(aspects, complaintsOf(review));
    const { length } = review.text;
    const readable = Math.min(1, length / 40, (EXAMPLE_LENGTH / length) ** 2);
    const agreesWithStars = (review.rating ?? 1) <= 2 ? 1 : 0.5;
    return { review, score: relevance * readable * agreesWithStars * review.confidence };
  });
  scored.sort((a, b) => b.score - a.score || compareText(a.review.key, b.review.key));

  const seen = new Set<string>();
  const fresh: StoredReview[] = [];
  const repeats: StoredReview[] = [];
  for (const { review } of scored) {
    const words = review.text.toLowerCase();
    (seen.has(words) ? repeats : fresh).push(review);
    seen.add(words);
  }
  return [...fresh, ...repeats]
    .slice(0, EXAMPLES)
    .map(({ id, text, rating, date }) => ({ id, text: excerpt(text, EXAMPLE_LENGTH), rating, date: date! }));
}
