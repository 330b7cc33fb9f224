import { stringify } from 'yaml';
import { buildOrders, ordersClient } from '../../scripts/lib/orders.mjs';
import { startLiberty } from '../../scripts/servers/liberty.mjs';
import { runCli } from '../support/cli.js';
import { tempFile } from '../support/folders.js';
import { expectStatus, startStack } from '../support/stack.js';

const [stack, liberty] = await Promise.all([startStack(), startLiberty()]);
afterAll(() => Promise.all([stack.stop(), liberty.stop()]));

const shops = [stack.shop, ordersClient(liberty.httpUrl)];
const releases = () => Promise.all(shops.map(async (shop) => String((await shop.health()).release)));

async function run(args: string[], libertyOverrides = {}) {
  const targets = [
    { name: 'wildfly' },
    {
      name: 'liberty',
      provider: 'liberty',
      url: liberty.url,
      username: liberty.username,
      password: '${LIBERTY_PASSWORD}',
      'ca-file': liberty.caFile,
      set: { 'application-1.healthUrl': `${liberty.httpUrl}/orders/health`, ...libertyOverrides },
    },
  ];
  const config = tempFile('ear-deploy.yml', stringify({ environments: { production: { targets } } }));
  const secrets = { ...stack.options.secrets, LIBERTY_PASSWORD: liberty.password };
  return runCli([...args, '--json'], { options: { ...stack.options, secrets, config } });
}

test('one rollout puts the example on WildFly and Liberty, and changes what they share once', async () => {
  const result = await run(['deploy', await buildOrders(1)]);
  expectStatus(result, 'deployed');
  expect(result.report.modules.map(({ type, message }) => `${type}: ${message}`)).toEqual([
    'datasource: applied on 2',
    'sql: applied on 1, unchanged on 1',
    'jms: applied on 2',
    'ldap: applied on 1, unchanged on 1',
    'application: applied on 2',
  ]);
  for (const shop of shops) await shop.place('lamp');
  expect(await stack.database.psql('SELECT count(*) FROM orders')).toBe('2');
});

test('a failure on the second restores the first, the database and the directory', async () => {
  const snapshot = async () => ({ ...(await stack.snapshot()), liberty: await liberty.dump() });
  const before = await snapshot();
  const unhealthy = {
    'application-1.healthUrl': `${liberty.httpUrl}/nothing-here`,
    'application-1.healthTimeout': 1,
  };
  const result = await run(['deploy', await buildOrders(2)], unhealthy);
  expectStatus(result, 'rolled-back');
  expect(result.log).toMatch(/\[wildfly\] update application[^]*\[liberty\] application-1 failed/);
  expect(await snapshot()).toEqual(before);
  expect(await releases()).toEqual(['1', '1']);
});

test('the upgrade then goes through, and status shows it on both', async () => {
  expectStatus(await run(['deploy', await buildOrders(2)]), 'deployed');
  expect(await releases()).toEqual(['2', '2']);
  const result = await run(['status', '--application', 'Orders']);
  expectStatus(result, 'unchanged');
  expect(result.report.targets!.map(({ version }) => version)).toEqual(['2.0', '2.0']);
});
