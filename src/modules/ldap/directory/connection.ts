import { once } from 'node:events';
import { connect as connectPlain, isIP, type Socket } from 'node:net';
import { BindRequest, ExtendedRequest, MessageParser, PagedResultsControl, SearchReference } from 'ldapts';
import type { Settings } from '../../../api/index.js';
import { ConnectionError, connectionErrorOf } from '../../../http/failures.js';
import { DeployError, messageOf } from '../../../support/errors.js';
import type { Bytes } from '../bytes.js';
import { type Address, urlOf } from '../fields.js';
import type { Control } from '../requests.js';
import { encodeRequest, envelope, UNBIND } from './messages.js';
import { MessageSplitter, type SearchEntry, searchEntryIn } from './replies.js';
import { describeResult, RESULT, type Result } from './results.js';

export interface Reply extends Result {
  entries: SearchEntry[];
  /** Whether the server pointed to another one for part of a search. */
  referred: boolean;
  /** Of a paged search that has further pages. */
  cookie?: Buffer;
}

interface Waiting {
  entries: SearchEntry[];
  referred: boolean;
  resolve(reply: Reply): void;
  reject(error: unknown): void;
}

const START_TLS = '1.3.6.1.4.1.1466.20037';
const LOGIN_SECONDS = 30;
const NO_REQUEST_CONTROLS = new Map<string, never>();

/**
 * One socket that carries many requests at once. ldapts's `Client`
 * is not used, since that cannot keep an old RDN, alters binary values and reconnects without TLS or login.
 */
export class Connection {
  #socket: Socket;
  #lastId = 0;
  #outgoing: Bytes = '';
  #failure?: Error;
  readonly #waiting = new Map<number, Waiting>();
  readonly #splitter = new MessageSplitter();
  readonly #parser = new MessageParser();
  readonly #url: string;

  constructor(
    private readonly address: Address,
    private readonly settings: Settings,
  ) {
    this.#url = urlOf(address);
    this.#socket = this.#watch(
      connectPlain({
        host: address.host,
        port: address.port,
        noDelay: true,
        keepAlive: true,
        keepAliveInitialDelay: 30_000,
      }),
    );
    this.#parser.on('error', (cause) => this.destroy(this.#notLdap(cause)));
    this.#parser.on('message', (message) => {
      const waiting = this.#waiting.get(message.messageId);
      if (!waiting) return;
      if (message instanceof SearchReference) waiting.referred = true;
      else {
        this.#waiting.delete(message.messageId);
        const cookie = message.controls?.find((control) => control instanceof PagedResultsControl)?.value
          ?.cookie;
        waiting.resolve({
          code: message.status,
          message: message.errorMessage,
          entries: waiting.entries,
          referred: waiting.referred,
          cookie: cookie?.length ? cookie : undefined,
        });
      }
    });
  }

  get closed(): boolean {
    return this.#failure !== undefined;
  }

  /** Secures the connection and binds. Resolves to the server's answer, whether or not it accepts the login. */
  async login(dn: string, password: string): Promise<Result> {
    if (this.#failure) throw this.#failure;
    const timer = setTimeout(() => this.destroy(this.#silent()), LOGIN_SECONDS * 1000);
    try {
      if (this.address.tls === 'starttls') await this.#startTls();
      if (this.address.tls !== 'none') await this.#secure();
      return await this.send(encodeRequest(new BindRequest({ messageId: 0, dn, password })));
    } catch (error) {
      this.destroy(error as Error);
      throw this.#failure ?? error;
    } finally {
      clearTimeout(timer);
    }
  }

  /** Resolves for every result code. Rejects when no reply came, so the request may or may not have run. */
  send(operation: Bytes, controls?: readonly Control[]): Promise<Reply> {
    if (this.#failure) return Promise.reject(this.#failure);
    // Requests made in one turn of the event loop share a packet.
    if (!this.#outgoing) process.nextTick(() => this.#flush());
    const id = ++this.#lastId;
    this.#outgoing += envelope(id, operation, controls);
    return new Promise((resolve, reject) => {
      this.#waiting.set(id, { entries: [], referred: false, resolve, reject });
    });
  }

  close(): void {
    this.send(UNBIND).catch(() => undefined);
    this.#flush();
    this.destroy(new Error('The connection is closed.'));
  }

  destroy(reason: Error): void {
    this.#failure ??= reason;
    this.#socket.destroy(this.#failure);
    for (const waiting of this.#waiting.values()) waiting.reject(this.#failure);
    this.#waiting.clear();
  }

  #flush(): void {
    if (this.#outgoing && !this.#failure) this.#socket.write(this.#outgoing, 'latin1');
    this.#outgoing = '';
  }

  #receive(message: Buffer): void {
    try {
      const found = searchEntryIn(message);
      if (found) this.#waiting.get(found.id)?.entries.push(found.entry);
      else this.#parser.read(message, NO_REQUEST_CONTROLS);
    } catch (cause) {
      this.destroy(this.#notLdap(cause));
    }
  }

  #watch(socket: Socket): Socket {
    return socket
      .on('data', (data: Buffer) => {
        for (const message of this.#splitter.take(data)) this.#receive(message);
      })
      .on('error', (cause) => this.destroy(this.#explain(cause)))
      .on('close', () => this.destroy(this.#explain({ code: 'ECONNRESET' })));
  }

  async #startTls(): Promise<void> {
    const result = await this.send(encodeRequest(new ExtendedRequest({ messageId: 0, oid: START_TLS })));
    if (result.code === RESULT.success) return;
    throw new DeployError(
      'ldap-starttls-refused',
      `${this.#url} refused StartTLS: ${describeResult(result)}.`,
      {
        suggestion: 'Give the server a certificate, or use its ldaps port with tls set to ldaps.',
      },
    );
  }

  async #secure(): Promise<void> {
    const { host } = this.address;
    const { connect: connectTls } = await import('node:tls');
    if (this.#failure) throw this.#failure;
    if (this.#socket.connecting) await once(this.#socket, 'connect');
    const socket = this.#socket.removeAllListeners('data');
    const servername = isIP(host) ? undefined : host;
    this.#socket = this.#watch(
      connectTls({
        socket,
        host,
        servername,
        ca: this.settings.trustedCertificates,
        rejectUnauthorized: true,
      }),
    );
    await once(this.#socket, 'secureConnect');
  }

  #explain(cause: unknown): ConnectionError {
    const error = connectionErrorOf(cause, this.#url);
    if (error.code !== 'connection-lost' && error.code !== 'tls-failed') return error;
    const message =
      error.code === 'tls-failed'
        ? error.message
        : `${this.#url}: the connection was lost before the answer came.`;
    return new ConnectionError(error.code, message, {
      cause,
      suggestion:
        "Look in the server's log, and check that the module's tls (none, starttls or ldaps) suits the port.",
    });
  }

  #notLdap(cause: unknown): ConnectionError {
    return new ConnectionError('not-ldap', `${this.#url}: the answer is not LDAP (${messageOf(cause)}).`, {
      suggestion: "Check the port, and the module's tls.",
    });
  }

  #silent(): ConnectionError {
    return new ConnectionError(
      'host-unreachable',
      `${this.#url}: no answer within ${LOGIN_SECONDS} seconds.`,
      {
        suggestion: 'Check the address and the firewall. A private network needs a runner inside it.',
      },
    );
  }
}
