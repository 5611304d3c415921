// The embedded adapters on a real folder. Each query, transaction and lake file is a turn.
import { cpSync } from 'node:fs';
import { parseConfig } from '../../src/config/config.js';
import { aggregate } from '../../src/pipeline/aggregate.js';
import { createAnalyser } from '../../src/pipeline/analyse.js';
import { ingest } from '../../src/pipeline/ingest.js';
import type { Analyser } from '../../src/pipeline/ports.js';
import { followTimeZone } from '../../src/pipeline/reclassify.js';
import { replay } from '../../src/pipeline/replay.js';
import { dayCutter } from '../../src/review/days.js';
import { decodeObservation, encodeObservation } from '../../src/review/observation.js';
import type { Observation } from '../../src/review/record.js';
import { loadClassifier } from '../../src/sentiment/classifier.js';
import { scratch } from '../support/cli.js';
import { aLocalHome } from '../support/local-home.js';
import { aReview } from '../support/reviews.js';
import { Referee } from './referee.js';
import type { OpenRig } from './rig.js';

const POISON = aReview({ id: 'poison', text: 'The model chokes on this one' });
const model = createAnalyser(await loadClassifier('nb'), parseConfig({}));

/** No known text makes the real model fail, so one is made to. */
const analyse: Analyser = async (reviews) => {
  if (reviews.some(({ text }) => text === POISON.text)) throw new Error('choked');
  return model(reviews);
};

function refereedHome(folder: string, referee: Referee) {
  const home = aLocalHome(folder);
  const gate = <Args extends unknown[], Result>(
    name: string,
    writes: boolean,
    call: (...args: Args) => Promise<Result>,
  ) => {
    const faults = writes ? (['error', 'lose-answer'] as const) : (['error'] as const);
    return (...args: Args) =>
      referee.turn({ name, writes, faults }, async (fault) => {
        const result = fault === 'error' ? undefined : await call(...args);
        if (fault) throw new Error(`${name} failed`);
        return result as never;
      });
  };
  const { database, lake, store } = home;
  database.use = gate('duckdb:read', false, database.use.bind(database));
  database.transaction = gate('duckdb:transaction', true, database.transaction.bind(database));
  store.nextRevision = gate('duckdb:revision', true, store.nextRevision.bind(store));
  lake.append = gate('lake:append', true, lake.append.bind(lake));
  return home;
}

function decoded(message: string): Observation {
  const checked = decodeObservation(message);
  if (!checked.ok) throw new Error(checked.reason);
  return checked.value;
}

export const localRig: OpenRig = async (random) => {
  const referee = new Referee(random, { oneProcess: true });
  const published: string[] = [];
  let home = refereedHome(scratch(), referee);
  let timeZone = 'UTC';

  async function publish(observations: readonly Observation[]) {
    await followTimeZone(timeZone, home);
    return ingest(observations, { ...home, analyse, dayOf: dayCutter(timeZone) });
  }

  return {
    referee,
    poison: encodeObservation({ review: POISON, seenAt: 7 }),
    publish: async (observations) => published.push(...observations.map(encodeObservation)),
    take: async () => published.splice(0),
    classify: async (messages) => void (await publish(messages.map(decoded))),
    async aggregate() {
      await followTimeZone(timeZone, home);
      return aggregate(home);
    },
    giveUpOn: (messages) =>
      home.setAside.add(messages.map((payload) => ({ kind: 'observation', reason: 'kept failing', payload }))),
    replay: () => replay({ setAside: home.setAside, stream: { publish }, decoders: {} }),
    setZone(zone) {
      timeZone = zone;
    },
    async rest() {
      if (!referee.crashed) return;
      // What a dead process leaves: the files as they are, with the write-ahead log not yet folded in.
      const image = scratch();
      cpSync(home.folder, image, { recursive: true });
      await home.database.close();
      home = refereedHome(image, referee);
    },
    home: () => home,
  };
};
