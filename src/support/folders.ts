import { mkdir, stat } from 'node:fs/promises';
import { dirname } from 'node:path';
import { codeOf } from './errors.js';

/**
 * Makes a folder with its parents, and resolves to the outermost one that was missing. Node's own
 * recursive mkdir never ends where a parent exists and yet refuses with ENOENT, as /proc does.
 */
export async function makeFolder(path: string, mode?: number): Promise<string | undefined> {
  try {
    return await makeOne(path, mode);
  } catch (error) {
    if (codeOf(error) !== 'ENOENT' || dirname(path) === path) throw error;
    const outermost = await makeFolder(dirname(path), mode);
    const own = await makeOne(path, mode);
    return outermost ?? own;
  }
}

async function makeOne(path: string, mode: number | undefined): Promise<string | undefined> {
  try {
    await mkdir(path, mode);
    return path;
  } catch (error) {
    if (codeOf(error) !== 'ENOENT' && (await stat(path).catch(() => undefined))?.isDirectory())
      return undefined;
    throw error;
  }
}
