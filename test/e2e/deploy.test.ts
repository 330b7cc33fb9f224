import { readFileSync } from 'node:fs';
import { POSTGRESQL_DRIVER, fetchArtifact } from '../../scripts/lib/maven.mjs';
import { buildOrders } from '../../scripts/lib/orders.mjs';
import { request } from '../../scripts/lib/request.mjs';
import { runAction } from '../support/action.js';
import { runCli } from '../support/cli.js';
import { startFaultProxy } from '../support/fault-proxy.js';
import { tempFile, tempFolder } from '../support/folders.js';
import { buildEar } from '../support/small-ear.js';
import { expectStatus, startStack } from '../support/stack.js';

const MODULES = ['datasource-1', 'sql-1', 'jms-1', 'ldap-1', 'application-1'];

let stack, ear;
beforeAll(async () => {
  [stack, ear] = await Promise.all([startStack(), buildOrders(1)]);
});
afterAll(() => stack?.stop());

describe('a mistake is named before anything changes', () => {
  let empty, closedPort;
  beforeAll(async () => {
    empty = await stack.snapshot();
    const proxy = await startFaultProxy(stack.wildfly.port);
    await proxy.stop();
    closedPort = proxy.port;
  });

  function withFlippedByte() {
    const bytes = readFileSync(ear);
    bytes[bytes.indexOf('orders.war') + 200] ^= 0xff;
    return tempFile('orders.ear', bytes);
  }

  test.each([
    ['a wrong server password', () => ({ password: 'not-this-one' }), 'failed', /admin.*password/is],
    [
      'a wrong database password',
      () => ({ secrets: { DB_PASSWORD: 'not-this-one' } }),
      'failed',
      /password.*orders/is,
    ],
    [
      'a wrong directory password',
      () => ({ 'ldap-password': 'not-this-one' }),
      'failed',
      /cn=admin.*ldap-password/s,
    ],
    [
      'an unreachable server',
      () => ({ url: `http://127.0.0.1:${closedPort}` }),
      'failed',
      /127\.0\.0\.1:\d+.*refused|refused.*127\.0\.0\.1:\d+/s,
    ],
    [
      'an unreachable directory',
      () => ({ set: { 'ldap-1.port': closedPort } }),
      'failed',
      /127\.0\.0\.1:\d+.*refused|refused.*127\.0\.0\.1:\d+/is,
    ],
    ['an unknown provider', () => ({ provider: 'wildfyl' }), 'invalid', /"wildfyl".*wildfly/s],
    ['a missing secret', () => ({ secrets: '' }), 'invalid', /DB_PASSWORD/],
    ['a missing rule', () => ({ ear: buildEar() }), 'invalid', /EXT-INF\/rule\.xml/],
    [
      'a truncated EAR',
      () => ({ ear: tempFile('orders.ear', readFileSync(ear).subarray(0, 50_000)) }),
      'invalid',
      /orders\.ear.*its end is missing/is,
    ],
    [
      'an EAR with a damaged byte',
      () => ({ ear: withFlippedByte() }),
      'invalid',
      /orders\.war.*damaged|damaged.*orders\.war/is,
    ],
  ])('%s', async (_, mistake, status, explanation) => {
    const result = await runAction({ ...stack.options, ear, ...mistake() });

    expectStatus(result, status);
    expect(result.code).toBe(status === 'invalid' ? 2 : 1);
    const errors = result.annotations.filter(({ command }) => command === 'error');
    expect(errors.map(({ message }) => message).join('\n')).toMatch(explanation);
    expect(result.log).not.toMatch(/^\s+at .*:\d+:\d+\)?$/m);
    expect(await stack.snapshot()).toEqual(empty);
  });
});

