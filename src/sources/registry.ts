import type { FeedSettings } from '../config/feeds.js';
import { UserError } from '../errors.js';
import { digest } from '../review/identity.js';
import type { Observation } from '../review/record.js';
import type { Checked } from '../review/schema.js';
import { appStore } from './app-store.js';
import type { Feed, FeedSpec, Source, SourceContext } from './feed.js';
import { googlePlay } from './google-play/source.js';
import { decodeLine, LINES } from './lines/line-review.js';
import { decodeRawRecord } from './raw-record.js';
import { x } from './x.js';

export const SOURCES: readonly Source[] = [googlePlay, appStore, x];

export interface FeedOptions {
  /** Looks up a secret such as `x-bearer-token`. The default reads `REVIEWPULSE_X_BEARER_TOKEN`, and so on. */
  secret?: SourceContext['secret'];
  env?: Record<string, string | undefined>;
}

/** Every feed that the settings follow. Nothing is fetched or looked up until a page is asked for. */
export function feedsOf(settings: FeedSettings, { env = process.env, secret }: FeedOptions = {}): Feed[] {
  secret ??= async (name) => env[`REVIEWPULSE_${name.toUpperCase().replaceAll('-', '_')}`];
  const feeds = new Map<string, Feed>();
  for (const source of SOURCES) {
    const origin = originOf(source, env);
    const isLocal = /^(localhost|127(\.\d+){3}|\[::1\])$/.test(new URL(origin).hostname);
    for (const spec of source.feeds(settings, { origin, secret })) {
      const id = feedId(source, spec);
      feeds.set(id, {
        ...spec,
        id,
        source: source.name,
        decode: source.decode,
        overlapHours: source.overlapHours,
        backfill: { usual: source.backfill, configured: settings.backfill },
        pauseMs: settings.requestPauseMs ?? (isLocal ? 100 : 1000),
        monthlyCap: source.monthlyCap?.(settings),
      });
    }
  }
  return [...feeds.values()];
}

/** Cursors are stored under this, so it must stay as it is, and short enough for a DynamoDB key. */
function feedId({ name }: Source, { subject, variant, target = subject }: FeedSpec): string {
  const plain = `${name}/${target}/${variant}`;
  if (target === subject && /^[\w./-]{1,200}$/.test(plain)) return plain;
  return `${name}/${digest([subject, variant, target])}`;
}

function originOf({ origin, originVariable }: Source, env: NonNullable<FeedOptions['env']>): string {
  const chosen = env[originVariable] || origin;
  if (/^https?:\/\//.test(chosen) && URL.canParse(chosen)) return chosen.replace(/\/+$/, '');
  throw new UserError(`${originVariable} is not an http or https address.`, {
    remedy: 'Set it to something like http://127.0.0.1:8080, or unset it.',
  });
}

/** For `replay`: reads a raw record that was set aside, by the name of its source. */
export const rawRecordDecoders: Record<string, (payload: string) => Checked<Observation>> = Object.fromEntries(
  [...SOURCES, { name: LINES, decode: decodeLine }].map((source) => [
    source.name,
    (payload: string) => decodeRawRecord(payload, source),
  ]),
);
