import * as z from 'zod';
import { type SavedObject, toNdjson } from '../../dashboard/opensearch/saved-objects.js';
import { type Connection, SearchError } from './connection.js';

const BOUNDARY = 'reviewpulse-saved-objects';

const resultSchema = z.object({
  success: z.boolean(),
  successCount: z.int(),
  errors: z.array(z.object({ id: z.string(), error: z.object({ type: z.string() }) })).default([]),
});

/** Without a tenant, objects may go to the caller's private one, where nobody else sees them. */
export function dashboardsHeaders(tenant: string): Record<string, string> {
  return { 'osd-xsrf': 'true', securitytenant: tenant };
}

/** Imports the objects over those of the same ids. `dashboards` is a connection to the root of OpenSearch Dashboards. */
export async function installObjects(
  dashboards: Connection,
  objects: readonly SavedObject[],
  tenant: string,
): Promise<void> {
  // Written out here, because a signature has to cover the very bytes that are sent.
  const body = [
    `--${BOUNDARY}`,
    'Content-Disposition: form-data; name="file"; filename="reviewpulse.ndjson"',
    'Content-Type: application/ndjson',
    '',
    toNdjson(objects),
    `--${BOUNDARY}--`,
    '',
  ].join('\r\n');
  const headers = { ...dashboardsHeaders(tenant), 'content-type': `multipart/form-data; boundary=${BOUNDARY}` };
  const answer = await dashboards.send('POST', '/api/saved_objects/_import?overwrite=true', { body, headers });

  // A sign-in page and a partly failed import both come with HTTP 200.
  const result = resultSchema.safeParse(answer.body).data;
  if (!result) {
    throw new SearchError(`${dashboards.url} did not answer the import as OpenSearch Dashboards does.`, {
      remedy: "Check the sign-in, and that the address is Dashboards' (often port 5601, or in AWS /_dashboards).",
    });
  }
  if (!result.success || result.successCount !== objects.length) {
    const problems = result.errors.slice(0, 5).map(({ id, error }) => ` ${id}: ${error.type}.`);
    throw new SearchError(
      `${dashboards.url} imported ${result.successCount} of ${objects.length} objects.${problems.join('')}`,
      {
        remedy: 'Check that it is OpenSearch Dashboards 2 or later, and that you may write to the tenant.',
      },
    );
  }
}
