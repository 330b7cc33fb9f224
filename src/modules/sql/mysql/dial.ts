import { type Socket, createConnection } from 'node:net';
import mysql from 'mysql2';
import type { Session } from '../../../api/index.js';
import { DeployError, codeOf, messageOf } from '../../../support/errors.js';
import type { Login } from '../connection.js';
import { LoginError, connectFailure, connectionLost, firstThatWorks } from '../failures.js';
import { type Address, formatAddress } from '../jdbc-url.js';
import type { MysqlUrl } from './url.js';

const DEFAULT_CONNECT_MS = 10_000;

export interface Dialled {
  client: mysql.Connection;
  socket: Socket;
}

export function dial(url: MysqlUrl, login: Login, session: Session, signal: AbortSignal): Promise<Dialled> {
  return firstThatWorks(url.addresses, signal, async (address) => {
    const attempt = (tls: boolean): Promise<Dialled> =>
      logIn(url, address, login, tls ? tlsFor(url, session) : undefined, signal);
    try {
      return await attempt(url.sslMode !== 'disable').catch((error: unknown) => {
        if (url.sslMode !== 'prefer' || codeOf(error) !== 'HANDSHAKE_NO_SSL_SUPPORT') throw error;
        return attempt(false);
      });
    } catch (error) {
      throw explain(error, `${formatAddress(address)}/${url.database}`, login);
    }
  });
}

function tlsFor({ sslMode }: MysqlUrl, { settings }: Session): mysql.SslOptions {
  // In JDBC, as in the mysql client, the other modes encrypt without asking who is there.
  return {
    ca: settings.trustedCertificates,
    rejectUnauthorized: sslMode.startsWith('verify'),
    verifyIdentity: sslMode === 'verify-full',
  };
}

async function logIn(
  url: MysqlUrl,
  address: Address,
  { user, password }: Login,
  ssl: mysql.SslOptions | undefined,
  signal: AbortSignal,
): Promise<Dialled> {
  signal.throwIfAborted();
  const socket = createConnection({
    ...address,
    noDelay: true,
    keepAlive: true,
    keepAliveInitialDelay: 30_000,
  });
  // For an IP address the driver gives TLS no name, and the certificate would be checked against "localhost".
  socket.once('connect', () => Object.assign(socket, { _host: address.host }));
  const client = mysql.createConnection({
    ...address,
    stream: socket,
    user,
    password,
    database: url.database,
    ssl,
    connectTimeout: url.connectTimeoutMs ?? DEFAULT_CONNECT_MS,
    multipleStatements: true,
    rowsAsArray: true,
    // IGNORE_SPACE would be stored with each routine, and LOCAL_FILES lets a script read this machine's files.
    flags: ['-IGNORE_SPACE', '-FOUND_ROWS', '-LOCAL_FILES'],
  });
  const hangUp = (): void => void socket.destroy(new Error('the work was stopped'));
  signal.addEventListener('abort', hangUp);
  try {
    await new Promise<void>((resolve, reject) =>
      client.on('error', reject).connect((error) => (error ? reject(error) : resolve())),
    );
    if (url.addresses.length > 1 && (await isReadOnly(client))) throw new Error('it is read-only');
    return { client, socket };
  } catch (error) {
    socket.destroy();
    throw error;
  } finally {
    signal.removeEventListener('abort', hangUp);
  }
}

async function isReadOnly(client: mysql.Connection): Promise<boolean> {
  const [rows] = await client.promise().query<mysql.RowDataPacket[]>("SHOW VARIABLES LIKE 'read_only'");
  return rows[0]?.[1] !== 'OFF';
}

function explain(error: unknown, label: string, { user }: Login): DeployError {
  const code = codeOf(error) ?? '';
  // The server answers alike to a wrong password and to an account that may not log in from here.
  if (/^ER_(DB)?ACCESS_DENIED/.test(code)) return new LoginError(label, user, error as Error, false);
  if (code === 'PROTOCOL_CONNECTION_LOST') return connectionLost(label, error);
  if (code !== 'HANDSHAKE_SSL_ERROR') return connectFailure(label, error);
  // The driver overwrites the code of a TLS error.
  const reason = /altnames|cert's/.test(messageOf(error))
    ? 'ERR_TLS_CERT_ALTNAME_INVALID'
    : /self.signed|unable to (verify|get)/.test(messageOf(error))
      ? 'CERT_UNTRUSTED'
      : code;
  return connectFailure(label, Object.assign(error as Error, { code: reason }));
}
