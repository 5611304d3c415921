/** The name and region in the address of an Amazon OpenSearch Service domain. Null for any other address. */
export function managedDomainAt(url: string): { name: string; region: string } | null {
  const host =
    /^(?:search|vpc)-(.+)-[a-z0-9]+\.(?:([a-z0-9-]+)\.es\.amazonaws\.com(?:\.cn)?|aos\.([a-z0-9-]+)\.on\.aws)$/;
  const match = host.exec(new URL(url).hostname);
  return match && { name: match[1]!, region: (match[2] ?? match[3])! };
}
