// Builds dist/: one bundle that both fronts share, a launcher for each, and the public types.
import { execFileSync } from 'node:child_process';
import { readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const LAUNCHERS = { 'cli.js': 'cli', 'index.js': 'action', 'post.js': 'post' };
// ncc leaves an import that it cannot resolve for run time, and still succeeds. We never load these.
const OPTIONAL_IMPORTS = new Set(['@aws-sdk/client-s3', 'cardinal', 'pg-native']);

function run(script, ...args) {
  execFileSync(process.execPath, [join('node_modules', script), ...args], { stdio: 'inherit' });
}

function unresolvedImports(folder) {
  return readdirSync(folder)
    .filter((name) => name.endsWith('.js'))
    .flatMap((name) => [
      ...readFileSync(join(folder, name), 'utf8').matchAll(/eval\("require"\)\("(.+?)"\)/g),
    ])
    .map((match) => match[1])
    .filter((name) => !OPTIONAL_IMPORTS.has(name));
}

rmSync('dist', { recursive: true, force: true });
run(
  '@vercel/ncc/dist/ncc/cli.js',
  'build',
  'src/fronts.ts',
  '--out',
  'dist/lib',
  '--license',
  'licenses.txt',
  '--transpile-only',
  '--no-cache',
  '--quiet',
);
run('typescript/bin/tsc', '--project', 'src/api');

for (const [file, front] of Object.entries(LAUNCHERS)) {
  const source = `#!/usr/bin/env node\nimport { ${front} } from './lib/index.js';\n\nawait ${front}();\n`;
  writeFileSync(join('dist', file), source, { mode: 0o755 });
}
writeFileSync('dist/package.json', '{ "type": "module" }\n');

const unresolved = unresolvedImports('dist/lib');
if (unresolved.length > 0) throw new Error(`The bundle lacks ${unresolved.join(', ')}.`);
