// On a batch of reviews, the SDK's middleware and serializers spend about as much CPU as the model does. So those calls
// go straight to its signer and its connections. Whatever does not succeed at once is left to the SDK and its retries.
import { text } from 'node:stream/consumers';
import type { AttributeValue, DynamoDBClient } from '@aws-sdk/client-dynamodb';
import { HttpRequest } from '@smithy/core/protocols';

/** Gives the answer, in DynamoDB's own JSON, or undefined if the call should be made through the SDK. */
export type LeanCall = <Output>(operation: string, input: object) => Promise<Output | undefined>;

export function leanCallsWith(client: DynamoDBClient): LeanCall {
  /** Shows where calls go, by the SDK's own rules for endpoints. */
  let latest: HttpRequest | undefined;
  client.middlewareStack.add(
    (next) => (call) => {
      latest = call.request as HttpRequest;
      return next(call);
    },
    { step: 'deserialize' },
  );

  async function post(
    { protocol, hostname, port, path, headers: { host } }: HttpRequest,
    operation: string,
    body: Buffer,
  ) {
    const headers = {
      host: host!,
      'content-length': String(body.length),
      'content-type': 'application/x-amz-json-1.0',
      'x-amz-target': `DynamoDB_20120810.${operation}`,
    };
    const request = new HttpRequest({ method: 'POST', protocol, hostname, port, path, headers, body });
    const signed = await (await client.config.signer()).sign(request);
    const { response } = await client.config.requestHandler.handle(signed);
    const json = await text(response.body);
    return response.statusCode === 200 ? JSON.parse(json) : undefined;
  }

  return async (operation, input) =>
    latest && post(latest, operation, Buffer.from(JSON.stringify(input))).catch(() => undefined);
}

export function toJson(value: AttributeValue): object {
  return value.B ? { B: Buffer.from(value.B.buffer, value.B.byteOffset, value.B.length).toString('base64') } : value;
}

/** Decodes, in place, the bytes of an item that came as JSON. */
export function fromJson<Item extends Record<string, AttributeValue>>(item: Item): Item {
  for (const value of Object.values(item)) if (value.B) value.B = Buffer.from(String(value.B), 'base64');
  return item;
}
