// Runs the real Lambda handlers in this process, against the emulators.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished, vi } from 'vitest';
import { ENVIRONMENT } from '../../src/aws/names.js';
import type { ConfigInput } from '../../src/config/config.js';
import { scratch } from './cli.js';
import { type Call, startEmulators } from './emulators.js';

export type FunctionName = 'scraper' | 'classifier' | 'aggregator' | 'alerter';

/** A deployment for the current test, with nothing scheduled: the test invokes each function itself. */
export async function aDeployment(config: ConfigInput = {}, env: Record<string, string> = {}) {
  const aws = await startEmulators();
  const configFile = join(scratch(), 'config.json');
  const configure = (settings: ConfigInput) =>
    writeFileSync(configFile, JSON.stringify({ apps: [], model: 'nb', requestPauseMs: 0, ...settings }));
  configure(config);
  for (const [name, value] of Object.entries({ ...aws.env, [ENVIRONMENT.config]: configFile, ...env })) {
    vi.stubEnv(name, value);
  }
  const lines: string[] = [];
  const stdout = vi.spyOn(process.stdout, 'write').mockImplementation((line) => lines.push(String(line)) > 0);
  onTestFinished(() => {
    stdout.mockRestore();
    vi.unstubAllEnvs();
  });
  const callsBy: Record<FunctionName, Call[]> = { scraper: [], classifier: [], aggregator: [], alerter: [] };

  async function invoke(name: FunctionName, event: unknown = {}, remainingMs = () => 60_000) {
    const { handler } = await import(`../../functions/${name}/handler.ts`);
    const before = aws.calls.length;
    try {
      return await handler(event, { getRemainingTimeInMillis: remainingMs });
    } finally {
      callsBy[name].push(...aws.calls.slice(before));
    }
  }

  return {
    aws,
    home: aws.home,
    configure,
    invoke,
    callsBy,
    /** Everything that the functions wrote to CloudWatch. */
    logs: () => lines.map((line) => JSON.parse(line)),
    /** Classifies what is on the stream, then aggregates. */
    async drain() {
      for (const event of await aws.takeEvents()) {
        const { batchItemFailures } = await invoke('classifier', event);
        if (batchItemFailures.length > 0) throw new Error(`The classifier failed: ${lines.slice(-2).join('')}`);
      }
      return invoke('aggregator');
    },
  };
}

/** An event as Lambda delivers it. A record's sequence number is its position. */
export function kinesisEvent(payloads: (string | Buffer)[]) {
  return {
    Records: payloads.map((payload, index) => ({
      kinesis: { data: Buffer.from(payload).toString('base64'), sequenceNumber: String(index) },
    })),
  };
}

/** Moves the clock on for the rest of the current test. Timers keep real time. */
export function skipMinutes(minutes: number) {
  const later = Date.now() + minutes * 60_000;
  vi.useFakeTimers({ toFake: ['Date'], now: later, shouldAdvanceTime: true });
  onTestFinished(() => void vi.useRealTimers());
}
