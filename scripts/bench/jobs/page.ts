import { type DashboardTimings, measureDashboard } from '../dashboard.js';
import { type Job, SIZES } from '../job.js';
import { folderOf, importMedium } from './imports.js';

/** The local page, on the folder that `importMedium` has just left. */
export const page: Job<DashboardTimings> = {
  name: 'page',
  size: SIZES.medium,
  prepare: async (bench) => () => measureDashboard(folderOf(importMedium, bench)),
};
