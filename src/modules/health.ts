import type { Session } from '../api/index.js';
import { DeployError, messageOf } from '../support/errors.js';
import { poll } from '../support/wait.js';

export interface HealthCheck {
  url: string;
  timeoutSeconds: number;
}

const MOST_REDIRECTS = 5;
const LONGEST_PROBE_MS = 10_000;

async function faultAt(url: URL, session: Session, redirects = 0): Promise<string | undefined> {
  const client = await session.once(`health ${url.origin}`, () =>
    Promise.resolve(session.http({ url: url.origin })),
  );
  const { status, headers, body } = await client.download({
    path: url.pathname + url.search,
    repeatable: false,
  });
  body.on('error', () => undefined).resume();
  if (status >= 200 && status < 300) return undefined;
  const { location } = headers;
  const next = typeof location === 'string' && status < 400 ? new URL(location, url) : undefined;
  // A redirect elsewhere is often a login page, which says nothing about the application.
  if (next?.origin === url.origin && redirects < MOST_REDIRECTS) return faultAt(next, session, redirects + 1);
  return `it answered HTTP ${status}`;
}

/** Why the URL is not healthy right now; undefined when it is. */
export async function healthFault(
  url: string,
  session: Session,
  limitMs = LONGEST_PROBE_MS,
): Promise<string | undefined> {
  let timer: NodeJS.Timeout | undefined;
  const silence = new Promise<string>((resolve) => {
    timer = setTimeout(resolve, limitMs, 'it did not answer');
  });
  const fault = await Promise.race([faultAt(new URL(url), session).catch(messageOf), silence]);
  clearTimeout(timer);
  session.signal.throwIfAborted();
  return fault;
}

export async function waitUntilHealthy(
  { url, timeoutSeconds }: HealthCheck,
  session: Session,
): Promise<void> {
  const timeoutMs = timeoutSeconds * 1000;
  const deadline = Date.now() + timeoutMs;
  let fault: string | undefined;
  const healthy = await poll(
    async () => {
      fault = await healthFault(url, session, Math.max(deadline - Date.now(), LONGEST_PROBE_MS));
      if (fault === undefined) return true;
      session.log.progress(`Waiting for ${url}: ${fault}`);
      return undefined;
    },
    { signal: session.signal, timeoutMs },
  );
  if (healthy) return;
  throw new DeployError(
    'health-check-failed',
    `${url} was not healthy within ${timeoutSeconds} s: ${fault}`,
    {
      suggestion:
        "Read the server's log for the cause, or raise healthTimeout if the application starts slowly.",
    },
  );
}
