import http, { type ClientRequest, type IncomingMessage, type OutgoingHttpHeaders } from 'node:http';
import { isIP, type Socket } from 'node:net';
import { Readable } from 'node:stream';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { SecureContext } from 'node:tls';
import { chunksOf, isStreamed, type Payload } from './body.js';
import { connectionErrorOf } from './failures.js';

const CONNECT_LIMIT_MS = 10_000;
/** Below any server's own idle limit, so that a request and the server's close do not cross. */
const IDLE_LIMIT_MS = 2_000;

/** Parsing every root certificate is slow, and a fleet has hundreds of clients. */
const secureContexts = new WeakMap<string[], SecureContext>();

export interface Exchange {
  method: string;
  /** The path and the query. */
  target: string;
  /** For messages: without credentials, and without the query, which may hold some. */
  displayUrl: string;
  headers: OutgoingHttpHeaders;
  payload?: Payload;
  repeatable: boolean;
  signal: AbortSignal;
}

export interface Trust {
  certificates?: string[];
  serverName?: string;
}

/** The kept-alive connections to one origin. */
export class Transport {
  private agent?: Promise<http.Agent>;

  constructor(
    private readonly origin: URL,
    private readonly trust: Trust,
  ) {}

  /** Resolves when the head of the answer has arrived. */
  async send(exchange: Exchange): Promise<IncomingMessage> {
    const agent = await (this.agent ??= createAgent(this.origin, this.trust));
    for (;;) {
      // Two turns include a poll for I/O, in which the agent drops what the server has closed.
      await nextTurn();
      await nextTurn();
      exchange.signal.throwIfAborted();
      const { method, target: path, headers } = exchange;
      const request = http.request(this.origin, { agent, method, path, headers });
      const response = await carryOut(request, exchange);
      if (response !== 'closed-while-idle') return response;
    }
  }

  close(): void {
    this.agent?.then((agent) => agent.destroy()).catch(() => undefined);
  }
}

async function createAgent(origin: URL, { certificates, serverName }: Trust): Promise<http.Agent> {
  const pooling = { keepAlive: true, timeout: IDLE_LIMIT_MS };
  if (origin.protocol === 'http:') return new http.Agent(pooling);

  const [https, tls] = await Promise.all([import('node:https'), import('node:tls')]);
  if (certificates && !secureContexts.has(certificates)) {
    secureContexts.set(certificates, tls.createSecureContext({ ca: certificates }));
  }
  return new https.Agent({
    ...pooling,
    // Stated, so that NODE_TLS_REJECT_UNAUTHORIZED cannot turn it off.
    rejectUnauthorized: true,
    secureContext: certificates && secureContexts.get(certificates),
    ...(serverName !== undefined && !isIP(serverName) && { servername: serverName }),
    checkServerIdentity: (host, certificate) => tls.checkServerIdentity(serverName ?? host, certificate),
  });
}

function carryOut(
  request: ClientRequest,
  exchange: Exchange,
): Promise<IncomingMessage | 'closed-while-idle'> {
  const { payload, signal } = exchange;
  return new Promise((resolve, reject) => {
    let answered = false;
    const giveUp = (reason: Error): void => {
      reject(reason);
      request.destroy();
    };
    const abort = (): void => giveUp(signal.reason as Error);
    signal.addEventListener('abort', abort);
    request.once('close', () => signal.removeEventListener('abort', abort));
    request.once('socket', (socket) => limitConnectTime(request, socket));
    request.once('response', (response) => {
      answered = true;
      // A server may refuse an upload before it has all of it. The rest is then not worth sending.
      response.once('end', () => request.writableEnded || request.destroy());
      resolve(response);
    });
    request.on('error', (cause) => {
      const error = connectionErrorOf(cause, exchange.displayUrl);
      const closedWhileIdle = request.reusedSocket && !answered && error.code === 'connection-lost';
      if (closedWhileIdle && exchange.repeatable) resolve('closed-while-idle');
      else reject(error);
    });

    if (payload && isStreamed(payload)) {
      const content = Readable.from(chunksOf(payload), { objectMode: false });
      request.once('close', () => content.destroy());
      content.on('error', giveUp).pipe(request);
    } else {
      request.end(payload && Buffer.concat(payload.parts as Buffer[]));
    }
  });
}

function limitConnectTime(request: ClientRequest, socket: Socket): void {
  if (request.reusedSocket) return;
  const timer = setTimeout(() => {
    const message = `no connection within ${CONNECT_LIMIT_MS / 1000} s`;
    request.destroy(Object.assign(new Error(message), { code: 'ETIMEDOUT' }));
  }, CONNECT_LIMIT_MS);
  const stop = (): void => clearTimeout(timer);
  socket.once('encrypted' in socket ? 'secureConnect' : 'connect', stop);
  request.once('close', stop);
}
