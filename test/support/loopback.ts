import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';

export type Handler = (request: IncomingMessage & { address: URL; body: string }, response: ServerResponse) => void;

/** An HTTP server on a free loopback port. */
export async function openLoopback(handle: Handler) {
  const server = createServer(async (request, response) => {
    const body = await text(request).catch(() => '');
    handle(Object.assign(request, { address: new URL(request.url!, 'http://loopback'), body }), response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    async close() {
      server.close().closeAllConnections();
    },
  };
}
