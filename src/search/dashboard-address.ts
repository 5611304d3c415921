/** Where everyone who signs in can see the objects. */
export const SHARED_TENANT = 'global';

/** The dashboard's address, given that of OpenSearch Dashboards. */
export function dashboardAddress(root: string, prefix: string, tenant = SHARED_TENANT): string {
  return `${root}/app/dashboards?security_tenant=${encodeURIComponent(tenant)}#/view/${prefix}`;
}
