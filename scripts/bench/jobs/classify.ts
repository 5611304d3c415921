import { CLI, runNode, type Usage } from '../child.js';
import type { Job } from '../job.js';

const SYNTHETIC = 'The new design is lovely, but I cannot log in since the update';

/** `reviewpulse classify "text"` with the default settings, as a whole process. */
export const classify: Job<Usage> = {
  name: 'classify',
  size: 1,
  async prepare({ scratch }) {
    const once = async (): Promise<Usage> => {
      const { stdout, usage } = await runNode([CLI, 'classify', SYNTHETIC], { cwd: scratch });
      if (!/negative|neutral|positive/.test(stdout)) throw new Error(`It printed no sentiment: ${stdout}`);
      return usage;
    };
    // The imports that come between two runs can push its files out of the system's cache.
    return () => once().then(once);
  },
};
