// The config that a deployment runs with, kept where `--stack` can read it.
import { isDeepStrictEqual } from 'node:util';
import * as z from 'zod';
import { type Config, configSchema } from '../config/config.js';
import { UserError } from '../errors.js';
import type { StateStore } from '../pipeline/ports.js';

const ENTRY = ['settings', 'deployed'] as const;

const entrySchema = z.object({ since: z.number(), config: z.unknown() });

export async function recordConfig(state: StateStore, config: Config): Promise<void> {
  await state.put(...ENTRY, { since: Date.now(), config }, (await state.get(...ENTRY))?.version ?? 0);
}

/** When this config was recorded, or null if it is not the recorded one. */
export async function deployedSince(state: StateStore, config: Config): Promise<number | null> {
  const entry = entrySchema.safeParse((await state.get(...ENTRY))?.value).data;
  return entry && isDeepStrictEqual(entry.config, JSON.parse(JSON.stringify(config))) ? entry.since : null;
}

/** Null until the aggregator has run once. */
export async function deployedConfig(state: StateStore): Promise<Config | null> {
  const stored = await state.get(...ENTRY);
  if (!stored) return null;
  const { data } = configSchema.safeParse(entrySchema.safeParse(stored.value).data?.config);
  if (data) return data;
  throw new UserError('The deployment has settings that this release does not know.', {
    remedy: 'Upgrade reviewpulse to the release that was deployed.',
  });
}
