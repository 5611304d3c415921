// ministack, an AWS emulator, and cfn-lint, for the system tests. Both are installed into .cache/ on first use.
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, existsSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { root } from '../compile.mjs';

const VERSIONS = { ministack: '1.5.33', 'cfn-lint': '1.64.0' };
const START_MS = 60_000;

const run = promisify(execFile);

/**
 * @param {keyof typeof VERSIONS} name
 * @returns {Promise<string>} the path of its command
 */
export async function installPythonTool(name) {
  const folder = join(root, '.cache', `${name}-${VERSIONS[name]}`);
  const done = join(folder, 'installed');
  if (!existsSync(done)) {
    await run('python3', ['-m', 'venv', '--clear', folder]).catch((cause) => {
      throw new Error('The system tests need Python 3.10 or later, with its venv module.', { cause });
    });
    const options = ['--quiet', '--no-compile', '--disable-pip-version-check'];
    await run(join(folder, 'bin/pip'), ['install', ...options, `${name}==${VERSIONS[name]}`]);
    writeFileSync(done, '');
  }
  return join(folder, 'bin', name);
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = /** @type {import('node:net').AddressInfo} */ (server.address());
  await once(server.close(), 'close');
  return port;
}

/**
 * Starts an empty emulator on loopback. Functions deployed to it run as its child processes.
 * @param {Record<string, string>} [settings] more of its environment variables
 * @returns {Promise<{ endpoint: string, logFile: string, stop(): Promise<void> }>}
 */
export async function startMinistack(settings = {}) {
  const command = await installPythonTool('ministack');
  const port = await freePort();
  const endpoint = `http://127.0.0.1:${port}`;
  const scratch = mkdtempSync(join(tmpdir(), 'reviewpulse-ministack-'));
  const logFile = join(root, '.cache', 'ministack.log');
  const log = openSync(logFile, 'w');
  // One process group, which ends, functions and all, when ministack exits or this process closes its stdin or dies.
  const child = spawn('sh', ['-c', '("$0"; kill -KILL 0) & read -r _; kill -KILL 0', command], {
    detached: true,
    stdio: ['pipe', log, log],
    env: {
      ...process.env,
      BIND_HOST: '127.0.0.1',
      GATEWAY_PORT: String(port),
      AWS_ENDPOINT_URL: endpoint,
      LAMBDA_EXECUTOR: 'local',
      // It must not find a Docker daemon: it would pull images, and clear away containers that it takes for its own.
      DOCKER_HOST: `unix://${join(scratch, 'no-docker')}`,
      SFTP_ENABLED: '0',
      IOT_MTLS_ENABLED: '0',
      TMPDIR: scratch,
      ...settings,
    },
  });
  closeSync(log);
  const exited = once(child, 'exit');
  const stop = async () => {
    child.stdin?.destroy();
    await exited;
    rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
  };

  for (const deadline = Date.now() + START_MS; child.signalCode === null && Date.now() < deadline; await sleep(200)) {
    const health = await fetch(`${endpoint}/_ministack/health`).catch(() => null);
    if (health?.ok) return { endpoint, logFile, stop };
  }
  await stop();
  throw new Error(`ministack did not start:\n${readFileSync(logFile, 'utf8').slice(-2000)}`);
}
