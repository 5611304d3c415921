import { once } from 'node:events';
import { type AddressInfo, createServer, type Socket } from 'node:net';
import { codeOf, messageOf, UserError } from '../../errors.js';

const HOST = '127.0.0.1';
const HTTP_REQUEST = /^[A-Z-]+ \S+ HTTP\/\d/;
const TLS_HANDSHAKE = 0x16;
const REFUSAL =
  'HTTP/1.1 400 Bad Request\r\nConnection: close\r\nContent-Type: text/plain\r\n\r\n' +
  'This port takes one review per line, not HTTP. Try: echo "great app" | nc 127.0.0.1 PORT\n';

export interface LineListener {
  address: string;
  /** Stops listening, ends every connection, and waits for their handlers. */
  close(): Promise<void>;
}

/** Listens on loopback. `serve` is called for each connection, which is ended when it resolves. */
export async function listenForLines(port: number, serve: (socket: Socket) => Promise<void>): Promise<LineListener> {
  const open = new Map<Socket, Promise<void>>();
  // Half-open, so that a client that has finished sending still gets its answers.
  const server = createServer({ allowHalfOpen: true, noDelay: true }, (socket) => {
    // A client that goes away is no failure of ours; its handler sees the input end.
    socket.on('error', () => {});
    const served = serve(socket).finally(() => {
      open.delete(socket);
      // Whatever is unread is drained, since closing over it would discard the last answer.
      socket.end().resume().unref();
    });
    open.set(socket, served);
  });
  await once(server.listen(port, HOST), 'listening').catch((cause: unknown) => {
    const problem = codeOf(cause) === 'EADDRINUSE' ? 'it is in use.' : messageOf(cause);
    throw new UserError(`Cannot listen on port ${port}: ${problem}`, {
      remedy: 'Choose another with --listen.',
      cause,
    });
  });
  return {
    address: `${HOST}:${(server.address() as AddressInfo).port}`,
    async close() {
      server.close();
      for (const socket of open.keys()) socket.destroy();
      await Promise.all(open.values());
    },
  };
}

/**
 * Any web page can make a browser send a request to a loopback port, and its headers and body would read as reviews.
 * So a connection that opens with HTTP or TLS is turned away whole, as is one whose first line is too long to tell.
 */
export async function* unlessHttp(
  batches: AsyncIterable<(Buffer | null)[]>,
  socket: Socket,
): AsyncGenerator<(Buffer | null)[]> {
  let isFirst = true;
  for await (const lines of batches) {
    const [line] = lines;
    if (isFirst && !line) return yield [null];
    if (isFirst && line && (line[0] === TLS_HANDSHAKE || HTTP_REQUEST.test(line.toString('latin1')))) {
      socket.write(REFUSAL);
      return;
    }
    isFirst = false;
    yield lines;
  }
}
