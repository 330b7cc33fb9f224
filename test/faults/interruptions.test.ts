import { buildOrders } from '../../scripts/lib/orders.mjs';
import { startAction } from '../support/action.js';
import { startCli } from '../support/cli.js';
import { expectStatus } from '../support/stack.js';
import { startRig } from './rig.js';

let rig, before, second, broken;
beforeAll(async () => {
  [rig, second, broken] = await Promise.all([startRig(), buildOrders(2), buildOrders(2, { broken: true })]);
  before = await rig.snapshot();
});
afterAll(() => rig?.stop());

/** Sends a signal once the datasource, the SQL and the topic are done, while the directory does not answer. */
async function interrupted(start, signal) {
  const reached = rig.proxies.ldap.failOnce(/^add /, 'hang');
  const run = start();
  await Promise.race([reached, run.done]);
  run.kill(signal);
  return run.done;
}

test('the CLI rolls back in place on SIGTERM', async () => {
  const result = await interrupted(
    () => startCli(['deploy', second, '--json'], { options: rig.options }),
    'SIGTERM',
  );

  expectStatus(result, 'rolled-back');
  expect(await rig.snapshot()).toEqual(before);
});

test.each(['SIGINT', 'SIGKILL'])('the post step rolls back a step that got %s', async (signal) => {
  const main = await interrupted(() => startAction({ ...rig.options, ear: second }), signal);
  expect(await rig.database.dump()).not.toBe(before.tables);

  await main.post('cancelled');

  expect(await rig.snapshot()).toEqual(before);
});

test('a rollback that is killed at each server in turn can be run again to the end', async () => {
  for (const [args, request] of [
    [['deploy', broken], /^ldap: delete/],
    [['recover'], /^postgres: .*DROP/],
    [['recover'], /^wildfly: .*remove data-source/],
  ]) {
    const result = await rig.watch(args, async (name, kill) => void (request.test(name) && (await kill())));
    expect([request, result.signal]).toEqual([request, 'SIGKILL']);
  }

  expectStatus(await rig.earDeploy('recover'), 'restored');
  expect(await rig.snapshot()).toEqual(before);
});

test('with the database down, the rest is undone, and recover finishes once it is back', async () => {
  const result = await rig.watch(['deploy', broken], async (name) => {
    if (name.startsWith('ldap: add')) await rig.proxies.postgres.stop();
  });
  await rig.proxies.postgres.start();

  expectStatus(result, 'incomplete');
  expect(result.code).toBe(3);
  expect(
    result.report.modules.filter(({ status }) => status === 'rollback-failed').map(({ id }) => id),
  ).toEqual(['sql-1']);
  expect(await rig.snapshot()).toEqual({ ...before, tables: expect.stringContaining('note text') });

  expectStatus(await rig.earDeploy('recover'), 'restored');
  expect(await rig.snapshot()).toEqual(before);
});

test('the next deploy recovers a killed one by itself', async () => {
  await interrupted(() => startCli(['deploy', broken], { options: rig.options }), 'SIGKILL');

  expectStatus(await rig.earDeploy('deploy', second), 'deployed');

  expect(await rig.shop.place('kettle')).toMatchObject({ release: '2', currency: 'CHF' });
  expect(await rig.shop.ship()).toEqual(['1', '2']);
});
