import { request } from 'node:http';
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { PortTakenError, serveDashboard } from '../../src/local/web/server.js';
import { cli } from '../support/cli.js';
import { aDashboard } from '../support/dashboard.js';
import { aReview, aStoredReview } from '../support/reviews.js';

/** `fetch` will not set Host, and tidies paths. */
function statusOf(url: string, path: string, headers = {}, method = 'GET') {
  return new Promise((resolve, reject) => {
    request(url, { path, headers, method }, (response) => resolve(response.resume().statusCode))
      .on('error', reject)
      .end();
  });
}

describe('the dashboard server', () => {
  it('serves the page and all it names, under a policy that allows nothing inline or foreign', async () => {
    const { url } = await aDashboard();
    const response = await fetch(`${url}?subject=a`);
    const policy = response.headers.get('content-security-policy');
    expect(policy).toContain("default-src 'none'");
    expect(policy).not.toMatch(/unsafe|\*|https?:|data:/);
    const paths = [...(await response.text()).matchAll(/(?:href|src)="([^"]+)"/g)].map(([, path]) => path!);
    expect(paths).toContain('/page.js');
    for (const path of paths) expect(await statusOf(url, path), path).toBe(200);
  });

  it('answers only its own page, on this machine, and only to read', async () => {
    const { url } = await aDashboard();
    const cases: [string, object, number, string?][] = [
      ['/api/status', { host: 'localhost:9000', origin: 'http://localhost:9000' }, 200],
      ['/', { 'sec-fetch-site': 'cross-site' }, 200],
      ['/', { host: 'other.example' }, 403],
      ['/api/reviews', { host: '127.0.0.1.other.example' }, 403],
      ['/api/reviews', { origin: 'https://other.example' }, 403],
      ['/api/reviews', { origin: 'http://127.0.0.1:1' }, 403],
      ['/api/reviews', { origin: 'null' }, 403],
      ['/api/reviews.csv', { 'sec-fetch-site': 'cross-site' }, 403],
      ['/api/reviews', {}, 405, 'POST'],
      ['/api/constructor', {}, 404],
      ['/../../package.json', {}, 404],
      ['/%', {}, 404],
    ];
    for (const [path, headers, status, method] of cases) {
      expect(await statusOf(url, path, headers, method), `${path} ${JSON.stringify(headers)}`).toBe(status);
    }
  });

  it('refuses a bad parameter with a 400 that names it', async () => {
    const { url } = await aDashboard();
    const cases = {
      'summary?from=2026-02-30': '"from" must be a day',
      'summary?from=2026-03-02&to=2026-03-01': '"from" (2026-03-02) is after "to"',
      'summary?to=2026-03-01&to=2026-03-02': '"to" may be given only once',
      'summary?sentiment=angry': '"sentiment" must be one of negative, neutral, positive, but is "angry"',
      'summary?limit=5': 'no parameter "limit"',
      'topics?subjects=a': 'no parameter "subjects"',
      'topics?__proto__=a': 'no parameter "__proto__"',
      'topics?subject=': '"subject" must not be empty',
      'reviews?rating=6': '"rating" must be a whole number from 1 to 5',
      'reviews?limit=1e2': '"limit" must be a whole number',
      'reviews.csv?search=a+b+c+d+e+f+g+h+i+j+k': '"search" must be at most 10 words',
      'values?field=text': '"field" must be one of',
    };
    for (const [route, message] of Object.entries(cases)) {
      const response = await fetch(`${url}api/${route}`);
      expect([response.status, (await response.json()).error]).toEqual([400, expect.stringContaining(message)]);
    }
  });

  it('takes any text as a value, and never fails on it', async () => {
    const { url } = await aDashboard([aReview()]);
    const name = fc.constantFrom('subject', 'topic', 'search', 'category', 'version', 'from', 'to', 'rating');
    const value = fc.oneof(
      fc.string({ unit: 'binary' }),
      fc.constantFrom("' OR 1=1 --", '\0', '1900-01-01', '2999-12-31'),
    );
    const route = fc.constantFrom('summary', 'topics', 'reviews', 'values');
    await fc.assert(
      fc.asyncProperty(route, fc.array(fc.tuple(name, value), { maxLength: 2 }), async (path, query) => {
        expect([200, 400]).toContain((await fetch(`${url}api/${path}?${new URLSearchParams(query)}`)).status);
      }),
      { seed: 7, numRuns: 50 },
    );
  });

  it('exports each review of the view once, across pages, with formulas disarmed', async () => {
    const { url, embedded } = await aDashboard();
    const many = Array.from({ length: 10_050 }, (_, index) =>
      aStoredReview({ date: index < 30 ? null : '2026-03-02T10:00:00.000Z' }),
    );
    await embedded.store.putReviews([
      ...many,
      aStoredReview({ text: '=1+1' }),
      aStoredReview({ sentiment: 'negative' }),
    ]);
    const response = await fetch(`${url}api/reviews.csv?sentiment=positive`);
    const rows = parse<Record<string, string>>(await response.text(), { columns: true });
    expect(rows).toHaveLength(10_051);
    expect(new Set(rows.map(({ id }) => id)).size).toBe(10_051);
    expect(rows.at(-1)!.text).toBe("'=1+1");
  });

  it('sees what another process stores, and leaves the database alone while nothing changes', async () => {
    const { get, embedded } = await aDashboard([aReview()]);
    const before = await get('status');
    const stored = await cli(['import', '-', '--subject', 'shop', '--data', '.'], {
      cwd: embedded.folder,
      stdin: '{"text": "Lovely shop"}\n',
    });
    expect(stored.code).toBe(0);
    const after = await get('status');
    expect(after).toMatchObject({ total: 2, undated: 1, subjects: 2 });
    expect(after.revision).not.toBe(before.revision);

    const use = vi.spyOn(embedded.database, 'use');
    const usesOfACheck = async () => {
      use.mockClear();
      await get('status');
      return use.mock.calls.length;
    };
    await expect.poll(usesOfACheck, { timeout: 10_000, interval: 200 }).toBe(0);
  });

  it('says that a port is taken in a way that the caller can recognise', async () => {
    const { url, embedded } = await aDashboard();
    await expect(serveDashboard(embedded, { port: Number(new URL(url).port) })).rejects.toThrow(PortTakenError);
  });
});
