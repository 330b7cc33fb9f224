import { join } from 'node:path';
import { QUICK_JVM } from '../../scripts/lib/daemon.mjs';
import { run } from '../../scripts/lib/run.mjs';
import { PROJECT, tempFolder } from '../support/folders.js';

/** What the JDK reads in each text; null where it throws. */
export async function readByJdk(texts: string[]): Promise<(Record<string, string> | null)[]> {
  const cwd = tempFolder(Object.fromEntries(texts.entries()));
  const program = join(PROJECT, 'test/modules/PrintProperties.java');
  const output = await run('java', [...QUICK_JVM, program, ...[...texts.keys()].map(String)], { cwd });
  return output
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
}
