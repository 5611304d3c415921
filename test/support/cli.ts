import { spawn } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { packagePath } from '../../src/package-root.js';

export const CLI = packagePath('dist/src/cli/main.js');

/** An empty folder that lasts for the current test. */
export function scratch(): string {
  const folder = mkdtempSync(join(tmpdir(), 'reviewpulse-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  return folder;
}

interface RunOptions {
  cwd: string;
  env?: Record<string, string>;
  stdin?: string | Uint8Array;
}

/** Starts the compiled command line. Its stdin stays open unless `stdin` is given. */
export function launch(args: string[], { cwd, env, stdin }: RunOptions) {
  const child = spawn(process.execPath, [CLI, ...args], { cwd, env: { ...process.env, ...env } });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'] as const) {
    child[name].setEncoding('utf8').on('data', (text) => {
      output[name] += text;
    });
  }
  child.stdin.on('error', () => {});
  if (stdin !== undefined) child.stdin.end(stdin);
  const finished = new Promise<number | null>((resolve) => child.on('close', resolve)).then((code) => ({
    code,
    ...output,
    /** The JSON Lines on stdout. */
    rows: () => output.stdout.split('\n').flatMap((line) => (line ? [JSON.parse(line)] : [])),
  }));
  return { child, output, finished };
}

/** Runs the compiled command line to its end. */
export function cli(args: string[], options: RunOptions) {
  return launch(args, { stdin: '', ...options }).finished;
}
