import { ownNameTest } from '../text/own-name.js';
import { compareText, type Keyed, type SentimentCounts, type SideCounts, totalOf } from './counts.js';
import { riseInShare, SIGNIFICANT } from './significance.js';

export const TOPIC_KINDS = ['highlight', 'lowlight'] as const;
export type TopicKind = (typeof TOPIC_KINDS)[number];

export interface TopicScore {
  subject: string;
  kind: TopicKind;
  topic: string;
  /** The 4-5 star reviews that mention it, or for a lowlight the 1-2 star ones. */
  mentions: number;
  /** F × R / 5, and for a lowlight F × (6 − R) / 5. */
  score: number;
  /** F: `mentions` as a share of all the subject's reviews of that kind. */
  share: number;
  /** R: the mean stars of the mentions. */
  meanStars: number;
}

export interface ListedTopic extends TopicScore {
  /** In the top ten of both lists. */
  divisive: boolean;
}

/** How many 4-5 and 1-2 star reviews the subject has. */
export type SideTotals = Pick<SideCounts, 'high' | 'low'>;

const TOP = 10;
/** From this many reviews on, a topic that only one of them mentions is noise. */
const MANY_REVIEWS = 50;

/** Null when no review of that kind mentions the topic. */
function scoreTopic(subject: string, kind: TopicKind, row: Keyed<SideCounts>, totals: SideTotals): TopicScore | null {
  const [mentions, stars, reviews] =
    kind === 'highlight' ? [row.high, row.highStars, totals.high] : [row.low, row.lowStars, totals.low];
  if (mentions === 0) return null;
  // One division, so that topics with equal scores compare as equal.
  const score = (kind === 'highlight' ? stars : 6 * mentions - stars) / (5 * reviews);
  return { subject, kind, topic: row.key, mentions, score, share: mentions / reviews, meanStars: stars / mentions };
}

/** One subject's highlights, best first, and then its lowlights, worst first: up to `limit` of each. */
export function listTopics(
  subject: string,
  rows: readonly Keyed<SideCounts>[],
  totals: SideTotals,
  limit = TOP,
): ListedTopic[] {
  const lists = TOPIC_KINDS.map((kind) => {
    const least = totals[kind === 'highlight' ? 'high' : 'low'] >= MANY_REVIEWS ? 2 : 1;
    const scores = rows
      .map((row) => scoreTopic(subject, kind, row, totals))
      .filter((score): score is TopicScore => score !== null && score.mentions >= least);
    return distinctTopics(subject, scores.sort(highestFirst), Math.max(limit, TOP));
  });
  const isDivisive = (topic: string): boolean =>
    lists.every((list) => list.slice(0, TOP).some((score) => score.topic === topic));
  return lists.flatMap((list) => list.slice(0, limit).map((row) => ({ ...row, divisive: isDivisive(row.topic) })));
}

/** Subjects by their score for one topic: highlights, best first, and then lowlights, worst first. */
export function rankByTopic(
  subjects: readonly { subject: string; row: Keyed<SideCounts>; totals: SideTotals }[],
  limit = TOP,
): TopicScore[] {
  return TOPIC_KINDS.flatMap((kind) =>
    subjects
      .flatMap(({ subject, row, totals }) => scoreTopic(subject, kind, row, totals) ?? [])
      .sort(highestFirst)
      .slice(0, limit),
  );
}

function highestFirst(a: TopicScore, b: TopicScore): number {
  return (
    b.score - a.score || b.mentions - a.mentions || compareText(a.topic, b.topic) || compareText(a.subject, b.subject)
  );
}

/** The topics of one period, and how many reviews it has. */
export interface PeriodTopics {
  total: number;
  topics: readonly Keyed<SentimentCounts>[];
}

export interface RisingTopic {
  subject: string;
  topic: string;
  mentions: number;
  /** Of all the period's reviews. */
  share: number;
  previousMentions: number;
  previousShare: number;
  /** Of `mentions`, the share that are negative. */
  negativeShare: number;
  /** The rise, in standard errors. */
  z: number;
}

