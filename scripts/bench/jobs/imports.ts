// From a file to labels, Parquet and daily totals, timed as whole processes.
import { rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { type ConfigInput, parseConfig } from '../../../src/config/config.js';
import { CLI, runNode, type Usage } from '../child.js';
import { type Bench, type Job, SIZES } from '../job.js';
import { preparePeer } from '../peers.js';
import { checkDataFolder, checkSparkOutput } from '../stored.js';

/** Where a job's latest run left its data. */
export function folderOf({ name }: Job, { scratch }: Bench): string {
  return join(scratch, name);
}

function importing(name: string, size: number, settings: ConfigInput): Job<Usage> {
  return {
    name,
    size,
    async prepare(bench, { file, count }) {
      const data = folderOf(this, bench);
      const config = `${data}.json`;
      await writeFile(config, JSON.stringify(settings));
      return async () => {
        await rm(data, { recursive: true, force: true });
        const { usage } = await runNode([CLI, 'import', file, '--data', data, '--config', config], {
          cwd: bench.scratch,
        });
        await checkDataFolder(data, count, parseConfig(settings));
        return usage;
      };
    },
  };
}

export const importLr = importing('import-lr', SIZES.medium, { model: 'lr', insights: false });
export const importLstm = importing('import-lstm', SIZES.medium, { model: 'lstm', insights: false });
export const importSmall = importing('import-small', SIZES.small, {});
export const importMedium = importing('import-medium', SIZES.medium, {});
export const importLarge = importing('import-large', SIZES.large, {});

export const spark: Job<Usage> = {
  name: 'PySpark',
  size: SIZES.medium,
  async prepare(bench, { file, count }) {
    const runPeer = await preparePeer<Omit<Usage, 'seconds'>>('spark_lr', bench);
    const output = folderOf(this, bench);
    return async () => {
      await rm(output, { recursive: true, force: true });
      const { result, seconds } = await runPeer(file, output);
      await checkSparkOutput(output, count);
      return { seconds, ...result };
    };
  },
};
