import { setImmediate } from 'node:timers/promises';
import { totalOf } from '../../insights/counts.js';
import { feedHealth } from '../../pipeline/feed-health.js';
import type { StateStore } from '../../pipeline/ports.js';
import { isDated } from '../../review/bucket.js';
import type { Embedded } from '../embedded.js';
import { alertsOf } from './alerts.js';
import type { Answers, StatusAnswer } from './answers.js';
import { aspectsOf } from './aspects.js';
import { addUp, countBuckets, rangeOf } from './days.js';
import type { Filter } from './filter.js';
import type { Options } from './query-string.js';
import { rankingsOf } from './rankings.js';
import { type Matches, ReviewIndex } from './review-index.js';
import { reviewsOf } from './reviews.js';
import { type Snapshot, watchSnapshots } from './snapshot.js';
import { summaryOf } from './summary.js';
import { topicsOf } from './topics.js';
import { valuesOf } from './values.js';

export type Api = { [Route in keyof Answers]: (filter: Filter, options?: Options) => Promise<Answers[Route]> };

export interface Mode {
  /** The reviews are synthetic. */
  demo: boolean;
  /** This process polls the feeds. */
  polling: boolean;
}

/** The options that each route takes besides the filter. */
export const ROUTE_OPTIONS: Record<keyof Api, readonly (keyof Options)[]> = {
  status: [],
  summary: ['by'],
  topics: [],
  aspects: [],
  rankings: ['limit'],
  reviews: ['limit', 'offset', 'order'],
  values: ['field', 'contains', 'limit'],
  alerts: [],
};

/** The function behind each route of `/api/`. */
export function createApi(embedded: Pick<Embedded, 'database' | 'state' | 'config'>, mode: Mode): Api {
  const { database, state, config } = embedded;
  const current = watchSnapshots(database, config.timeZone);

  const index = new ReviewIndex(database);
  let turn = Promise.resolve();

  /** Matches are found without the dates, which each panel applies for itself. So all panels share one query. */
  function matching(snapshot: Snapshot, { from: _from, to: _to, ...filter }: Filter): Promise<Matches> {
    return snapshot.once(`matches ${JSON.stringify(filter)}`, () => index.match(filter));
  }

  function panel<T>(name: keyof Api, answer: (matches: Matches, filter: Filter, options: Options, today: string) => T) {
    return async (filter: Filter, options: Options = {}): Promise<T> => {
      const snapshot = await current();
      const key = JSON.stringify([name, filter, options]);
      return snapshot.once(key, async () => {
        const matches = await matching(snapshot, filter);
        // Counting one panel at a time lets its answer go out, and be drawn, while the next is counted.
        turn = turn.then(() => setImmediate());
        await turn;
        return answer(matches, filter, options, snapshot.today);
      });
    };
  }

  async function status(snapshot: Snapshot): Promise<StatusAnswer> {
    const [buckets, subjects, feeds] = await Promise.all([
      matching(snapshot, {}).then(countBuckets),
      valuesOf(snapshot, {}),
      mode.demo ? [] : feedHealth(stateIn(snapshot), config, Date.now()),
    ]);
    return {
      revision: snapshot.revision,
      ...mode,
      timeZone: config.timeZone,
      today: snapshot.today,
      total: totalOf(addUp(buckets)),
      undated: totalOf(addUp(buckets.filter(({ key }) => !isDated(key)))),
      subjects: subjects.total,
      range: rangeOf(buckets, snapshot.today),
      feeds,
    };
  }

  /** The stored state, read once for each revision like everything else. */
  function stateIn(snapshot: Snapshot): StateStore {
    return {
      list: (kind) => snapshot.once(`state ${kind}`, () => state.list(kind)),
      get: state.get.bind(state),
      put: state.put.bind(state),
    };
  }

  return {
    status: async () => status(await current()),
    summary: panel('summary', (matches, filter, { by }, today) => summaryOf(matches, filter, today, by)),
    topics: panel('topics', (matches, filter, _, today) => topicsOf(matches, filter, today)),
    aspects: panel('aspects', aspectsOf),
    rankings: panel('rankings', (matches, filter, { limit }) => rankingsOf(matches, filter, limit)),
    reviews: (filter, options) => reviewsOf(database, filter, options),
    values: async (filter, options) => valuesOf(await current(), filter, options),
    alerts: async (filter) => alertsOf(stateIn(await current()), filter, config.timeZone),
  };
}
