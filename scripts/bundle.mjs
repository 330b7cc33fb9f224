// Builds dist/: one bundle that both fronts share, a launcher for each, and the public types.
import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import ncc from '@vercel/ncc';
import { minify_sync as minify } from 'terser';

const LAUNCHERS = { 'cli.js': 'cli', 'index.js': 'action', 'post.js': 'post' };
// ncc leaves an import that it cannot resolve for run time, and still succeeds. We never load these.
const OPTIONAL_IMPORTS = new Set(['@aws-sdk/client-s3', 'cardinal', 'pg-native']);

function assertResolved(code) {
  const unresolved = [...code.matchAll(/eval\("require"\)\("(.+?)"\)/g)]
    .map((match) => match[1])
    .filter((name) => !OPTIONAL_IMPORTS.has(name));
  if (unresolved.length > 0) throw new Error(`The bundle lacks ${unresolved.join(', ')}.`);
}

/** ncc spells import.meta.url with require and __filename, even in a module that declares its own, as Azure's CRC does. */
function withOwnUrl(code) {
  return code.replace(
    /\w+_require\("url"\)\.pathToFileURL\(\w+_filename\)/g,
    'require("url").pathToFileURL(__filename)',
  );
}

/** Less text loads faster. Functions and classes keep their names, for the sake of stack traces. */
function compact(code) {
  // V8 compiles a function in parentheses at once, and text beyond ASCII doubles the size of a file in memory.
  const format = { comments: false, max_line_len: 200, wrap_func_args: false, ascii_only: true };
  return minify(code, { compress: false, keep_fnames: true, keep_classnames: true, format }).code;
}

const { code, assets } = await ncc(resolve('src/fronts.ts'), {
  // Node loads CommonJS sooner than ES modules.
  esm: false,
  // This concerns only the function around each module. V8 parses an arrow function there twice.
  target: 'es5',
  license: 'licenses.txt',
  transpileOnly: true,
  cache: false,
  quiet: true,
});

rmSync('dist', { recursive: true, force: true });
mkdirSync('dist/lib', { recursive: true });
for (const [name, { source }] of Object.entries({ ...assets, 'index.js': { source: code } })) {
  const isCode = name.endsWith('.js');
  if (isCode) assertResolved(String(source));
  writeFileSync(join('dist/lib', name), isCode ? compact(withOwnUrl(String(source))) : source);
}
for (const [file, front] of Object.entries(LAUNCHERS)) {
  const source = `#!/usr/bin/env node\nrequire('./lib/index.js').${front}();\n`;
  writeFileSync(join('dist', file), source, { mode: 0o755 });
}
writeFileSync('dist/package.json', '{ "type": "commonjs" }\n');

execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '--project', 'src/api'], {
  stdio: 'inherit',
});
writeFileSync('dist/types/package.json', '{ "type": "module" }\n');
