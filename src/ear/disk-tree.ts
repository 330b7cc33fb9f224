import { createReadStream, readdirSync, realpathSync, statSync } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { isAbsolute, join, relative, sep } from 'node:path';
import { InputError, codeOf, messageOf } from '../support/errors.js';
import { type FileNode, type FolderNode, type TreeNode, outsideExtInf } from './rule-files.js';

export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}

export function unreadable(path: string, error: unknown): InputError {
  const cause = codeOf(error) === 'ENOENT' ? 'does not exist' : `cannot be read (${messageOf(error)})`;
  return new InputError('unreadable-input', `${path} ${cause}.`, {
    suggestion: 'Check the path, and that the file has been built or checked out.',
  });
}

/** Refuses a folder, and a pipe or device, which could be read without end. */
export async function sizeOfFile(path: string): Promise<number> {
  const stats = await stat(path).catch((error: unknown) => Promise.reject(unreadable(path, error)));
  if (!stats.isFile()) throw unreadable(path, 'it is not a regular file');
  return stats.size;
}

export function diskFile(path: string, size: number): FileNode {
  return {
    size,
    stream: () => createReadStream(path),
    bytes: () => readFile(path).catch((error: unknown) => Promise.reject(unreadable(path, error))),
  };
}

/** A folder on disk, read as far as it is used. A link may not lead out of it: a pull request can hold links. */
export function diskFolder(path: string): FolderNode {
  const root = reading(path, () => realpathSync(path));
  return folderAt(root, root, []);
}

function folderAt(path: string, root: string, ancestors: string[]): FolderNode {
  let spellings: Map<string, string> | undefined;
  const listing = (): Map<string, string> =>
    (spellings ??= new Map(
      reading(path, () => readdirSync(path)).map((name) => [name.normalize('NFC'), name]),
    ));
  const children = new Map<string, TreeNode | undefined>();
  return {
    names: () => listing().keys(),
    child(name) {
      const spelt = listing().get(name);
      if (spelt !== undefined && !children.has(name)) {
        children.set(name, nodeAt(join(path, spelt), root, [...ancestors, path]));
      }
      return children.get(name);
    },
  };
}

function nodeAt(path: string, root: string, ancestors: string[]): TreeNode | undefined {
  const real = reading(path, () => realpathSync(path));
  if (!isInside(root, real)) throw outsideExtInf(relative(root, path).replaceAll(sep, '/'));
  if (ancestors.includes(real)) throw unreadable(path, 'it links to a folder that holds it');
  const stats = reading(path, () => statSync(real));
  if (stats.isDirectory()) return folderAt(real, root, ancestors);
  return stats.isFile() ? diskFile(real, stats.size) : undefined;
}

function reading<T>(path: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw unreadable(path, error);
  }
}
