import * as z from 'zod';

export const awsSettings = {
  aws: z
    .strictObject({
      /** Changing it makes a second deployment; it does not rename the first. */
      stackName: z
        .string()
        .regex(/^[A-Za-z][A-Za-z0-9-]{0,39}$/, 'must start with a letter and have up to 40 letters, digits and dashes')
        .default('Reviewpulse'),
      /** Kinesis shards. Each takes 1,000 reviews a second. */
      shards: z.int().min(1).max(500).default(1),
      aggregateMinutes: z.int().min(1).max(60).default(5),
      /** False leaves out the Glue tables and the Athena workgroup. The lake is written either way. */
      athena: z.boolean().default(true),
      /** Who hears that the deployment itself is unwell. */
      alarmEmails: z.array(z.email('is not an e-mail address')).default([]),
      /** How long all feeds together may bring nothing new before that is an alarm. */
      quietHours: z.int().min(1).default(48),
    })
    .prefault({}),
};
