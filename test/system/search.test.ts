import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { INDEX_FORMAT } from '../../dashboard/opensearch/mappings.js';
import { startOpenSearch } from '../../scripts/services/opensearch.mjs';
import { ENVIRONMENT } from '../../src/aws/names.js';
import { NewerFormatError } from '../../src/errors.js';
import { oweToIndex } from '../../src/pipeline/index-backlog.js';
import { addDays } from '../../src/review/days.js';
import { observe } from '../../src/review/observation.js';
import { SENTIMENTS, type StoredReview } from '../../src/review/record.js';
import { BULK_BYTES } from '../../src/search/bulk.js';
import { contentsOf as storesOf } from '../faults/contents.js';
import { cli, scratch } from '../support/cli.js';
import { STACK } from '../support/emulators.js';
import { anIndexedHome, aPrefix, contentsOf, NOW } from '../support/indexed-home.js';
import { aDeployment } from '../support/lambda.js';
import { aReview, aStoredReview } from '../support/reviews.js';
import { aSearchProxy } from '../support/search-front.js';
import { describePanels } from './search-panels.js';

// One node for all of it: starting one takes longer than most of the tests.
let node: Awaited<ReturnType<typeof startOpenSearch>>;
beforeAll(async () => {
  node = await startOpenSearch();
});
afterAll(() => node?.stop());

const call = (method: string, path: string, body?: object) =>
  fetch(node.endpoint + path, { method, headers: { 'content-type': 'application/json' }, body: JSON.stringify(body) });

const on = (day: number, fields: Partial<StoredReview> = {}) =>
  aStoredReview({ date: `${addDays('2026-01-01', day)}T10:00:00.000Z`, ...fields });
const many = (count: number, days = 5) => Array.from({ length: count }, (_, at) => on(at % days));
const keysOf = (reviews: StoredReview[]) => reviews.map(({ key }) => key).sort();
const idsOf = (documents: object) => Object.keys(documents).sort();
const topicsOf = (insights: Record<string, { topic?: string }>) => [
  ...new Set(Object.values(insights).flatMap(({ topic }) => topic ?? [])),
];

