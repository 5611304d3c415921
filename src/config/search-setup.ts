import * as z from 'zod';

const common = { endpoint: z.string(), prefix: z.string(), roleArn: z.string() };

/** The properties of the two custom resources that set up a domain. */
export const setupSchema = z.discriminatedUnion('task', [
  z.object({ task: z.literal('dashboards'), ...common, timeZone: z.string(), objects: z.string() }),
  z.object({ task: z.literal('writer'), ...common, name: z.string() }),
]);
export type Setup = z.output<typeof setupSchema>;
