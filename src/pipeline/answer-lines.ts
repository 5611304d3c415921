import { setTimeout as sleep } from 'node:timers/promises';
import { observe } from '../review/observation.js';
import type { Review } from '../review/record.js';
import { LINES, type LineDefaults, LineParser } from '../sources/lines/line-review.js';
import { MAX_LINE_BYTES } from '../sources/lines/split.js';
import { encodeRawRecord } from '../sources/raw-record.js';
import { hashtagsOf } from '../text/hashtags.js';
import type { Verdict } from './analyse.js';
import type { Outbox } from './outbox.js';

export type LineAnswer =
  ({ line: number; id: string; subject: string; hashtags: string[] } & Verdict) | { line: number; error: string };

export interface LineContext extends LineDefaults {
  judge: (texts: readonly string[]) => Promise<Verdict[]>;
  outbox: Outbox;
  signal: AbortSignal;
}

/** Answers each line that is not blank, in order. A line is in the outbox before its answer is given. */
export async function* answerLines(
  batches: AsyncIterable<(Buffer | null)[]>,
  context: LineContext,
): AsyncGenerator<LineAnswer[]> {
  const { judge, outbox, signal } = context;
  const parser = new LineParser(context);
  let line = 0;
  for await (const batch of batches) {
    const refusals: LineAnswer[] = [];
    const accepted: { line: number; review: Review }[] = [];
    for (const bytes of batch) {
      line++;
      const result = bytes && parser.parse(bytes);
      if (!bytes)
        refusals.push({ line, error: `the line is longer than ${MAX_LINE_BYTES / 1024} KB, and was not kept` });
      else if (result?.ok) {
        outbox.add(observe(result.value));
        accepted.push({ line, review: result.value });
      } else if (result) {
        outbox.setAside({ kind: LINES, reason: result.reason, payload: encodeRawRecord(result.record) });
        refusals.push({ line, error: result.reason });
      }
    }

    const verdicts = await judge(accepted.map(({ review }) => review.text));
    const answers = accepted.map(({ line, review: { id, subject, text } }, index): LineAnswer => {
      const { sentiment, confidence, probabilities, mixed, aspects } = verdicts[index]!;
      return { line, id, subject, sentiment, confidence, probabilities, mixed, aspects, hashtags: hashtagsOf(text) };
    });
    yield [...answers, ...refusals].sort((a, b) => a.line - b.line);
    while (outbox.isFull && !signal.aborted) await sleep(20);
  }
}
