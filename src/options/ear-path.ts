import { existsSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import { InputError } from '../support/errors.js';

const MOST_LISTED = 5;

/** The one file that a path or glob names, relative to `folder`. A plain path need not exist. */
export async function matchOne(pattern: string, folder = '.'): Promise<string> {
  const literal = folder === '.' ? pattern : resolve(folder, pattern);
  if (existsSync(literal) || !/[*?[{]/.test(pattern)) return literal;
  const { glob } = await import('tinyglobby');
  const portable = process.platform === 'win32' ? pattern.replaceAll('\\', '/') : pattern;
  const matches = (await glob(portable, { cwd: folder, absolute: true, expandDirectories: false })).sort();
  if (matches.length === 1) return matches[0] as string;
  if (matches.length === 0) {
    throw new InputError('no-ear', `No file matches "${pattern}" in ${resolve(folder)}.`, {
      suggestion: 'Check ear, and that the build has run.',
    });
  }
  const listed = matches.slice(0, MOST_LISTED).map((match) => relative(folder, match));
  throw new InputError(
    'several-ears',
    `${matches.length} files match "${pattern}", such as ${listed.join(', ')}.`,
    {
      suggestion: 'Narrow ear to one of them.',
    },
  );
}
