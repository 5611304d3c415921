import { messageOf, UserError } from '../errors.js';
import { isDated, UNDATED } from '../review/bucket.js';
import { editOrder, reviewKey, sameContent } from '../review/identity.js';
import { encodeObservation } from '../review/observation.js';
import type { Analysis, Observation, Review, StoredReview } from '../review/record.js';
import type { Analyser, Home, Tally } from './ports.js';
import { emptyTally } from './tally.js';

export interface IngestContext extends Pick<Home, 'store' | 'lake' | 'setAside'> {
  analyse: Analyser;
  /** From `dayCutter`. */
  dayOf: (instant: string) => string;
}

interface Arrival extends Observation {
  key: string;
  subject: string;
  stored: StoredReview | undefined;
  analysis: Analysis | undefined;
}

/**
 * The classifier step: classifies the reviews that are new or edited, and writes them to the lake and the store.
 * Repeating a batch, or any part of one, in any order, changes nothing.
 */
export async function ingest(observations: readonly Observation[], context: IngestContext): Promise<Tally> {
  const { store, lake } = context;
  const arrivals = newestOfEach(observations);
  const known = await store.getReviews(arrivals);

  const changes = arrivals.filter((arrival) => {
    const stored = known.get(arrival.key);
    arrival.stored = stored;
    // A new reply or vote count is no reason to risk a different label.
    if (stored?.text === arrival.review.text) arrival.analysis = stored;
    return !stored || (isNewer(arrival, stored) && !sameContent(stored, arrival.review));
  });

  await analyseOrSetAside(
    changes.filter((change) => !change.analysis),
    context,
  );
  const analysed = changes.filter((change) => change.analysis);

  let written: StoredReview[] = [];
  if (analysed.length > 0) {
    const revision = await store.nextRevision();
    written = analysed.map((change) => toStored(change, revision, context.dayOf));
    // The lake goes first: once the store has a review, a retry sees nothing to write.
    await lake.append(written);
    await store.putReviews(written, ({ key }) => !known.has(key));
  }
  const redelivered = storedFrom(observations, known, written);
  if (redelivered.length > 0) await store.putReviews(redelivered);

  const updated = analysed.filter((change) => change.stored).length;
  return {
    ...emptyTally(),
    added: analysed.length - updated,
    updated,
    unchanged: observations.length - changes.length,
    setAside: changes.length - analysed.length,
  };
}

/** Reviews that an earlier attempt at these very observations stored. It may have died before marking their buckets. */
function storedFrom(
  observations: readonly Observation[],
  known: ReadonlyMap<string, StoredReview>,
  replaced: readonly StoredReview[],
): StoredReview[] {
  if (known.size === 0) return [];
  const stamps = new Set(observations.map(({ seenAt }) => seenAt));
  const replacedKeys = new Set(replaced.map(({ key }) => key));
  return [...known.values()].filter(({ seenAt, key }) => stamps.has(seenAt) && !replacedKeys.has(key));
}

function newestOfEach(observations: readonly Observation[]): Arrival[] {
  const newest = new Map<string, Arrival>();
  for (const { review, seenAt } of observations) {
    const arrival = {
      review,
      seenAt,
      key: reviewKey(review),
      subject: review.subject,
      stored: undefined,
      analysis: undefined,
    };
    const rival = newest.get(arrival.key);
    if (!rival || isNewer(arrival, { date: rival.review.date, seenAt: rival.seenAt })) newest.set(arrival.key, arrival);
  }
  return [...newest.values()];
}

function isNewer({ review, seenAt }: Observation, than: Pick<StoredReview, 'date' | 'seenAt'>): boolean {
  const order = (date: string | null, at: number): string => editOrder({ date, seenAt: at, revision: 0 });
  return order(review.date, seenAt) > order(than.date, than.seenAt);
}

/** Fills in each analysis. A batch that fails is halved until the review at fault is alone, and that one is set aside. */
async function analyseOrSetAside(arrivals: Arrival[], context: IngestContext): Promise<void> {
  if (arrivals.length === 0) return;
  try {
    const analyses = await context.analyse(arrivals.map((arrival) => arrival.review));
    for (const [index, arrival] of arrivals.entries()) arrival.analysis = analyses[index];
  } catch (error) {
    // A missing or damaged model is no review's fault.
    if (error instanceof UserError) throw error;
    if (arrivals.length === 1) {
      const [{ review, seenAt }] = arrivals as [Arrival];
      const reason = `could not be classified: ${messageOf(error)}`;
      return context.setAside.add([{ kind: 'observation', reason, payload: encodeObservation({ review, seenAt }) }]);
    }
    const half = arrivals.length >> 1;
    await analyseOrSetAside(arrivals.slice(0, half), context);
    await analyseOrSetAside(arrivals.slice(half), context);
  }
}

function toStored(arrival: Arrival, revision: number, dayOf: IngestContext['dayOf']): StoredReview {
  const { review, stored } = arrival;
  const undated = stored && !isDated(stored.bucket) ? stored.bucket : `${UNDATED}${revision}`;
  const bucket = review.date === null ? undated : dayOf(review.date);
  return storedReview(review, arrival.analysis!, { key: arrival.key, bucket, seenAt: arrival.seenAt, revision });
}

// Written out in full: spreading objects of this size is several times slower, and an import makes one per review.
export function storedReview(
  review: Review,
  analysis: Analysis,
  place: Pick<StoredReview, 'key' | 'bucket' | 'seenAt' | 'revision'>,
): StoredReview {
  return {
    id: review.id,
    source: review.source,
    subject: review.subject,
    text: review.text,
    title: review.title,
    rating: review.rating,
    date: review.date,
    lang: analysis.lang === 'und' && /^[a-z]{2}$/.test(review.lang ?? '') ? review.lang! : analysis.lang,
    version: review.version,
    brand: review.brand,
    category: review.category,
    recommend: review.recommend,
    helpful: review.helpful,
    reply: review.reply,
    replyDate: review.replyDate,
    authorHash: review.authorHash,
    sentiment: analysis.sentiment,
    confidence: analysis.confidence,
    model: analysis.model,
    mixed: analysis.mixed,
    aspects: analysis.aspects,
    topics: analysis.topics,
    hashtags: analysis.hashtags,
    key: place.key,
    bucket: place.bucket,
    seenAt: place.seenAt,
    revision: place.revision,
  };
}
