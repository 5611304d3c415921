// An embedded store and its copy in a real OpenSearch node, with a proxy in between.
import { INDEX_NAMES } from '../../dashboard/opensearch/mappings.js';
import { aggregate } from '../../src/pipeline/aggregate.js';
import { askForRebuild } from '../../src/pipeline/index-backlog.js';
import { type SyncContext, syncIndex } from '../../src/pipeline/index-sync.js';
import type { StoredReview } from '../../src/review/record.js';
import { Connection } from '../../src/search/connection.js';
import { OpenSearchIndex } from '../../src/search/opensearch-index.js';
import { aLocalHome } from './local-home.js';
import { documentsIn } from './panel-queries.js';
import { aSearchProxy } from './search-front.js';

export const NOW = Date.parse('2026-06-01T00:00:00Z');

/** Each test has indexes of its own. */
let serial = 0;
export const aPrefix = () => `t${++serial}`;

/** Every document of every index, without the revisions that wrote them. */
export async function contentsOf(endpoint: string, prefix: string) {
  const contents: Record<string, Awaited<ReturnType<typeof documentsIn>>> = {};
  for (const name of INDEX_NAMES) {
    contents[name] = await documentsIn(endpoint, `${prefix}-${name}`);
    for (const document of Object.values(contents[name])) delete document.revision;
  }
  return contents as Record<(typeof INDEX_NAMES)[number], (typeof contents)[string]>;
}

export async function anIndexedHome(endpoint: string, prefix = aPrefix()) {
  const home = aLocalHome();
  const proxy = await aSearchProxy(endpoint);
  const index = new OpenSearchIndex(new Connection(proxy.url, undefined, { firstWaitMs: 2 }), prefix);
  const sync = (more: Partial<SyncContext> = {}) => syncIndex({ ...home, index, timeZone: 'UTC', now: NOW, ...more });
  const contents = () => contentsOf(endpoint, prefix);
  return {
    ...home,
    proxy,
    index,
    prefix,
    sync,
    contents,
    /** Stores the reviews as newer edits than any before, and aggregates. */
    async put(reviews: StoredReview[]) {
      const revision = await home.store.nextRevision();
      await home.store.putReviews(reviews.map((review) => ({ ...review, seenAt: revision, revision })));
      await aggregate(home);
    },
    /** What the index holds when it is made afresh from the store. */
    async rebuilt() {
      await askForRebuild(home.state);
      await sync();
      return contents();
    },
  };
}
