// A real OpenSearch node for the system tests. Maven fetches its jars into .cache/ on first use.
import { execFile, spawn } from 'node:child_process';
import { hash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';
import { root } from '../compile.mjs';

const POM = join(root, 'scripts/services/opensearch/pom.xml');
const LAUNCHER = join(root, 'scripts/services/opensearch/TestNode.java');
const COPY_JARS = 'org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy-dependencies';
/** For a short life on a busy machine. */
const JVM_OPTIONS = ['-Xmx512m', '-XX:+UseSerialGC', '-XX:TieredStopAtLevel=1'];
const START_MS = 180_000;

/**
 * @param {string} command
 * @param {string[]} args
 */
async function run(command, args) {
  const env = { ...process.env, MAVEN_OPTS: `${JVM_OPTIONS.join(' ')} ${process.env.MAVEN_OPTS ?? ''}` };
  await promisify(execFile)(command, args, { env }).catch((cause) => {
    const problem = cause.code === 'ENOENT' ? 'was not found' : `failed:\n${cause.stdout}${cause.stderr}`;
    throw new Error(`The system tests need Maven and a JDK, 17 or later. ${command} ${problem}`, { cause });
  });
}

/** @returns {Promise<string>} the folder with the jars and the compiled launcher */
async function installOpenSearch() {
  const stamp = hash('sha256', readFileSync(POM, 'utf8') + readFileSync(LAUNCHER, 'utf8')).slice(0, 12);
  const folder = join(root, '.cache', `opensearch-${stamp}`);
  if (existsSync(folder)) return folder;
  mkdirSync(join(root, '.cache'), { recursive: true });
  const draft = mkdtempSync(`${folder}-draft-`);
  try {
    const parallel = ['-Daether.dependencyCollector.impl=bf', '-Dmaven.artifact.threads=16'];
    await run('mvn', ['-B', '-q', '-f', POM, ...parallel, COPY_JARS, `-DoutputDirectory=${draft}`]);
    await run('javac', ['-proc:none', '-cp', join(draft, '*'), '-d', draft, LAUNCHER]);
    // Another test file may have got there first.
    if (!existsSync(folder)) renameSync(draft, folder);
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
  return folder;
}

/**
 * Starts an empty node on loopback, with no sign-in. It ends with this process at the latest.
 * @returns {Promise<{ endpoint: string, stop(): Promise<void> }>}
 */
export async function startOpenSearch() {
  const folder = await installOpenSearch();
  const home = mkdtempSync(join(tmpdir(), 'reviewpulse-opensearch-'));
  const classPath = [folder, join(folder, '*')].join(delimiter);
  const child = spawn('java', [...JVM_OPTIONS, `-Djava.io.tmpdir=${home}`, '-cp', classPath, 'TestNode', home]);
  const exited = once(child, 'exit');
  const stop = async () => {
    child.kill('SIGKILL');
    await exited;
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  };

  let output = '';
  /** @type {Promise<string>} */
  const listening = new Promise((resolve) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (chunk) => {
        output = (output + chunk).slice(-4000);
        const port = /listening on (\d+)\r?\n/.exec(output)?.[1];
        if (port) resolve(port);
      });
    }
  });
  const gaveUp = Promise.race([exited, once(AbortSignal.timeout(START_MS), 'abort')]).then(() => null);
  const port = await Promise.race([listening, gaveUp]);
  if (port !== null) return { endpoint: `http://127.0.0.1:${port}`, stop };
  await stop();
  throw new Error(`OpenSearch did not start:\n${output}`);
}
