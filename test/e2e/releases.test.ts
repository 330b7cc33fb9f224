import { buildOrders } from '../../scripts/lib/orders.mjs';
import { runCli } from '../support/cli.js';
import { expectStatus, startStack } from '../support/stack.js';

let stack;
beforeAll(async () => {
  stack = await startStack();
});
afterAll(() => stack?.stop());

const earDeploy = (...args) =>
  runCli([...args, '--json'], { options: { ...stack.options, application: 'Orders' } });
const deploy = async (release) =>
  expectStatus(await earDeploy('deploy', await buildOrders(release)), 'deployed');

test('1, 2, 3, back to 1 and on to 3 loses no order from the database or the queue', async () => {
  const { shop, database } = stack;

  await deploy(1);
  expect(await shop.place('teapot')).toMatchObject({ release: '1', currency: 'EUR' });
  const first = await stack.snapshot();
  await deploy(2);
  expect(await shop.place('kettle', { note: 'wrap as a gift' })).toMatchObject({
    release: '2',
    currency: 'CHF',
  });
  await deploy(3);
  expect(await shop.place('cup')).toMatchObject({ release: '3', currency: 'GBP' });
  const third = await stack.snapshot();

  expectStatus(await earDeploy('rollback', '--to', '1.0'), 'restored');
  const restored = await stack.snapshot();
  expect(restored).toMatchObject({ entries: first.entries, serving: first.serving });
  expect(restored.server).toEqual(first.server);
  expect(await database.psql("SELECT to_regclass('order_totals'), to_regclass('orders_by_status')")).toBe(
    '|',
  );
  expect(await database.dump([])).toContain('wrap as a gift');
  expect(await shop.place('saucer')).toMatchObject({ release: '1', currency: 'EUR' });

  await deploy(3);
  const again = await stack.snapshot();
  expect(again).toMatchObject({ entries: third.entries, serving: third.serving });
  expect(again.server).toEqual(third.server);
  await shop.place('spoon');

  expect(await shop.ship()).toEqual(['1', '2', '3', '4', '5']);
  expect(await shop.list()).toEqual([
    '1 shipped 1 EUR teapot',
    '2 shipped 1 CHF kettle',
    '3 shipped 1 GBP cup',
    '4 shipped 1 EUR saucer',
    '5 shipped 1 GBP spoon',
  ]);
  expect(await database.psql('SELECT sum(quantity) FROM order_totals')).toBe('5');
  expect(await database.dump([])).toContain('wrap as a gift');

  const { releases } = (await earDeploy('history')).report;
  expect(releases.map(({ command, version }) => `${command} ${version}`)).toEqual([
    'deploy 3.0',
    'rollback 1.0',
    'deploy 3.0',
    'deploy 2.0',
    'deploy 1.0',
  ]);
});
