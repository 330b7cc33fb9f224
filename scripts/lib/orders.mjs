// Builds examples/orders, and talks to it once it is deployed.
import { createHash } from 'node:crypto';
import { copyFile, cp, readFile, readdir, stat } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { cached } from './cache.mjs';
import { removeFolder } from './daemon.mjs';
import { maven } from './maven.mjs';
import { request } from './request.mjs';

const SOURCE = fileURLToPath(new URL('../../examples/orders', import.meta.url));

/** The path of the EAR of release 1, 2 or 3. It is built once for each state of the source. */
export async function buildOrders(release, { broken = false } = {}) {
  const name = `orders-${release}${broken ? '-broken' : ''}-${await sourceHash()}`;
  return join(await cached(name, (draft) => buildOrdersIn(draft, release, broken)), fileNameOf(release));
}

export async function buildOrdersIn(folder, release, broken = false) {
  const project = join(folder, 'project');
  const ear = join(folder, fileNameOf(release));
  await cp(SOURCE, project, { recursive: true, filter: (path) => basename(path) !== 'target' });
  await maven(['package', `-Drelease=${release}`, ...(broken ? ['-Dbroken'] : [])], project);
  await copyFile(join(project, 'ear/target', fileNameOf(release)), ear);
  await removeFolder(project);
  return ear;
}

function fileNameOf(release) {
  return `orders-${release}.0.ear`;
}

async function sourceHash() {
  const hash = createHash('sha256');
  for (const path of (await readdir(SOURCE, { recursive: true })).sort()) {
    if (/(^|\/)target(\/|$)|\.md$/.test(path) || !(await stat(join(SOURCE, path))).isFile()) continue;
    hash.update(path).update(await readFile(join(SOURCE, path)));
  }
  return hash.digest('hex').slice(0, 12);
}

/** The options that point the example at these servers, but for the application server's login. */
export function ordersOptions({ httpUrl, database, directory }) {
  return {
    'ldap-bind-dn': directory.bindDn,
    'ldap-password': directory.password,
    vars: {
      DB_URL: database.jdbcUrl,
      DB_USER: database.user,
      LDAP_HOST: directory.host,
      LDAP_PORT: directory.port,
      DIRECTORY_URL: directory.url,
      APP_URL: httpUrl,
    },
    secrets: { DB_PASSWORD: database.password },
  };
}

/** A client of the running application. Each call rejects unless it is answered with success. */
export function ordersClient(httpUrl) {
  async function linesOf(method, path, form) {
    const { status, text } = await request(`${httpUrl}/orders/${path}`, {
      method,
      headers: form && { 'content-type': 'application/x-www-form-urlencoded' },
      body: form && new URLSearchParams(form).toString(),
    });
    if (status >= 300) throw new Error(`${method} /orders/${path} answered ${status}: ${text.slice(0, 500)}`);
    return text.split(/\r?\n/).filter(Boolean);
  }
  const fieldsOf = (lines) => Object.fromEntries(lines.map((line) => line.split(' ')));

  return {
    /** `{ release, currency, started }` */
    health: async () => fieldsOf(await linesOf('GET', 'health')),
    /** `{ order, currency, release }` */
    place: async (item, fields = {}) =>
      fieldsOf(await linesOf('POST', 'orders', { item, quantity: 1, ...fields })),
    /** Lines such as `1 placed 2 EUR teapot`. */
    list: () => linesOf('GET', 'orders'),
    /** The ids of the orders that were on the queue. */
    ship: () => linesOf('POST', 'shipments', {}),
  };
}
