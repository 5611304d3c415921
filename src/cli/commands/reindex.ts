import type { Command } from 'commander';
import { loadConfig } from '../../config/config.js';
import { UserError } from '../../errors.js';
import { askForRebuild } from '../../pipeline/index-backlog.js';
import { addStackOption, type StackOptions } from '../options.js';
import { count, print, printJson, progress, warn } from '../terminal.js';
import { withEmbedded } from '../workspace.js';

export function define(command: Command): void {
  addStackOption(command).action((options: StackOptions) =>
    options.stack === undefined ? rebuildHere(options) : askDeployment(options.stack, options),
  );
}

async function rebuildHere(options: StackOptions): Promise<void> {
  const url = loadConfig(options.config).search.localUrl;
  if (url === undefined) {
    throw new UserError('No OpenSearch is configured for the data folder.', {
      remedy:
        'Add "search": { "localUrl": "http://localhost:9200" } to the config file, or name a deployment with --stack.',
    });
  }
  const [{ aggregate }, { indexInto }] = await Promise.all([
    import('../../pipeline/aggregate.js'),
    import('../../local/search.js'),
  ]);
  const { written, rejections, finished } = await withEmbedded(options, async (embedded) => {
    await aggregate(embedded);
    // A mistyped --data would otherwise empty a good index.
    if ((await embedded.store.subjects()).length === 0) {
      throw new UserError(`${embedded.folder} holds no reviews, so the index was left alone.`, {
        remedy: 'Check --data.',
      });
    }
    await askForRebuild(embedded.state);
    const onProgress = (doing: string, done: number): void => progress(`${doing}: ${count(done)}`);
    return indexInto(url, embedded, embedded.config, { onProgress, onWarning: warn });
  });
  const rest = finished ? '' : ' Another reviewpulse process has taken over the rest.';
  await (options.json
    ? printJson([{ written, rejected: rejections.length, finished }])
    : print(`${count(written)} documents written to ${url}.${rest}`));
  if (rejections.length > 0) process.exitCode = 1;
}

/** The aggregator does the work: only its role may write to the domain. */
async function askDeployment(stack: string, options: StackOptions): Promise<void> {
  const { openDeployment } = await import('../../aws/deployment.js');
  const deployment = await openDeployment(stack, loadConfig(options.config));
  try {
    if (!deployment.config.search.enabled) {
      throw new UserError(`The stack ${stack} has no OpenSearch.`, {
        remedy: 'Set search.enabled to true, and deploy again.',
      });
    }
    await askForRebuild(deployment.state);
  } finally {
    await deployment.close();
  }
  const minutes = deployment.config.aws.aggregateMinutes;
  await (options.json
    ? printJson([{ written: 0, rejected: 0, finished: false }])
    : print(`The aggregator will empty the index and fill it again, starting within ${minutes} min.`));
}
