import { defaultProvider } from '@aws-sdk/credential-provider-node';
import { Sha256 } from '@smithy/core/checksum';
import { SignatureV4 } from '@smithy/signature-v4';
import { messageOf } from '../errors.js';
import { type Authorise, SearchError } from './connection.js';

/** Signature Version 4 for a managed domain, with the credentials that the AWS SDK would use. */
export function awsSigning(region: string): Authorise {
  const signer = new SignatureV4({ service: 'es', region, credentials: defaultProvider(), sha256: Sha256 });
  return async ({ method, url, headers, body }) => {
    const { protocol, hostname, host, pathname: path } = url;
    const query = Object.fromEntries(url.searchParams);
    try {
      return (await signer.sign({ method, protocol, hostname, path, query, headers: { ...headers, host }, body }))
        .headers;
    } catch (cause) {
      throw new SearchError(`A request to ${url.origin} could not be signed: ${messageOf(cause)}`, {
        remedy: 'Set AWS_PROFILE, or sign in to AWS again.',
        cause,
      });
    }
  };
}
