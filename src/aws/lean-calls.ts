// A review takes one conditional write, and the SDK spends more CPU on a call than the model does on the review. So
// that one call is signed and sent here. Whatever does not get a final answer is left to the SDK and its retries.
import { createHmac, hash } from 'node:crypto';
import http from 'node:http';
import https from 'node:https';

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
  let derived: { scope: string; key: string | Buffer } | undefined;
  return (operation, body, now) => {
    const time = now.toISOString().replace(/[-:]|\.\d+/g, '');
    const scope = `${time.slice(0, 8)}/${region}/dynamodb/aws4_request`;
    if (derived?.scope !== scope) {
      let key: string | Buffer = `AWS4${secretAccessKey}`;
      for (const part of scope.split('/')) key = hmac(key, part).digest();
      derived = { scope, key };
    }
    // In alphabetical order, as the signature needs them.
    const headers: Record<string, string> = {
      'content-type': 'application/x-amz-json-1.0',
      host: port ? `${hostname}:${port}` : hostname,
      'x-amz-date': time,
      ...(sessionToken && { 'x-amz-security-token': sessionToken }),
      'x-amz-target': `DynamoDB_20120810.${operation}`,
    };
    const names = Object.keys(headers);
    const lines = names.map((name) => `${name}:${headers[name]}\n`).join('');
    const request = `POST\n${path}\n\n${lines}\n${names.join(';')}\n${hash('sha256', body)}`;
    const signature = hmac(derived.key, `AWS4-HMAC-SHA256\n${time}\n${scope}\n${hash('sha256', request)}`).digest(
      'hex',
    );
    headers.authorization = `AWS4-HMAC-SHA256 Credential=${accessKeyId}/${scope}, SignedHeaders=${names.join(';')}, Signature=${signature}`;
    return headers;
  };
}

/** Calls to one DynamoDB endpoint, in its own JSON. */
export class LeanCalls {
  readonly #address: Address;
  readonly #sign: ReturnType<typeof signerFor>;
  readonly #transport: typeof http | typeof https;
  readonly #agent: http.Agent;

  constructor(address: Address, signing: Signing) {
    this.#address = address;
    this.#sign = signerFor(address, signing);
    this.#transport = address.protocol === 'https:' ? https : http;
    this.#agent = new this.#transport.Agent({ keepAlive: true, timeout: TIMEOUT_MS });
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

  close(): void {
    this.#agent.destroy();
  }

  async #post(operation: string, body: string): Promise<{ status: number; json: Record<string, unknown> }> {
    const { hostname, port, path } = this.#address;
    const headers = this.#sign(operation, body, new Date());
    const [status, text] = await new Promise<[number, string]>((resolve, reject) => {
      const options = { method: 'POST', hostname, port, path, headers, agent: this.#agent };
      const request = this.#transport.request(options, (response) => {
        const chunks: Buffer[] = [];
        response.on('data', (chunk) => chunks.push(chunk)).on('error', reject);
        response.on('end', () => resolve([response.statusCode!, Buffer.concat(chunks).toString()]));
      });
      request.on('timeout', () => request.destroy(new Error('timed out')));
      request.on('error', reject).end(body);
    });
    return { status, json: { ...JSON.parse(text) } };
  }
}
