import type { Command } from 'commander';
import { loadConfig } from '../../config/config.js';
import { createJudge } from '../../pipeline/analyse.js';
import { loadClassifier } from '../../sentiment/classifier.js';
import type { CommonOptions } from '../options.js';
import { print, printJson, warn } from '../terminal.js';
import { describeVerdict } from '../verdict-text.js';

/** Past this, the middle of a line is dropped as it arrives: the models read only the ends of a long text. */
const MAX_LINE = 1 << 20;

export function define(command: Command): void {
  command
    .argument('[text...]', 'the text; without one, each line of stdin is classified')
    .option('--model <model>', 'lstm, nb, lr or an .onnx file (default: the one in the config)')
    .action(async (words: string[], options: CommonOptions & { model?: string }) => {
      const config = loadConfig(options.config);
      const judge = createJudge(await loadClassifier(options.model ?? config.model), config);
      if (words.length === 0 && process.stdin.isTTY) warn('Type a review and press Enter. Ctrl-D ends.');
      for await (const texts of words.length > 0 ? [[words.join(' ')]] : arrivingLines(process.stdin)) {
        const verdicts = await judge(texts);
        await (options.json ? printJson(verdicts) : print(verdicts.map(describeVerdict).join('\n')));
      }
    });
}

/** The whole lines of each chunk as it comes: one at a time from a person, a thousand at a time from a file. */
async function* arrivingLines(input: NodeJS.ReadStream): AsyncGenerator<string[]> {
  let unfinished = '';
  for await (const chunk of input.setEncoding('utf8')) {
    const lines = (chunk as string).split('\n');
    lines[0] = unfinished + lines[0];
    unfinished = lines.pop()!;
    if (unfinished.length > 2 * MAX_LINE)
      unfinished = `${unfinished.slice(0, MAX_LINE / 2)} ${unfinished.slice(-MAX_LINE / 2)}`;
    if (lines.length > 0) yield lines;
  }
  if (unfinished) yield [unfinished];
}