describe('the index', () => {
  it('keeps nothing of a day that emptied or a topic that left the list, and writes nothing when nothing changed', async () => {
    const home = await anIndexedHome(node.endpoint);
    await home.put([on(0, { id: 'a', topics: ['login', 'refund'], brand: 'Old' })]);
    await home.sync();
    expect(topicsOf((await home.contents()).insights).sort()).toEqual(['login', 'refund']);

    await home.put([on(40, { id: 'a', text: 'Edited', topics: ['refund'] })]);
    await home.sync();
    const { reviews, trends, insights } = await home.contents();
    expect(Object.values(reviews)).toMatchObject([{ text: 'Edited', day: '2026-02-10' }]);
    expect(
      Object.values(trends)
        .map(({ interval, start, total }) => `${interval} ${start} ${total}`)
        .sort(),
    ).toEqual(['day 2026-02-10 1', 'month 2026-02-01 1', 'week 2026-02-09 1']);
    expect(topicsOf(insights)).toEqual(['refund']);
    expect(JSON.stringify(insights)).not.toContain('Old');
    expect(await home.sync()).toEqual({ written: 0, rejections: [], finished: true });
  });

  it('ends as a fresh copy would, whatever the edits, outages, stops and overlaps', async () => {
    const edit = fc.record({
      id: fc.constantFrom('a', 'b', 'c', 'd'),
      subject: fc.constantFrom('__proto__', 'Kopi "Kita"'),
      sentiment: fc.constantFrom(...SENTIMENTS),
      rating: fc.constantFrom(1, 4.5, null),
      topics: fc.subarray(['login', 'refund', 'driver']),
      brand: fc.constantFrom('A', 'B', null),
    });
    const turn = fc.record({
      edits: fc.uniqueArray(edit, { selector: ({ id, subject }) => id + subject, minLength: 1 }),
      later: fc.nat(12),
      runs: fc.nat(2),
      downAfter: fc.option(fc.integer({ min: 12, max: 24 }), { freq: 2 }),
      stops: fc.boolean(),
    });
    const home = await anIndexedHome(node.endpoint);
    let day = 0;
    const property = fc.asyncProperty(fc.array(turn, { minLength: 3, maxLength: 5 }), async (turns) => {
      for (const { edits, later, runs, downAfter, stops } of turns) {
        day += later;
        await home.put(edits.map((fields) => on(day, fields)));
        let left = downAfter ?? Number.POSITIVE_INFINITY;
        home.proxy.fault = () => (left-- > 0 ? undefined : 503);
        await Promise.allSettled(Array.from({ length: runs }, () => home.sync({ shouldStop: () => stops })));
      }
      home.proxy.fault = () => undefined;
      await home.sync();
      expect(await home.contents()).toEqual(await home.rebuilt());
    });
    await fc.assert(property, { numRuns: 4, seed: 7, endOnFailure: true });
  });

  it('is not left with anything of a slow run that a later one overtook', async () => {
    const home = await anIndexedHome(node.endpoint);
    await home.put([on(0, { id: 'a', text: 'Older', topics: ['login', 'refund', 'driver'] })]);
    let release = (_: undefined) => {};
    const held = new Promise<void>((arrived) => {
      home.proxy.fault = ({ address }) => {
        if (address.pathname !== '/_bulk') return undefined;
        home.proxy.fault = () => undefined;
        arrived();
        return new Promise((resolve) => {
          release = resolve;
        });
      };
    });
    const slow = home.sync();
    await held;
    await home.put([on(40, { id: 'a', text: 'Newer' })]);
    await home.sync();
    const right = await home.contents();

    release(undefined);
    expect(await slow).toMatchObject({ finished: false, rejections: [] });
    expect(await home.contents()).toMatchObject({ reviews: right.reviews });
    await home.sync();
    expect(await home.contents()).toEqual(right);
  });

  it('gets everything through throttling, lost answers and a low size limit, in bounded requests', async () => {
    const home = await anIndexedHome(node.endpoint);
    const reviews = [...many(300), ...Array.from({ length: 40 }, () => on(6, { text: '好'.repeat(50_000) }))];
    await home.put(reviews);
    let [requests, items] = [0, 0];
    home.proxy.fault = ({ address, body }) => {
      if (address.pathname !== '/_bulk') return undefined;
      return Buffer.byteLength(body) > 2_000_000
        ? 413
        : ([429, 'lose-answer', undefined, undefined] as const)[requests++ % 4];
    };
    home.proxy.itemFault = () => (++items % 5 === 0 ? 429 : undefined);
    expect(await home.sync()).toMatchObject({ finished: true, rejections: [] });
    expect(idsOf((await home.contents()).reviews)).toEqual(keysOf(reviews));
    const largest = Math.max(...home.proxy.requests.map(({ bytes }) => bytes));
    expect(largest).toBeGreaterThan(2_000_000);
    expect(largest).toBeLessThanOrEqual(BULK_BYTES);
    home.proxy.fault = () => undefined;
    home.proxy.itemFault = () => undefined;
    expect(await home.contents()).toEqual(await home.rebuilt());
  });

  it('keeps owing what stays throttled or blocked', async () => {
    const home = await anIndexedHome(node.endpoint);
    await home.sync();
    const reviews = many(10);
    await home.put(reviews);
    home.proxy.itemFault = ({ id }) => (id === reviews[3]!.key ? 429 : undefined);
    await expect(home.sync()).rejects.toThrow('HTTP 429 (rejected_execution_exception)');
    home.proxy.itemFault = () => undefined;
    await call('PUT', `/${home.prefix}-reviews/_settings`, { 'index.blocks.write': true });
    await expect(home.sync()).rejects.toThrow('HTTP 403 (cluster_block_exception)');
    await call('PUT', `/${home.prefix}-reviews/_settings`, { 'index.blocks.write': false });
    await home.sync();
    expect(idsOf((await home.contents()).reviews)).toEqual(keysOf(reviews));
    expect(await home.contents()).toEqual(await home.rebuilt());
  });

  it('reports a document that the node refuses, without quoting it, and takes the rest', async () => {
    const { index, contents } = await anIndexedHome(node.endpoint);
    await index.open('owner', false);
    const changes = [{ rating: 1 }, { rating: 'secret words' }, { version: 'x'.repeat(40_000) }].map(
      (document, at) => ({ index: 'reviews' as const, id: String(at), document }),
    );
    expect(await index.write(changes, 5)).toEqual([{ index: 'reviews', id: '1', error: 'mapper_parsing_exception' }]);
    expect(idsOf((await contents()).reviews)).toEqual(['0', '2']);
  });

  it('resumes a copy that was short of time, without starting over', async () => {
    const home = await anIndexedHome(node.endpoint);
    const reviews = many(250, 250);
    await home.put(reviews);
    const sent: string[] = [];
    home.proxy.itemFault = ({ index, id }) => void (index.endsWith('reviews') && sent.push(id));
    let runs = 1;
    while (!(await home.sync({ shouldStop: () => true })).finished) expect(++runs).toBeLessThan(10);
    expect(runs).toBeGreaterThan(3);
    expect(sent.sort()).toEqual(keysOf(reviews));
    expect(await home.contents()).toEqual(await home.rebuilt());
  });

  it('copies a subject afresh when its backlog outgrows the list, and still drops the day that emptied', async () => {
    const home = await anIndexedHome(node.endpoint);
    await home.put([on(0, { id: 'a' })]);
    await home.sync();
    const moved = on(40, { id: 'a' });
    await home.put([moved]);
    const flood = Array.from({ length: 4001 }, (_, at) => ({ subject: moved.subject, bucket: `undated-${at}` }));
    await oweToIndex(home.state, flood, await home.store.nextRevision());
    expect(JSON.stringify(await home.state.list('search-backlog')).length).toBeLessThan(1000);
    await home.sync();
    expect(await home.contents()).toEqual(await home.rebuilt());
  });

  it('fills by itself when it has been deleted or has lost documents', async () => {
    const home = await anIndexedHome(node.endpoint);
    const reviews = many(20);
    await home.put(reviews);
    await home.sync();
    const full = await home.contents();
    const deletions = (name: 'trends') => Object.keys(full[name]).map((id) => `/${home.prefix}-${name}/_doc/${id}`);
    for (const paths of [
      [`/${home.prefix}-insights-v${INDEX_FORMAT}`],
      [`/${home.prefix}-reviews/_doc/${reviews[0]!.key}`],
      deletions('trends'),
    ]) {
      for (const path of paths) expect((await call('DELETE', path)).status).toBe(200);
      await home.sync();
      expect(await home.contents()).toEqual(full);
    }
  });

  it('is not created with guessed mappings when it vanishes during a run', async () => {
    const { index, prefix } = await anIndexedHome(node.endpoint);
    await expect(index.write([{ index: 'reviews', id: 'a', document: {} }], 1)).rejects.toThrow('index_not_found');
    expect((await call('GET', `/${prefix}-reviews`)).status).toBe(404);
  });

  it("refuses another store's, a stranger's and a later release's", async () => {
    const first = await anIndexedHome(node.endpoint);
    await first.put(many(3));
    await first.sync();
    const second = await anIndexedHome(node.endpoint, first.prefix);
    const own = many(2);
    await second.put(own);
    await expect(second.sync()).rejects.toThrow('is the copy of another data folder');
    expect(idsOf((await second.rebuilt()).reviews)).toEqual(keysOf(own));

    await call('PUT', `/${first.prefix}-alerts/_mapping`, { _meta: { format: 99, owner: 'later' } });
    await expect(second.rebuilt()).rejects.toThrow(NewerFormatError);
    await call('PUT', `/${first.prefix}-alerts/_mapping`, { _meta: {} });
    await expect(second.rebuilt()).rejects.toThrow('was not made by reviewpulse');
    expect(idsOf((await second.contents()).reviews)).toEqual(keysOf(own));
  });

  it('scores a small change to a large subject from recent rollups alone, and all time later', async () => {
    const home = await anIndexedHome(node.endpoint);
    await home.put([on(-400), on(10)]);
    // Stands for a long history, which would be slow to store review by review.
    const { subject } = on(0);
    const history = {
      format: 1,
      subject,
      bucket: '2024-01-01',
      total: 60_000,
      overall: [['', 60_000] as [string, number]],
    };
    await home.store.putRollups([history], await home.store.nextRevision());
    await home.sync();

    await home.put([on(11)]);
    const read: string[] = [];
    const readRollups = home.store.readRollups.bind(home.store);
    home.store.readRollups = async function* (scope) {
      for await (const rollup of readRollups(scope)) {
        read.push(rollup.bucket);
        yield rollup;
      }
    };
    const totals = async () =>
      Object.fromEntries(
        Object.values((await home.contents()).insights)
          .filter(({ kind }) => kind === 'summary')
          .map(({ period, total }) => [period, total]),
      );
    await home.sync();
    expect(read.sort()[0]).toBe('2026-01-11');
    expect(await totals()).toMatchObject({ 'last 7 days': 2, 'all time': 60_002 });
    await home.sync({ now: NOW + 7 * 3_600_000 });
    expect(await totals()).toMatchObject({ 'last 7 days': 2, 'all time': 60_003 });
  });
});

