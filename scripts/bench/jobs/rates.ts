// Text to label on one thread, in texts a second of CPU time.
import { packagePath } from '../../../src/package-root.js';
import { resultOf, run } from '../child.js';
import { type Job, type Sample, SIZES } from '../job.js';
import { preparePeer } from '../peers.js';

function ours<Rates extends Sample>(model: string): Job<Rates> {
  return {
    name: model,
    size: SIZES.small,
    async prepare({ scratch }, { file }) {
      const args = [packagePath('scripts/bench/probes/rates.mjs'), model, file];
      return async () => resultOf<Rates>((await run(process.execPath, args, { cwd: scratch })).stdout);
    },
  };
}

function theirs<Rates extends Sample>(name: string, peer: 'sklearn_nb' | 'keras_lstm'): Job<Rates> {
  return {
    name,
    size: SIZES.small,
    async prepare(bench, { file }) {
      const runPeer = await preparePeer<Rates>(peer, bench);
      return async () => (await runPeer(file)).result;
    },
  };
}

export const lstm = ours<{ rate: number; bareRate: number }>('lstm');
export const nb = ours<{ rate: number }>('nb');
export const keras = theirs<{ rowRate: number; batchRate: number }>('Keras', 'keras_lstm');
export const scikitLearn = theirs<{ rate: number }>('scikit-learn', 'sklearn_nb');
