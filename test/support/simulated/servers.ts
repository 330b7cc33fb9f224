// Stands in for application servers where a test needs hundreds of them, or a fault at an exact moment.
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { buildEar } from '../small-ear.js';

export const SIMULATED_PROVIDER = fileURLToPath(new URL('provider.mjs', import.meta.url));
export const DATABASE_PASSWORD = 'db-Secret-41';

type Resource = Record<string, unknown>;

export interface Call {
  server: string;
  method: string;
  /** Such as `application/Shop`. */
  path: string;
  body?: Resource;
  password: string;
}

export async function startSimulatedServers() {
  const resources = new Map<string, Record<string, Resource>>();
  const of = (server: string) => resources.get(server) ?? resources.set(server, {}).get(server)!;
  const http = createServer(async (request, response) => {
    const [, server, ...rest] = request.url!.split('/').map(decodeURIComponent);
    const sent = await text(request);
    const password = String(request.headers['x-password']);
    const call = {
      server,
      method: request.method!,
      path: rest.join('/'),
      body: sent ? JSON.parse(sent) : undefined,
      password,
    };
    const refusal = await servers.intercept(call);
    if (refusal) return void response.writeHead(500).end(refusal);
    if (call.method !== 'GET') servers.writes.push(call);
    if (call.method === 'PUT') of(server)[call.path] = call.body;
    if (call.method === 'DELETE') delete of(server)[call.path];
    response.end(JSON.stringify(of(server)[call.path] ?? null));
  });
  await once(http.listen(0, '127.0.0.1'), 'listening');

  const servers = {
    of,
    writes: [] as Call[],
    /** Resolves to a message to refuse the call. It may also keep the call waiting. */
    intercept: ((): undefined => undefined) as (call: Call) => unknown,
    urlOf: (server: string) => `http://127.0.0.1:${(http.address() as AddressInfo).port}/${server}`,
    versionOn: (server: string) => of(server)['application/Shop']?.version,
    /** Never answers the first such call, and resolves when it arrives. */
    stallAt: (matches: (call: Call) => boolean) =>
      new Promise<void>((arrived) => {
        const before = servers.intercept;
        servers.intercept = (call) => {
          if (!matches(call)) return before(call);
          servers.intercept = before;
          arrived();
          return new Promise(() => {});
        };
      }),
    reset() {
      resources.clear();
      servers.writes.length = 0;
      servers.intercept = () => undefined;
    },
    stop: () => http.close().closeAllConnections(),
  };
  return servers;
}

export const deploys = (version: string) => (call: Call) =>
  call.method === 'PUT' && call.body?.version === version;

export const datasource = (fields = {}) => ({
  kind: 'datasource',
  xaType: 'NONXA',
  jndiName: 'jdbc/shop',
  user: 'shop',
  passWord: '${DB_PASSWORD}',
  dbUrl: 'jdbc:example:shop',
  driver: 'example.Driver',
  ...fields,
});

export const queue = (name: string) => ({
  kind: 'jms',
  destType: 'PTP',
  connFactory: 'factory',
  facJndiName: 'jms/factory',
  destName: name,
  destJndiName: `jms/${name}`,
});

export const application = (version: string, appName = 'Shop') => ({ kind: 'application', appName, version });

/** Release n has a pool of n connections, a queue of its own, and version n.0. */
export function release(n: number) {
  return buildEar({ rule: [datasource({ maxPoolSize: n }), queue(`queue${n}`), application(`${n}.0`)] });
}
