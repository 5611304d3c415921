// Runs programs to their end, and measures them.
import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { readFile, rm } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { packagePath } from '../../src/package-root.js';

export const CLI = packagePath('dist/src/cli/main.js');

export type Usage = { seconds: number; cpuSeconds: number; megabytes: number };

interface Options {
  /** Outside the repository's root, so that its config file is not picked up. */
  cwd: string;
  env?: NodeJS.ProcessEnv;
}

/** `seconds` runs from before the process exists until it has gone. */
export async function run(
  command: string,
  args: string[],
  options: Options,
): Promise<{ stdout: string; seconds: number }> {
  const start = performance.now();
  const child = spawn(command, args, { ...options, stdio: ['ignore', 'pipe', 'pipe'] });
  const [stdout, stderr, [code, signal]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, 'close'),
  ]);
  const seconds = (performance.now() - start) / 1000;
  if (code === 0) return { stdout, seconds };
  throw new Error(`${basename(command)} ended with ${signal ?? `status ${code}`}:\n${stderr.trim().slice(-2000)}`);
}

/** CPU time and peak memory cover every thread, and add up any Node processes that it starts. */
export async function runNode(args: string[], { cwd, env }: Options): Promise<{ stdout: string; usage: Usage }> {
  const file = join(cwd, `${randomUUID()}.usage`);
  const { stdout, seconds } = await run(process.execPath, args, {
    cwd,
    env: {
      ...(env ?? process.env),
      NODE_OPTIONS: `--require ${JSON.stringify(packagePath('scripts/bench/probes/usage.cjs'))}`,
      BENCH_USAGE_FILE: file,
    },
  });
  const processes = jsonLines<Omit<Usage, 'seconds'>>(await readFile(file, 'utf8'));
  await rm(file);
  const sum = (key: 'cpuSeconds' | 'megabytes'): number => processes.reduce((total, one) => total + one[key], 0);
  return { stdout, usage: { seconds, cpuSeconds: sum('cpuSeconds'), megabytes: sum('megabytes') } };
}

export function jsonLines<Row>(output: string): Row[] {
  return output.split('\n').flatMap((line) => (line.startsWith('{') ? [JSON.parse(line)] : []));
}

/** What a probe or a peer measured: the last JSON line that it printed. */
export function resultOf<Result>(stdout: string): Result {
  const result = jsonLines<Result>(stdout).at(-1);
  if (result === undefined) throw new Error(`No result was printed:\n${stdout.slice(-2000)}`);
  return result;
}
