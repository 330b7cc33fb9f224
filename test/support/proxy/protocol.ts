export const INJECTED = 'Fault injected by the test proxy';

export interface Request {
  bytes: Buffer;
  /** HTTP: the method, the path and the start of the body. PostgreSQL: the SQL. LDAP: the operation and DN. */
  text: string;
}

/** What the proxy knows of a protocol. It makes one for each connection. */
export interface Protocol {
  /** The first request in what the client has sent, once all of it is there. */
  next(received: Buffer): Request | undefined;
  /** How to make a request fail: answer it in the server's place, or send the server something else. */
  fail(request: Request): { reply: Buffer } | { instead: Buffer };
}

/** Any protocol, TLS included: each chunk counts as a request. */
export const tcp = (): Protocol => ({
  next: (bytes) => ({ bytes, text: bytes.toString('latin1') }),
  fail() {
    throw new Error('An error can only be injected into a known protocol.');
  },
});
