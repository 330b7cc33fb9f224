// The application servers here are simulated. The database that they share is a real PostgreSQL.
import { stringify } from 'yaml';
import { startPostgres } from '../../scripts/servers/postgres.mjs';
import { runAction } from '../support/action.js';
import { tempFile } from '../support/folders.js';
import { application, datasource, deploys, release, type Call } from '../support/simulated/servers.js';
import { codesOf, useSimulatedShop } from '../support/simulated/shop.js';
import { buildEar } from '../support/small-ear.js';

const shop = await useSimulatedShop();
const { servers, expectRun } = shop;
const postgres = await startPostgres();
afterAll(() => postgres.stop());

let names: string[];
function useFleet(size: number, settings = {}, own: Record<string, object> = {}) {
  names = Array.from({ length: size }, (_, index) => `t${index + 1}`);
  const targets = names.map((name) => ({ name, url: servers.urlOf(name), ...own[name] }));
  const config = tempFile(
    'ear-deploy.yml',
    stringify({ environments: { production: { ...settings, targets } } }),
  );
  Object.assign(shop.options, { config, environment: 'production', url: undefined });
}

const versions = () => names.map(servers.versionOn);
function failOn(version: string, ...failing: string[]) {
  servers.intercept = (call: Call) => deploys(version)(call) && failing.includes(call.server) && 'no';
}

test('each target gets its own variables, overrides and login', async () => {
  const own = {
    t2: { vars: { POOL: '007' }, set: { 'datasource-1.user': 'other' }, password: '${T2_PASSWORD}' },
  };
  useFleet(2, { vars: { POOL: 5 } }, own);
  const ear = buildEar({ rule: [datasource({ maxPoolSize: '${POOL}' })] });
  await expectRun('deployed', ['deploy', ear], {
    password: 'for-all',
    secrets: { DB_PASSWORD: 'pw-1234', T2_PASSWORD: 'for-t2' },
  });
  expect(servers.writes).toMatchObject([
    { server: 't1', password: 'for-all', body: { maxPoolSize: 5, user: 'shop' } },
    { server: 't2', password: 'for-t2', body: { maxPoolSize: 7, user: 'other' } },
  ]);
});

test('one target that cannot be reached stops the run before any is changed', async () => {
  useFleet(5, { 'failure-budget': 2 });
  servers.intercept = ({ server }) => server === 't5' && 'unreachable';
  const { report } = await expectRun('failed', ['deploy', release(1)]);
  expect(report.diagnostics).toMatchObject([{ targets: ['t5'], module: 'datasource-1' }]);
  expect(servers.writes).toEqual([]);
});

test('the canary goes first, each wave waits for the last, and parallel bounds the work', async () => {
  useFleet(9, { 'wave-size': 4, parallel: 2 });
  await expectRun('deployed', ['deploy', release(1)]);
  const waves = servers.writes.map(({ server }) => Math.ceil((Number(server.slice(1)) - 1) / 4));
  expect(waves).toEqual(waves.toSorted());
  const [busy, counts] = [new Set<string>(), new Set<number>()];
  for (const { server, path } of servers.writes) {
    counts.add(busy.add(server).size);
    if (path === 'application/Shop') busy.delete(server);
  }
  expect(Math.max(...counts)).toBe(2);
});

test('a canary that is unhealthy at the end of its wave stops the rollout, whatever the budget', async () => {
  useFleet(4, { 'failure-budget': '50%' });
  let probes = 0;
  servers.intercept = ({ path }) => path === 'running/Shop' && ++probes === 2 && 'down';
  await expectRun('rolled-back', ['deploy', release(1)]);
  expect(new Set(servers.writes.map(({ server }) => server))).toEqual(new Set(['t1']));
  expect(servers.of('t1')).toEqual({});
});

test('within the budget a failed target goes back alone; status and rollback know which', async () => {
  useFleet(4, { 'failure-budget': 1 });
  await expectRun('deployed', ['deploy', release(1)]);
  await expectRun('deployed', ['deploy', release(2)]);
  failOn('3.0', 't3');
  expect(codesOf((await expectRun('deployed', ['deploy', release(3)])).report)).toContain('targets-failed');
  expect(versions()).toEqual(['3.0', '3.0', '2.0', '3.0']);
  const { report } = await expectRun('unchanged', ['status']);
  expect(report.targets!.map(({ version }) => version)).toEqual(versions());
  await expectRun('restored', ['rollback']);
  expect(versions()).toEqual(['2.0', '2.0', '2.0', '2.0']);
});

test('a killed rollout is recovered on every target, finished waves included', async () => {
  useFleet(4, { 'wave-size': 1 });
  await expectRun('deployed', ['deploy', release(1)]);
  const stalled = servers.stallAt((call) => deploys('2.0')(call) && call.server === 't3');
  const run = shop.start(['deploy', release(2)]);
  await stalled;
  run.kill();
  await run.done;
  expect(versions()).toEqual(['2.0', '2.0', '1.0', '1.0']);
  await expectRun('restored', ['recover']);
  expect(versions()).toEqual(['1.0', '1.0', '1.0', '1.0']);
});

