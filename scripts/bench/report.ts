import type { Measurements } from './measure.js';
import { type Line, ROWS } from './rows.js';

/** The Markdown table of the named rows. Targets are `judged` only at full size. `ok` is false after a failure or a miss. */
export function report(names: string[], results: Measurements, judged: boolean): { table: string; ok: boolean } {
  let ok = true;
  const cells = names.flatMap((name) => {
    const row = ROWS[name]!;
    const failed = row.jobs.filter((job) => results.failed.has(job)).map((job) => job.name);
    if (failed.length > 0) {
      ok = false;
      return [[`\`${name}\``, '', '', '', `**not measured**: ${failed.join(' and ')} failed`]];
    }
    return row.lines(results).map((line) => {
      if (judged && line.target?.met === false) ok = false;
      return [line.work, line.ours, line.peer ?? '', line.target?.text ?? '', verdictOf(line, judged)];
    });
  });
  const head = ['Work', 'reviewpulse', 'Peer', 'Target', 'Result'];
  const table = [head, head.map(() => '---'), ...cells].map((line) => `| ${line.join(' | ')} |`).join('\n');
  return { table, ok };
}

function verdictOf({ target }: Line, judged: boolean): string {
  if (!target) return '';
  if (!judged) return 'not judged';
  return target.met ? 'met' : `**missed** by ${Math.max(1, Math.round(target.gap * 100))}%`;
}
