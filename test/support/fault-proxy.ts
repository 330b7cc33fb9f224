import { once } from 'node:events';
import { type Socket, connect, createServer } from 'node:net';
import { LOOPBACK, freePort } from '../../scripts/lib/ports.mjs';
import { http } from './proxy/http.js';
import { ldap } from './proxy/ldap.js';
import { postgres } from './proxy/postgres.js';
import { type Request, tcp } from './proxy/protocol.js';

export { INJECTED, type Request } from './proxy/protocol.js';

const PROTOCOLS = { http, ldap, postgres, tcp };

/**
 * - `error`: the server does not carry the request out, and the client gets an error.
 * - `drop-request`: the connection is cut before the server gets the request.
 * - `drop-reply`: the server carries it out, and the connection is cut in place of the reply.
 * - `cut`: the connection is cut while the server is still at work on it.
 * - `hang`: the server never gets it, and the connection stays open.
 */
export type Fault = 'error' | 'drop-request' | 'drop-reply' | 'cut' | 'hang';

export type Decide = (request: Request) => Fault | undefined | void | Promise<Fault | undefined | void>;

/** Stands on a free loopback port in front of a server that the test started. */
export async function startFaultProxy(serverPort: number, protocolName: keyof typeof PROTOCOLS = 'tcp') {
  const sockets = new Set<Socket>();
  const port: number = await freePort();
  const cutAll = () => sockets.forEach((socket) => socket.destroy());

  const proxy = {
    host: LOOPBACK as string,
    port,
    url: `http://${LOOPBACK}:${port}`,
    /** The text of every request so far. */
    requests: [] as string[],
    /** Asked about each request, which waits for the answer. Without a fault it passes. */
    decide: (() => undefined) as Decide,
    /** Applies a fault to the next request that matches. Resolves when that request comes. */
    failOnce: (pattern: RegExp, fault: Fault) =>
      new Promise<void>((resolve) => {
        proxy.decide = ({ text }) => {
          if (!pattern.test(text)) return undefined;
          proxy.decide = () => undefined;
          resolve();
          return fault;
        };
      }),
    /** Cuts every connection and refuses new ones, as a server that is down does. */
    async stop() {
      const closed = new Promise((resolve) => listener.close(resolve));
      cutAll();
      await closed;
    },
    /** Listens again, on the same port. */
    async start() {
      await once(listener.listen(port, LOOPBACK), 'listening');
    },
  };

  const listener = createServer({ noDelay: true }, (client) => {
    const server = connect({ port: serverPort, host: LOOPBACK, noDelay: true });
    for (const socket of [client, server]) {
      sockets.add(socket);
      socket.on('error', () => socket.destroy()).on('close', () => sockets.delete(socket));
    }
    relay(client, server, PROTOCOLS[protocolName](), (request) => {
      proxy.requests.push(request.text);
      return proxy.decide(request);
    });
  });
  await proxy.start();
  return proxy;
}

function relay(client: Socket, server: Socket, protocol: ReturnType<typeof tcp>, decide: Decide) {
  let received: Buffer = Buffer.alloc(0);
  let queue = Promise.resolve();
  let faulted = false;
  let dropsReply = false;

  async function handle(request: Request) {
    if (faulted) return;
    const fault = await decide(request);
    if (fault === 'error') {
      const failure = protocol.fail(request);
      if ('reply' in failure) client.write(failure.reply);
      else server.write(failure.instead);
      return;
    }
    faulted = Boolean(fault);
    dropsReply = fault === 'drop-reply';
    if (fault !== 'drop-request' && fault !== 'hang') server.write(request.bytes);
    if (fault === 'drop-request' || fault === 'cut') client.destroy();
  }

  client.on('data', (chunk: Buffer) => {
    received = Buffer.concat([received, chunk]);
    while (received.length > 0) {
      const request = protocol.next(received);
      if (!request) break;
      received = received.subarray(request.bytes.length);
      queue = queue.then(() => handle(request));
    }
  });
  // What a client sent before it died still reaches the server.
  client.on('close', () => void queue.then(() => server.end()));
  server.on('data', (chunk) => (dropsReply || client.destroyed ? client.destroy() : client.write(chunk)));
  server.on('close', () => client.end());
}
