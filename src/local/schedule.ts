import { setTimeout as sleep } from 'node:timers/promises';

/**
 * Runs a job until the signal says stop, resting between runs, so runs never overlap. A failure is reported and the
 * job runs again at its next turn.
 */
export async function repeat(
  job: () => Promise<void>,
  { everyMs, signal, onFailure }: { everyMs: number; signal: AbortSignal; onFailure: (error: unknown) => void },
): Promise<void> {
  while (!signal.aborted) {
    await job().catch(onFailure);
    await sleep(everyMs, undefined, { signal }).catch(() => {});
  }
}