it('lets a local import succeed while OpenSearch is down, and catches up when it is back', async () => {
  const [cwd, prefix, proxy] = [scratch(), aPrefix(), await aSearchProxy(node.endpoint)];
  const env = { REVIEWPULSE_SEARCH_CREDENTIALS: 'kim:pa:ss' };
  writeFileSync(join(cwd, 'indexed.json'), JSON.stringify({ model: 'nb', search: { localUrl: proxy.url, prefix } }));
  writeFileSync(join(cwd, 'plain.json'), '{"model": "nb"}');
  const run = (config: string, ...args: string[]) => cli([...args, '--config', config], { cwd, env });
  const add = (config: string, text: string) => {
    writeFileSync(join(cwd, 'reviews.csv'), `text,date\n${text},2026-03-01\n`);
    return run(config, 'import', 'reviews.csv');
  };
  const texts = async () =>
    Object.values((await contentsOf(node.endpoint, prefix)).reviews)
      .map(({ text }) => text)
      .sort();

  expect(await add('indexed.json', 'First')).toMatchObject({ code: 0 });
  expect(await texts()).toEqual(['First']);
  proxy.fault = () => 'drop';
  expect(await add('indexed.json', 'Second')).toMatchObject({
    code: 0,
    stderr: expect.stringContaining('will catch up'),
  });
  expect(await add('plain.json', 'Third')).toMatchObject({ code: 0 });
  proxy.fault = () => undefined;
  expect((await run('indexed.json', 'report', 'summary', '--json')).rows()).toMatchObject([{ total: 3 }]);
  expect(await texts()).toEqual(['First', 'Second', 'Third']);
  const caughtUp = await contentsOf(node.endpoint, prefix);

  await call('PUT', `/${prefix}-reviews/_doc/stray`, { text: 'Stray' });
  expect((await run('indexed.json', 'reindex', '--json')).rows()).toMatchObject([{ rejected: 0, finished: true }]);
  expect(await contentsOf(node.endpoint, prefix)).toEqual(caughtUp);
  expect(new Set(proxy.requests.map(({ authorization }) => authorization))).toEqual(
    new Set([`Basic ${btoa('kim:pa:ss')}`]),
  );
});

