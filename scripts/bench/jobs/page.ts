import { type Job, SIZES } from '../job.js';
import { folderOf, importMedium } from './imports.js';

type Timings = { firstViewMs: number; filterMs: number };

/** The local page, on the folder that `importMedium` has just left. */
export const page: Job<Timings> = {
  name: 'page',
  size: SIZES.medium,
  async prepare(bench) {
    const { measureDashboard } = await import('../dashboard.js');
    return () => measureDashboard(folderOf(importMedium, bench));
  },
};
