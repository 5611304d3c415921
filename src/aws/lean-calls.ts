// A review takes one conditional write, and the SDK spends more CPU on a call than the model does on the review. So
// that one call is signed and sent here. Whatever does not get a final answer is left to the SDK and its retries.
import { createHmac, hash } from 'node:crypto';
import { Pool } from 'undici';

export interface Credentials {
  accessKeyId: string;
  secretAccessKey: string;
  sessionToken?: string | undefined;
}

export interface Signing {
  credentials: Credentials;
  region: string;
}

export interface Address {
  protocol: string;
  hostname: string;
  port?: number | undefined;
  path: string;
}

const TIMEOUT_MS = 30_000;

/** Errors that no retry would mend. */
const FINAL = /(?:^|#)(ConditionalCheckFailedException|AccessDeniedException|ValidationException)$/;

const hmac = (key: string | Buffer, text: string) => createHmac('sha256', key).update(text);

/** Returns a function from a DynamoDB call to its headers, with Signature Version 4. */
export function signerFor(
  { hostname, port, path }: Address,
  { credentials, region }: Signing,
): (operation: string, body: string, now: Date) => Record<string, string> {
  const { accessKeyId, secretAccessKey, sessionToken } = credentials;

  /** All but the body is the same for every call of one second. */
  function prepare(operation: string, now: Date) {
    const time = now.toISOString().replace(/[-:]|\.\d+/g, '');
    const scope = `${time.slice(0, 8)}/${region}/dynamodb/aws4_request`;
    let key: string | Buffer = `AWS4${secretAccessKey}`;
    for (const part of scope.split('/')) key = hmac(key, part).digest();
    // In alphabetical order, as the signature needs them.
    const headers: Record<string, string> = {
      'content-type': 'application/x-amz-json-1.0',
      host: port ? `${hostname}:${port}` : hostname,
      'x-amz-date': time,
      ...(sessionToken && { 'x-amz-security-token': sessionToken }),
      'x-amz-target': `DynamoDB_20120810.${operation}`,
    };
    const names = Object.keys(headers).join(';');
    const lines = Object.entries(headers).map(([name, value]) => `${name}:${value}\n`);
    const request = `POST\n${path}\n\n${lines.join('')}\n${names}\n`;
    const credential = `Credential=${accessKeyId}/${scope}, SignedHeaders=${names}`;
    return (body: string): Record<string, string> => {
      const signed = `AWS4-HMAC-SHA256\n${time}\n${scope}\n${hash('sha256', request + hash('sha256', body))}`;
      const signature = hmac(key, signed).digest('hex');
      return { authorization: `AWS4-HMAC-SHA256 ${credential}, Signature=${signature}`, ...headers };
    };
  }

  let latest: { id: string; sign: ReturnType<typeof prepare> } | undefined;
  return (operation, body, now) => {
    const id = `${operation} ${Math.floor(now.getTime() / 1000)}`;
    if (latest?.id !== id) latest = { id, sign: prepare(operation, now) };
    return latest.sign(body);
  };
}

/** Calls to one DynamoDB endpoint, in its own JSON. */
export class LeanCalls {
  readonly #path: string;
  readonly #sign: ReturnType<typeof signerFor>;
  readonly #pool: Pool;

  constructor(address: Address, signing: Signing) {
    const { protocol, hostname, port, path } = address;
    this.#path = path;
    this.#sign = signerFor(address, signing);
    const origin = `${protocol}//${hostname}${port ? `:${port}` : ''}`;
    this.#pool = new Pool(origin, { headersTimeout: TIMEOUT_MS, bodyTimeout: TIMEOUT_MS });
  }

  /** Gives the answer, throws a final error as the SDK would, or gives undefined if the call should be made again. */
  async send<Output>(operation: string, input: object): Promise<Output | undefined> {
    const answer = await this.#post(operation, JSON.stringify(input)).catch(() => undefined);
    if (answer?.status === 200) return answer.json as Output;
    const name = FINAL.exec(String(answer?.json.__type))?.[1];
    if (!answer || !name) return undefined;
    const message = String(answer.json.message ?? answer.json.Message);
    throw Object.assign(new Error(message), { name, $metadata: { httpStatusCode: answer.status } });
  }

  close(): Promise<void> {
    return this.#pool.destroy();
  }

  async #post(operation: string, body: string): Promise<{ status: number; json: Record<string, unknown> }> {
    const headers = this.#sign(operation, body, new Date());
    const chunks: Buffer[] = [];
    let status = 0;
    await new Promise((resolve, reject) => {
      this.#pool.dispatch(
        { method: 'POST', path: this.#path, headers, body },
        {
          onConnect() {},
          onHeaders(code) {
            status = code;
            return true;
          },
          onData: (chunk) => chunks.push(chunk) > 0,
          onComplete: resolve,
          onError: reject,
        },
      );
    });
    return { status, json: JSON.parse(Buffer.concat(chunks).toString()) ?? {} };
  }
}
