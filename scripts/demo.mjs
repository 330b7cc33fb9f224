// Deploys the example to throw-away servers, then a broken release, and shows the rollback.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { constants } from 'node:os';
import { CLI, optionVariables } from './lib/cli.mjs';
import { removeFolder, scratchFolder } from './lib/daemon.mjs';
import { buildOrders, ordersClient, ordersOptions } from './lib/orders.mjs';
import { startEmbeddedPostgres } from './servers/embedded-postgres.mjs';
import { startUnboundId } from './servers/unboundid.mjs';
import { startWildFly } from './servers/wildfly.mjs';

const servers = [];
const state = await scratchFolder('demo');

const heading = (text) => console.log(`\n== ${text}`);

async function start(name, startServer) {
  const server = await startServer();
  servers.push(server);
  console.log(`${name} listens on 127.0.0.1:${server.port}`);
  return server;
}

async function cleanUp() {
  await Promise.all(servers.splice(0).map((server) => server.stop()));
  await removeFolder(state);
}

function check(holds, complaint) {
  if (!holds) throw new Error(complaint);
}

async function earDeploy(args, options) {
  const env = { ...process.env, ...optionVariables(options) };
  const [code] = await once(spawn(process.execPath, [CLI, ...args], { env, stdio: 'inherit' }), 'close');
  return code;
}

async function placeOrder(shop, item) {
  const { order, currency, release } = await shop.place(item);
  console.log(`Release ${release} took order ${order}, a ${item}, in ${currency} (read from LDAP).`);
  check((await shop.ship()).includes(order), `Order ${order} did not come through the queue.`);
  console.log('It came through the queue and was shipped.');
  return { currency, release };
}

async function demo() {
  heading('Build the example: release 1, and a release 2 that lacks a class');
  const good = await buildOrders(1);
  const broken = await buildOrders(2, { broken: true });
  console.log(`${good}\n${broken}`);

  heading('Start the servers (the first run downloads about 300 MB)');
  const database = await start('PostgreSQL', startEmbeddedPostgres);
  const directory = await start('The LDAP server', startUnboundId);
  const { url, username, password, httpUrl } = await start('WildFly', startWildFly);
  const options = {
    provider: 'wildfly',
    url,
    username,
    password,
    state,
    ...ordersOptions({ httpUrl, database, directory }),
  };
  const shop = ordersClient(httpUrl);

  heading('ear-deploy deploy orders-1.0.ear');
  check((await earDeploy(['deploy', good], options)) === 0, 'Release 1 did not deploy.');

  heading('Place an order');
  const before = await placeOrder(shop, 'teapot');

  heading('ear-deploy deploy orders-2.0.ear, which cannot start');
  check((await earDeploy(['deploy', broken], options)) === 1, 'Release 2 was not rolled back.');

  heading('Release 1 still serves, with its settings and its data');
  const after = await placeOrder(shop, 'kettle');
  const orders = await shop.list();
  console.log(`Orders in the database:\n  ${orders.join('\n  ')}`);
  check(
    after.release === before.release && after.currency === before.currency,
    'Release 1 was not restored.',
  );
  check(orders.length === 2, 'An order was lost.');
}

for (const signal of ['SIGINT', 'SIGTERM']) {
  process.once(signal, () => cleanUp().then(() => process.exit(128 + constants.signals[signal])));
}
try {
  await demo();
} catch (error) {
  console.error(`\nThe demo failed: ${error.message}`);
  process.exitCode = 1;
} finally {
  heading('Stop the servers');
  await cleanUp();
}
