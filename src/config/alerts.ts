import * as z from 'zod';

export const SENSITIVITIES = ['low', 'normal', 'high'] as const;
export type Sensitivity = (typeof SENSITIVITIES)[number];

/** Webhook URLs are secrets, so they are not settings. A channel is on when its secret exists. */
export const ALERT_SECRETS = { slack: 'slack-webhook-url', webhook: 'webhook-url' } as const;

export const alertSettings = {
  alerts: z
    .strictObject({
      sensitivity: z.enum(SENSITIVITIES).default('normal'),
      /** Who a deployment e-mails, through SNS. */
      emails: z.array(z.email('is not an e-mail address')).default([]),
      /** How often a deployment's alerter runs. */
      everyMinutes: z.int().min(1).max(1440).default(10),
      /** Where messages link to, if not the home's own dashboard. */
      dashboardUrl: z
        .url({ protocol: /^https?$/, error: 'is not an http or https URL' })
        .max(1000)
        .optional(),
    })
    .prefault({}),
};
