import type { Command } from 'commander';
import { reclassify } from '../../pipeline/reclassify.js';
import { addScopeOptions, type CommonOptions, type ScopeOptions, scopeOf } from '../options.js';
import { count, print, printJson, progress } from '../terminal.js';
import { withEmbedded } from '../workspace.js';

export function define(command: Command): void {
  addScopeOptions(command).action((options: CommonOptions & ScopeOptions) =>
    withEmbedded(options, async (embedded) => {
      const onProgress = (done: number): void => progress(`Reviews analysed: ${count(done)}`);
      const result = await reclassify(scopeOf(options), embedded.analyse, { ...embedded, onProgress });
      await embedded.settle();
      await (options.json
        ? printJson([result])
        : print(`${count(result.read)} reviews analysed, ${count(result.changed)} changed.`));
    }),
  );
}
