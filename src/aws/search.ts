import { CREDENTIALS, type SearchConfig } from '../config/search.js';
import { managedDomainAt } from '../config/search-addresses.js';
import { describeRejections, syncIndex } from '../pipeline/index-sync.js';
import { type Authorise, basicAuth, Connection, SearchError } from '../search/connection.js';
import { OpenSearchIndex } from '../search/opensearch-index.js';
import { awsSigning } from '../search/signing.js';
import { type Invocation, requiredVariable } from './invocation.js';
import { ENVIRONMENT, secretId } from './names.js';
import { readSecret } from './secrets.js';
import { log } from './telemetry.js';

/** Brings the deployment's index up to date, if it has one. An outage is thrown, so that the function's alarm tells of it. */
export async function updateIndex({ config, home, shouldStop }: Invocation): Promise<void> {
  const endpoint = process.env[ENVIRONMENT.searchEndpoint];
  if (!endpoint) return;
  const index = new OpenSearchIndex(
    new Connection(endpoint, await signIn(endpoint, config.search)),
    config.search.prefix,
  );
  const { rejections, ...result } = await syncIndex({
    ...home,
    index,
    timeZone: config.timeZone,
    now: Date.now(),
    shouldStop,
  });
  log('info', 'indexed', { ...result, rejected: rejections.length });
  if (rejections.length > 0) throw new SearchError(describeRejections(rejections));
}

async function signIn(endpoint: string, search: SearchConfig): Promise<Authorise | undefined> {
  const auth = search.endpoint === undefined ? 'iam' : search.auth;
  if (auth === 'none') return undefined;
  if (auth === 'iam') return awsSigning(managedDomainAt(endpoint)?.region ?? process.env.AWS_REGION!);
  const credentials = await readSecret(CREDENTIALS.secret);
  return basicAuth(credentials ?? '', `The secret ${secretId(requiredVariable('stack'), CREDENTIALS.secret)}`);
}
