import { NodeHttpHandler } from '@smithy/node-http-handler';

export interface Connection {
  /** Replaces AWS's own endpoints. The SDK's `AWS_ENDPOINT_URL` does the same. */
  endpoint?: string | undefined;
}

export interface ClientOptions {
  endpoint?: string;
  maxAttempts: number;
  requestHandler: NodeHttpHandler;
}

/** The SDK waits for ever by default, and speaks HTTP/2 to Kinesis, which proxies often do not. */
export function clientOptions({ endpoint }: Connection = {}): ClientOptions {
  return {
    ...(endpoint && { endpoint }),
    maxAttempts: Number(process.env.AWS_MAX_ATTEMPTS) || 6,
    requestHandler: new NodeHttpHandler({ connectionTimeout: 5_000, socketTimeout: 30_000 }),
  };
}

/** Whether the SDK threw the error of this name. */
export function isAwsError(error: unknown, name: string): boolean {
  return error instanceof Error && error.name === name;
}
