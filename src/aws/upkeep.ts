import { deployedSince, recordConfig } from './deployed-config.js';
import type { Invocation } from './invocation.js';
import { log, sendMetric } from './telemetry.js';
import { moveToTimeZone, restartMove } from './time-zone.js';

/** Longer than a classifier can run, so none that started with the earlier config is still writing. */
const SETTLING_MS = 5 * 60_000;

/** What the aggregator looks after besides aggregates. */
export async function upkeep({ config, home, shouldStop }: Invocation): Promise<void> {
  const waiting = await home.countSetAside();
  if (waiting > 0) sendMetric('recordsSetAside', waiting);

  const since = await deployedSince(home.state, config);
  if (since === null) {
    await restartMove(home.state);
    await recordConfig(home.state, config);
  } else if (Date.now() - since >= SETTLING_MS && !(await moveToTimeZone(config.timeZone, home, shouldStop))) {
    log('info', 'moving reviews to the new time zone', { timeZone: config.timeZone });
  }
}
