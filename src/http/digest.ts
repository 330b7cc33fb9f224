import { createHash, randomBytes } from 'node:crypto';

export interface Login {
  username: string;
  password: string;
}

const HASHES = new Map([
  ['MD5', 'md5'],
  ['SHA-256', 'sha256'],
  ['SHA-512-256', 'sha512-256'],
]);

/** A scheme's name, or one of its parameters with a quoted or a bare value. */
const CHALLENGE_ITEM = /([\w-]+)(?:\s*=\s*(?:"((?:[^"\\]|\\.)*)"|([^\s,]*)))?/g;

/** One Digest challenge (RFC 7616), which answers any number of requests. */
export class DigestChallenge {
  readonly receivedAt = Date.now();
  private uses = 0;

  private constructor(
    private readonly parameters: ReadonlyMap<string, string>,
    private readonly hashName: string,
  ) {}

  /** The first challenge of a `WWW-Authenticate` header that can be answered. */
  static from(header = ''): DigestChallenge | undefined {
    for (const parameters of digestParametersIn(header)) {
      const algorithm = (parameters.get('algorithm') ?? 'MD5').toUpperCase();
      const hashName = HASHES.get(algorithm.replace(/-SESS$/, ''));
      const protections = parameters.get('qop')?.split(/\s*,\s*/) ?? ['auth'];
      if (hashName !== undefined && parameters.has('nonce') && protections.includes('auth')) {
        return new DigestChallenge(parameters, hashName);
      }
    }
    return undefined;
  }

  /** The server found the login right and the earlier nonce too old. */
  get stale(): boolean {
    return this.parameters.get('stale')?.toLowerCase() === 'true';
  }

  answer({ username, password }: Login, method: string, uri: string): string {
    const { realm = '', nonce = '', algorithm, opaque, qop } = Object.fromEntries(this.parameters);
    const count = (++this.uses).toString(16).padStart(8, '0');
    const clientNonce = randomBytes(16).toString('hex');
    const login = this.hash(username, realm, password);
    const key = /-sess$/i.test(algorithm ?? '') ? this.hash(login, nonce, clientNonce) : login;
    const protection = qop === undefined ? [] : [count, clientNonce, 'auth'];
    const fields = [
      usernameField(username),
      `realm=${quote(realm)}`,
      `nonce=${quote(nonce)}`,
      `uri=${quote(uri)}`,
      `response="${this.hash(key, nonce, ...protection, this.hash(method, uri))}"`,
    ];
    if (algorithm !== undefined) fields.push(`algorithm=${algorithm}`);
    if (opaque !== undefined) fields.push(`opaque=${quote(opaque)}`);
    if (qop !== undefined) fields.push('qop=auth', `nc=${count}`, `cnonce="${clientNonce}"`);
    return `Digest ${fields.join(', ')}`;
  }

  private hash(...parts: string[]): string {
    return createHash(this.hashName).update(parts.join(':')).digest('hex');
  }
}

function digestParametersIn(header: string): Map<string, string>[] {
  const challenges: Map<string, string>[] = [];
  let current: Map<string, string> | undefined;
  for (const [, name = '', quoted, bare] of header.matchAll(CHALLENGE_ITEM)) {
    const value = quoted?.replace(/\\(.)/g, '$1') ?? bare;
    if (value !== undefined) {
      current?.set(name.toLowerCase(), value);
    } else {
      current = name.toLowerCase() === 'digest' ? new Map() : undefined;
      if (current) challenges.push(current);
    }
  }
  return challenges;
}

function usernameField(username: string): string {
  return /^[ -~]*$/.test(username)
    ? `username=${quote(username)}`
    : `username*=UTF-8''${Buffer.from(username).toString('hex').toUpperCase().replace(/../g, '%$&')}`;
}

function quote(value: string): string {
  return `"${value.replace(/["\\]/g, '\\$&')}"`;
}
