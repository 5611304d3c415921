import { constants } from 'node:os';
import { warn } from './terminal.js';

/** A signal that the first Ctrl-C or SIGTERM aborts, so that work can stop at a safe point. A second one exits at once. */
export function interruption(): AbortSignal {
  const controller = new AbortController();
  let firstAt = 0;
  for (const name of ['SIGINT', 'SIGTERM'] as const) {
    process.on(name, () => {
      // Under `npm start` one Ctrl-C arrives twice: from the terminal, and passed on by npm.
      if (controller.signal.aborted && performance.now() - firstAt > 500) process.exit(128 + constants.signals[name]);
      if (controller.signal.aborted) return;
      firstAt = performance.now();
      warn('Stopping. Press Ctrl-C again to quit at once.');
      controller.abort();
    });
  }
  return controller.signal;
}
