import { CREDENTIALS } from '../config/search.js';
import { managedDomainAt } from '../config/search-addresses.js';
import { basicAuth, Connection } from './connection.js';

/** From a user's machine: with the password in the environment, or else signed if it is in AWS, or else anonymously. */
export async function connectFromHere(url: string): Promise<Connection> {
  const credentials = process.env[CREDENTIALS.variable];
  if (credentials) return new Connection(url, basicAuth(credentials, CREDENTIALS.variable));
  const domain = managedDomainAt(url);
  return new Connection(url, domain ? (await import('./signing.js')).awsSigning(domain.region) : undefined);
}
