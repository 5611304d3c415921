import { type Config, loadConfig } from '../config/config.js';
import type { Embedded } from '../local/embedded.js';
import type { Home, ReviewStream } from '../pipeline/ports.js';
import type { CommonOptions, StackOptions } from './options.js';
import { clearProgress, count, progress, warn } from './terminal.js';

/** What a command works on: the data folder, or with `--stack` a deployment. */
export interface Workspace extends Home {
  config: Config;
  stream: ReviewStream;
  /** Brings the aggregates up to date. A deployment does that by itself. */
  settle(): Promise<void>;
  /** A deployment's is not on this machine. */
  model?: Embedded['model'];
  close(): Promise<void>;
}

export async function withWorkspace<T>(options: StackOptions, work: (workspace: Workspace) => Promise<T>): Promise<T> {
  if (options.stack === undefined) return withEmbedded(options, work);
  const { openDeployment } = await import('../aws/deployment.js');
  return using(await openDeployment(options.stack, loadConfig(options.config)), work);
}

export async function withEmbedded<T>(
  options: CommonOptions,
  work: (embedded: Embedded) => Promise<T>,
  config = loadConfig(options.config),
): Promise<T> {
  const { openEmbedded } = await import('../local/embedded.js');
  const onProgress = (doing: string, done: number): void => progress(`${doing}: ${count(done)}`);
  return using(await openEmbedded(options.data, config, { onProgress, onWarning: warn }), work);
}

async function using<W extends Workspace, T>(workspace: W, work: (workspace: W) => Promise<T>): Promise<T> {
  try {
    return await work(workspace);
  } finally {
    clearProgress();
    await workspace.close();
  }
}
