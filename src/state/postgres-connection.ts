import { isIP } from 'node:net';
import pg from 'pg';
import { DeployError, InputError, messageOf } from '../support/errors.js';

const SSL_MODES = ['disable', 'require', 'verify-ca', 'verify-full'];

// The keepalives free the locks of a runner that vanished without closing its connection.
const SESSION_SETTINGS = `
  SET synchronous_commit = on;
  SET tcp_keepalives_idle = 20; SET tcp_keepalives_interval = 5; SET tcp_keepalives_count = 4;
  SELECT set_config(name, '0', false) FROM pg_settings WHERE name = 'idle_session_timeout'`;

function refusal(cause: string): InputError {
  return new InputError('bad-option', `state: ${cause}.`, {
    suggestion: `Write postgres://user:password@host:5432/database, with the password percent-encoded. The one parameter is sslmode: ${SSL_MODES.join(', ')}.`,
  });
}

function settingsOf(text: string, trustedCertificates?: string[]): pg.ClientConfig {
  if (!URL.canParse(text)) throw refusal('this is not a valid URL');
  const url = new URL(text);
  const unknown = [...url.searchParams.keys()].find((name) => name !== 'sslmode');
  if (unknown !== undefined) throw refusal(`the parameter "${unknown}" is not supported`);
  const host = url.hostname.replace(/^\[|\]$/g, '');
  const isLoopback = /^(localhost|127(\.\d+){3}|::1)$/.test(host);
  const sslMode = url.searchParams.get('sslmode') ?? (isLoopback ? 'disable' : 'verify-full');
  if (!SSL_MODES.includes(sslMode)) throw refusal(`sslmode "${sslMode}" is not supported`);
  try {
    const [user, password, database] = [url.username, url.password, url.pathname.slice(1)].map(
      decodeURIComponent,
    );
    return {
      host,
      port: Number(url.port || 5432),
      user,
      // A function, so that pg does not fall back to PGPASSWORD or a password file.
      password: () => password ?? '',
      database,
      ssl: sslMode !== 'disable' && {
        ca: trustedCertificates,
        rejectUnauthorized: true,
        ...(isIP(host) ? { host } : {}),
      },
    };
  } catch {
    throw refusal('a % in the URL is not followed by two hexadecimal digits');
  }
}

export async function connectToState(
  url: string,
  trustedCertificates?: string[],
): Promise<{ client: pg.Client; place: string }> {
  const settings = settingsOf(url, trustedCertificates);
  const place = `${settings.host}:${settings.port}/${settings.database}`;
  const client = new pg.Client({
    ...settings,
    application_name: 'ear-deploy state',
    connectionTimeoutMillis: 15_000,
    query_timeout: 120_000,
    keepAlive: true,
  });
  // A lost connection fails the next query, which is where it is reported.
  client.on('error', () => undefined);
  try {
    await client.connect();
    await client.query(SESSION_SETTINGS);
  } catch (error) {
    await client.end();
    throw new DeployError(
      'state-unavailable',
      `Cannot open the state database at ${place}: ${messageOf(error)}`,
      {
        suggestion:
          'Check the URL and login in state. TLS is verified: name a private CA in ca-file, or add ?sslmode=disable for a server without TLS.',
      },
    );
  }
  return { client, place };
}
