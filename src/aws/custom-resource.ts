import { setTimeout as sleep } from 'node:timers/promises';
import type { CloudFormationCustomResourceEvent } from 'aws-lambda';
import type { LambdaContext } from './invocation.js';
import { describeError, log } from './telemetry.js';

/** Kept for telling CloudFormation, which would otherwise wait an hour to hear nothing. */
const ANSWERING_MS = 60_000;
const PAUSE_MS = 15_000;
const ANSWER_TRIES = 3;

/**
 * Does the work of a custom resource that leaves nothing to delete. It is tried for as long as there is time, because
 * new permissions and a new domain take minutes to start working. If it never succeeds, the deployment fails.
 */
export async function provide(
  event: CloudFormationCustomResourceEvent,
  context: LambdaContext,
  work: () => Promise<void>,
): Promise<void> {
  const reason = event.RequestType === 'Delete' ? null : await keepTrying(work, context);
  const { StackId, RequestId, LogicalResourceId } = event;
  const outcome = reason === null ? { Status: 'SUCCESS' } : { Status: 'FAILED', Reason: reason.slice(0, 1000) };
  const PhysicalResourceId = 'PhysicalResourceId' in event ? event.PhysicalResourceId : LogicalResourceId;
  // Bytes, because a string would be sent with a content type, which the address was not signed for.
  const body = Buffer.from(JSON.stringify({ ...outcome, StackId, RequestId, LogicalResourceId, PhysicalResourceId }));
  for (let tried = 0; tried < ANSWER_TRIES; tried++) {
    const response = await fetch(event.ResponseURL, { method: 'PUT', body, signal: AbortSignal.timeout(10_000) }).catch(
      () => null,
    );
    if (response?.ok) return;
  }
  throw new Error('CloudFormation could not be given the result.');
}

/** Gives the last failure, or null. */
async function keepTrying(work: () => Promise<void>, context: LambdaContext): Promise<string | null> {
  const spare = (): number => context.getRemainingTimeInMillis() - ANSWERING_MS;
  const timeUp = sleep(Math.max(0, spare()), 'The set-up ran out of time.', { ref: false });
  for (;;) {
    try {
      return (await Promise.race([work(), timeUp])) ?? null;
    } catch (error) {
      const failure = describeError(error);
      log('warn', 'set-up failed', failure);
      if (spare() < 2 * PAUSE_MS) return failure.message;
      await sleep(PAUSE_MS);
    }
  }
}