describe('a database that the targets share', () => {
  let database;
  let count = 0;
  beforeEach(async () => {
    database = await postgres.createDatabase({ database: `shared${++count}`, user: `shared${count}` });
    shop.options.secrets = { DB_PASSWORD: database.password };
  });
  const tables = () =>
    database.psql(
      "SELECT string_agg(tablename, ' ' ORDER BY 1) FROM (SELECT tablename FROM pg_tables WHERE schemaname = 'public' ORDER BY 1) t",
    );
  function withTables(n: number) {
    const files = Object.fromEntries(
      [1, 2, 3].slice(0, n).map((each) => [`sql/${each}.sql`, `CREATE TABLE r${each} (id integer);`]),
    );
    const sql = {
      kind: 'sql',
      sqlStatement: 'sql',
      dbUrl: database.jdbcUrl,
      user: database.user,
      passWord: '${DB_PASSWORD}',
    };
    return buildEar({ rule: [sql, application(`${n}.0`)], files });
  }

  test('is changed once, and stays while any target has the release', async () => {
    useFleet(3, { 'failure-budget': 1 });
    failOn('1.0', 't2');
    const { report } = await expectRun('deployed', ['deploy', withTables(1)]);
    expect(report.targets!.map(({ modules }) => modules[0].status)).toEqual(['applied', 'kept', 'unchanged']);
    expect(await tables()).toBe('r1');
  });

  test('keeps what a later release needs, though its target skipped the release that made it', async () => {
    useFleet(2);
    await expectRun('deployed', ['deploy', withTables(1)]);
    await expectRun('deployed', ['deploy', withTables(2), '--target', 't1']);
    await expectRun('deployed', ['deploy', withTables(3), '--target', 't2']);
    await expectRun('restored', ['rollback', '--target', 't1']);
    expect(await tables()).toBe('r1 r2 r3');
    await expectRun('restored', ['rollback', '--target', 't2']);
    expect([await tables(), ...versions()]).toEqual(['r1', '1.0', '1.0']);
  });

  test('outlasts undeploy and a failed deploy after it, and goes with purge', async () => {
    useFleet(2);
    await expectRun('deployed', ['deploy', withTables(1)]);
    await expectRun('undeployed', ['undeploy']);
    failOn('2.0', 't2');
    await expectRun('rolled-back', ['deploy', withTables(2)]);
    expect(await tables()).toBe('r1');
    await expectRun('undeployed', ['undeploy', '--purge']);
    expect(await tables()).toBe('');
  });

  test('matrix jobs from plan share the PostgreSQL store, and a last job rolls back those that deployed', async () => {
    useFleet(4, { 'wave-size': 2 });
    const store = await postgres.createDatabase({ database: 'state', user: 'state' });
    Object.assign(shop.options, { state: store.url, 'secret-key': 'matrix-key-5' });
    await expectRun('deployed', ['deploy', withTables(1)]);
    const ear = withTables(2);
    const { outputs } = await runAction({ ...shop.options, command: 'plan', ear });
    const { include } = JSON.parse(outputs.matrix);
    expect(include).toEqual([1, 2, 2, 3].map((wave, index) => ({ target: names[index], wave })));

    failOn('2.0', 't2');
    const jobs = await Promise.all(include.map(({ target }) => runAction({ ...shop.options, ear, target })));
    expect(jobs.map(({ code }) => code)).toEqual([0, 1, 0, 0]);
    expect([await tables(), ...versions()]).toEqual(['r1 r2', '2.0', '1.0', '2.0', '2.0']);
    expect(
      (await runAction({ ...shop.options, command: 'rollback', from: outputs.sha256 })).outputs.status,
    ).toBe('restored');
    expect([await tables(), ...versions()]).toEqual(['r1', '1.0', '1.0', '1.0', '1.0']);
  });

  test("500 simulated targets deploy, and all go back past the budget, within GitHub's limits", async () => {
    useFleet(500, { 'wave-size': 100, parallel: 25, 'failure-budget': 2 });
    const deployed = await runAction({ ...shop.options, ear: withTables(1) });
    expect(deployed.summary).toContain('Shop 1.0 is deployed on 500 of 500 targets');

    failOn('2.0', 't50', 't250', 't450');
    const failed = await runAction({ ...shop.options, ear: withTables(2) });
    expect(failed.outputs).toMatchObject({
      status: 'rolled-back',
      'module-sql-1': expect.stringMatching(/rolled-back|kept/),
    });
    expect([await tables(), ...new Set(versions())]).toEqual(['r1', '1.0']);
    for (const { summary, outputs } of [deployed, failed]) {
      expect(Buffer.byteLength(summary)).toBeLessThan(1024 * 1024);
      expect(summary.slice(0, summary.indexOf('<details>')).split('\n').length).toBeLessThan(50);
      expect(names.filter((name) => !summary.includes(`| ${name} |`))).toEqual([]);
      expect(JSON.stringify(outputs).length * 2).toBeLessThan(1_000_000);
    }
  });
});
