// What the templates and the running code both work out from an address.

/** Where everyone who signs in can see the objects. */
export const SHARED_TENANT = 'global';

/** The dashboard's address, given that of OpenSearch Dashboards. */
export function dashboardAddress(root: string, prefix: string, tenant = SHARED_TENANT): string {
  return `${root}/app/dashboards?security_tenant=${encodeURIComponent(tenant)}#/view/${prefix}`;
}

/** The name and region in the address of an Amazon OpenSearch Service domain. Null for any other address. */
export function managedDomainAt(url: string): { name: string; region: string } | null {
  const host =
    /^(?:search|vpc)-(.+)-[a-z0-9]+\.(?:([a-z0-9-]+)\.es\.amazonaws\.com(?:\.cn)?|aos\.([a-z0-9-]+)\.on\.aws)$/;
  const match = host.exec(new URL(url).hostname);
  return match && { name: match[1]!, region: (match[2] ?? match[3])! };
}
