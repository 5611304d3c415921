import { createHash, createHmac } from 'node:crypto';
import type { Handler } from './loopback.js';

/** Signature Version 4, worked out from the request as it arrived. */
export function signatureOf({ method, address, headers, body }: Parameters<Handler>[0], service: string) {
  const sha256 = (text: string) => createHash('sha256').update(text).digest('hex');
  const names = /SignedHeaders=([^,]+)/.exec(headers.authorization!)![1]!;
  const signed = names
    .split(';')
    .map((name) => `${name}:${headers[name]}\n`)
    .join('');
  const canonical = [method, address.pathname, address.search.slice(1), signed, names, sha256(body)].join('\n');
  const time = String(headers['x-amz-date']);
  const scope = [time.slice(0, 8), 'us-east-1', service, 'aws4_request'];
  const toSign = ['AWS4-HMAC-SHA256', time, scope.join('/'), sha256(canonical)].join('\n');
  return [...scope, toSign]
    .reduce((key, text) => createHmac('sha256', key).update(text).digest(), Buffer.from('AWS4test'))
    .toString('hex');
}
