import { readdirSync, rmSync } from 'node:fs';
import { tempFolder } from '../support/folders.js';
import { application, datasource, deploys, queue, release } from '../support/simulated/servers.js';
import { codesOf, statusesOf, useSimulatedShop } from '../support/simulated/shop.js';
import { buildEar } from '../support/small-ear.js';

const shop = await useSimulatedShop();
const { servers, expectRun } = shop;

/** Deploys releases and throws their EARs away. Resolves to the server's state after each. */
async function deployAll(numbers: number[], options = {}) {
  const states = [];
  for (const n of numbers) {
    const ear = release(n);
    await expectRun('deployed', ['deploy', ear], options);
    rmSync(ear);
    states.push(shop.snapshot());
  }
  return states;
}

describe('rollback', () => {
  test('steps back one release at a time, and stops at the first', async () => {
    const [first, second] = await deployAll([1, 2, 3]);
    const { report } = await expectRun('restored', ['rollback']);
    expect([report.previousVersion, report.version, shop.snapshot()]).toEqual(['3.0', '2.0', second]);
    await expectRun('restored', ['rollback']);
    expect(codesOf((await expectRun('failed', ['rollback'])).report)).toEqual(['no-previous-release']);
    expect(shop.snapshot()).toEqual(first);
  });

  test('goes to a named release without starting those in between, and forward again', async () => {
    const [first] = await deployAll([1, 2, 3]);
    servers.writes.length = 0;
    await expectRun('restored', ['rollback', '--to', '1.0']);
    expect(shop.snapshot()).toEqual(first);
    expect(servers.writes.filter(deploys('2.0'))).toEqual([]);
    await expectRun('unchanged', ['rollback', '--to', '#1']);

    await expectRun('restored', ['rollback', '--to', '3.0'], { secrets: undefined });
    expect(shop.snapshot()).toMatchObject({ 'application/Shop': { version: '3.0' }, 'queue/queue3': {} });
    await expectRun('unchanged', ['status']);
    const { report } = await expectRun('unchanged', ['history']);
    expect(report.releases!.slice(0, 2)).toMatchObject([
      { command: 'rollback', restores: 3, version: '3.0', live: true },
      { command: 'rollback', restores: 1, version: '1.0', result: 'restored' },
    ]);
  });

  test('passes over a deploy that only mended drift', async () => {
    const [first] = await deployAll([1, 2]);
    delete servers.of('main')['queue/queue2'];
    await deployAll([2]);
    await expectRun('restored', ['rollback']);
    expect(shop.snapshot()).toEqual(first);
  });

  test('goes back to what was live before the state was lost', async () => {
    const [first] = await deployAll([1], { state: tempFolder() });
    await deployAll([2]);
    expect((await expectRun('restored', ['rollback'])).report.version).toBe('1.0');
    expect(shop.snapshot()).toEqual(first);
  });

  test('after a killed deploy goes back to the release before that one, and no further', async () => {
    const [, second] = await deployAll([1, 2]);
    const stalled = servers.stallAt(deploys('3.0'));
    const run = shop.start(['deploy', release(3)]);
    await stalled;
    run.kill();
    await run.done;
    await expectRun('drifted', ['status']);
    await expectRun('restored', ['rollback']);
    expect(shop.snapshot()).toEqual(second);
  });

  test('changes nothing for an unknown release, a wrong login or another server', async () => {
    await deployAll([1, 2]);
    servers.writes.length = 0;
    servers.intercept = ({ password }) => password === 'wrong-one' && 'bad login';
    const { report } = await expectRun('invalid', ['rollback', '--to', '9.9']);
    expect(report.diagnostics[0].suggestion).toContain('#1 (1.0), #2 (2.0)');
    await expectRun('failed', ['rollback'], { password: 'wrong-one' });
    const other = await expectRun('invalid', ['rollback'], { url: servers.urlOf('other') });
    expect(codesOf(other.report)).toEqual(['other-server']);
    expect(servers.writes).toEqual([]);
    await expectRun('unchanged', ['recover']);
  });

  test('follows a server that has moved', async () => {
    const [first, second] = await deployAll([1, 2]);
    Object.assign(servers.of('moved'), second);
    await expectRun('restored', ['rollback'], {
      url: servers.urlOf('moved'),
      'moved-from': servers.urlOf('main'),
    });
    expect([servers.of('moved'), shop.snapshot()]).toEqual([first, second]);
  });
});

