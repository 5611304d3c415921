import { isDeepStrictEqual } from 'node:util';
import type { Scope } from '../review/bucket.js';
import { dayCutter } from '../review/days.js';
import type { StoredReview } from '../review/record.js';
import { storedReview } from './ingest.js';
import type { Analyser, Home } from './ports.js';

export interface RewriteContext extends Pick<Home, 'store' | 'lake'> {
  onProgress?: (done: number) => void;
}

export interface RewriteResult {
  read: number;
  changed: number;
}

/** Analyses stored reviews again. This is the only way a stored label changes while its text does not. */
export function reclassify(scope: Scope, analyse: Analyser, context: RewriteContext): Promise<RewriteResult> {
  return rewrite(scope, context, async (reviews) => {
    const analyses = await analyse(reviews);
    return reviews.map((review, index) => storedReview(review, analyses[index]!, review));
  });
}

/** Makes sure that stored reviews are cut into days in this zone, moving them if they were cut in another. */
export async function followTimeZone(timeZone: string, context: RewriteContext & Pick<Home, 'state'>): Promise<void> {
  const { state } = context;
  for (;;) {
    const stored = await state.get('settings', 'timeZone');
    if (stored?.value === timeZone) return;
    // No zone is recorded while reviews move, so a move that is interrupted starts again whichever zone is then wanted.
    if (stored && !(await state.put('settings', 'timeZone', null, stored.version))) continue;
    if (stored) {
      const dayOf = dayCutter(timeZone);
      await rewrite({}, context, async (reviews) => {
        const cut = reviews.map((review) =>
          review.date === null ? review : { ...review, bucket: dayOf(review.date) },
        );
        // An interrupted move may have stored a review in its new day without marking either day.
        const inPlace = reviews.filter((review, index) => review.bucket === cut[index]!.bucket);
        if (stored.value === null && inPlace.length > 0) await context.store.putReviews(inPlace);
        return cut;
      });
    }
    await state.put('settings', 'timeZone', timeZone, stored ? stored.version + 1 : 0);
  }
}

async function rewrite(
  scope: Scope,
  { store, lake, onProgress }: RewriteContext,
  change: (reviews: StoredReview[]) => Promise<StoredReview[]>,
): Promise<RewriteResult> {
  const result = { read: 0, changed: 0 };
  for await (const page of store.scanReviews(scope)) {
    const changed = (await change(page)).filter((review, index) => !isDeepStrictEqual(review, page[index]));
    if (changed.length > 0) {
      // Only the revision rises, so a real edit that arrives meanwhile still wins.
      const revision = await store.nextRevision();
      const rewritten = changed.map((review) => ({ ...review, revision }));
      await lake.append(rewritten);
      await store.putReviews(rewritten);
    }
    result.read += page.length;
    result.changed += changed.length;
    onProgress?.(result.read);
  }
  return result;
}
