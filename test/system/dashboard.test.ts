import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { launchChromium } from '../../scripts/chromium.js';
import { packagePath } from '../../src/package-root.js';
import { scrape } from '../../src/pipeline/scrape.js';
import { demoReviews } from '../../src/sources/demo/reviews.js';
import { feedsOf } from '../../src/sources/registry.js';
import { cli, launch, scratch } from '../support/cli.js';
import { aDashboard } from '../support/dashboard.js';
import { startPlayServer } from '../support/play-server.js';
import { aReview } from '../support/reviews.js';

const PHONE = { viewport: { width: 375, height: 740 } };
const PATIENT = { timeout: 60_000 };
const REAL_REVIEWS = packagePath('..', 'shared', 'data', 'streams', 'malaysia-telcos.jsonl.gz');
const SYNTHETIC = Array.from({ length: 16 }, (_, day) => demoReviews('2026-03-01', day)).flat();

let browser: Browser;
beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser.close());

/** `problems` collects script errors, breaches of the content policy, and requests to anywhere else. */
async function visit(url: string, options: BrowserContextOptions = {}) {
  const page = await browser.newPage({ reducedMotion: 'reduce', ...options });
  page.setDefaultTimeout(PATIENT.timeout);
  onTestFinished(() => page.close());
  const problems: string[] = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
  page.on('request', (request) => request.url().startsWith(new URL(url).origin) || problems.push(request.url()));
  await page.goto(url);
  await loaded(page);
  const panel = (name: string) => page.locator(`section[aria-label="${name}"]`);
  const total = async () => numberIn(await panel('Reviews').locator('.value').innerText());
  const inDrawer = async () => {
    await page.locator('dialog .review').first().waitFor();
    return numberIn(await page.locator('dialog output').innerText());
  };
  return { page, problems, panel, total, inDrawer };
}

const loaded = (page: Page) => page.locator('body:has(.filters, .notice):not(:has([aria-busy="true"]))').waitFor();
const numberIn = (text: string) => Number(text.replace(/\D/g, ''));
const overflow = (page: Page) => page.evaluate('document.documentElement.scrollWidth - innerWidth');

async function started(args: string[], cwd: string) {
  const { child, output } = launch(['start', '--port', '0', '--json', ...args], { cwd });
  onTestFinished(() => void child.kill('SIGKILL'));
  await expect.poll(() => output.stdout, { timeout: 240_000 }).toContain('\n');
  return JSON.parse(output.stdout.split('\n')[0]!).url as string;
}

