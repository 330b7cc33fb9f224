// What the tests and the benchmark need on a machine that has only Node, a JDK and Maven.
import { spawnSync } from 'node:child_process';
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const PROJECT = fileURLToPath(new URL('../..', import.meta.url));

export function setUp() {
  step('bash', ['scripts/install-packages.sh']);
  if (changedAt('node_modules/.package-lock.json') < changedAt('package-lock.json')) {
    step('npm', ['ci', '--include=dev', '--no-audit', '--no-fund']);
  }
  // They run dist/, which must not lag behind an edit.
  const sources = readdirSync(join(PROJECT, 'src'), { recursive: true }).map((path) => join('src', path));
  if (sources.some((path) => changedAt(path) > changedAt('dist/lib/index.js')))
    step('npm', ['run', 'bundle']);
}

function changedAt(path) {
  return statSync(join(PROJECT, path), { throwIfNoEntry: false })?.mtimeMs ?? 0;
}

function step(program, args) {
  const { status } = spawnSync(program, args, { cwd: PROJECT, stdio: 'inherit' });
  if (status === 0) return;
  console.error(`${program} ${args.join(' ')} failed.`);
  process.exit(status ?? 1);
}
