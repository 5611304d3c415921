import * as z from 'zod';

/** Of the domain, its Dashboards, the saved objects and the system tests' node. */
export const OPENSEARCH_VERSION = '2.19';

/** The environment variable, and in AWS the secret, that holds `user:password`. */
export const CREDENTIALS = { variable: 'REVIEWPULSE_SEARCH_CREDENTIALS', secret: 'search-credentials' } as const;

/** A config file is copied into templates and bundles, so an address in it must hold no password. */
export const searchAddress = z
  .string()
  .refine((text) => /^https?:\/\/[^\s?#]+$/i.test(text) && URL.canParse(text), {
    error: 'must be an http or https address with no query, such as http://localhost:9200',
    abort: true,
  })
  .refine((text) => !text.includes('@'), `must hold no password: put user:password in ${CREDENTIALS.variable}`)
  .overwrite((text) => text.replace(/\/+$/, ''));

export const searchSettings = {
  search: z
    .strictObject({
      /** False deploys without OpenSearch. */
      enabled: z.boolean().default(true),
      /** Invited to Dashboards by e-mail. */
      adminEmail: z.email('is not an e-mail address').optional(),
      instanceType: z
        .string()
        .regex(/^[a-z0-9]+\.[a-z0-9]+\.search$/, 'must be an instance type such as "t3.medium.search"')
        .default('t3.small.search'),
      instances: z.int().min(1).max(80).default(1),
      /** For each instance. */
      volumeGb: z.int().min(10).default(10),
      /** An OpenSearch that the deployment uses instead of a domain of its own. */
      endpoint: searchAddress.optional(),
      /** How the deployment signs in to `endpoint`. */
      auth: z.enum(['iam', 'basic', 'none']).default('iam'),
      /** The Dashboards of `endpoint`, for the stack's output and the links in alerts. */
      dashboardsUrl: searchAddress.optional(),
      /** Where the embedded pipeline indexes. It is apart from `endpoint` because an index mirrors one store. */
      localUrl: searchAddress.optional(),
      /** Starts the name of every index and saved object. */
      prefix: z
        .string()
        .regex(/^[a-z][a-z0-9-]{0,39}$/, 'must start with a letter and have up to 40 small letters, digits and dashes')
        .default('reviewpulse'),
    })
    .prefault({}),
};

export type SearchConfig = z.output<typeof searchSettings.search>;
