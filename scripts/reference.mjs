// Writes action.yml, the configuration's JSON Schema and the options page from the one table of options.
import { readFileSync, writeFileSync } from 'node:fs';
import ts from 'typescript';
import { referenceFiles } from './lib/reference.mjs';

async function importTypeScript(path) {
  const { outputText } = ts.transpileModule(readFileSync(path, 'utf8'), {
    compilerOptions: { module: 'esnext', target: 'es2022' },
  });
  return import(`data:text/javascript,${encodeURIComponent(outputText)}`);
}

for (const [path, content] of Object.entries(
  referenceFiles(await importTypeScript('src/options/table.ts')),
)) {
  writeFileSync(path, content);
}
