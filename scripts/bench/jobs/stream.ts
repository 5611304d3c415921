// How long `reviewpulse stream` takes to answer a line while it stores the earlier ones.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { rm } from 'node:fs/promises';
import { connect } from 'node:net';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { CLI } from '../child.js';
import { readSample } from '../corpus.js';
import { expectCounts, type Job, SIZES } from '../job.js';
import { quantile } from '../quantile.js';
import { checkDataFolder } from '../stored.js';

export const LINES_A_SECOND = 100;

export const stream: Job<{ medianMs: number; p99Ms: number; slowestMs: number }> = {
  name: 'stream',
  size: SIZES.stream,
  async prepare({ scratch }, { file, count }) {
    const lines = (await readSample(file)).map(({ id, source, subject, text }) =>
      JSON.stringify({ id, source, subject, text }),
    );
    const data = join(scratch, 'stream');
    return async () => {
      await rm(data, { recursive: true, force: true });
      const waits = await whileListening(data, scratch, (port) => send(lines, port));
      expectCounts(count, { answered: waits.length });
      await checkDataFolder(data, count);
      return { medianMs: quantile(waits, 0.5), p99Ms: quantile(waits, 0.99), slowestMs: quantile(waits, 1) };
    };
  },
};

async function whileListening<T>(data: string, cwd: string, work: (port: number) => Promise<T>): Promise<T> {
  const args = [CLI, 'stream', '--listen', '0', '--stamp', '--data', data];
  const child = spawn(process.execPath, args, { cwd, stdio: ['ignore', 'ignore', 'pipe'] });
  const closed = once(child, 'close');
  try {
    const [note] = await Promise.race([once(createInterface(child.stderr), 'line'), closed]);
    const port = /127\.0\.0\.1:(\d+)/.exec(note)?.[1];
    if (!port) throw new Error(`It did not start to listen: ${note}`);
    return await work(Number(port));
  } finally {
    child.kill('SIGINT');
    await closed;
  }
}

/** Lines are timed from when they were due, so a stall counts against every line that it delays. */
async function send(lines: string[], port: number): Promise<number[]> {
  const socket = connect(port, '127.0.0.1').setNoDelay();
  const start = performance.now() + 50;
  const dueAt = (line: number): number => start + (line * 1000) / LINES_A_SECOND;
  const waits: number[] = [];
  const answers = createInterface(socket).on('line', () => waits.push(performance.now() - dueAt(waits.length)));
  async function write(): Promise<void> {
    for (const [index, line] of lines.entries()) {
      while (performance.now() < dueAt(index)) await sleep(1);
      socket.write(`${line}\n`);
    }
    socket.end();
  }
  await Promise.all([write(), once(answers, 'close')]);
  return waits;
}
