// What needs no OpenSearch. test/system/search.test.ts has the rest.
import fc from 'fast-check';
import { expect, it, onTestFinished } from 'vitest';
import { parseConfig } from '../../src/config/config.js';
import { managedDomainAt } from '../../src/config/search-addresses.js';
import { NewerFormatError } from '../../src/errors.js';
import { PERIODS, periodStart } from '../../src/insights/periods.js';
import { openEmbedded } from '../../src/local/embedded.js';
import { aggregate } from '../../src/pipeline/aggregate.js';
import { rangesAround, trendDocuments } from '../../src/pipeline/documents/reviews-and-trends.js';
import { readBacklogs, readHead } from '../../src/pipeline/index-backlog.js';
import { addDays, dayCutter } from '../../src/review/days.js';
import { Connection } from '../../src/search/connection.js';
import { scratch } from '../support/cli.js';
import { aLocalHome } from '../support/local-home.js';
import { type Handler, openLoopback } from '../support/loopback.js';
import { aStoredReview, collect } from '../support/reviews.js';

async function aServer(handle: Handler) {
  const server = await openLoopback(handle);
  onTestFinished(server.close);
  return server.origin;
}

async function anEmbedded(localUrl: string) {
  const warnings: string[] = [];
  const embedded = await openEmbedded(scratch(), parseConfig({ search: { localUrl } }), {
    onWarning: (text) => warnings.push(text),
  });
  onTestFinished(embedded.close);
  return { ...embedded, warnings };
}

it('aggregates and warns once when the index cannot be used, and remembers what it owes', async () => {
  const url = await aServer((_, response) =>
    response.writeHead(403).end('{"error": {"type": "security_exception", "reason": "Private"}}'),
  );
  const { store, state, settle, warnings } = await anEmbedded(url);
  await settle();
  const review = aStoredReview();
  await store.putReviews([review]);
  await settle();
  expect(await collect(store.readRollups({}))).toMatchObject([{ total: 1 }]);
  expect((await readBacklogs(state)).get(review.subject)).toMatchObject({
    buckets: [[review.bucket, expect.any(Number)]],
  });
  expect(warnings).toEqual([expect.stringContaining('HTTP 403 (security_exception)')]);
  expect(warnings[0]).not.toContain('Private');
});

it('keeps the demo out of the index', async () => {
  const { state, settle, warnings } = await anEmbedded(await aServer((_, response) => response.end('<html>')));
  await settle();
  expect(warnings).toEqual([expect.stringContaining("not Dashboards'")]);
  const demo = await anEmbedded(await aServer((_, response) => response.end('<html>')));
  await demo.state.put('settings', 'demo', {}, 0);
  await demo.settle();
  expect(demo.warnings).toEqual([]);
  expect([await state.list('search'), await demo.state.list('search')].map(({ length }) => length)).toEqual([1, 0]);
});

it('keeps no backlog for a store that has no index, and refuses that of a later release', async () => {
  const home = aLocalHome();
  await home.store.putReviews([aStoredReview()]);
  await aggregate(home);
  expect(await readBacklogs(home.state)).toEqual(new Map());
  await home.state.put('search', 'index', { format: 2 }, 0);
  await expect(readHead(home.state)).rejects.toThrow(NewerFormatError);
});

it('gives up on a server that never answers', async () => {
  const connection = new Connection(await aServer(() => {}), undefined, { timeoutMs: 50 });
  await expect(connection.send('GET', '/')).rejects.toThrow('no answer in 0.05 s');
});

it('reads every day of the weeks and months that changed, once', () => {
  const days = fc.array(
    fc.nat(500).map((offset) => addDays('2023-12-01', offset)),
    { maxLength: 8 },
  );
  const property = fc.property(days, (changed) => {
    const ranges = rangesAround(changed);
    for (let day = '2023-11-01'; day < '2025-06-01'; day = addDays(day, 1)) {
      const needed = PERIODS.some((period) =>
        changed.some((one) => periodStart(one, period) === periodStart(day, period)),
      );
      expect(ranges.filter(({ from, to }) => from <= day && day <= to).length, day).toBe(Number(needed));
    }
  });
  fc.assert(property, { numRuns: 15, seed: 1 });
});

it.each(['Pacific/Pago_Pago', 'Asia/Jakarta', 'Pacific/Kiritimati'])('dates a trend within its day in %s', (zone) => {
  const dayOf = dayCutter(zone);
  const [day] = trendDocuments(
    's',
    ['2026-03-04'],
    [{ format: 1, subject: 's', bucket: '2026-03-04', total: 1 }],
    dayOf,
    1,
  );
  expect(dayOf((day!.document as { date: string }).date)).toBe('2026-03-04');
});

it.each([
  [
    'https://search-my-reviews-abc123.ap-southeast-5.es.amazonaws.com',
    { name: 'my-reviews', region: 'ap-southeast-5' },
  ],
  ['https://search-r-abc123.aos.us-east-1.on.aws/_dashboards', { name: 'r', region: 'us-east-1' }],
  ['https://search-r-abc123.us-east-1.es.amazonaws.com.example.com', null],
  ['http://localhost:9200', null],
])('finds the domain in %s', (url, domain) => expect(managedDomainAt(url)).toEqual(domain));

it.each([
  [{ localUrl: 'localhost:9200' }, 'must be an http or https address'],
  [{ endpoint: 'https://kim:secret@example.com' }, 'must hold no password'],
  [{ prefix: 'My Reviews' }, 'small letters'],
  [{ instanceType: 't3.small' }, 't3.medium.search'],
])('refuses the settings %j', (search, message) => expect(() => parseConfig({ search })).toThrow(message));
