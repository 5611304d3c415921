// The alerter on this machine: secrets from the environment, and the console as a channel.
import { plainText } from '../alerts/wording.js';
import type { Embedded } from '../local/embedded.js';
import { type AlertResult, checkAlerts } from '../pipeline/alert.js';
import { type Channel, channelsOf } from '../pipeline/alert-channels.js';
import { print, warn } from './terminal.js';

export interface LocalAlerterOptions {
  /** Where the local page is served. */
  pageUrl?: string | undefined;
  /** The page shares this process and its database, and must not wait behind a sweep of a thousand subjects. */
  rest?: (() => Promise<void>) | undefined;
  /** For synthetic reviews, which must never reach a real channel. */
  consoleOnly?: boolean | undefined;
  /** Keeps stdout for JSON Lines. */
  json?: boolean | undefined;
  signal?: AbortSignal | undefined;
}

export function variableOf(secret: string): string {
  return `REVIEWPULSE_${secret.toUpperCase().replaceAll('-', '_')}`;
}

export function localChannels({ consoleOnly, json }: LocalAlerterOptions): Channel[] {
  return channelsOf({
    secret: async (name) => (consoleOnly ? undefined : process.env[variableOf(name)]),
    show: (message) => (json ? warn : print)(`\n${message.title}\n${plainText(message)}\n`),
  });
}

/** Gives a function that runs the alerter once. Call it when the aggregates are up to date. */
export function localAlerter(embedded: Embedded, options: LocalAlerterOptions = {}): () => Promise<AlertResult> {
  const { store, state, config } = embedded;
  const channels = localChannels(options);
  const { pageUrl, rest, signal } = options;
  const shouldStop = (): boolean => signal?.aborted ?? false;
  let first = true;
  return async () => {
    const sweep = first;
    first = false;
    const result = await checkAlerts({ store, state, config, channels, pageUrl, sweep, rest, shouldStop });
    for (const { channel, reason } of result.failures) warn(`An alert did not reach the ${channel} channel: ${reason}`);
    return result;
  };
}
