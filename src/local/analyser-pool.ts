import { availableParallelism } from 'node:os';
import type { Config } from '../config/config.js';
import type { Analyser } from '../pipeline/ports.js';
import { AnalyserThread } from './analyser-thread.js';

/** Each thread holds its own model, about 100 MB, and beyond this many the one thread that stores cannot keep up. */
const MOST_THREADS = 3;
/** Fewer reviews than this do not repay starting another thread. */
const LEAST_SHARE = 1000;

/** Shares a large batch between the cores. Small batches only ever start one thread. */
export function analyserPool(config: Config): { analyse: Analyser; close(): Promise<unknown> } {
  // A linear model with no insights to find is faster than the thread that stores.
  const most = config.insights || config.model === 'lstm' ? MOST_THREADS : 1;
  const threads = Array.from({ length: Math.min(availableParallelism(), most) }, () => new AnalyserThread(config));
  return {
    async analyse(reviews) {
      const used = threads.slice(0, Math.max(1, Math.floor(reviews.length / LEAST_SHARE)));
      const share = Math.ceil(reviews.length / used.length);
      const shares = used.map((thread, index) => thread.analyse(reviews.slice(index * share, (index + 1) * share)));
      return (await Promise.all(shares)).flat();
    },
    close: () => Promise.all(threads.map((thread) => thread.close())),
  };
}
