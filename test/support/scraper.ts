// Runs the scraper against a home held in memory. The real homes run it in the command-line and Lambda tests.
import { type ConfigInput, parseConfig } from '../../src/config/config.js';
import { feedHealth } from '../../src/pipeline/feed-health.js';
import type { BadRecord, StateEntry, StateStore } from '../../src/pipeline/ports.js';
import { type ScrapeContext, scrape } from '../../src/pipeline/scrape.js';
import { emptyTally } from '../../src/pipeline/tally.js';
import type { Observation, Review } from '../../src/review/record.js';
import type { Feed } from '../../src/sources/feed.js';
import { feedsOf } from '../../src/sources/registry.js';

export function memoryState(): StateStore {
  const entries = new Map<string, StateEntry>();
  return {
    get: async (kind, id) => structuredClone(entries.get(`${kind} ${id}`) ?? null),
    list: async (kind) => [...entries].flatMap(([key, entry]) => (key.startsWith(`${kind} `) ? [entry] : [])),
    async put(kind, id, value, version) {
      if ((entries.get(`${kind} ${id}`)?.version ?? 0) !== version) return false;
      entries.set(`${kind} ${id}`, { id, value: JSON.parse(JSON.stringify(value)), version: version + 1 });
      return true;
    },
  };
}

export function aScraper(settings: ConfigInput, env: Record<string, string> = {}) {
  const config = parseConfig({ requestPauseMs: 0, ...settings });
  const state = memoryState();
  const reviews = new Map<string, Review>();
  const bad = new Map<string, BadRecord>();
  const stream = {
    async publish(observations: readonly Observation[]) {
      const before = reviews.size;
      for (const { review } of observations) reviews.set(review.id, review);
      return { ...emptyTally(), added: reviews.size - before };
    },
  };
  const setAside = {
    async add(records: readonly BadRecord[]) {
      for (const record of records) bad.set(record.payload, record);
    },
  } as ScrapeContext['setAside'];
  const feeds = (): Feed[] => feedsOf(config, { env });
  return {
    state,
    stream,
    reviews,
    bad,
    feeds,
    pass: (more: Partial<ScrapeContext> = {}) =>
      scrape({ feeds: feeds(), state, stream, setAside, ignoreBackoff: true, ...more }),
    health: (now = Date.now()) => feedHealth(state, config, now),
  };
}
