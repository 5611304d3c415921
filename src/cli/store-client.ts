import { fork } from 'node:child_process';
import { on, once } from 'node:events';
import { UserError } from '../errors.js';
import type { Destination } from '../pipeline/outbox.js';
import type { BadRecord, Tally } from '../pipeline/ports.js';
import type { Observation } from '../review/record.js';
import type { StackOptions } from './options.js';

export type StoreCall = { publish: readonly Observation[] } | { setAside: readonly BadRecord[] } | { settle: true };

export interface StoreReply {
  tally?: Tally;
  /** Only a `UserError` has a remedy. */
  failure?: { message: string; code?: string | undefined; remedy?: string | undefined };
}

/**
 * Like `withWorkspace`, but the workspace is in a process of its own, so that analysing, writing and aggregating
 * never hold up this one's thread. `work` must make one call at a time.
 */
export async function withStoreProcess(
  options: StackOptions,
  work: (store: Destination) => Promise<void>,
): Promise<void> {
  const child = fork(new URL('./store-process.js', import.meta.url), [JSON.stringify(options)], {
    stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
  });
  const replies = on(child, 'message') as AsyncIterableIterator<[StoreReply]>;
  const exited = once(child, 'exit').finally(() => replies.return?.());

  const nextReply = async (): Promise<StoreReply> => {
    const { done, value } = await replies.next();
    if (done)
      throw new UserError('The process that stores reviews has ended.', { remedy: 'Check that memory is free.' });
    const [reply] = value;
    if (!reply.failure) return reply;
    const { message, code, remedy } = reply.failure;
    throw remedy === undefined ? Object.assign(new Error(message), { code }) : new UserError(message, { remedy });
  };
  const call = (request: StoreCall): Promise<StoreReply> => {
    // If it cannot be sent the process has ended, which `nextReply` reports.
    child.send(request, () => {});
    return nextReply();
  };

  try {
    await nextReply();
    await work({
      stream: { publish: async (publish) => (await call({ publish })).tally! },
      setAside: { add: async (setAside) => void (await call({ setAside })) },
      settle: async () => void (await call({ settle: true })),
    });
  } finally {
    if (child.connected) child.disconnect();
    await exited;
  }
}
