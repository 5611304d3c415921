// The functions as they are uploaded, and the roles they run with.
import { execFile } from 'node:child_process';
import { cpSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { layOutFunction, ONNX_RUNTIMES } from '../../infra/function-code.js';
import { parseConfig } from '../../src/config/config.js';
import { packagePath } from '../../src/package-root.js';
import { encodeObservation, observe } from '../../src/review/observation.js';
import { scratch } from '../support/cli.js';
import { startEmulators } from '../support/emulators.js';
import { kinesisEvent } from '../support/lambda.js';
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
  const result = await handler(JSON.parse(process.argv[1]), { getRemainingTimeInMillis: () => 60000 });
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
    play.setReviews(APP, 'en', playReviews(5));
    const env = { ...aws.env, REVIEWPULSE_PLAY_ORIGIN: play.origin };
    expect(await invoke(codeOf('scraper'), env)).toMatchObject({ feeds: [{ queued: 5 }] });
    const [event] = await aws.takeEvents();
    expect(await invoke(codeOf('classifier'), env, event)).toEqual({ batchItemFailures: [] });
    expect(await invoke(codeOf('aggregator'), env)).toMatchObject({ recomputed: 1 });
    expect(await collect(aws.home.store.readRollups({}))).toMatchObject([{ total: 5 }]);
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
