import { buildOrders } from '../../scripts/lib/orders.mjs';
import { run } from '../../scripts/lib/run.mjs';
import { runAction } from '../support/action.js';
import { startFaultProxy } from '../support/fault-proxy.js';
import { editedEar, expectStatus, startStack } from '../support/stack.js';

const LDIF = 'EXT-INF/ldap/orders.ldif';
const PERSON_WITHOUT_SURNAME = 'dn: cn=clerk,ou=orders,dc=example,dc=org\nobjectClass: person\ncn: clerk\n';

let stack, proxy;
beforeAll(async () => {
  stack = await startStack();
  proxy = await startFaultProxy(stack.wildfly.port, 'http');
});
afterAll(() => Promise.all([proxy?.stop(), stack?.stop()]));

// Each passes every check, and fails only once its module has begun to change the target.
const FAILURES = {
  datasource: async () => ({
    set: { 'datasource-1.dbUrl': `${stack.database.jdbcUrl}?prepareThreshold=many` },
  }),
  sql: async (ear) => ({
    ear: await editedEar(ear, { 'EXT-INF/sql/9-fails.sql': 'CREATE TABLE half (n int);\nSELECT 1 / 0;\n' }),
  }),
  // WildFly takes any destination that the checks let through, so here the error comes from the proxy.
  async jms() {
    void proxy.failOnce(/^(?=.*"jms-(queue|topic)")(?=.*"operation":"add")/s, 'error');
    return { url: proxy.url };
  },
  ldap: async (ear) => ({
    ear: await editedEar(ear, {
      [LDIF]: `${await run('unzip', ['-p', ear, LDIF])}\n${PERSON_WITHOUT_SURNAME}`,
    }),
  }),
  application: async (_, release) => ({ ear: await buildOrders(release, { broken: true }) }),
};

async function deployFailingAt(kind, release) {
  const ear = await buildOrders(release);
  const result = await runAction({ ...stack.options, ear, ...(await FAILURES[kind](ear, release)) });

  expectStatus(result, 'rolled-back');
  expect(result.code).toBe(1);
  const failed = result.outputs['failed-module'];
  expect(failed).toMatch(new RegExp(`^${kind}-`));
  expect(result.summary).toContain(failed);
  const modules = JSON.parse(result.outputs.results);
  const index = modules.findIndex(({ id }) => id === failed);
  expect(
    modules.slice(0, index).filter(({ status }) => !['rolled-back', 'unchanged'].includes(status)),
  ).toEqual([]);
  expect(modules.slice(index + 1).filter(({ status }) => status !== 'skipped')).toEqual([]);
  return result;
}

describe('a first deploy', () => {
  let empty;
  beforeAll(async () => {
    empty = await stack.snapshot();
  });

  test.each(Object.keys(FAILURES))('that fails at %s leaves the three servers empty', async (kind) => {
    await deployFailingAt(kind, 1);

    expect(await stack.snapshot()).toEqual(empty);
  });
});

describe('an upgrade', () => {
  let before;
  beforeAll(async () => {
    expectStatus(await runAction({ ...stack.options, ear: await buildOrders(1) }), 'deployed');
    await stack.shop.place('teapot');
    before = await stack.snapshot();
  });

  test.each(Object.keys(FAILURES))('that fails at %s leaves release 1 serving as it was', async (kind) => {
    const { outputs } = await deployFailingAt(kind, 2);

    expect(outputs).toMatchObject({ version: '2.0', 'previous-version': '1.0' });
    expect(await stack.snapshot()).toEqual({ ...before, serving: 'release 1 in EUR' });
  });

  test('is undone by the post step when a later step of the job fails', async () => {
    const main = await runAction({
      ...stack.options,
      ear: await buildOrders(2),
      'rollback-on-job-failure': true,
    });
    expectStatus(main, 'deployed');

    const post = await main.post('failure');

    expect(post.summary).toContain('1.0');
    expect(await stack.snapshot()).toEqual(before);
  });

  test('goes through after all those failures, with the first order still on the queue', async () => {
    expectStatus(await runAction({ ...stack.options, ear: await buildOrders(2) }), 'deployed');

    expect(await stack.shop.place('kettle', { note: 'gift' })).toEqual({
      order: '2',
      release: '2',
      currency: 'CHF',
    });
    expect(await stack.shop.ship()).toEqual(['1', '2']);
  });
});
