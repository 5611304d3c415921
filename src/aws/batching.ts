import { setTimeout as sleep } from 'node:timers/promises';

export function chunksOf<T>(items: readonly T[], size: number): T[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, at) => items.slice(at * size, (at + 1) * size));
}

/**
 * Maps with at most `limit` calls under way. After a failure it starts no more, and waits for those that have started:
 * Lambda freezes a process that has answered, and a write left hanging could land during a later invocation.
 */
export async function inParallel<T, R>(
  items: readonly T[],
  limit: number,
  work: (item: T) => Promise<R>,
): Promise<R[]> {
  const results = new Array<R>(items.length);
  const failures: unknown[] = [];
  let next = 0;
  const worker = async (): Promise<void> => {
    while (next < items.length && failures.length === 0) {
      const index = next++;
      try {
        results[index] = await work(items[index]!);
      } catch (error) {
        failures.push(error);
      }
    }
  };
  await Promise.all(Array.from({ length: Math.min(limit, items.length) }, worker));
  if (failures.length > 0) throw failures[0];
  return results;
}

/** Tries in a row that may get nothing through. With the waits below, they take about ten seconds. */
const FRUITLESS_TRIES = 8;

/**
 * A batch call can succeed and still leave entries undone. `send` returns those, and they are sent again for as long as
 * some get through.
 */
export async function sendUntilDone<T>(
  entries: T[],
  send: (entries: T[]) => Promise<T[]>,
  giveUp: (left: T[]) => Error,
  firstWaitMs = 50,
): Promise<void> {
  let left = entries;
  for (let fruitless = 0; left.length > 0; ) {
    const before = left.length;
    left = await send(left);
    fruitless = left.length < before ? 0 : fruitless + 1;
    if (fruitless === FRUITLESS_TRIES) throw giveUp(left);
    if (left.length > 0) await sleep(firstWaitMs * 2 ** fruitless * (0.5 + Math.random() / 2));
  }
}