/** A topic must also be this many times as common as it was. */
const LEAST_RISE = 1.5;
/** Below this the z-test is too rough: two mentions of a typo would pass it against a long, large period before. */
const LEAST_RISING_MENTIONS = 5;

/** The topics whose share of reviews has risen significantly, the surest first. */
export function risingTopics(subject: string, now: PeriodTopics, before: PeriodTopics, limit = TOP): RisingTopic[] {
  if (before.total === 0) return [];
  const earlier = new Map(before.topics.map((row) => [row.key, totalOf(row)]));
  const rising = now.topics
    .map((row) => {
      const mentions = totalOf(row);
      const previousMentions = earlier.get(row.key) ?? 0;
      return {
        subject,
        topic: row.key,
        mentions,
        share: mentions / now.total,
        previousMentions,
        previousShare: previousMentions / before.total,
        negativeShare: row.negative / mentions,
        z: riseInShare(mentions, now.total, previousMentions, before.total),
      };
    })
    .filter(
      (row) =>
        row.mentions >= LEAST_RISING_MENTIONS && row.z >= SIGNIFICANT && row.share >= LEAST_RISE * row.previousShare,
    )
    .sort((a, b) => b.z - a.z || compareText(a.topic, b.topic));
  return distinctTopics(subject, rising, limit);
}

export interface CloudTerm {
  subject: string;
  sentiment: 'positive' | 'negative';
  term: string;
  /** Reviews of that sentiment which mention it. */
  mentions: number;
  /** From 0 to 1: `mentions` against those of the cloud's first term. */
  weight: number;
}

/** The terms of a positive and of a negative word cloud, largest first: up to `limit` of each. */
export function cloudTerms(subject: string, rows: readonly Keyed<SentimentCounts>[], limit = 50): CloudTerm[] {
  return (['positive', 'negative'] as const).flatMap((sentiment) => {
    const mentioned = rows
      .filter((row) => row[sentiment] > 0)
      .map((row) => ({ topic: row.key, mentions: row[sentiment] }))
      .sort((a, b) => b.mentions - a.mentions || compareText(a.topic, b.topic));
    const terms = distinctTopics(subject, mentioned, limit);
    return terms.map(({ topic, mentions }) => ({
      subject,
      sentiment,
      term: topic,
      mentions,
      weight: mentions / terms[0]!.mentions,
    }));
  });
}

/** A phrase stands in for one of its words when it accounts for this share of the word's mentions. */
const MOSTLY = 0.7;
/** A few mentions do not show that two words belong together. */
const ESTABLISHED = 5;

/**
 * The first `limit` of some ordered topics, without the subject's own name and without saying one thing twice:
 * where "pad" and "thai" are nearly always "pad thai", only the phrase is kept, and where "order" and "food"
 * are seldom "order food", only the words.
 */
export function distinctTopics<Row extends { topic: string; mentions: number }>(
  subject: string,
  ordered: readonly Row[],
  limit: number,
): Row[] {
  const isOwnName = ownNameTest(subject);
  const inPhrase = new Map<string, number>();
  for (const { topic, mentions } of ordered) {
    if (mentions < ESTABLISHED || !topic.includes(' ') || isOwnName(topic)) continue;
    for (const word of topic.split(' ')) inPhrase.set(word, Math.max(inPhrase.get(word) ?? 0, mentions));
  }
  const kept: Row[] = [];
  for (const row of ordered) {
    if (kept.length >= limit) break;
    const phrase = inPhrase.get(row.topic) ?? 0;
    // A phrase with more mentions than the word is a set phrase, whose words are counted apart from it.
    const covered = phrase >= MOSTLY * row.mentions && phrase <= row.mentions;
    const [first, second] = row.topic.split(' ').map((word) => kept.find(({ topic }) => topic === word));
    const incidental = first && second && 2 * row.mentions < Math.min(first.mentions, second.mentions);
    if (!covered && !incidental && !isOwnName(row.topic)) kept.push(row);
  }
  return kept;
}
