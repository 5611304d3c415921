// What someone gets who installs the package, rather than cloning it. Both routes start from the last commit.
import { execFile, spawn } from 'node:child_process';
import { readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { expect, it, onTestFinished } from 'vitest';
import { packagePath } from '../../src/package-root.js';
import { scratch } from '../support/cli.js';

const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(npm_|ONNXRUNTIME|NODE_ENV|VITEST)/.test(name)),
  ),
  // The worst case, wherever this runs: onnxruntime-node's install script cannot download, so npm leaves it out.
  GLOBAL_AGENT_HTTPS_PROXY: 'http://127.0.0.1:9',
};

async function run(cwd: string, command: string, ...args: string[]): Promise<string> {
  const failed = (error) => Promise.reject(new Error(`${error.message}\n${error.stdout}`));
  return (await promisify(execFile)(command, args, { cwd, env, maxBuffer: 1e8 }).catch(failed)).stdout;
}

async function install(spec: string): Promise<string> {
  const cwd = scratch();
  await run(cwd, 'npm', 'install', spec);
  return cwd;
}

async function expectWorkingCommand(cwd: string) {
  const bin = join(cwd, 'node_modules/.bin/reviewpulse');
  expect(JSON.parse(await run(cwd, bin, 'classify', '--json', 'Teruk, tak boleh login'))).toMatchObject({
    sentiment: 'negative',
  });

  writeFileSync(join(cwd, 'shop.csv'), 'text,stars,date\nLovely food,5,2026-03-01\nTerrible service,1,2026-03-02\n');
  expect(JSON.parse(await run(cwd, bin, 'import', 'shop.csv', '--json'))).toMatchObject({ added: 2 });
  expect(JSON.parse(await run(cwd, bin, 'report', 'summary', '--json'))).toMatchObject({ positive: 1, negative: 1 });

  const server = spawn(bin, ['start', '--offline', '--port', '0', '--json'], { cwd, env });
  onTestFinished(() => void server.kill('SIGKILL'));
  let printed = '';
  server.stdout.on('data', (text) => {
    printed += text;
  });
  await expect.poll(() => printed, { timeout: 60_000 }).toContain('\n');
  const { url } = JSON.parse(printed.split('\n')[0]!);
  const page = await (await fetch(url)).text();
  const script = await fetch(new URL(/<script[^>]* src="([^"]+)"/.exec(page)![1]!, url));
  expect([script.status, script.headers.get('content-type')]).toEqual([200, expect.stringContaining('javascript')]);
  expect(await (await fetch(new URL('/api/reviews', url))).text()).toContain('Terrible service');
}

const CONSUMER = `
import { App, Stack } from 'aws-cdk-lib';
import { loadClassifier, type Sentiment } from 'reviewpulse';
import { Reviewpulse } from 'reviewpulse/cdk';

const [prediction] = await (await loadClassifier('lstm')).classify(['Senang guna, terbaik']);
const sentiment: Sentiment = prediction!.sentiment;
// @ts-expect-error The types are real ones, not "any".
prediction!.nonsense;

const app = new App({ outdir: 'cdk.out' });
new Reviewpulse(new Stack(app, 'Team'), 'Reviews', { config: { apps: ['com.example.wallet'] } });
// @ts-expect-error The config is typed too.
const wrong = () => new Reviewpulse(app, 'Wrong', { config: { apps: 1 } });
const resources = Object.values<{ Type: string }>(app.synth().getStackByName('Team').template.Resources);
console.log(JSON.stringify({ sentiment, types: resources.map((resource) => resource.Type) }));
`;

it('installs from a packed tarball, with typed exports', async () => {
  const clone = scratch();
  await run(clone, 'git', 'clone', '--quiet', packagePath(), '.');
  symlinkSync(packagePath('node_modules'), join(clone, 'node_modules'));
  await run(clone, 'npm', 'pack');
  const cwd = await install(join(clone, readdirSync(clone).find((name) => name.endsWith('.tgz'))!));
  await expectWorkingCommand(cwd);

  // A team's CDK app has these already.
  for (const name of ['aws-cdk-lib', 'constructs'])
    symlinkSync(packagePath('node_modules', name), join(cwd, 'node_modules', name));
  writeFileSync(join(cwd, 'app.mts'), CONSUMER);
  await run(
    cwd,
    packagePath('node_modules/.bin/tsc'),
    'app.mts',
    '--strict',
    '--skipLibCheck',
    '--module',
    'nodenext',
    '--target',
    'es2022',
  );
  expect(JSON.parse(await run(cwd, process.execPath, 'app.mjs'))).toEqual({
    sentiment: 'positive',
    types: expect.arrayContaining(['AWS::DynamoDB::Table']),
  });
});

it('installs from a git URL', async () => {
  await expectWorkingCommand(await install(`git+${pathToFileURL(packagePath())}`));
});
