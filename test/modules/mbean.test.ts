import { join } from 'node:path';
import { startJolokia } from '../../scripts/servers/jolokia.mjs';
import { runCli } from '../support/cli.js';
import { startFaultProxy } from '../support/fault-proxy.js';
import { PROJECT, tempFile } from '../support/folders.js';
import { application, expectStatus } from './release.js';

const SETTINGS = 'shop:type=Settings,name="jdbc/orders!"';

let agent;
beforeAll(async () => void (agent = await startJolokia(join(PROJECT, 'test/modules/Tunable.java'))));
afterAll(() => agent?.stop());

const set = (attribute: string, value: string, fields = {}) => ({
  kind: 'mbean',
  jolokiaUrl: agent.url,
  objectName: SETTINGS,
  attribute,
  value,
  user: agent.user,
  passWord: '${JMX}',
  ...fields,
});
const newApplication = () => application({ secrets: { JMX: agent.password } });
const settings = () => agent.ask({ type: 'read', mbean: SETTINGS, config: { serializeLong: 'string' } });

test('attributes of each type are set, converge, and get their old values back', async () => {
  const before = await settings();
  const app = newApplication();
  const verbose = { objectName: 'java.lang:type=Memory' };
  const rule = [
    set('Greeting', '007, "é"/!'),
    set('ApiToken', 'new-token-Wc35'),
    set('Limit', '9007199254740993'),
    set('Ratio', '0.10'),
    set('Unit', 'HOURS'),
    set('Hosts', '["x,y"]'),
    set('Verbose', 'TRUE', verbose),
  ];
  const result = await app.deploy(rule);
  expectStatus(result, 'deployed');
  expect(result.log).not.toMatch(/Rk20|Wc35/);
  expect(await settings()).toEqual({
    Greeting: '007, "é"/!',
    ApiToken: 'new-token-Wc35',
    Limit: '9007199254740993',
    PoolSize: 10,
    Ratio: 0.1,
    Unit: 'HOURS',
    Hosts: ['x,y'],
  });
  expect(await agent.ask({ type: 'read', mbean: verbose.objectName, attribute: 'Verbose' })).toBe(true);
  expectStatus(await app.deploy(rule), 'unchanged');

  expectStatus(await app.run(['undeploy']), 'undeployed');
  expect(await settings()).toEqual({ ...before, Greeting: null, Limit: '9223372036854775807' });
});

test.each([
  ['refuses', '0', 'The pool needs a connection'],
  ['caps', '500', 'now holds "100"'],
])('a value that the MBean %s fails the run, which is undone', async (_, value, message) => {
  const before = await settings();
  const report = expectStatus(
    await newApplication().deploy([set('Unit', 'DAYS'), set('PoolSize', value)]),
    'rolled-back',
  );
  expect(report.diagnostics[0].message).toContain(message);
  expect(await settings()).toEqual(before);
});

test('a wrong login, URL, name, attribute or value is found before anything is set', async () => {
  const before = await settings();
  const memory = { objectName: 'java.lang:type=Memory' };
  for (const [module, code, hint] of [
    [set('PoolSize', '5', { passWord: '${NONE:-wrong-Pw19}' }), 'mbean-login-refused', 'passWord'],
    [
      set('PoolSize', '5', { jolokiaUrl: agent.url.replace('jolokia', 'other') }),
      'mbean-no-agent',
      'jolokiaUrl',
    ],
    [set('PoolSize', '5', { objectName: 'shop:type=None' }), 'mbean-not-found', 'objectName'],
    [set('poolsize', '5'), 'mbean-bad-attribute', 'Did you mean "PoolSize"?'],
    [set('ObjectPendingFinalizationCount', '5', memory), 'mbean-bad-attribute', 'Verbose'],
    [set('Verbose', 'yes', memory), 'mbean-bad-value', 'true or false'],
    [set('PoolSize', '3000000000'), 'mbean-bad-value', '2147483647'],
  ] as const) {
    const { report } = await newApplication().deploy([set('Unit', 'DAYS'), module]);
    expect(report.diagnostics.filter(({ severity }) => severity === 'error')).toMatchObject([
      { code, suggestion: expect.stringContaining(hint) },
    ]);
    expect(report.status).toMatch(/failed|invalid/);
  }
  expect(await settings()).toEqual(before);
});

test('a write whose reply is lost is undone', async () => {
  const before = await settings();
  const proxy = await startFaultProxy(agent.port, 'http');
  try {
    void proxy.failOnce(/"write"/, 'drop-reply');
    expectStatus(
      await newApplication().deploy([set('PoolSize', '33', { jolokiaUrl: `${proxy.url}/jolokia/` })]),
      'rolled-back',
    );
    expect(await settings()).toEqual(before);
  } finally {
    await proxy.stop();
  }
});

test('a value that someone else has set shows as drift, and a rollback leaves it', async () => {
  const app = newApplication();
  expectStatus(await app.deploy([set('PoolSize', '20')]), 'deployed');
  expectStatus(await app.deploy([set('PoolSize', '30')]), 'deployed');
  await agent.ask({ type: 'write', mbean: SETTINGS, attribute: 'PoolSize', value: 44 });

  expectStatus(await app.run(['status']), 'drifted');
  expect(expectStatus(await app.run(['rollback']), 'incomplete').modules[0].left[0].message).toContain(
    'old value "20"',
  );
  expect((await settings()).PoolSize).toBe(44);
});

test('validate refuses a pattern, and two values for one attribute', async () => {
  const rule = [
    set('A', '1', { objectName: 'shop:*' }),
    set('A', '1', { objectName: 'shop:a=1,b=2' }),
    set('A', '2', { objectName: 'shop:b=2,a=1' }),
  ];
  expect(
    expectStatus(await application().validate(rule), 'invalid').diagnostics.map(({ code }) => code),
  ).toEqual(['bad-object-name', 'duplicate-resource']);
});

test('a plan names the three kinds, with bare commas in an object name', async () => {
  const plan = [
    'PROPERTIES,https://app.invalid:9993,etc/shop.properties,substitute=true',
    'RESOURCE,etc/logging.xml,conf/',
    'MBEAN,https://app.invalid:8778/jolokia,shop:type=Pool,name=orders,MaxSize,50,user=operator',
  ];
  const { stdout } = await runCli(['generate', tempFile('plan.txt', plan.join('\n'))]);
  for (const element of [
    '<file>etc/shop.properties<',
    '<destination>conf/<',
    '<objectName>shop:type=Pool,name=orders<',
    '<value>50<',
    '<user>operator<',
  ])
    expect(stdout).toContain(element);
});
