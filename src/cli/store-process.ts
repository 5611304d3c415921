// The process that `store-client.ts` starts. It opens the workspace and does what its parent asks, one call at a time.
import { on } from 'node:events';
import { codeOf, messageOf, UserError } from '../errors.js';
import type { StackOptions } from './options.js';
import type { StoreCall, StoreReply } from './store-client.js';

// Ctrl-C reaches the whole process group, but there are reviews still to come from the parent.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) process.on(signal, () => {});
process.stderr.on('error', () => {});

const calls = on(process, 'message') as AsyncIterableIterator<[StoreCall]>;
process.on('disconnect', () => calls.return?.());

const reply = (message: StoreReply): void => void process.send?.(message, () => {});

function replyWithFailure(error: unknown): void {
  const remedy = error instanceof UserError ? (error.remedy ?? '') : undefined;
  reply({ failure: { message: messageOf(error), code: codeOf(error), remedy } });
}

try {
  const { withWorkspace } = await import('./workspace.js');
  await withWorkspace(JSON.parse(process.argv[2]!) as StackOptions, async (workspace) => {
    reply({});
    if (!process.connected) return;
    for await (const [call] of calls) {
      try {
        if ('publish' in call) reply({ tally: await workspace.stream.publish(call.publish) });
        else
          await ('setAside' in call ? workspace.setAside.add(call.setAside) : workspace.settle()).then(() => reply({}));
      } catch (error) {
        replyWithFailure(error);
      }
    }
  });
} catch (error) {
  replyWithFailure(error);
}
