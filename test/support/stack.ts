import { copyFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { ordersClient, ordersOptions } from '../../scripts/lib/orders.mjs';
import { run } from '../../scripts/lib/run.mjs';
import { startOpenLdap } from '../../scripts/servers/openldap.mjs';
import { startPostgres } from '../../scripts/servers/postgres.mjs';
import { startWildFly } from '../../scripts/servers/wildfly.mjs';
import { tempFolder } from './folders.js';

/** Empty WildFly, PostgreSQL and OpenLDAP servers, and the options that deploy the example to them. */
export async function startStack() {
  const [wildfly, postgres, directory] = await Promise.all([
    startWildFly(),
    startPostgres(),
    startOpenLdap(),
  ]);
  const database = await postgres.createDatabase({ database: 'orders' });
  const { url, username, password, httpUrl } = wildfly;
  const shop = ordersClient(httpUrl);

  return {
    wildfly,
    postgres,
    database,
    directory,
    shop,
    options: {
      provider: 'wildfly',
      url,
      username,
      password,
      state: tempFolder(),
      ...ordersOptions({ httpUrl, database, directory }),
    },
    /** Each server as its own client sees it, and what the application answers. */
    async snapshot() {
      const [server, tables, entries] = await Promise.all([
        wildfly.dump(),
        database.dump(),
        directory.dump(),
      ]);
      const serving = await shop.health().then(
        ({ release, currency }) => `release ${release} in ${currency}`,
        (error) => (error.message.includes('answered 404') ? 'nothing' : error.message),
      );
      return { server, tables, entries, serving };
    },
    stop: () => Promise.all([wildfly.stop(), postgres.stop(), directory.stop()]),
  };
}

/** A copy of an EAR with these entries added or replaced. */
export async function editedEar(ear: string, entries: Record<string, string>) {
  const copy = join(tempFolder(), basename(ear));
  copyFileSync(ear, copy);
  await run('zip', ['-q', copy, ...Object.keys(entries)], { cwd: tempFolder(entries) });
  return copy;
}

/** Fails with the run's whole log, which says more than two statuses do. */
export function expectStatus(
  result: { log: string; report?: { status: string }; outputs?: Record<string, string> },
  status: string,
) {
  const actual = result.report?.status ?? result.outputs?.status;
  if (actual !== status) throw new Error(`Expected the status ${status}, but got ${actual}:\n${result.log}`);
}