describe('the local page', () => {
  it('opens the demo, marked as such, with every panel and its alerts, at both widths', async () => {
    const { page, panel, problems } = await visit(await started(['--demo'], scratch()), { colorScheme: 'dark' });
    expect(await page.locator('.banner').innerText()).toContain('synthetic');
    for (const name of ['Rising topics', 'Versions', 'Lowlights', 'Highlights', 'Aspects', 'Hashtags', 'Compared']) {
      expect(await panel(name).locator('tbody tr').count(), name).toBeGreaterThan(0);
    }
    for (const name of ['Sentiment over time', 'Forecast']) expect(await panel(name).locator('canvas').count()).toBe(1);
    expect(await panel('Negative words').innerText()).toContain('login');
    await page.locator('.alert', { hasText: 'demo.wallet' }).waitFor();

    const background = () => page.evaluate('getComputedStyle(document.documentElement).backgroundColor');
    const dark = await background();
    await page.getByLabel('Switch to the light theme').click();
    expect(await background()).not.toBe(dark);
    await page.setViewportSize(PHONE.viewport);
    await expect.poll(() => overflow(page), PATIENT).toBeLessThanOrEqual(0);
    expect(problems).toEqual([]);
  });

  it('keeps its filters in the address, and exports that view', async () => {
    const { url } = await aDashboard(SYNTHETIC);
    const { page, total, problems } = await visit(url);
    expect(await total()).toBe(SYNTHETIC.length);

    await page.getByRole('button', { name: 'Subjects All 3' }).click();
    await page.getByRole('checkbox', { name: 'demo.rides' }).check();
    await page.getByRole('button', { name: 'Dates' }).click();
    await page.getByRole('button', { name: 'Last 7 days' }).click();
    const rides = SYNTHETIC.filter(({ subject }) => subject === 'demo.rides');
    const recent = rides.filter(({ date }) => date! >= '2026-03-10');
    await expect.poll(total, PATIENT).toBe(recent.length);
    expect(new URL(page.url()).search).toBe('?subject=demo.rides&from=2026-03-10');

    await page.getByLabel('Search reviews').fill('DRIVER');
    await page.locator('.review mark').first().waitFor();
    await page.reload();
    await loaded(page);
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      page.getByLabel('Export CSV').first().click(),
    ]);
    const rows = parse<{ id: string }>(readFileSync(await download.path()), { columns: true, bom: true });
    const expected = recent.filter(({ text }) => /driver/i.test(text));
    expect(rows.map(({ id }) => id).sort()).toEqual(expected.map(({ id }) => id).sort());

    await page.goBack();
    await expect.poll(total, PATIENT).toBe(rides.length);
    expect(problems).toEqual([]);
  });

  it('shows the reviews behind a topic, an aspect, a version and a day, by mouse or keyboard', async () => {
    const { page, panel, inDrawer, problems } = await visit((await aDashboard(SYNTHETIC)).url);
    const closeDrawer = async () => {
      await page.keyboard.press('Escape');
      await page.locator('dialog').waitFor({ state: 'detached' });
    };
    for (const name of ['Lowlights', 'Aspects', 'Versions']) {
      const row = panel(name).locator('tbody tr').first();
      await row.click();
      expect(await inDrawer(), name).toBe(numberIn(await row.locator('td').last().innerText()));
      await closeDrawer();
      expect(await row.locator('button:focus').count()).toBe(1);
    }

    const onDay = (day: string) => SYNTHETIC.filter(({ date }) => date!.startsWith(day)).length;
    const chart = panel('Sentiment over time').locator('canvas');
    await chart.focus();
    for (const key of ['Home', 'ArrowRight', 'Enter']) await page.keyboard.press(key);
    expect(await inDrawer()).toBe(onDay('2026-03-02'));
    await closeDrawer();
    await chart.click({ position: { x: (await chart.boundingBox())!.width - 25, y: 150 } });
    expect(await inDrawer()).toBe(onDay('2026-03-16'));
    await page.getByText('Filter the whole page by this').click();
    expect(new URL(page.url()).search).toBe('?from=2026-03-16&to=2026-03-16');
    expect(problems).toEqual([]);
  });

  it('starts empty, fills when another command stores reviews, and shows markup as text', async () => {
    const cwd = scratch();
    const { page, panel, total, problems } = await visit(await started(['--offline'], cwd), PHONE);
    await page.getByText('No reviews yet').waitFor();

    const markup = '<img src=x onerror=alert(1)><script>alert(2)</script>';
    const review = {
      text: `${markup} login fails`,
      subject: markup + 'W'.repeat(120),
      title: markup,
      version: '<b>1</b>',
      rating: 1,
    };
    writeFileSync(join(cwd, 'one.jsonl'), JSON.stringify(review));
    expect((await cli(['import', 'one.jsonl'], { cwd })).code).toBe(0);
    expect(await total()).toBe(1);
    expect(await page.locator('.review .text').innerText()).toBe(review.text);
    expect(await panel('Sentiment over time').innerText()).toContain('no dates');
    await panel('Versions').getByRole('button', { name: '<b>1</b>' }).click();
    await page.locator('dialog .review').waitFor();
    expect(await page.locator('dialog header').innerText()).toContain(markup);
    expect(await page.locator(':is(main, dialog) :is(img, script, b)').count()).toBe(0);
    expect(await overflow(page)).toBeLessThanOrEqual(0);
    expect(problems).toEqual([]);
  });

  it('explains a bad address, an empty view, a failing feed and a server that has gone', async () => {
    const play = await startPlayServer();
    play.fault = () => 'http-429';
    const config = { apps: ['com.example.wallet'], languages: ['en'], requestPauseMs: 0 };
    const { url, embedded, close } = await aDashboard([aReview()], { config, polling: true });
    await scrape({ ...embedded, feeds: feedsOf(embedded.config, { env: { REVIEWPULSE_PLAY_ORIGIN: play.origin } }) });

    const { page, total } = await visit(`${url}?from=yesterday`);
    expect(await page.getByRole('alert').innerText()).toContain('"from" must be a day');
    await page.goto(`${url}?rating=2`);
    await page.getByText('No reviews match these filters').waitFor();
    await page.locator('.notice').getByText('Clear filters').click();
    expect(await total()).toBe(1);

    await page.getByText('Reviews may be missing').waitFor();
    await page.getByRole('button', { name: '1 feed down' }).click();
    expect(await page.getByRole('dialog', { name: 'Feed health' }).innerText()).toMatch(/Failing.*429/s);
    await close();
    await page.getByText('Not live.').waitFor();
    expect(await total()).toBe(1);
  });

  it.runIf(existsSync(REAL_REVIEWS))('agrees with the reports on real reviews', async () => {
    const cwd = scratch();
    expect((await cli(['import', REAL_REVIEWS], { cwd })).code).toBe(0);
    const [{ subject, total: reviews }] = (await cli(['report', 'summary', '--json'], { cwd })).rows();
    const topics = (await cli(['report', 'topics', '--json', '--subject', subject], { cwd })).rows();
    const { panel, total, problems } = await visit(`${await started(['--offline'], cwd)}?subject=${subject}`);
    expect(await total()).toBe(reviews);
    expect(await panel('Lowlights').locator('tbody button').allInnerTexts()).toEqual(
      topics.filter(({ kind }) => kind === 'lowlight').map(({ topic }) => topic),
    );
    expect(problems).toEqual([]);
  });
});
