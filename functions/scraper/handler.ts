import { reportFeeds } from '../../src/aws/feed-report.js';
import { lambdaHandler } from '../../src/aws/invocation.js';
import { readSecret } from '../../src/aws/secrets.js';
import { feedHealth } from '../../src/pipeline/feed-health.js';
import { scrape } from '../../src/pipeline/scrape.js';
import { feedsOf } from '../../src/sources/registry.js';

/** On a schedule: one pass over the feeds, onto Kinesis. */
export const handler = lambdaHandler(async ({ config, home, shouldStop }) => {
  const outcomes = await scrape({ ...home, feeds: feedsOf(config, { secret: readSecret }), shouldStop });
  reportFeeds(outcomes, await feedHealth(home.state, config, Date.now()), Date.now());
  return { feeds: outcomes.map(({ feed, status, queued }) => ({ feed, status, queued })) };
});