describe('the example', () => {
  test('deploys its five modules in one step, and reports each', async () => {
    const result = await runAction({ ...stack.options, ear });

    expectStatus(result, 'deployed');
    expect(result.code).toBe(0);
    expect(result.outputs.version).toBe('1.0');
    expect(JSON.parse(result.outputs.results).map(({ id }) => id)).toEqual(MODULES);
    for (const id of MODULES) {
      expect(result.outputs[`module-${id}`]).toBe('applied');
      expect(result.groups).toContainEqual(expect.stringContaining(id));
      expect(result.summary).toContain(id);
    }
    expect((await result.post()).code).toBe(0);
  });

  test('takes an order through the directory, the database and the queue', async () => {
    const { order, currency } = await stack.shop.place("Grandmother's café set", { quantity: 2 });

    expect(currency).toBe('EUR');
    expect(await stack.database.psql('SELECT item, quantity, status FROM orders')).toBe(
      "Grandmother's café set|2|placed",
    );
    expect(await stack.shop.ship()).toEqual([order]);
    expect(await stack.database.psql('SELECT status FROM orders')).toBe('shipped');
  });

  test.each([
    ['with its history', () => ({})],
    ['from a runner that has no history', () => ({ state: tempFolder() })],
  ])('is unchanged, and not restarted, when deployed again %s', async (_, state) => {
    const [before, { started }] = await Promise.all([stack.snapshot(), stack.shop.health()]);

    const result = await runCli(['deploy', ear, '--json'], { options: { ...stack.options, ...state() } });

    expectStatus(result, 'unchanged');
    expect(result.code).toBe(0);
    expect(result.report.modules.map(({ status }) => status)).toEqual(MODULES.map(() => 'unchanged'));
    expect((await stack.shop.health()).started).toBe(started);
    expect(await stack.snapshot()).toEqual(before);
  });
});

test('a rule written for WebLogic and Oracle deploys unedited, through url and set', async () => {
  const { wildfly, directory } = stack;
  const database = await stack.postgres.createDatabase({ database: 'billing' });
  const targetUrl = 't3://weblogic.invalid:7001';
  const jndiName = 'jdbc/billingDS';
  const legacy = buildEar({
    name: 'Billing',
    datasource: `java:/${jndiName}`,
    rule: [
      {
        kind: 'datasource',
        targetUrl,
        xaType: 'NONXA',
        jndiName,
        user: 'billing',
        passWord: '${DB_PASSWORD}',
        dbUrl: 'jdbc:oracle:thin:@oracle.invalid:1521:billing',
        driver: 'oracle.jdbc.driver.OracleDriver',
      },
      { kind: 'sql', targetUrl, jndiName, sqlStatement: 'sql/billing.sql' },
      {
        kind: 'jms',
        targetUrl,
        destType: 'PTP',
        serverName: 'billingServer',
        resName: 'billingModule',
        connFactory: 'billingFactory',
        facJndiName: 'jms/billingFactory',
        destName: 'invoices',
        destJndiName: 'jms/invoices',
      },
      {
        kind: 'ldap',
        host: 'directory.invalid',
        port: 489,
        basedn: `cn=billing,${directory.suffix}`,
        ldif: 'ldif/billing.ldif',
      },
      { kind: 'application', targetUrl, appName: 'Billing', version: 'Release v1.0' },
    ],
    files: {
      'sql/billing.sql': 'CREATE TABLE invoices (id int);',
      'ldap/billing.ldif': `dn: cn=billing,${directory.suffix}\nobjectClass: organizationalRole\ncn: billing\n`,
      'etc/postgresql-42.7.8.jar': readFileSync(await fetchArtifact(POSTGRESQL_DRIVER)),
    },
  });

  const result = await runAction({
    ...stack.options,
    ear: legacy,
    vars: '',
    secrets: { DB_PASSWORD: database.password },
    set: {
      'datasource-1.dbUrl': database.jdbcUrl,
      'datasource-1.driver': 'org.postgresql.Driver',
      'datasource-1.driverJar': 'etc/postgresql-42.7.8.jar',
      'ldap-1.host': directory.host,
      'ldap-1.port': directory.port,
    },
  });

  expectStatus(result, 'deployed');
  expect(result.outputs.version).toBe('Release v1.0');
  expect((await request(`${wildfly.httpUrl}/billing/`)).text).toBe('ok');
  expect(await database.psql('SELECT count(*) FROM invoices')).toBe('0');
  expect(await directory.dump()).toContain('cn: billing');
  expect(JSON.stringify((await wildfly.dump()).messaging)).toContain('jms/invoices');
});
