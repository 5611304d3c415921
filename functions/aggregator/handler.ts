import { lambdaHandler } from '../../src/aws/invocation.js';
import { withLease } from '../../src/aws/lease.js';
import { updateIndex } from '../../src/aws/search.js';
import { log } from '../../src/aws/telemetry.js';
import { upkeep } from '../../src/aws/upkeep.js';
import { aggregate } from '../../src/pipeline/aggregate.js';

/** On a schedule: recomputes and indexes the days that changed. Gives null if the run before is still at work. */
export const handler = lambdaHandler((invocation) => {
  const { home, deadline, shouldStop } = invocation;
  return withLease(home.state, 'aggregator', deadline, async () => {
    await upkeep(invocation);
    const result = await aggregate({ ...home, shouldStop });
    log('info', 'aggregated', { ...result });
    await updateIndex(invocation);
    return result;
  });
});
