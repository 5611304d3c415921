// Reading AWS requests, and writing answers and refusals, in each service's own protocol.
import type { IncomingMessage } from 'node:http';
import { type Answer, s3Error, s3Request } from './s3-server.js';

// biome-ignore lint/suspicious/noExplicitAny: the JSON of a dozen AWS calls
export type Json = any;

export interface Call {
  /** As IAM names it, such as `dynamodb:UpdateItem` or `s3:ListBucket`. */
  action: string;
  /** The request's JSON or form; for S3, `{ bucket, key, bytes }`; for PartiQL, `{ TableName, Items }`. */
  input: Json;
  /** The answer's JSON, from DynamoDB and Kinesis. */
  output?: Json;
  /** The caller's end of the connection. */
  port?: number | undefined;
}

export const json = (body: unknown, status = 200): Answer => ({ status, body: JSON.stringify(body) });
export const xmlError = (status: number, code: string, message = code): Answer => ({
  status,
  body: `<ErrorResponse><Error><Code>${code}</Code><Message>${message}</Message></Error></ErrorResponse>`,
});

export function refusal(service: string, fault: 'throttle' | 'error' | 'deny'): Answer {
  if (service === 's3') {
    const [status, code] = { throttle: [503, 'SlowDown'], error: [500, 'InternalError'], deny: [403, 'AccessDenied'] }[
      fault
    ];
    return s3Error(status as number, code as string);
  }
  const status = fault === 'error' ? 500 : 400;
  const code = { throttle: 'ThrottlingException', error: 'InternalFailure', deny: 'AccessDeniedException' }[fault];
  return ['sns', 'cloudformation'].includes(service)
    ? xmlError(status, code)
    : json({ __type: code, message: code }, status);
}

/** The one kind of PartiQL statement that the product makes, as the items that it adds. */
function insertsIn(statements: { Statement: string; Parameters: Json[] }[]): { TableName: string; Items: Json[] } {
  const inserts = statements.map(({ Statement, Parameters }) => {
    const [, table, tuple] = /^INSERT INTO "([\w.-]+)" VALUE \{(.*)\}$/.exec(Statement)!;
    const names = tuple!.split(', ').map((pair) => /^'(\w+)': \?$/.exec(pair)![1]);
    return { table: table!, item: Object.fromEntries(names.map((name, at) => [name, Parameters[at]])) };
  });
  return { TableName: inserts[0]!.table, Items: inserts.map(({ item }) => item) };
}

export function callOf(incoming: IncomingMessage, body: Buffer): Call {
  const service = /\/([\w-]+)\/aws4_request/.exec(incoming.headers.authorization ?? '')?.[1];
  if (service === 's3') {
    const { action, bucket, key } = s3Request(incoming);
    return { action: `s3:${action}`, input: { bucket, key, bytes: body.length } };
  }
  const target = incoming.headers['x-amz-target'] as string | undefined;
  if (target?.endsWith('.BatchExecuteStatement')) {
    return { action: 'dynamodb:PartiQLInsert', input: insertsIn(JSON.parse(String(body)).Statements) };
  }
  if (target) return { action: `${service}:${target.split('.')[1]}`, input: JSON.parse(String(body)) };
  const form = Object.fromEntries(new URLSearchParams(String(body)));
  return { action: `${service}:${form.Action}`, input: form };
}
