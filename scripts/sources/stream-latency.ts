// Measures how long `reviewpulse stream` takes to answer a line while it stores the earlier ones.
// Usage: npm run build && npx tsx scripts/sources/stream-latency.ts [lines a second] [seconds]
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { connect } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { packagePath } from '../../src/package-root.js';

const [rate = 100, seconds = 20] = process.argv.slice(2).map(Number);
const SYNTHETIC = [
  'Cannot login since the update, and support never replies #fail',
  'Senang guna, tapi tambah nilai lambat sangat',
  'Great app, payments are quick and the rewards are good',
];

const data = mkdtempSync(join(tmpdir(), 'reviewpulse-'));
const args = [packagePath('dist/src/cli/main.js'), 'stream', '--listen', '0', '--stamp', '--data', data];
const child = spawn(process.execPath, args, { stdio: ['ignore', 'ignore', 'pipe'] });
const notes: string[] = [];
const stderr = createInterface(child.stderr).on('line', (line) => notes.push(line));
await once(stderr, 'line');
const port = /127\.0\.0\.1:(\d+)/.exec(notes[0]!)?.[1];
if (!port) throw new Error(notes[0]);

// Lines are timed from when they were due, so a stall counts against every line that it delays.
const socket = connect(Number(port), '127.0.0.1').setNoDelay();
const start = performance.now() + 50;
const dueAt = (line: number): number => start + (line * 1000) / rate;
const waits: number[] = [];
const answers = createInterface(socket).on('line', () => waits.push(performance.now() - dueAt(waits.length)));
for (let line = 0; line < rate * seconds; line++) {
  while (performance.now() < dueAt(line)) await sleep(1);
  socket.write(`${SYNTHETIC[line % SYNTHETIC.length]} ${line}\n`);
}
socket.end();
await once(answers, 'close');
child.kill('SIGINT');
await once(child, 'close');
rmSync(data, { recursive: true });

waits.sort((a, b) => a - b);
const at = (share: number): string => waits[Math.ceil(share * waits.length) - 1]!.toFixed(1);
console.log(
  `${waits.length} lines at ${rate} a second: median ${at(0.5)} ms, 99th percentile ${at(0.99)} ms, slowest ${at(1)} ms`,
);
console.log(notes.at(-1));
