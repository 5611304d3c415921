import { once } from 'node:events';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Writable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Command } from 'commander';
import { loadConfig } from '../../config/config.js';
import { messageOf, UserError } from '../../errors.js';
import { createJudge } from '../../pipeline/analyse.js';
import { answerLines, type LineAnswer, type LineContext } from '../../pipeline/answer-lines.js';
import { Outbox } from '../../pipeline/outbox.js';
import { checkReview } from '../../review/schema.js';
import { loadClassifier } from '../../sentiment/classifier.js';
import { LINES } from '../../sources/lines/line-review.js';
import { listenForLines, unlessHttp } from '../../sources/lines/socket.js';
import { linesOf } from '../../sources/lines/split.js';
import { startHashtagTicker } from '../hashtag-ticker.js';
import { interruption } from '../interrupt.js';
import { addStackOption, type StackOptions, wholeNumber } from '../options.js';
import { withStoreProcess } from '../store-client.js';
import { count, jsonLine, printable, warn } from '../terminal.js';
import { describeVerdict } from '../verdict-text.js';

interface Options extends StackOptions {
  listen?: number;
  subject: string;
  stamp?: boolean;
  window: number;
}

/** A store that is sound opens within this, and one that is merely busy is not waited for. */
const OPENING_MS = 1500;
const WARM_UP = 'The first run of a model is its slowest';

export function define(command: Command): void {
  addStackOption(command)
    .option('--listen <port>', 'take lines on this loopback port instead of stdin; 0 picks one', wholeNumber(0, 65_535))
    .option('--subject <subject>', 'the subject of lines that name none', LINES)
    .option(
      '--stamp',
      'date lines that have no date with their time of arrival, so that they count in trends and alerts',
    )
    .option('--window <seconds>', 'the sliding window for hashtags', wholeNumber(1, 86_400), 60)
    .action(stream);
}

async function stream(options: Options): Promise<void> {
  const named = checkReview({ id: '-', source: LINES, subject: options.subject, text: '-' });
  if (!named.ok) throw new UserError(`--${named.reason}.`, { remedy: 'Give the name of an app, product or brand.' });
  const config = loadConfig(options.config);
  const judge = createJudge(await loadClassifier(config.model), config);
  await judge([WARM_UP]);

  const stop = new AbortController();
  const outbox = new Outbox();
  const opened = new EventTarget();
  const storing = withStoreProcess(options, (store) => {
    opened.dispatchEvent(new Event('open'));
    return outbox.deliver(store);
  });
  storing.catch(() => stop.abort());
  await Promise.race([storing, once(opened, 'open'), sleep(OPENING_MS, undefined, { ref: false })]);

  interruption().addEventListener('abort', () => stop.abort());
  process.on('SIGHUP', () => stop.abort());
  // Other commands exit when stdout's reader goes away. This one has reviews to store first.
  process.stdout.removeAllListeners('error').on('error', () => stop.abort());

  const stamp = options.stamp ? () => new Date().toISOString() : undefined;
  try {
    await readInputs(options, { judge, outbox, subject: options.subject, stamp, signal: stop.signal });
  } finally {
    outbox.close();
    await storing.catch((error: unknown) => {
      rescue(outbox);
      throw error;
    });
  }
  const { added, updated, unchanged, queued, setAside } = outbox.tally;
  const stored = options.stack
    ? `${count(queued)} queued`
    : `${count(added)} added, ${count(updated)} updated, ${count(unchanged)} unchanged`;
  warn(`${stored}${setAside > 0 ? `, ${count(setAside)} set aside (see \`reviewpulse replay --list\`)` : ''}.`);
}

async function readInputs({ listen, json, window }: Options, context: LineContext): Promise<void> {
  const ticker = startHashtagTicker(window);
  const serve = async (
    lines: AsyncIterable<(Buffer | null)[]>,
    output: Writable,
    format: (answer: LineAnswer) => string,
  ) => {
    for await (const answers of answerLines(lines, context)) {
      for (const answer of answers) if ('hashtags' in answer) ticker.add(answer.hashtags);
      // A reader that has gone is no reason to drop the lines it has already sent.
      await new Promise((resolve) => output.write(answers.map(format).join(''), resolve));
    }
  };
  const stopped = context.signal.aborted ? Promise.resolve() : once(context.signal, 'abort');

  if (listen === undefined) {
    if (process.stdin.isTTY) warn('Type a review and press Enter. Ctrl-D ends.');
    void stopped.then(() => process.stdin.destroy());
    await serve(linesOf(process.stdin), process.stdout, json ? jsonLine : describe);
  } else {
    const listener = await listenForLines(listen, (socket) =>
      serve(unlessHttp(linesOf(socket), socket), socket, jsonLine).catch((error: unknown) =>
        warn(`A connection was dropped: ${messageOf(error)}`),
      ),
    );
    warn(`Listening on ${listener.address}. Send one review per line; Ctrl-C ends.`);
    await stopped;
    await listener.close();
  }
  ticker.finish();
}

function describe(answer: LineAnswer): string {
  if ('error' in answer) return `refused   line ${answer.line}: ${printable(answer.error)}\n`;
  return `${printable(describeVerdict(answer))}\n`;
}

/** Lines that were answered must not vanish because the store failed. Their ids make sending them again safe. */
function rescue({ waiting }: Outbox): void {
  if (waiting.length === 0) return;
  const lines = waiting.map(({ review }) => jsonLine(review)).join('');
  try {
    const file = join(mkdtempSync(join(tmpdir(), 'reviewpulse-')), 'unstored.jsonl');
    writeFileSync(file, lines);
    warn(`Reviews not stored: ${count(waiting.length)}. Once the fault is mended: reviewpulse stream < ${file}`);
  } catch {
    warn(`These reviews were not stored, and no file could be written for them:\n${lines}`);
  }
}
