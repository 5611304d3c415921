import type { Command } from 'commander';
import { loadConfig } from '../../config/config.js';
import { demoFolder, topUpDemo } from '../../local/demo.js';
import type { Embedded } from '../../local/embedded.js';
import { repeat } from '../../local/schedule.js';
import type { Mode } from '../../local/web/api.js';
import { type Dashboard, PortTakenError, serveDashboard } from '../../local/web/server.js';
import { probe, scrape } from '../../pipeline/scrape.js';
import type { Feed } from '../../sources/feed.js';
import { feedsOf } from '../../sources/registry.js';
import { localAlerter } from '../alerter.js';
import { describeFailure } from '../failure.js';
import { feedNotes } from '../feed-text.js';
import { interruption } from '../interrupt.js';
import { type CommonOptions, wholeNumber } from '../options.js';
import { count, print, printJson, progress, warn } from '../terminal.js';
import { withEmbedded } from '../workspace.js';

const MINUTE_MS = 60_000;
const USUAL_PORT = 4780;

interface Options extends CommonOptions {
  port?: number;
  demo?: boolean;
  offline?: boolean;
}

export function define(command: Command): void {
  command
    .option(
      '--port <n>',
      `serve the dashboard here; 0 takes any free port (default: ${USUAL_PORT}, if free)`,
      wholeNumber(0, 65_535),
    )
    .option('--demo', 'show synthetic reviews, kept in a folder of their own')
    .option('--offline', 'poll nothing; show what is stored')
    .action(start);
}

async function start(options: Options): Promise<void> {
  const signal = interruption();
  const config = loadConfig(options.config);
  const feeds = options.demo || options.offline ? [] : feedsOf(config);
  if (!options.demo && !(await mustFallBackToDemo(feeds, options))) {
    return withEmbedded(options, (embedded) => run(embedded, feeds, options, signal), config);
  }
  warn('DEMO: these reviews are synthetic. They are kept apart from real data.');
  const demo = { ...options, demo: true, data: demoFolder(options.data) };
  const unindexed = { ...config, search: { ...config.search, localUrl: undefined } };
  return withEmbedded(demo, (embedded) => run(embedded, [], demo, signal), unindexed);
}

async function run(embedded: Embedded, feeds: readonly Feed[], options: Options, signal: AbortSignal): Promise<void> {
  const mode = { demo: options.demo ?? false, polling: feeds.length > 0 };
  if (mode.demo) await topUpDemo(embedded, new Date());
  await embedded.settle();
  const { url, lull, close } = await serve(embedded, options.port, mode);
  await (options.json ? printJson([{ url, ...mode }]) : print(`The dashboard is at ${url}  (Ctrl-C stops it)`));

  const alert = localAlerter(embedded, {
    pageUrl: url,
    rest: lull,
    consoleOnly: mode.demo,
    json: options.json,
    signal,
  });
  const every = (everyMs: number, job: () => Promise<void>): Promise<void> =>
    repeat(job, { everyMs, signal, onFailure: (error) => warn(describeFailure(error)) });
  await Promise.all([
    mode.polling &&
      every(embedded.config.pollMinutes * MINUTE_MS, async () => {
        await poll(feeds, embedded, signal);
        await alert();
      }),
    every(MINUTE_MS, async () => {
      if (mode.demo) await topUpDemo(embedded, new Date());
      await embedded.settle();
      await alert();
    }),
  ]);
  await close();
}

async function serve(embedded: Embedded, port: number | undefined, mode: Mode): Promise<Dashboard> {
  try {
    return await serveDashboard(embedded, { ...mode, port: port ?? USUAL_PORT });
  } catch (error) {
    if (port !== undefined || !(error instanceof PortTakenError)) throw error;
    return serveDashboard(embedded, { ...mode, port: 0 });
  }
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
}
