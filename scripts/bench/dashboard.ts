// Times the local page in Chromium, served by `reviewpulse start` as users run it.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import type { Answers } from '../../src/local/web/answers.js';
import { addDays } from '../../src/review/days.js';
import { launchChromium } from '../chromium.js';
import { CLI } from './child.js';
import { quantile } from './quantile.js';

export type DashboardTimings = {
  /** From launching `start` until it gives its address. */
  startMs: number;
  /** From navigation, in a browser with an empty cache, until every panel is painted. */
  firstViewMs: number;
  /** The slowest of the filters, each used for the first time, until every panel is painted again. */
  filterMs: number;
  medianFilterMs: number;
  /** A search of every review's text. */
  searchMs: number;
};

// These run in the page, whose types this project does not load.
const PAINTED = `new Promise((resolve, reject) => {
  const check = () => {
    const failure = document.querySelector('[role=alert]');
    if (failure) reject(new Error(failure.textContent));
    else if (!document.querySelector('.review') || document.querySelector('[aria-busy=true]')) requestAnimationFrame(check);
    else setTimeout(() => resolve(performance.now()));
  };
  requestAnimationFrame(check);
})`;
const timeChange = (query: string): string => `(async () => {
  const start = performance.now();
  history.pushState(null, '', ${JSON.stringify(`?${query}`)});
  dispatchEvent(new Event('popstate'));
  return (await ${PAINTED}) - start;
})()`;

/** `folder` is a data folder with dated and rated reviews in it. */
export async function measureDashboard(folder: string): Promise<DashboardTimings> {
  const browser = await launchChromium();
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  const launchedAt = performance.now();
  const server = spawn(process.execPath, [CLI, 'start', '--offline', '--port', '0', '--json', '--data', '.'], {
    cwd: folder,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const closed = once(server, 'close');
  try {
    const [line] = await Promise.race([once(createInterface(server.stdout), 'line'), closed]);
    if (typeof line !== 'string') throw new Error('`reviewpulse start` ended before it served the page.');
    const startMs = performance.now() - launchedAt;
    const { url } = JSON.parse(line) as { url: string };

    await page.goto(url, { waitUntil: 'commit' });
    const firstViewMs = await page.evaluate<number>(PAINTED);
    const { filters, word } = await broadFilters(url);
    const times = [];
    for (const filter of filters) times.push(await page.evaluate<number>(timeChange(filter)));
    await page.evaluate(timeChange(''));
    const searchMs = await page.evaluate<number>(timeChange(`search=${encodeURIComponent(word)}`));
    return { startMs, firstViewMs, filterMs: quantile(times, 1), medianFilterMs: quantile(times, 0.5), searchMs };
  } finally {
    server.kill('SIGINT');
    await Promise.all([closed, browser.close()]);
  }
}

/** Filters that keep as many reviews as they can, since those are the slowest. */
async function broadFilters(url: string): Promise<{ filters: string[]; word: string }> {
  const ask = async <Route extends keyof Answers>(route: Route, query = ''): Promise<Answers[Route]> =>
    (await fetch(`${url}api/${route}?${query}`)).json() as Promise<Answers[Route]>;
  const commonest = async (field: string): Promise<string> =>
    `${field}=${encodeURIComponent((await ask('values', `field=${field}`)).values[0]!.value)}`;
  const { range } = await ask('status');
  const word = (await ask('topics')).lowlights[0]!.topic;
  const filters = [
    'sentiment=negative',
    'sentiment=positive&sentiment=neutral',
    'rating=5',
    await commonest('lang'),
    await commonest('subject'),
    `from=${addDays(range!.to, -364)}`,
    `from=${addDays(range!.to, -89)}&rating=1&rating=2&rating=3`,
    `topic=${encodeURIComponent(word)}`,
  ];
  return { filters, word };
}
