import { once } from 'node:events';
import { cpSync } from 'node:fs';
import http from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { pathToFileURL } from 'node:url';
import { request } from '../../scripts/lib/request.mjs';
import { run } from '../../scripts/lib/run.mjs';
import { startWildFly } from '../../scripts/servers/wildfly.mjs';
import { runAction } from '../support/action.js';
import { runCli } from '../support/cli.js';
import { PROJECT, tempFolder } from '../support/folders.js';
import { buildEar } from '../support/small-ear.js';

const PROVIDER = './deploy/provider.mjs';

function workspaceWithExample(files = {}) {
  const workspace = tempFolder(files);
  cpSync(join(PROJECT, 'examples/provider'), join(workspace, 'deploy'), { recursive: true });
  return workspace;
}

describe('the example provider on WildFly', () => {
  const flags = new Map<string, string>();
  const flagService = http.createServer(async (incoming, response) => {
    const { method, url } = incoming;
    if (method === 'PUT') flags.set(url, await text(incoming));
    if (method === 'DELETE') flags.delete(url);
    response.writeHead(method === 'GET' && !flags.has(url) ? 404 : 200).end(flags.get(url));
  });
  let wildfly;

  beforeAll(async () => {
    await once(flagService.listen(0, '127.0.0.1'), 'listening');
    wildfly = await startWildFly({
      editConfiguration: (xml) => xml.replace('scan-interval="5000"', 'scan-interval="200"'),
    });
  });
  afterAll(async () => {
    flagService.close();
    await wildfly?.stop();
  });

  function release(version: string, value: string, content = {}) {
    const flag = { kind: 'flag', url: `http://127.0.0.1:${flagService.address().port}/checkout`, value };
    return buildEar({
      page: version,
      rule: [flag, { kind: 'application', appName: 'Shop', version }],
      ...content,
    });
  }

  async function seen() {
    const { status, text: page } = await request(`${wildfly.httpUrl}/shop/`);
    return { page: status === 200 ? page : status, flag: flags.get('/checkout') };
  }

  test('deploys from the Action, and converges, rolls back and undeploys from the CLI', async () => {
    const cwd = workspaceWithExample();
    const options = {
      provider: PROVIDER,
      url: pathToFileURL(join(wildfly.base, 'deployments')).href,
      state: tempFolder(),
    };
    const cli = async (...args: string[]) => (await runCli([...args, '--json'], { cwd, options })).report;

    const { outputs } = await runAction({ ...options, ear: release('1', 'off') }, { cwd });
    expect(outputs).toMatchObject({ status: 'deployed', 'module-flag-1': 'applied' });
    expect(await seen()).toEqual({ page: '1', flag: 'off' });
    expect(await cli('deploy', release('1', 'off'))).toMatchObject({ status: 'unchanged' });

    expect(await cli('deploy', release('2', 'on', { broken: true }))).toMatchObject({
      status: 'rolled-back',
    });
    expect(await seen()).toEqual({ page: '1', flag: 'off' });

    expect(await cli('deploy', release('3', 'on'))).toMatchObject({
      status: 'deployed',
      previousVersion: '1',
    });
    expect(await seen()).toEqual({ page: '3', flag: 'on' });
    expect(await cli('rollback', '--application', 'Shop')).toMatchObject({ status: 'restored' });
    expect(await seen()).toEqual({ page: '1', flag: 'off' });

    expect(await cli('undeploy', '--application', 'Shop')).toMatchObject({ status: 'undeployed' });
    expect(await seen()).toEqual({ page: 404, flag: undefined });
  });
});

describe("a provider's module kind", () => {
  const ruleWith = (value: string) =>
    buildEar({ rule: [{ kind: 'flag', url: 'http://127.0.0.1:0/flag', value }] });

  test('is validated like the others, and only with its provider', async () => {
    const cwd = workspaceWithExample();
    expect((await runCli(['validate', ruleWith('on'), '--provider', PROVIDER], { cwd })).code).toBe(0);
    expect((await runCli(['validate', ruleWith('on')], { cwd })).code).toBe(2);
    const { code, log } = await runCli(['validate', ruleWith('maybe'), '--provider', PROVIDER], { cwd });
    expect({ code, log }).toEqual({ code: 2, log: expect.stringMatching(/rule\.xml:5:\d+.*maybe/) });
  });

  test('has a line in a plan', async () => {
    const cwd = workspaceWithExample({ 'plan.txt': 'FLAG,http://127.0.0.1:0/flag,on\n' });
    const { stdout } = await runCli(['generate', 'plan.txt', '--provider', PROVIDER], { cwd });
    expect(stdout).toMatch(/<flag>[^]*<value>on<\/value>/);
  });
});

describe('a provider that cannot be used', () => {
  const rule = [{ kind: 'application', appName: 'Shop', version: '1' }];
  const deploy = (provider: string, files: Record<string, string>, ear = buildEar({ rule })) =>
    runCli(['deploy', ear, '--provider', provider, '--url', 'file:///'], { cwd: tempFolder(files) });
  const sqlKind = "{ element: 'sql', keyword: 'SQL', fields: [], target() {}, plan() {}, undo() {} }";

  test.each([
    ['a syntax error', 'export default {', 'node ./provider.mjs'],
    ['no default export', 'export const name = "mine";', 'needs a name and a connect function'],
    [
      'a kind whose name is taken',
      `export default { name: 'mine', connect() {}, moduleKinds: [${sqlKind}] };`,
      'is taken',
    ],
  ])('for %s is bad input', async (_, source, explanation) => {
    const { code, log } = await deploy('./provider.mjs', { 'provider.mjs': source });
    expect({ code, log }).toEqual({ code: 2, log: expect.stringContaining(explanation) });
  });

  test('is never looked for in the EAR', async () => {
    const files = { 'provider.mjs': 'console.log("loaded from the EAR");' };
    const { code, log } = await deploy('EXT-INF/provider.mjs', {}, buildEar({ rule, files }));
    expect({ code, log }).toEqual({ code: 2, log: expect.stringContaining('there is no file') });
    expect(log).not.toContain('loaded from the EAR');
  });
});

test('the example agrees with the published types', async () => {
  const workspace = workspaceWithExample();
  for (const name of ['package.json', 'dist/types']) {
    cpSync(join(PROJECT, name), join(workspace, 'node_modules/ear-deploy', name), { recursive: true });
  }
  const flags = '--noEmit --allowJs --strict --skipLibCheck --module nodenext --types node'.split(' ');
  const compiler = [
    join(PROJECT, 'node_modules/typescript/bin/tsc'),
    '--typeRoots',
    join(PROJECT, 'node_modules/@types'),
  ];
  expect(await run(process.execPath, [...compiler, ...flags, PROVIDER], { cwd: workspace })).toBe('');
});
