// Ways of getting a workload through a home. Like Kinesis, Lambda and a user, each tries again whatever failed.
import type { Fault, Step } from './referee.js';
import type { Rig } from './rig.js';
import type { Workload, Zone } from './workload.js';

type Job = [name: string, run: () => Promise<unknown>];

const MOST_TRIES = 200;

async function untilDone(rig: Rig, job: Job): Promise<void> {
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const [finished] = await rig.referee.together([job]);
    await rig.rest();
    if (finished) return;
  }
  throw new Error(`The ${job[0]} never finished.`);
}

const aggregated = (rig: Rig) => untilDone(rig, ['aggregator', () => rig.aggregate(false)]);

async function changeZone(rig: Rig, zone: Zone): Promise<void> {
  rig.setZone(zone);
  // A deployment notes a new config in one run, and moves its reviews in a later one.
  await aggregated(rig);
  await aggregated(rig);
}

/** Two batches in order, each followed by the aggregator, with the poison in the middle of the second. */
export async function inOrder(rig: Rig, { observations, newest }: Workload, zone: Zone, beforeMove = () => {}) {
  for (const some of [observations.slice(0, newest.length), observations.slice(newest.length)]) {
    await untilDone(rig, ['publisher', () => rig.publish(some)]);
    const batch = await rig.take();
    if (some[0] !== observations[0]) batch.splice(batch.length >> 1, 0, rig.poison);
    await untilDone(rig, ['classifier', () => rig.classify(batch)]);
    await aggregated(rig);
  }
  beforeMove();
  if (zone !== 'UTC') await changeZone(rig, zone);
}

/** Faults are likelier where there are few calls, so that Kinesis and S3 get their share. */
function randomFaults(random: () => number): (step: Step) => Fault | undefined {
  const rate = 0.03 + 0.09 * random();
  return ({ name, writes, faults }) => {
    const weight = name.startsWith('kinesis') ? 6 : name.startsWith('dynamodb') ? 1 : 2;
    if (random() >= rate * weight * (writes ? 1 : 0.4)) return undefined;
    if (writes && random() < 0.35) return random() < 0.5 ? 'crash-before' : 'crash-after';
    return faults[Math.floor(random() * faults.length)];
  };
}

/** Batches that are split anew, shuffled and repeated, taken by rival classifiers and aggregators, under random faults. */
export async function inChaos(rig: Rig, { observations }: Workload, zone: Zone, random: () => number) {
  const { referee } = rig;
  const below = (limit: number) => Math.floor(random() * limit);
  const queue: string[][] = [];
  const enqueue = (messages: string[]) => {
    for (const left = [...messages]; left.length > 0; ) {
      const place = random() < 0.5 ? queue.length : below(queue.length);
      if (place < queue.length) referee.count('batch reordered');
      queue.splice(place, 0, left.splice(0, 1 + below(7)));
    }
  };

  async function round(): Promise<void> {
    const batches = queue.splice(0, 1 + below(2));
    if (random() < 0.25) {
      referee.count('batch duplicated');
      if (random() < 0.5) batches.push([...batches[0]!]);
      else enqueue(batches[0]!);
    }
    const aggregators = Array.from({ length: [0, 0, 1, 1, 2][below(5)]! }, () => random() < 0.7);
    if (batches.length > 1) referee.count('rival classifiers');
    if (aggregators.length > 1) referee.count('rival aggregators');
    const finished = await referee.together([
      ...batches.map((batch, at): Job => [`classifier-${at}`, () => rig.classify(batch)]),
      ...aggregators.map((overdue, at): Job => [`aggregator-${at}`, () => rig.aggregate(overdue)]),
    ]);
    await rig.rest();
    for (const batch of batches.filter((_, at) => !finished[at])) {
      // The poison would be listed twice: by itself, and in the batch.
      const abandoned = random() < 0.2 && !batch.includes(rig.poison);
      referee.count(abandoned ? 'batch given up on' : 'batch split anew');
      if (abandoned) await rig.giveUpOn(batch);
      else enqueue(batch);
    }
  }

  referee.choose = randomFaults(random);
  await untilDone(rig, ['publisher', () => rig.publish(observations)]);
  const messages = await rig.take();
  enqueue(messages.toSpliced(1 + below(messages.length - 1), 0, rig.poison));
  const zoneRound = 1 + below(4);
  for (let rounds = 0; queue.length > 0; rounds++) {
    if (rounds === MOST_TRIES) throw new Error('The stream never drained.');
    if (rounds === zoneRound) rig.setZone(zone);
    await round();
    if (queue.length > 0) continue;
    await untilDone(rig, ['replayer', () => rig.replay()]);
    enqueue(await rig.take());
  }
  await (zone === 'UTC' ? aggregated(rig) : changeZone(rig, zone));
}
