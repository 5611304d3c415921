import { type IngestContext, ingest } from '../pipeline/ingest.js';
import type { BadRecord, StateStore } from '../pipeline/ports.js';
import { dayCutter } from '../review/days.js';
import { decodeObservation } from '../review/observation.js';
import type { Observation } from '../review/record.js';
import { payloadOf } from './kinesis-record.js';
import { describeError, log, sendMetric } from './telemetry.js';
import { noteTimeZone } from './time-zone.js';

/** The part of Lambda's Kinesis event that is read. */
export interface ShardBatch {
  Records: { kinesis: { data: string; sequenceNumber: string } }[];
}

export interface BatchResponse {
  batchItemFailures: { itemIdentifier: string }[];
}

export interface BatchContext extends Omit<IngestContext, 'dayOf'> {
  state: StateStore;
  timeZone: string;
}

/**
 * Ingests the readable records of a batch and sets the others aside. If either half fails, its records are reported,
 * and Lambda delivers everything again from the first of them.
 */
export async function classifyBatch({ Records }: ShardBatch, context: BatchContext): Promise<BatchResponse> {
  const good: { id: string; observation: Observation }[] = [];
  const bad: { id: string; record: BadRecord }[] = [];
  for (const { data, sequenceNumber: id } of Records.map(({ kinesis }) => kinesis)) {
    const { kind, payload } = payloadOf(data);
    const decoded = kind === 'observation' ? decodeObservation(payload) : null;
    if (decoded?.ok) good.push({ id, observation: decoded.value });
    else bad.push({ id, record: { kind, payload, reason: decoded?.reason ?? 'the record is not UTF-8 text' } });
  }

  const batchItemFailures: BatchResponse['batchItemFailures'] = [];
  const attempt = async (records: { id: string }[], work: () => Promise<void>): Promise<void> => {
    try {
      if (records.length > 0) await work();
    } catch (error) {
      log('error', 'failed', { records: records.length, ...describeError(error) });
      batchItemFailures.push(...records.map(({ id }) => ({ itemIdentifier: id })));
    }
  };
  await attempt(good, async () => {
    await noteTimeZone(context.state, context.timeZone);
    const observations = good.map(({ observation }) => observation);
    const { queued: _, ...tally } = await ingest(observations, { ...context, dayOf: dayCutter(context.timeZone) });
    log('info', 'classified', tally);
  });
  await attempt(bad, async () => {
    await context.setAside.add(bad.map(({ record }) => record));
    log('warn', 'set aside', { records: bad.length, reason: bad[0]!.record.reason });
  });
  // A reported failure is not among Lambda's own `Errors`.
  if (batchItemFailures.length > 0) sendMetric('batchesFailed', 1);
  return { batchItemFailures };
}
