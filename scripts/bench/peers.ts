// Installs and trains the Python peers, once, and runs them.
import { existsSync, readFileSync } from 'node:fs';
import { mkdir, rename, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { warn } from '../../src/cli/terminal.js';
import { messageOf, UserError } from '../../src/errors.js';
import { packagePath } from '../../src/package-root.js';
import { digest } from '../../src/review/identity.js';
import { resultOf, run } from './child.js';
import type { Bench } from './job.js';

type Peer = 'sklearn_nb' | 'keras_lstm' | 'spark_lr';

/** Enough to fill each recipe's vocabulary. Its shape sets a model's speed, and more training does not change that. */
const TRAINING_SIZE = 20_000;

const source = (name: string): string => packagePath('scripts/bench/peers', name);
const read = (name: string): string => readFileSync(source(name), 'utf8');

/** The pinned packages, such as `pyspark 4.3.0`. */
export function peerVersions(): string[] {
  return read('requirements.txt').trim().replaceAll('==', ' ').split('\n');
}

/** Returns a function that runs the trained peer on a file of reviews. `seconds` is its whole process. */
export async function preparePeer<Result>(
  peer: Peer,
  { cache, corpus, scratch }: Bench,
): Promise<(reviews: string, ...more: string[]) => Promise<{ result: Result; seconds: number }>> {
  const python = await install(join(cache, 'venv'), scratch);
  const env = {
    ...process.env,
    OMP_NUM_THREADS: '1',
    OPENBLAS_NUM_THREADS: '1',
    KERAS_BACKEND: 'tensorflow',
    KERAS_HOME: join(cache, 'keras'),
    PYSPARK_PYTHON: python,
    SPARK_HOME: undefined,
    SPARK_REMOTE: undefined,
    SPARK_LOCAL_IP: '127.0.0.1',
    SPARK_LOCAL_HOSTNAME: 'localhost',
  };
  const call = (...args: string[]) => run(python, [source(`${peer}.py`), ...args], { cwd: scratch, env });

  const model = join(
    corpus.folder,
    `${peer}-${digest([`${peer}.py`, 'textbook.py', 'requirements.txt'].map(read), 8)}`,
  );
  if (!existsSync(model)) {
    warn(`Training ${peer} (first run only)…`);
    const draft = `${model}.tmp`;
    await rm(draft, { recursive: true, force: true });
    await mkdir(draft);
    await call('train', await corpus.sample(Math.min(TRAINING_SIZE, corpus.size)), draft);
    await rename(draft, model);
  }
  return async (reviews, ...more) => {
    const { stdout, seconds } = await call('run', reviews, model, ...more);
    return { result: resultOf<Result>(stdout), seconds };
  };
}

async function install(venv: string, cwd: string): Promise<string> {
  const [python, installed] = [join(venv, 'bin/python'), join(venv, 'installed.txt')];
  if (existsSync(installed) && readFileSync(installed, 'utf8') === read('requirements.txt')) return python;
  warn('Installing the peers (first run only)…');
  try {
    await run('python3', ['-m', 'venv', '--clear', venv], { cwd });
    await run(python, ['-m', 'pip', 'install', '--quiet', '-r', source('requirements.txt')], { cwd });
  } catch (cause) {
    throw new UserError(`The peers could not be installed: ${messageOf(cause)}`, {
      remedy: 'They need `python3` with its venv module, and are known to install on Python 3.11.',
      cause,
    });
  }
  await writeFile(installed, read('requirements.txt'));
  return python;
}
