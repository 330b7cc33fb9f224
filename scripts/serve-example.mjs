// Keeps the demo's servers running until it is stopped, and prints their settings as step outputs.
import { once } from 'node:events';
import { optionText } from './lib/cli.mjs';
import { buildOrders, ordersOptions } from './lib/orders.mjs';
import { startEmbeddedPostgres } from './servers/embedded-postgres.mjs';
import { startUnboundId } from './servers/unboundid.mjs';
import { startWildFly } from './servers/wildfly.mjs';

const ears = { 'good-ear': await buildOrders(1), 'broken-ear': await buildOrders(2, { broken: true }) };
const servers = [await startEmbeddedPostgres(), await startUnboundId(), await startWildFly()];
const [database, directory, { url, username, password, httpUrl }] = servers;

const settings = {
  ...ears,
  url,
  username,
  password,
  'app-url': httpUrl,
  ...ordersOptions({ httpUrl, database, directory }),
  ready: true,
};
for (const [name, value] of Object.entries(settings)) {
  console.log(typeof value === 'object' ? `${name}<<END\n${optionText(value)}\nEND` : `${name}=${value}`);
}

await Promise.race([once(process, 'SIGINT'), once(process, 'SIGTERM')]);
await Promise.all(servers.map((server) => server.stop()));
