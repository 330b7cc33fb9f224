import { createHash } from 'node:crypto';
import { type FileHandle, open } from 'node:fs/promises';
import { basename } from 'node:path';
import type { Archive, RuleFiles } from '../api/index.js';
import { InputError } from '../support/errors.js';
import { readApplicationXml } from './application-xml.js';
import { archiveFolder } from './archive-tree.js';
import { sizeOfFile, unreadable } from './disk-tree.js';
import { indexEntries } from './entry-checks.js';
import { EXT_INF, TreeFiles } from './rule-files.js';
import { type ZipDirectory, type ZipEntry, readDirectory } from './zip/directory.js';
import { contentOf } from './zip/entry.js';
import { type ByteSource, chunksOf, fileSource } from './zip/source.js';

/** An archive whose entries are known by their canonical paths. */
export interface OpenArchive {
  readonly source: ByteSource;
  readonly entries: ReadonlyMap<string, ZipEntry>;
}

export interface Ear extends Archive, OpenArchive {
  readonly files: RuleFiles;
  readonly directory: ZipDirectory;
  /** The `application-name` of `application.xml`, else the file's name less any version. */
  applicationName(): Promise<string>;
  /** Reads every entry through its CRC check, once. */
  verify(): Promise<void>;
  close(): Promise<void>;
}

/** Reads only the central directory. `fileName` is the EAR's real name, where `path` is that of a copy. */
export async function openEar(path: string, fileName = basename(path)): Promise<Ear> {
  const handle = await openFile(path);
  try {
    const source = fileSource(fileName, handle, (await handle.stat()).size);
    const directory = await readDirectory(source);
    const entries = indexEntries(source, directory.entries);
    let digests: ReturnType<Archive['digests']> | undefined;
    let verified: Promise<void> | undefined;
    return {
      path,
      size: source.size,
      source,
      entries,
      directory,
      files: new TreeFiles(archiveFolder(source, entriesOfExtInf(entries))),
      digests: () => (digests ??= digestsOf(source)),
      verify: () => (verified ??= verifyEntries(source, directory.entries)),
      applicationName: async () => (await declaredName({ source, entries })) ?? nameWithoutVersion(fileName),
      close: () => handle.close(),
    };
  } catch (error) {
    await handle.close();
    throw error;
  }
}

async function openFile(path: string): Promise<FileHandle> {
  await sizeOfFile(path);
  return open(path).catch((error: unknown) => Promise.reject(unreadable(path, error)));
}

function* entriesOfExtInf(entries: ReadonlyMap<string, ZipEntry>): Iterable<[string, ZipEntry]> {
  for (const [path, entry] of entries) {
    if (path.startsWith(`${EXT_INF}/`)) yield [path.slice(EXT_INF.length + 1), entry];
  }
}

async function digestsOf(source: ByteSource): ReturnType<Archive['digests']> {
  const [sha256, sha1] = [createHash('sha256'), createHash('sha1')];
  for await (const chunk of chunksOf(source)) {
    sha256.update(chunk);
    sha1.update(chunk);
  }
  return { sha256: sha256.digest('hex'), sha1: sha1.digest('hex') };
}

async function verifyEntries(source: ByteSource, entries: readonly ZipEntry[]): Promise<void> {
  for (const entry of entries) {
    const content = contentOf(source, entry);
    while (!(await content.next()).done);
  }
}

async function declaredName(archive: OpenArchive): Promise<string | undefined> {
  try {
    return (await readApplicationXml(archive))?.name;
  } catch (error) {
    // The rule's checks report a bad descriptor, along with every other problem.
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** `orders-1.2.0-SNAPSHOT.ear` gives `orders`, and `orders-2fa.ear` gives `orders-2fa`. */
function nameWithoutVersion(fileName: string): string {
  return fileName.replace(/\.(ear|zip)$/i, '').replace(/(?<=.)[-_ ](v?\d+([.\-_+].*)?|SNAPSHOT)$/i, '');
}
