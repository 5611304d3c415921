// The functions as they are uploaded, and the roles they run with.
import { execFile } from 'node:child_process';
import { cpSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { savedObjects } from '../../dashboard/opensearch/saved-objects.js';
import { layOutFunction, ONNX_RUNTIMES } from '../../infra/function-code.js';
import { parseConfig } from '../../src/config/config.js';
import { packagePath } from '../../src/package-root.js';
import { encodeObservation, observe } from '../../src/review/observation.js';
import { scratch } from '../support/cli.js';
import { type Call, startEmulators } from '../support/emulators.js';
import { domainCall, refusedCalls } from '../support/iam.js';
import { kinesisEvent } from '../support/lambda.js';
import { openLoopback } from '../support/loopback.js';
import { playReviews, startPlayServer } from '../support/play-server.js';
import { aReview, collect } from '../support/reviews.js';
import { type Synthesis, synthesize } from '../support/synth.js';

const APP = 'com.example.wallet';

let synthesis: Synthesis;
beforeAll(() => {
  synthesis = synthesize({ apps: [APP], languages: ['en'], requestPauseMs: 0 });
});
afterAll(() => synthesis.remove());

const RUNNER = `
  const { handler } = await import('./index.mjs');
  const result = await handler(JSON.parse(process.argv[1]), { getRemainingTimeInMillis: () => 90000 });
  console.log(JSON.stringify(result ?? null));`;

/** Invokes a function in a process of its own, in a folder from which no package of the checkout can be found. */
async function invoke(cwd: string, env: Record<string, string>, event: unknown = {}) {
  const args = ['--input-type=module', '-e', RUNNER, JSON.stringify(event)];
  const { stdout } = await promisify(execFile)(process.execPath, args, {
    cwd,
    env: { ...process.env, NODE_PATH: '', ...env },
  });
  return JSON.parse(stdout.trim().split('\n').at(-1)!);
}

const codeOf = (name: string) => synthesis.codeOf(synthesis.functionNamed(name));

describe('the bundles', () => {
  it('take reviews from Google Play to their totals, outside the checkout', async () => {
    const [aws, play] = [await startEmulators(), await startPlayServer()];
    play.setReviews(APP, 'en', playReviews(5, { newest: new Date().toISOString(), everyMinutes: 0 }));
    const env = { ...aws.env, REVIEWPULSE_PLAY_ORIGIN: play.origin };
    expect(await invoke(codeOf('scraper'), env)).toMatchObject({ feeds: [{ queued: 5 }] });
    const [event] = await aws.takeEvents();
    expect(await invoke(codeOf('classifier'), env, event)).toEqual({ batchItemFailures: [] });
    expect(await invoke(codeOf('aggregator'), env)).toMatchObject({ recomputed: 1 });
    expect(await collect(aws.home.store.readRollups({}))).toMatchObject([{ total: 5 }]);
    expect(await invoke(codeOf('alerter'), env)).toMatchObject({ subjects: 1, raised: 0 });
  });

  it('set up the domain with calls that the role allows, and answer CloudFormation', async () => {
    const calls: Call[] = [];
    const answers: unknown[] = [];
    const server = await openLoopback(({ method, address, body }, response) => {
      if (address.pathname === '/answer') answers.push(JSON.parse(body));
      else calls.push(domainCall(method!, address.pathname));
      response.end(JSON.stringify({ success: true, successCount: savedObjects('reviewpulse').length }));
    });
    onTestFinished(server.close);
    const { Properties } = synthesis.resources.find((resource) => resource.Properties.task === 'dashboards')!;
    const ResourceProperties = { ...Properties, endpoint: server.origin, roleArn: 'viewer' };
    await invoke(
      codeOf('dashboards'),
      {},
      { RequestType: 'Create', ResponseURL: `${server.origin}/answer`, ResourceProperties },
    );
    expect(answers).toMatchObject([{ Status: 'SUCCESS' }]);
    expect(calls.length).toBeGreaterThan(0);
    expect(refusedCalls(synthesis, 'dashboards', calls)).toEqual([]);
  });

  it('keep the classifier under 100 MB, with the native runtime', () => {
    const folder = codeOf('classifier');
    const files = readdirSync(folder, { recursive: true, encoding: 'utf8' });
    expect(files.reduce((bytes, file) => bytes + statSync(join(folder, file)).size, 0)).toBeLessThan(100e6);
    expect(files.filter((file) => file.endsWith('.node'))).toEqual([expect.stringMatching(/linux.x64/)]);
  });

  it("use the config's own model file, on WebAssembly where onnxruntime-node is not installed", async () => {
    const [aws, folder, model] = [await startEmulators(), scratch(), join(scratch(), 'ours.onnx')];
    cpSync(packagePath('models/onnx/nb.onnx'), model);
    const [native, wasm] = ONNX_RUNTIMES;
    layOutFunction(folder, 'classifier', parseConfig({ model }), [{ ...native!, name: 'not-installed' }, wasm!]);
    await invoke(folder, aws.env, kinesisEvent([encodeObservation(observe(aReview({ text: 'Terrible, a scam' })))]));
    expect((await collect(aws.home.store.scanReviews({}))).flat()).toMatchObject([
      { model: 'ours.onnx', sentiment: 'negative' },
    ]);
  });

  it('are refused at synth if the model does not exist', () => {
    expect(() => layOutFunction(scratch(), 'classifier', parseConfig({ model: '/no/such.onnx' }))).toThrow(
      'does not exist',
    );
  });
});
