import { cpSync, existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { optionVariables } from '../../scripts/lib/cli.mjs';
import { buildOrders } from '../../scripts/lib/orders.mjs';
import { run } from '../../scripts/lib/run.mjs';
import { PROJECT, tempFolder } from '../support/folders.js';
import { startStack } from '../support/stack.js';

let stack;
beforeAll(async () => {
  stack = await startStack();
});
afterAll(() => stack?.stop());

async function packed() {
  const folder = tempFolder();
  await run('npm', ['pack', '--pack-destination', folder], { cwd: PROJECT });
  return join(folder, readdirSync(folder)[0]);
}

/** A repository of the working tree, so that an uncommitted dist/ is tested too. */
async function gitUrl() {
  const cwd = tempFolder();
  for (const name of readdirSync(PROJECT).filter((name) => !['.git', 'node_modules'].includes(name))) {
    cpSync(join(PROJECT, name), join(cwd, name), { recursive: true });
  }
  const git = (...args) =>
    run(
      'git',
      ['-c', 'user.name=test', '-c', 'user.email=test@example.org', '-c', 'commit.gpgsign=false', ...args],
      { cwd },
    );
  await git('init', '--quiet');
  await git('add', '--all');
  await git('commit', '--quiet', '--message', 'Working tree');
  return `git+file://${cwd}`;
}

test.each([
  ['npm pack', packed, 1],
  ['a git URL', gitUrl, 2],
])('the CLI installs from %s with no other package, and deploys', async (_, source, release) => {
  const cwd = tempFolder({ 'package.json': '{}' });
  await run('npm', ['install', '--offline', '--no-audit', '--no-fund', await source()], { cwd });
  const program = join(cwd, 'node_modules/.bin/ear-deploy');
  expect(readdirSync(join(cwd, 'node_modules')).filter((name) => !name.startsWith('.'))).toEqual([
    'ear-deploy',
  ]);
  expect(existsSync(join(cwd, 'node_modules/ear-deploy/test'))).toBe(false);

  const env = { PATH: process.env.PATH, ...optionVariables(stack.options) };
  await run(program, ['deploy', await buildOrders(release)], { cwd, env });

  expect(await stack.shop.place('teapot')).toMatchObject({ release: String(release) });
});
