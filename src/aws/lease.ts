import type { StateStore } from '../pipeline/ports.js';

const KIND = 'lease';

/**
 * Runs the work unless an earlier run still holds the lease, in which case it gives null. Overlapping runs would be
 * correct, but would pay for the same reads twice. Reserved concurrency would do the same, but new accounts have none
 * to reserve. A holder that dies loses the lease at `until`.
 */
export async function withLease<T>(
  state: StateStore,
  name: string,
  until: number,
  work: () => Promise<T>,
): Promise<T | null> {
  const held = await state.get(KIND, name);
  const version = held?.version ?? 0;
  if (Number(held?.value) > Date.now() || !(await state.put(KIND, name, until, version))) return null;
  try {
    return await work();
  } finally {
    await state.put(KIND, name, 0, version + 1);
  }
}
