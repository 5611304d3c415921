import { KinesisClient, PutRecordsCommand } from '@aws-sdk/client-kinesis';
import { UserError } from '../errors.js';
import type { ReviewStream, Tally } from '../pipeline/ports.js';
import { emptyTally } from '../pipeline/tally.js';
import { reviewKey } from '../review/identity.js';
import { encodeObservation } from '../review/observation.js';
import type { Observation } from '../review/record.js';
import { sendUntilDone } from './batching.js';
import { type Connection, clientOptions } from './clients.js';

const RECORDS_A_CALL = 500;
/** A call may carry 10 MiB, but a shard takes 1 MB a second, so most of a larger one would only come back. */
const BYTES_A_CALL = 1_000_000;

interface Entry {
  PartitionKey: string;
  Data: Buffer;
}

export class KinesisStream implements ReviewStream {
  readonly #name: string;
  readonly #client: KinesisClient;

  constructor(name: string, connection?: Connection) {
    this.#name = name;
    this.#client = new KinesisClient(clientOptions(connection));
  }

  async publish(observations: readonly Observation[]): Promise<Tally> {
    for (const entries of callsOf(observations)) await this.#put(entries);
    return { ...emptyTally(), queued: observations.length };
  }

  close(): void {
    this.#client.destroy();
  }

  #put(entries: Entry[]): Promise<void> {
    let cause: string | undefined;
    return sendUntilDone(
      entries,
      async (Records) => {
        const results = (await this.#client.send(new PutRecordsCommand({ StreamName: this.#name, Records }))).Records;
        cause = results?.find((result) => result.ErrorCode)?.ErrorCode;
        return Records.filter((_, index) => !results?.[index]?.SequenceNumber);
      },
      (left) =>
        new UserError(`Kinesis kept refusing ${left.length} records (${cause}).`, {
          remedy: 'Try again: reviews that did arrive still count once. If it goes on, raise aws.shards.',
        }),
    );
  }
}

function* callsOf(observations: readonly Observation[]): Generator<Entry[]> {
  let entries: Entry[] = [];
  let bytes = 0;
  for (const observation of observations) {
    // Keyed by review and not by subject, so that one app's backfill spreads over every shard.
    const entry = { PartitionKey: reviewKey(observation.review), Data: Buffer.from(encodeObservation(observation)) };
    if (entries.length === RECORDS_A_CALL || (entries.length > 0 && bytes + entry.Data.length > BYTES_A_CALL)) {
      yield entries;
      entries = [];
      bytes = 0;
    }
    entries.push(entry);
    bytes += entry.Data.length;
  }
  if (entries.length > 0) yield entries;
}