describe('undeploy', () => {
  test('removes the application first, keeps a queue with messages, and purge then removes that', async () => {
    await deployAll([1, 2]);
    servers.of('main')['queue/queue1'].messages = 4;
    servers.writes.length = 0;
    const { report } = await expectRun('undeployed', ['undeploy']);
    expect(servers.writes[0]).toMatchObject({ method: 'DELETE', path: 'application/Shop' });
    expect(report.modules[1]).toMatchObject({ status: 'kept', message: 'The queue holds 4 messages.' });
    expect(Object.keys(shop.snapshot())).toEqual(['queue/queue1']);

    await expectRun('undeployed', ['undeploy', '--purge']);
    expect(shop.snapshot()).toEqual({});
    await expectRun('unchanged', ['undeploy']);
  });

  test('keeps and reports what was there before, whether or not a release changed it', async () => {
    await expectRun('deployed', ['deploy', buildEar({ rule: [datasource(), queue('queue1')] })], {
      state: tempFolder(),
    });
    await deployAll([1]);
    const { report } = await expectRun('undeployed', ['undeploy']);
    expect(statusesOf(report)).toEqual({
      'datasource-1': 'kept',
      'jms-1': 'kept',
      'application-1': 'rolled-back',
    });
    expect(Object.keys(shop.snapshot()).sort()).toEqual([
      'datasource/jdbc/shop',
      'factory/factory',
      'queue/queue1',
    ]);
  });

  test("keeps what another application's release uses", async () => {
    await deployAll([1]);
    const billing = buildEar({ rule: [datasource({ maxPoolSize: 1 }), application('1.0', 'Billing')] });
    await expectRun('deployed', ['deploy', billing], {
      application: undefined,
      'secret-key': 'a key of its own',
    });
    const { report } = await expectRun('undeployed', ['undeploy']);
    expect(report.modules[0].message).toBe(
      'The datasource jdbc/shop stays: the application Billing still uses it.',
    );
    expect(Object.keys(shop.snapshot()).sort()).toEqual(['application/Billing', 'datasource/jdbc/shop']);
  });

  test('removes an application that a deploy found in place', async () => {
    const ear = buildEar({ rule: [application('1.0')] });
    await expectRun('deployed', ['deploy', ear], { state: tempFolder() });
    await expectRun('unchanged', ['deploy', ear]);
    await expectRun('undeployed', ['undeploy']);
    expect(shop.snapshot()).toEqual({});
  });
});

test('history-limit drops old releases and their EARs, yet undeploy removes what they made', async () => {
  const options = { 'history-limit': 2 };
  await deployAll([1, 2, 3, 4, 5], options);
  servers.intercept = (call) => deploys('6.0')(call) && 'no';
  for (let tries = 0; tries < 3; tries++) await expectRun('rolled-back', ['deploy', release(6)], options);

  const { report } = await expectRun('unchanged', ['history']);
  expect(report.releases!.map(({ number }) => number)).toEqual([8, 7, 5, 4]);
  const stored = readdirSync(shop.options.state as string, { recursive: true }) as string[];
  // The two releases, and the one that the older of them replaced.
  expect(stored.filter((name) => /content.[0-9a-f]{64}$/.test(name))).toHaveLength(3);
  await expectRun('invalid', ['rollback', '--to', '2.0']);
  await expectRun('restored', ['rollback'], options);
  expect(servers.versionOn('main')).toBe('4.0');
  await expectRun('undeployed', ['undeploy'], options);
  expect(shop.snapshot()).toEqual({});
});
