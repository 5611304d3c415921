import { join } from 'node:path';
import * as z from 'zod';
import type { ReviewStream, StateStore } from '../pipeline/ports.js';
import { addDays, daysBetween } from '../review/days.js';
import { observe } from '../review/observation.js';
import { demoReviews } from '../sources/demo/reviews.js';

const HISTORY_DAYS = 80;

const progressSchema = z.object({ firstDay: z.iso.date(), nextDay: z.int() });

/** The demo has a database and a lake of its own, so it never mixes with real reviews. */
export function demoFolder(dataFolder: string): string {
  return join(dataFolder, 'demo');
}

/** Publishes the synthetic reviews up to `now`. Calling it again adds those that have been "written" since. */
export async function topUpDemo(
  { state, stream }: { state: StateStore; stream: ReviewStream },
  now: Date,
): Promise<void> {
  const instant = now.toISOString();
  const today = instant.slice(0, 10);
  const stored = await state.get('settings', 'demo');
  const { firstDay, nextDay } = progressSchema.parse(
    stored?.value ?? { firstDay: addDays(today, -HISTORY_DAYS), nextDay: 0 },
  );
  // The first day is fixed before anything is published, because the reviews' dates depend on it.
  if (!stored) await state.put('settings', 'demo', { firstDay, nextDay }, 0);

  const lastDay = daysBetween(firstDay, today);
  const days = Array.from({ length: lastDay - nextDay + 1 }, (_, index) => nextDay + index);
  const reviews = days.flatMap((day) => demoReviews(firstDay, day)).filter((review) => review.date! <= instant);
  await stream.publish(reviews.map(observe));
  if (lastDay > nextDay) await state.put('settings', 'demo', { firstDay, nextDay: lastDay }, stored?.version ?? 1);
}
