// Cutting stored reviews into days again after `timeZone` is changed. The aggregator does it, over as many runs as it takes.
import * as z from 'zod';
import type { StateStore } from '../pipeline/ports.js';
import { followTimeZone } from '../pipeline/reclassify.js';
import type { StoredReview } from '../review/record.js';
import type { AwsHome } from './home.js';
import { scanTable } from './review-reads.js';

/** As `followTimeZone` keeps it: the zone that every stored review is cut in, or null when they differ. */
const ZONE = ['settings', 'timeZone'] as const;
const PROGRESS = ['settings', 'timeZoneMove'] as const;

const progressSchema = z.object({ timeZone: z.string(), position: z.object({ pk: z.string(), sk: z.string() }) });

class OutOfTime extends Error {}

/** For the classifier, before it cuts reviews in this zone. */
export async function noteTimeZone(state: StateStore, timeZone: string): Promise<void> {
  for (;;) {
    const stored = await state.get(...ZONE);
    if (stored && (stored.value === timeZone || stored.value === null)) return;
    if (await state.put(...ZONE, stored ? null : timeZone, stored?.version ?? 0)) return;
  }
}

/** Makes an unfinished move start again: after a deployment, the part already moved may have been written to in another zone. */
export async function restartMove(state: StateStore): Promise<void> {
  const stored = await state.get(...PROGRESS);
  if (stored?.value) await state.put(...PROGRESS, null, stored.version);
}

/** False if time ran out first. The next call carries on. */
export async function moveToTimeZone(timeZone: string, home: AwsHome, shouldStop: () => boolean): Promise<boolean> {
  const { state } = home;
  async function* scanReviews(): AsyncGenerator<StoredReview[]> {
    const stored = await state.get(...PROGRESS);
    const progress = progressSchema.safeParse(stored?.value).data;
    const start = progress?.timeZone === timeZone ? progress.position : undefined;
    for await (const { reviews, position } of scanTable(home.table, {}, start)) {
      yield reviews;
      if (position && shouldStop()) {
        await state.put(...PROGRESS, { timeZone, position }, stored?.version ?? 0);
        throw new OutOfTime();
      }
    }
    await restartMove(state);
  }
  try {
    await followTimeZone(timeZone, { ...home, store: { ...home.store, scanReviews } });
    return true;
  } catch (error) {
    if (error instanceof OutOfTime) return false;
    throw error;
  }
}