it('lets the aggregator in AWS keep its rollups through an outage, fail loudly, catch up and rebuild', async () => {
  const [prefix, proxy] = [aPrefix(), await aSearchProxy(node.endpoint)];
  const deployment = await aDeployment(
    { search: { endpoint: proxy.url, prefix } },
    { [ENVIRONMENT.searchEndpoint]: proxy.url },
  );
  const { home } = deployment;
  const publish = (count: number) =>
    home.stream.publish(Array.from({ length: count }, () => observe(aReview({ text: 'Private words' }))));
  const indexed = async () => idsOf((await contentsOf(node.endpoint, prefix)).reviews);
  await publish(5);
  await deployment.drain();
  expect(await indexed()).toHaveLength(5);

  proxy.fault = () => 503;
  await publish(7);
  await expect(deployment.drain()).rejects.toThrow('HTTP 503');
  expect(await home.store.staleBuckets()).toEqual([]);
  proxy.fault = () => undefined;
  const [refused] = await indexed();
  proxy.itemFault = ({ id }) => (id === refused ? 400 : undefined);
  await expect(deployment.invoke('aggregator')).rejects.toThrow(`reviews/${refused}: mapper_parsing_exception`);
  expect(await indexed()).toHaveLength(12);
  await deployment.invoke('aggregator');
  expect(JSON.stringify(deployment.logs())).not.toContain('Private');

  proxy.itemFault = () => undefined;
  await call('PUT', `/${prefix}-reviews/_doc/stray`, { text: 'Stray' });
  expect(await cli(['reindex', '--stack', STACK], { cwd: scratch() })).toMatchObject({ code: 0 });
  await deployment.invoke('aggregator');
  expect(await indexed()).toHaveLength(12);
  for (const { authorization } of proxy.requests)
    expect(authorization).toMatch(/^AWS4-HMAC-SHA256 .*\/us-east-1\/es\//);
});

it('leaves every store and aggregate in AWS as a clean run does, after throttling and an outage', async () => {
  const texts = ['Payments are quick and easy', 'Login keeps failing, useless', 'The refund never came #refund'];
  const round = (later: number, ids: number[]) =>
    ids.map((id) => {
      const date = `${addDays('2026-03-01', later + (id % 3))}T10:00:00.000Z`;
      return observe(aReview({ id: `r${id}`, date, text: texts[(id + later) % 3]!, version: `1.${later}` }));
    });
  // The later rounds move reviews to other weeks and months, and empty a day.
  const rounds = [round(0, [0, 1, 2, 3, 4, 5]), round(10, [0, 3, 4, 6]), round(41, [1, 6, 7])];

  async function outcome(faulty: boolean) {
    const [prefix, proxy] = [aPrefix(), await aSearchProxy(node.endpoint)];
    const { aws, home, drain } = await aDeployment(
      { search: { endpoint: proxy.url, prefix } },
      { [ENVIRONMENT.searchEndpoint]: proxy.url },
    );
    let items = 0;
    proxy.itemFault = () => (faulty && ++items % 20 === 0 ? 429 : undefined);
    for (const [at, observations] of rounds.entries()) {
      const down = faulty && at === 1;
      // It goes down between two writes of one run, and refuses at once rather than be tried again.
      let writes = 0;
      proxy.fault = ({ address }) => (down && address.pathname === '/_bulk' && writes++ > 0 ? 403 : undefined);
      await home.stream.publish(observations);
      await (down ? expect(drain()).rejects.toThrow('HTTP 403') : drain());
    }
    const stores = await storesOf({ ...home, lakeFiles: aws.lakeFiles });
    return { ...stores, index: await contentsOf(node.endpoint, prefix) };
  }

  const clean = await outcome(false);
  expect(idsOf(clean.index.reviews)).toHaveLength(8);
  expect(await outcome(true)).toEqual(clean);
});

describePanels(() => node.endpoint);
