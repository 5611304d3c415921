import type { IncomingMessage } from 'node:http';

export interface Answer {
  status: number;
  headers?: Record<string, string>;
  body?: string | Uint8Array;
}

/** Far fewer than S3's 1,000, so that ordinary tests cross a page. */
const PAGE = 3;

export const s3Error = (status: number, code: string): Answer => ({
  status,
  body: `<Error><Code>${code}</Code><Message>${code}</Message></Error>`,
});

/** Names a path-style S3 request as IAM would. */
export function s3Request({ method, url }: Pick<IncomingMessage, 'method' | 'url'>) {
  const { pathname, searchParams } = new URL(url!, 'http://loopback');
  const [, bucket, ...rest] = decodeURIComponent(pathname).split('/');
  const key = rest.join('/');
  const actions = { GET: key ? 'GetObject' : 'ListBucket', PUT: 'PutObject', DELETE: 'DeleteObject' };
  return { action: actions[method as 'GET'] ?? method!, bucket: bucket!, key, query: searchParams };
}

/** The four S3 calls that the adapters make, in memory. */
export function memoryS3() {
  const buckets = new Map<string, Map<string, { body: Buffer; at: Date }>>();

  function answer({ action, bucket, key, query }: ReturnType<typeof s3Request>, body: Buffer): Answer {
    const objects = buckets.get(bucket);
    if (!objects) return s3Error(404, 'NoSuchBucket');
    if (action === 'GetObject') {
      return objects.has(key) ? { status: 200, body: objects.get(key)!.body } : s3Error(404, 'NoSuchKey');
    }
    if (action === 'PutObject') {
      objects.set(key, { body, at: new Date() });
      return { status: 200 };
    }
    if (action === 'DeleteObject') {
      objects.delete(key);
      return { status: 204 };
    }
    if (action !== 'ListBucket') return s3Error(501, 'NotImplemented');

    const keys = [...objects.keys()]
      .filter((name) => name.startsWith(query.get('prefix') ?? '') && name > (query.get('continuation-token') ?? ''))
      .sort();
    const tag = (name: string, content: string) => `<${name}>${content}</${name}>`;
    const contents = keys
      .slice(0, PAGE)
      .map((name) => tag('Contents', tag('Key', name) + tag('LastModified', objects.get(name)!.at.toISOString())));
    const more = keys.length > PAGE ? tag('IsTruncated', 'true') + tag('NextContinuationToken', keys[PAGE - 1]!) : '';
    return { status: 200, body: tag('ListBucketResult', contents.join('') + more) };
  }

  return { buckets, answer };
}
