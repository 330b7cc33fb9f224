import { Readable } from 'node:stream';
import { isFolder } from './entry-checks.js';
import type { FileNode, FolderNode } from './rule-files.js';
import type { ZipEntry } from './zip/directory.js';
import { bytesOf, contentOf } from './zip/entry.js';
import type { ByteSource } from './zip/source.js';

export function entryNode(source: ByteSource, entry: ZipEntry): FileNode {
  return {
    size: entry.size,
    bytes: () => bytesOf(source, entry),
    stream: () => Readable.from(contentOf(source, entry), { objectMode: false }),
  };
}

/** A folder of an archive, whether or not it has an entry of its own. Its content is sorted out on first use. */
export function archiveFolder(source: ByteSource, below: Iterable<[string, ZipEntry]>): FolderNode {
  let children: Map<string, FileNode | FolderNode> | undefined;
  return {
    names: () => (children ??= childrenOf(source, below)).keys(),
    child: (name) => (children ??= childrenOf(source, below)).get(name),
  };
}

function childrenOf(
  source: ByteSource,
  below: Iterable<[string, ZipEntry]>,
): Map<string, FileNode | FolderNode> {
  const children = new Map<string, FileNode | FolderNode>();
  const folders = new Map<string, [string, ZipEntry][]>();
  for (const [path, entry] of below) {
    const slash = path.indexOf('/');
    const name = slash < 0 ? path : path.slice(0, slash);
    if (slash < 0 && !isFolder(entry)) {
      children.set(name, entryNode(source, entry));
      continue;
    }
    const content = folders.get(name) ?? [];
    folders.set(name, content);
    if (slash >= 0) content.push([path.slice(slash + 1), entry]);
  }
  for (const [name, content] of folders) children.set(name, archiveFolder(source, content));
  return children;
}
