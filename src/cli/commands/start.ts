import type { Command } from 'commander';
import { loadConfig } from '../../config/config.js';
import { demoFolder, topUpDemo } from '../../local/demo.js';
import type { Embedded } from '../../local/embedded.js';
import { repeat } from '../../local/schedule.js';
import { probe, scrape } from '../../pipeline/scrape.js';
import type { Feed } from '../../sources/feed.js';
import { feedsOf } from '../../sources/registry.js';
import { describeFailure } from '../failure.js';
import { feedNotes } from '../feed-text.js';
import { interruption } from '../interrupt.js';
import type { CommonOptions } from '../options.js';
import { printOverview } from '../reports/overview.js';
import { count, progress, warn } from '../terminal.js';
import { withEmbedded } from '../workspace.js';

const MINUTE_MS = 60_000;

interface Options extends CommonOptions {
  demo?: boolean;
  offline?: boolean;
}

export function define(command: Command): void {
  command
    .option('--demo', 'show synthetic reviews, kept in a folder of their own')
    .option('--offline', 'poll nothing; show what is stored')
    .action(start);
}

async function start(options: Options): Promise<void> {
  const signal = interruption();
  const feeds = options.demo || options.offline ? [] : feedsOf(loadConfig(options.config));
  const demo = options.demo || (await mustFallBackToDemo(feeds, options));

  await withEmbedded(demo ? { ...options, data: demoFolder(options.data) } : options, async (embedded) => {
    const every = (everyMs: number, job: () => Promise<void>): Promise<void> =>
      repeat(job, { everyMs, signal, onFailure: (error) => warn(describeFailure(error)) });
    const polling = !demo && feeds.length > 0;

    if (demo) {
      warn('DEMO: these reviews are synthetic. They are kept apart from real data.');
      await topUpDemo(embedded, new Date());
    }
    await embedded.settle();
    if (!polling) await printOverview(embedded, {});

    await Promise.all([
      polling && every(embedded.config.pollMinutes * MINUTE_MS, () => poll(feeds, embedded, signal)),
      every(MINUTE_MS, async () => {
        if (demo) await topUpDemo(embedded, new Date());
        await embedded.settle();
      }),
    ]);
  });
}

/** Someone who already has reviews would rather see those than a demo, and have polling resume when it can. */
async function mustFallBackToDemo(feeds: readonly Feed[], options: Options): Promise<boolean> {
  const outage = await probe(feeds);
  if (outage === null) return false;
  const empty = await withEmbedded(options, async ({ store, settle }) => {
    await settle();
    return (await store.subjects()).length === 0;
  });
  warn(
    `${outage}\n${empty ? 'Showing the demo instead.' : 'Showing the stored reviews, and trying again at each poll.'}`,
  );
  return empty;
}

async function poll(feeds: readonly Feed[], embedded: Embedded, signal: AbortSignal): Promise<void> {
  const outcomes = await scrape({
    ...embedded,
    feeds,
    shouldStop: () => signal.aborted,
    onProgress: ({ subject, variant, read }) => progress(`${subject} (${variant}): ${count(read)} read`),
  });
  await embedded.settle();
  const sum = (field: 'added' | 'updated'): string =>
    count(outcomes.reduce((total, outcome) => total + outcome[field], 0));
  warn(`Polled ${outcomes.length} feeds: ${sum('added')} new reviews, ${sum('updated')} edited.`);
  for (const note of feedNotes(outcomes)) warn(note);
  if (!signal.aborted) await printOverview(embedded, {});
}
