import { buildOrders } from '../../scripts/lib/orders.mjs';
import { runCli, startCli } from '../support/cli.js';
import { type Fault, startFaultProxy } from '../support/fault-proxy.js';
import { expectStatus, startStack } from '../support/stack.js';
import { type Channel, changeIn } from './changing-requests.js';

/** Real servers that run release 1, with a proxy between ear-deploy and each of them. */
export async function startRig() {
  const stack = await startStack();
  const { wildfly, database, directory } = stack;
  const proxies = {
    wildfly: await startFaultProxy(wildfly.port, 'http'),
    postgres: await startFaultProxy(database.port, 'postgres'),
    ldap: await startFaultProxy(directory.port, 'ldap'),
  };
  // The application keeps its direct connections: only ear-deploy's own requests meet faults.
  const options = {
    ...stack.options,
    application: 'Orders',
    url: proxies.wildfly.url,
    set: {
      'sql-1.dbUrl': database.jdbcUrl.replace(`:${database.port}/`, `:${proxies.postgres.port}/`),
      'sql-1.user': database.user,
      'sql-1.passWord': '${DB_PASSWORD}',
      'ldap-1.port': proxies.ldap.port,
    },
  };
  const earDeploy = (...args: string[]) => runCli([...args, '--json'], { options });

  /** Runs a command, and asks `onChange` about each changing request. Repeats of a name are numbered. */
  async function watch(
    args: string[],
    onChange: (name: string, kill: () => Promise<unknown>) => Promise<Fault | void> | Fault | void,
  ) {
    const run = startCli([...args, '--json'], { options });
    const kill = () => (run.kill(), run.done);
    const counts = new Map<string, number>();
    for (const [channel, proxy] of Object.entries(proxies)) {
      proxy.decide = ({ text }) => {
        const name = changeIn(channel as Channel, text);
        if (!name) return undefined;
        const count = (counts.get(name) ?? 0) + 1;
        counts.set(name, count);
        return onChange(count > 1 ? `${name} (${count})` : name, kill);
      };
    }
    const result = await run.done;
    for (const proxy of Object.values(proxies)) proxy.decide = () => undefined;
    return result;
  }

  expectStatus(await earDeploy('deploy', await buildOrders(1)), 'deployed');
  await stack.shop.place('teapot');

  return {
    ...stack,
    options,
    proxies,
    earDeploy,
    watch,
    stop: () => Promise.all([stack.stop(), ...Object.values(proxies).map((proxy) => proxy.stop())]),
  };
}
