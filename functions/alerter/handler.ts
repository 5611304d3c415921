import { type Email, publishEmail } from '../../src/aws/email.js';
import { lambdaHandler } from '../../src/aws/invocation.js';
import { ENVIRONMENT } from '../../src/aws/names.js';
import { readSecret } from '../../src/aws/secrets.js';
import { log } from '../../src/aws/telemetry.js';
import { UserError } from '../../src/errors.js';
import { checkAlerts } from '../../src/pipeline/alert.js';
import { channelsOf, sendTrial } from '../../src/pipeline/alert-channels.js';

/** On a schedule: raises and delivers alerts. The event `{"test": true}` sends a trial message instead. */
export const handler = lambdaHandler(async ({ config, home, shouldStop }, event: { test?: boolean } | null) => {
  const topic = process.env[ENVIRONMENT.alertTopic];
  const publish = topic ? (email: Email) => publishEmail(topic, email) : undefined;
  const channels = channelsOf({ secret: readSecret, publish });
  const dashboardUrl = config.alerts.dashboardUrl ?? process.env[ENVIRONMENT.dashboardUrl];
  if (event?.test) return sendTrial(channels, dashboardUrl);

  const { failures, ...result } = await checkAlerts({ ...home, config, channels, dashboardUrl, shouldStop });
  log('info', 'checked', result);
  if (failures.length > 0) {
    const causes = failures.map(({ channel, reason }) => `${channel}: ${reason}`);
    throw new UserError(`Not delivered. ${causes.join('; ')}`, { remedy: 'The next run tries these channels again.' });
  }
  return result;
});
