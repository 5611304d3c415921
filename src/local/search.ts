import type { Config } from '../config/config.js';
import { UserError } from '../errors.js';
import { describeRejections, type SyncResult, syncIndex } from '../pipeline/index-sync.js';
import type { Home } from '../pipeline/ports.js';
import { OpenSearchIndex } from '../search/opensearch-index.js';
import { connectFromHere } from '../search/sign-in.js';
import type { EmbeddedListeners } from './embedded.js';

/** Brings the index at `url` up to date with a data folder. */
export async function indexInto(
  url: string,
  { store, state }: Home,
  config: Config,
  { onProgress, onWarning }: EmbeddedListeners,
): Promise<SyncResult> {
  const result = await syncIndex({
    store,
    state,
    index: new OpenSearchIndex(await connectFromHere(url), config.search.prefix),
    timeZone: config.timeZone,
    now: Date.now(),
    onProgress: (written) => onProgress?.('Documents indexed', written),
  });
  if (result.rejections.length > 0) onWarning?.(describeRejections(result.rejections));
  return result;
}

/** Returns a function that does the same, but takes an outage for a warning, and gives that once. */
export function indexKeeper(
  url: string,
  home: Home,
  config: Config,
  listeners: EmbeddedListeners,
): () => Promise<void> {
  let warned: string | null = null;
  return async () => {
    // The demo's synthetic reviews must not claim the index that is meant for real ones.
    if (await home.state.get('settings', 'demo')) return;
    try {
      await indexInto(url, home, config, listeners);
      if (warned !== null) listeners.onWarning?.('The OpenSearch index is being updated again.');
      warned = null;
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      const lines = [
        `The OpenSearch index was not updated. ${error.message}`,
        error.remedy,
        'Nothing is lost: a later run will catch up.',
      ];
      if (warned !== error.message) listeners.onWarning?.(lines.filter(Boolean).join('\n'));
      warned = error.message;
    }
  };
}
