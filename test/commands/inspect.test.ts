import { readdirSync } from 'node:fs';
import { runCli } from '../support/cli.js';
import { DATABASE_PASSWORD, datasource, deploys, release } from '../support/simulated/servers.js';
import { codesOf, statusesOf, useSimulatedShop } from '../support/simulated/shop.js';
import { buildEar } from '../support/small-ear.js';

const shop = await useSimulatedShop();
const { servers, expectRun } = shop;

describe('plan', () => {
  test('writes to neither the server nor the state', async () => {
    const { report } = await expectRun('planned', ['plan', release(1)]);
    expect(Object.values(statusesOf(report))).toEqual(['planned', 'planned', 'planned']);
    expect([servers.writes, readdirSync(shop.options.state as string)]).toEqual([[], []]);
  });

  test('shows each field that would change, and no password', async () => {
    await expectRun('deployed', ['deploy', release(1)]);
    const { stdout } = await runCli(['plan', release(2)], {
      options: { ...shop.options, secrets: { DB_PASSWORD: 'new-Secret-7' } },
    });
    expect(stdout).toMatch(
      /datasource-1: update datasource jdbc\/shop\n +password: changes \(secret\)\n +maxPoolSize: 1 → 2\n/,
    );
    expect(stdout).not.toMatch(new RegExp(`new-Secret-7|${DATABASE_PASSWORD}`));
  });

  test('marks what cannot be undone and what needs a reload, and is a gate under require-undo', async () => {
    const ear = buildEar({
      rule: [datasource({ driver: 'needs.Reload' }), datasource({ driver: 'no.Undo', jndiName: 'jdbc/b' })],
    });
    const { stdout, code } = await runCli(['plan', ear], { options: shop.options });
    expect(code).toBe(0);
    expect(stdout).toMatch(/NEEDS A RELOAD: it says so[^]*CANNOT BE UNDONE: it says so/);
    expect(codesOf((await expectRun('failed', ['plan', ear, '--require-undo'])).report)).toContain(
      'cannot-undo',
    );
  });
});

describe('status', () => {
  test('gives the live version with neither the EAR nor its secrets', async () => {
    await expectRun('deployed', ['deploy', release(1)]);
    const { report } = await expectRun('unchanged', ['status'], { secrets: undefined, url: undefined });
    expect(report.version).toBe('1.0');
  });

  test('names what someone changed by hand, and a deploy mends it', async () => {
    const ear = release(1);
    await expectRun('deployed', ['deploy', ear]);
    servers.of('main')['datasource/jdbc/shop'].maxPoolSize = 99;
    const { report, code } = await expectRun('drifted', ['status']);
    expect(code).toBe(4);
    expect(report.modules[0].changes![0].differences).toEqual([
      { field: 'maxPoolSize', from: '99', to: '1', secret: false },
    ]);
    await expectRun('deployed', ['deploy', ear]);
    await expectRun('unchanged', ['status']);
  });

  test('counts an application that is down as drift, and a server that cannot be asked as a failure', async () => {
    await expectRun('deployed', ['deploy', release(1)]);
    servers.intercept = ({ path }) => path === 'running/Shop' && 'down';
    await expectRun('drifted', ['status']);
    servers.intercept = () => 'unreachable';
    await expectRun('failed', ['status']);
  });
});

test('history says who deployed what, when, from where and with what result', async () => {
  const job = {
    GITHUB_ACTOR: 'release-bot',
    GITHUB_SHA: 'abc1234',
    GITHUB_REPOSITORY: 'example/shop',
    GITHUB_RUN_ID: '7',
  };
  const ear = release(1);
  const { report: first } = await expectRun('deployed', ['deploy', ear], {}, job);
  await expectRun('unchanged', ['deploy', ear]);
  servers.intercept = (call) => deploys('2.0')(call) && 'no';
  await expectRun('rolled-back', ['deploy', release(2)]);

  const { report } = await expectRun('unchanged', ['history', ear], {
    application: undefined,
    secrets: undefined,
  });
  expect(report.releases).toMatchObject([
    { number: 2, version: '2.0', result: 'rolled-back', live: false },
    {
      number: 1,
      version: '1.0',
      result: 'deployed',
      live: true,
      actor: 'release-bot',
      commit: 'abc1234',
      sha256: first.sha256,
    },
  ]);
  expect(report.releases![1].run).toBe('https://github.com/example/shop/actions/runs/7');
  expect(Date.parse(report.releases![1].time)).toBeLessThan(Date.parse(report.releases![0].time));
});

test.each([
  ['status', 'failed'],
  ['rollback', 'failed'],
  ['undeploy', 'failed'],
  ['history', 'unchanged'],
])('%s says so when the history is missing', async (command, status) => {
  expect(codesOf((await expectRun(status, [command])).report)).toEqual(['no-history']);
});
