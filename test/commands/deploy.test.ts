import { runAction, startAction } from '../support/action.js';
import { application, datasource, deploys, queue, release } from '../support/simulated/servers.js';
import { codesOf, statusesOf, useSimulatedShop } from '../support/simulated/shop.js';
import { buildEar } from '../support/small-ear.js';

const shop = await useSimulatedShop();
const { servers, expectRun } = shop;

test('a failed undo does not stop the others, blocks the next deploy, and is finished by recover', async () => {
  servers.intercept = (call) =>
    (deploys('1.0')(call) || (call.method === 'DELETE' && call.path === 'queue/queue1')) && 'no';
  const { report, code } = await expectRun('incomplete', ['deploy', release(1)]);
  expect(code).toBe(3);
  expect(statusesOf(report)).toEqual({
    'datasource-1': 'rolled-back',
    'jms-1': 'rollback-failed',
    'application-1': 'failed',
  });
  expect(report.modules[1].left![0].message).toMatch(/create queue queue1.*run recover/);
  expect(Object.keys(shop.snapshot())).toEqual(['queue/queue1']);

  expect(codesOf((await expectRun('incomplete', ['deploy', release(2)])).report)).toContain('unfinished-run');
  expect(Object.keys(shop.snapshot())).toEqual(['queue/queue1']);

  servers.intercept = () => undefined;
  await expectRun('restored', ['recover']);
  expect(shop.snapshot()).toEqual({});
  await expectRun('unchanged', ['recover']);
});

test('recover with abandon gives up on an undo that can never work', async () => {
  servers.intercept = (call) => (deploys('1.0')(call) || call.method === 'DELETE') && 'no';
  await expectRun('incomplete', ['deploy', release(1)]);
  await expectRun('incomplete', ['recover', '--abandon']);
  await expectRun('deployed', ['deploy', release(2)]);
  expect(servers.versionOn('main')).toBe('2.0');
});

test('an undo that fails until the others are done is tried again', async () => {
  await expectRun('deployed', ['deploy', release(1)]);
  const before = shop.snapshot();
  const poolIsNew = () => servers.of('main')['datasource/jdbc/shop'].maxPoolSize === 2;
  servers.intercept = (call) =>
    call.method === 'PUT' && call.path === 'application/Shop' && poolIsNew() && 'no';
  await expectRun('rolled-back', ['deploy', release(2)]);
  expect(shop.snapshot()).toEqual(before);
});

test('a previous version that does not serve after the rollback makes the run incomplete', async () => {
  await expectRun('deployed', ['deploy', release(1)]);
  servers.intercept = ({ path }) => path === 'running/Shop' && servers.writes.some(deploys('2.0')) && 'down';
  const { report } = await expectRun('incomplete', ['deploy', release(2)]);
  expect(codesOf(report)).toContain('previous-release-down');
});

test('a module after the application that breaks it fails the deploy', async () => {
  servers.intercept = ({ path }) => path === 'running/Shop' && 'queue/late' in servers.of('main') && 'down';
  const { report } = await expectRun('rolled-back', [
    'deploy',
    buildEar({ rule: [application('1.0'), queue('late')] }),
  ]);
  expect(report.failedModule).toBe('application-1');
  expect(shop.snapshot()).toEqual({});
});

test('an unchanged application that is down is a failure', async () => {
  const ear = release(1);
  await expectRun('deployed', ['deploy', ear]);
  servers.intercept = ({ path }) => path === 'running/Shop' && 'down';
  expect((await expectRun('failed', ['deploy', ear])).code).toBe(1);
});

test('two queues share one connection factory, which is made once', async () => {
  await expectRun('deployed', ['deploy', buildEar({ rule: [queue('a'), queue('b')] })]);
  expect(servers.writes.map(({ path }) => path)).toEqual(['factory/factory', 'queue/a', 'queue/b']);
});

test('a module that outlasts timeout is stopped and rolled back', async () => {
  void servers.stallAt(deploys('1.0'));
  const { report } = await expectRun('rolled-back', ['deploy', release(1), '--timeout', '5']);
  expect(report.diagnostics).toMatchObject([
    { code: 'timeout', module: 'application-1', file: 'EXT-INF/rule.xml' },
  ]);
  expect(shop.snapshot()).toEqual({});
});

test.each([
  ['needs.Reload', [], 'reload-required', ['--allow-reload']],
  ['no.Undo', ['--require-undo'], 'cannot-undo', []],
])(
  'a change with the driver %s is refused before the first change',
  async (driver, refusing, code, permitting) => {
    const ear = buildEar({ rule: [queue('first'), datasource({ driver })] });
    expect(codesOf((await expectRun('failed', ['deploy', ear, ...refusing])).report)).toEqual([code]);
    expect(servers.writes).toEqual([]);
    await expectRun('deployed', ['deploy', ear, ...permitting]);
  },
);

describe('with rollback-on-failure off', () => {
  let before;
  beforeEach(async () => {
    await expectRun('deployed', ['deploy', release(1)]);
    before = shop.snapshot();
    servers.intercept = (call) => deploys('2.0')(call) && 'no';
    await expectRun('incomplete', ['deploy', release(2), '--no-rollback-on-failure']);
    expect(shop.snapshot()).toHaveProperty(['queue/queue2']);
    servers.intercept = () => undefined;
  });

  test('recover undoes what was left', async () => {
    expect((await expectRun('restored', ['recover'])).report.version).toBe('1.0');
    expect(shop.snapshot()).toEqual(before);
  });

  test('the next deploy carries on, and one rollback undoes both', async () => {
    servers.writes.length = 0;
    await expectRun('deployed', ['deploy', release(2)]);
    expect(servers.writes.map(({ path }) => path)).toEqual(['application/Shop']);
    await expectRun('restored', ['rollback']);
    expect(shop.snapshot()).toEqual(before);
  });
});

describe('the post step', () => {
  const inputs = (n: number) => ({ ...shop.options, ear: release(n), 'rollback-on-job-failure': true });

  test('leaves a deploy alone when the job succeeds', async () => {
    const post = await (await runAction(inputs(1))).post('success');
    expect([post.code, post.summary, servers.versionOn('main')]).toEqual([0, '', '1.0']);
  });

  test('removes a first deploy when the job fails', async () => {
    const post = await (await runAction(inputs(1))).post('failure');
    expect(post.summary).toContain('Shop is back to how it was');
    expect(shop.snapshot()).toEqual({});
  });

  test('does not undo a release that another run has made since, nor one that was there already', async () => {
    const [first, second] = [inputs(1), inputs(2)];
    const overtaken = await runAction(first);
    await runAction(second);
    const unchanged = await runAction(second);
    await overtaken.post('failure');
    await unchanged.post('failure');
    expect(servers.versionOn('main')).toBe('2.0');
  });

  test('finishes a rollback command that was cancelled', async () => {
    await expectRun('deployed', ['deploy', release(1)]);
    const before = shop.snapshot();
    await expectRun('deployed', ['deploy', release(2)]);
    const stalled = servers.stallAt(({ method }) => method === 'DELETE');
    const step = startAction({ ...shop.options, command: 'rollback' });
    await stalled;
    step.kill('SIGINT');
    const main = await step.done;
    expect(main.outputs.status).toBe('incomplete');
    expect((await main.post('cancelled')).code).toBe(0);
    expect(shop.snapshot()).toEqual(before);
  });
});
