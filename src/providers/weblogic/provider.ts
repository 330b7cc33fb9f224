import type { Endpoint, HttpClientOptions, Provider, Server, Session } from '../../api/index.js';
import { createHttpClient } from '../../http/client.js';
import { InputError } from '../../support/errors.js';
import { Applications } from './applications.js';
import { Datasources } from './datasources.js';
import { Deployments } from './deployments.js';
import { EditLock } from './edit-lock.js';
import { JmsResources } from './jms.js';
import { Rest, REST_ROOT } from './rest.js';
import { Targets } from './targets.js';

/** WebLogic serves t3 and HTTP on one port. */
const SCHEMES: Record<string, string> = {
  't3:': 'http:',
  't3s:': 'https:',
  'http:': 'http:',
  'https:': 'https:',
};
/** Well inside the ten seconds that a runner gives a cancelled step. */
const LAST_RESORT_MS = 4_000;

function originOf(url: string): string {
  const parsed = URL.canParse(url) ? new URL(url) : undefined;
  const scheme = SCHEMES[parsed?.protocol ?? ''];
  if (parsed && scheme && /^[^,]+$/.test(parsed.host)) {
    const port =
      parsed.port === '' && parsed.protocol.startsWith('t3') ? (scheme === 'http:' ? ':7001' : ':7002') : '';
    return `${scheme}//${parsed.host}${port}`;
  }
  throw new InputError(
    'bad-url',
    `"${url.replace(/\/\/.*@/, '//')}" is not the URL of one WebLogic server.`,
    {
      suggestion: 'Name the Administration Server, as t3://host:7001, t3s://host:7002 or an http(s) URL.',
    },
  );
}

function clientOptionsOf({
  url,
  username,
  password,
  serverName,
}: Endpoint): HttpClientOptions & { auth: object } {
  if (username === undefined || password === undefined) {
    throw new InputError('missing-login', 'WebLogic needs a login.', {
      suggestion: 'Set username and password.',
    });
  }
  return {
    url: originOf(url) + REST_ROOT,
    auth: { scheme: 'basic', username, password },
    // Without the last header, WebLogic would pick any named session that the account happens to hold.
    headers: {
      Accept: 'application/json',
      'X-Requested-By': 'ear-deploy',
      'weblogic.edit.session': 'default',
    },
    serverName,
  };
}

async function connect(endpoint: Endpoint, session: Session): Promise<Server> {
  const unknown = Object.keys(endpoint.options).find((name) => name !== 'targets');
  if (unknown !== undefined) {
    throw new InputError('unknown-provider-option', `The provider weblogic has no option "${unknown}".`, {
      suggestion: 'Its one option is targets=<name>,<name>, for servers and clusters.',
    });
  }
  const options = clientOptionsOf(endpoint);
  const origin = originOf(endpoint.url);
  session.log.warn(
    'provider-unproven',
    "The weblogic provider has not met a live server: it is tested against a stand-in written from Oracle's documentation. Try it on a test domain first.",
  );

  async function withLastResort(use: (rest: Rest, signal: AbortSignal) => Promise<void>): Promise<void> {
    const signal = AbortSignal.timeout(LAST_RESORT_MS);
    const { trustedCertificates } = session.settings;
    const http = createHttpClient(options, { signal: () => signal, trustedCertificates, log: session.log });
    await use(new Rest(http, origin, { signal }), signal).finally(() => http.close());
  }

  const rest = new Rest(session.http(options), origin, session);
  const targets = await Targets.read(rest, session.application, endpoint.options.targets);
  const lock = new EditLock(rest, withLastResort, options.auth.username, session);
  const domain = { rest, lock, targets, session };
  const deployments = new Deployments(domain);
  const datasources = new Datasources(domain, deployments);
  const applications = new Applications(domain, deployments);
  const jms = new JmsResources(domain);
  return {
    datasources,
    connectionFactories: jms,
    destinations: jms,
    applications,
    async databaseLogin(jndiName) {
      const live = await datasources.inspect({ jndiName });
      return live?.url ? { dbUrl: live.url, user: live.user } : undefined;
    },
    assertRunning: (name) => applications.assertRunning(name),
    async settle() {
      await lock.releaseAbandoned();
      await deployments.awaitJobs(session.application);
    },
  };
}

export default { name: 'weblogic', connect } satisfies Provider;
