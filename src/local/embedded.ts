import type { Config } from '../config/config.js';
import { aggregate } from '../pipeline/aggregate.js';
import { ingest } from '../pipeline/ingest.js';
import type { Analyser, ReviewStream } from '../pipeline/ports.js';
import { followTimeZone } from '../pipeline/reclassify.js';
import { dayCutter } from '../review/days.js';
import { analyserPool } from './analyser-pool.js';
import { type LocalHome, openLocalHome } from './home.js';

/** The whole pipeline in one process, on one data folder. */
export interface Embedded extends LocalHome {
  config: Config;
  /** Loads the model when first used. */
  analyse: Analyser;
  /** For a caller that knows when reviews will come, and when no more will. Neither is waited for, or can fail. */
  model: { preload(): void; release(): void };
  stream: ReviewStream;
  /** Brings the aggregates, and the search index if there is one, up to date. */
  settle(): Promise<void>;
  close(): Promise<void>;
}

export interface EmbeddedListeners {
  onProgress?: (doing: string, done: number) => void;
  onWarning?: (message: string) => void;
}

export async function openEmbedded(
  folder: string,
  config: Config,
  listeners: EmbeddedListeners = {},
): Promise<Embedded> {
  const { onProgress } = listeners;
  const home = openLocalHome(folder);
  const analyser = analyserPool(config);
  const { analyse } = analyser;
  const dayOf = dayCutter(config.timeZone);
  // Checked before every write, since a command with another config may have used the folder meanwhile.
  const recut = (): Promise<void> =>
    followTimeZone(config.timeZone, {
      ...home,
      onProgress: (done) => onProgress?.('Moving reviews to the new time zone', done),
    });
  await recut();
  const { localUrl } = config.search;
  const updateIndex = localUrl ? (await import('./search.js')).indexKeeper(localUrl, home, config, listeners) : null;

  return {
    ...home,
    config,
    analyse,
    model: { preload: () => void analyse([]).catch(() => {}), release: () => void analyser.close() },
    stream: {
      async publish(observations) {
        await recut();
        return ingest(observations, { ...home, analyse, dayOf });
      },
    },
    async settle() {
      await recut();
      await aggregate({ ...home, lanes: 3, onProgress: (done) => onProgress?.('Days aggregated', done) });
      await home.lake.compact(listeners.onWarning);
      await updateIndex?.();
    },
    async close() {
      await Promise.all([analyser.close(), home.database.close()]);
    },
  };
}
