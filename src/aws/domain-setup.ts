// What `cdk deploy` does inside a new domain, as its master user.

import { aliasOf, INDEX_NAMES } from '../../dashboard/opensearch/mappings.js';
import { savedObjects } from '../../dashboard/opensearch/saved-objects.js';
import { SHARED_TENANT } from '../config/search-addresses.js';
import type { Setup } from '../config/search-setup.js';
import { type Authorise, Connection } from '../search/connection.js';
import { dashboardsHeaders, installObjects } from '../search/install.js';
import { log } from './telemetry.js';

const SECURITY = '/_plugins/_security/api';

export async function setUpDomain(setup: Setup, authorise: Authorise): Promise<void> {
  const { endpoint, prefix, roleArn } = setup;
  const domain = new Connection(endpoint, authorise);
  const map = (role: string): Promise<unknown> =>
    domain.send('PUT', `${SECURITY}/rolesmapping/${role}`, { body: { backend_roles: [roleArn] } });
  const grant = async (role: string, actions: string[], more: object): Promise<void> => {
    const index_patterns = INDEX_NAMES.map((name) => `${aliasOf(prefix, name)}*`);
    const body = { index_permissions: [{ index_patterns, allowed_actions: actions }], ...more };
    await domain.send('PUT', `${SECURITY}/roles/${role}`, { body });
    await map(role);
  };

  if (setup.task === 'writer') {
    return grant(`reviewpulse_${setup.name}`, ['indices_all'], { cluster_permissions: ['cluster_composite_ops'] });
  }
  await grant('reviewpulse_viewer', ['read', 'indices:admin/mappings/get', 'indices:admin/resolve/index'], {
    cluster_permissions: ['cluster_composite_ops_ro'],
    tenant_permissions: [{ tenant_patterns: ['global_tenant'], allowed_actions: ['kibana_all_write'] }],
  });
  await map('opensearch_dashboards_user');

  const dashboards = new Connection(`${endpoint}/_dashboards`, authorise);
  await installObjects(dashboards, savedObjects(prefix), SHARED_TENANT);
  const changes = {
    defaultRoute: `/app/dashboards#/view/${prefix}`,
    defaultIndex: aliasOf(prefix, 'reviews'),
    // The charts then cut days where the scores do.
    'dateFormat:tz': setup.timeZone,
    // A filter on stars, say, would otherwise empty the scored tables, which have no such field.
    'courier:ignoreFilterIfFieldNotInIndex': true,
  };
  await dashboards.send('POST', '/api/opensearch-dashboards/settings', {
    body: { changes },
    headers: dashboardsHeaders(SHARED_TENANT),
  });

  // It only spares people the choice of tenant at their first sign-in, so it is not worth a failed deployment.
  const body = { default_tenant: 'Global', private_tenant_enabled: false };
  const { status } = await domain.send('PUT', `${SECURITY}/tenancy/config`, { body, allow: [400, 401, 403, 404] });
  if (status >= 400) log('warn', 'the default tenant could not be set', { status });
}
