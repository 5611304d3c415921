import { onTestFinished } from 'vitest';
import { type ConfigInput, parseConfig } from '../../src/config/config.js';
import { openEmbedded } from '../../src/local/embedded.js';
import { type DashboardOptions, serveDashboard } from '../../src/local/web/server.js';
import { observe } from '../../src/review/observation.js';
import type { Review } from '../../src/review/record.js';
import { scratch } from './cli.js';

/** The real pipeline and the dashboard's server on a new folder, for the current test. */
export async function aDashboard(
  reviews: Review[] = [],
  { config, ...options }: Partial<DashboardOptions> & { config?: ConfigInput } = {},
) {
  const embedded = await openEmbedded(scratch(), parseConfig({ model: 'nb', ...config }));
  const add = (more: Review[]) => embedded.stream.publish(more.map(observe));
  if (reviews.length > 0) await add(reviews);
  const { url, close } = await serveDashboard(embedded, { port: 0, ...options });
  onTestFinished(async () => {
    await close();
    await embedded.close();
  });
  const get = async (route: string) => (await fetch(`${url}api/${route}`)).json();
  return { embedded, url, close, add, get };
}
