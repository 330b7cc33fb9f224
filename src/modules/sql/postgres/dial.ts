import type { ConnectionOptions } from 'node:tls';
import pg from 'pg';
import type { Session } from '../../../api/index.js';
import { DeployError, messageOf } from '../../../support/errors.js';
import type { Login } from '../connection.js';
import { LoginError, connectFailure, connectionLost, firstThatWorks } from '../failures.js';
import { type Address, formatAddress } from '../jdbc-url.js';
import type { PostgresUrl } from './url.js';

const DEFAULT_CONNECT_SECONDS = 10;
const NO_TLS_ON_SERVER = /does not support SSL/;

export interface Dialled {
  client: pg.Client;
  address: Address;
}

/** Logs in to the first host of the URL that takes changes. */
export function dial(
  url: PostgresUrl,
  login: Login,
  session: Session,
  signal: AbortSignal,
): Promise<Dialled> {
  return firstThatWorks(url.addresses, signal, async (address) => {
    const label = `${formatAddress(address)}/${url.database ?? login.user}`;
    const attempt = (tls: boolean): Promise<pg.Client> =>
      logIn(newClient(url, address, login, tls && tlsFor(url, session)), signal);
    const tlsFirst = url.sslMode !== 'disable' && url.sslMode !== 'allow';
    try {
      const client = await attempt(tlsFirst).catch((error: unknown) => {
        // 28000 is pg_hba.conf, which may want the other way.
        const mayTryOtherWay = ['prefer', 'allow'].includes(url.sslMode);
        if (!mayTryOtherWay || !(NO_TLS_ON_SERVER.test(messageOf(error)) || stateOf(error) === '28000'))
          throw error;
        return attempt(!tlsFirst).catch((second: unknown) => {
          throw NO_TLS_ON_SERVER.test(messageOf(second)) ? error : second;
        });
      });
      return { client, address };
    } catch (error) {
      throw explain(error, label, login);
    }
  });
}

export function stateOf(error: unknown): string | undefined {
  return error instanceof pg.DatabaseError ? error.code : undefined;
}

function tlsFor({ sslMode }: PostgresUrl, { settings }: Session): ConnectionOptions {
  const ca = settings.trustedCertificates;
  if (sslMode === 'verify-full') return { ca, rejectUnauthorized: true };
  if (sslMode === 'verify-ca') return { ca, rejectUnauthorized: true, checkServerIdentity: () => undefined };
  // In JDBC, as in psql, the other modes encrypt without asking who is there.
  return { rejectUnauthorized: false };
}

function newClient(
  url: PostgresUrl,
  address: Address,
  login: Login,
  ssl: ConnectionOptions | false,
): pg.Client {
  // The driver takes whatever is left empty from the PG* variables and ~/.pgpass of this machine.
  const config = {
    ...address,
    user: login.user,
    database: url.database ?? login.user,
    password: () => login.password,
    ssl,
    sslnegotiation: ssl && url.directTls ? ('direct' as const) : ('postgres' as const),
    application_name: url.applicationName || 'ear-deploy',
    client_encoding: 'utf8',
    keepAlive: true,
    keepAliveInitialDelayMillis: 30_000,
    connectionTimeoutMillis: (url.connectTimeoutSeconds ?? DEFAULT_CONNECT_SECONDS) * 1000,
  };
  const client = new pg.Client(config);
  const { connectionParameters } = client as unknown as { connectionParameters: object };
  Object.assign(connectionParameters, { options: url.options, replication: undefined });
  return client;
}

async function logIn(client: pg.Client, signal: AbortSignal): Promise<pg.Client> {
  const hangUp = (): void => void client.connection.stream.destroy();
  // An error also reaches the call that it interrupts.
  client.on('error', () => undefined);
  signal.throwIfAborted();
  signal.addEventListener('abort', hangUp);
  try {
    await client.connect();
    const { rows } = await client.query<{ transaction_read_only: string }>('SHOW transaction_read_only');
    if (rows[0]?.transaction_read_only === 'on') throw new Error('it is read-only');
    return client;
  } catch (error) {
    hangUp();
    throw error;
  } finally {
    signal.removeEventListener('abort', hangUp);
  }
}

function explain(error: unknown, label: string, { user, password }: Login): DeployError {
  const [state, message] = [stateOf(error), messageOf(error)];
  if (state?.startsWith('28')) return new LoginError(label, user, error as Error, state === '28P01');
  if (password === '' && message.startsWith('SASL'))
    return new LoginError(label, user, new Error('no password is given'), true);
  if (state === '57P03' || message.startsWith('Connection terminated')) return connectionLost(label, error);
  return connectFailure(
    label,
    message === 'timeout expired' ? Object.assign(error as Error, { code: 'ETIMEDOUT' }) : error,
  );
}
