import { createReadStream } from 'node:fs';
import {
  open,
  readFile,
  readdir,
  rename,
  rm,
  rmdir,
  stat,
  writeFile,
  type FileHandle,
} from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { codeOf } from '../support/errors.js';
import { makeFolder } from '../support/folders.js';
import { unlessMissing } from '../support/missing.js';
import type { Backend, LockAttempt } from './backend.js';
import { FolderLocks } from './folder-locks.js';

const PARTIAL = '.partial';
const MOST_TRIES = 5;

async function syncFolder(path: string): Promise<void> {
  if (process.platform === 'win32') return;
  const folder = await open(path, 'r');
  await folder.sync().finally(() => folder.close());
}

async function create(path: string, tries = 0): Promise<{ file: FileHandle; firstMade?: string }> {
  try {
    const firstMade = tries > 0 ? await makeFolder(dirname(path), 0o700) : undefined;
    return { file: await open(path, 'w', 0o600), firstMade };
  } catch (error) {
    // The folder is missing at first, or another run has cleared it away while it was empty.
    if (codeOf(error) === 'ENOENT' && tries < MOST_TRIES) return create(path, tries + 1);
    throw error;
  }
}

export class FolderBackend implements Backend {
  readonly #locks = new FolderLocks();

  constructor(readonly place: string) {}

  localPath(name: string): string {
    return join(this.place, name);
  }

  read(name: string): Promise<Buffer | undefined> {
    return unlessMissing(readFile(this.localPath(name)));
  }

  readLarge(name: string): AsyncIterable<Buffer> {
    return createReadStream(this.localPath(name));
  }

  async write(name: string, content: Buffer | AsyncIterable<Buffer>): Promise<void> {
    const path = this.localPath(name);
    const { file, firstMade } = await create(path + PARTIAL);
    try {
      await writeFile(file, content)
        .then(() => file.sync())
        .finally(() => file.close());
      await rename(path + PARTIAL, path);
    } catch (error) {
      await rm(path + PARTIAL, { force: true });
      throw error;
    }
    // A new name survives a power cut only once the folder that lists it is on disk too.
    const top = dirname(firstMade ?? path);
    const folders = [dirname(path)];
    while (folders[0]!.length > top.length) folders.unshift(dirname(folders[0]!));
    await Promise.all(folders.map(syncFolder));
  }

  writeLarge(name: string, content: AsyncIterable<Buffer>): Promise<void> {
    return this.write(name, content);
  }

  async exists(name: string): Promise<boolean> {
    return (await unlessMissing(stat(this.localPath(name)))) !== undefined;
  }

  async list(folder: string): Promise<string[]> {
    const entries = (await unlessMissing(readdir(this.localPath(folder), { withFileTypes: true }))) ?? [];
    const names: string[] = [];
    for (const entry of entries) {
      const name = `${folder}/${entry.name}`;
      if (entry.isDirectory()) names.push(...(await this.list(name)));
      else if (!name.endsWith(PARTIAL) && !entry.name.startsWith('.')) names.push(name);
    }
    return names.sort();
  }

  async remove(name: string): Promise<void> {
    const path = this.localPath(name);
    await rm(path + PARTIAL, { force: true });
    await rm(path, { force: true });
    try {
      for (let folder = dirname(name); folder !== '.'; folder = dirname(folder))
        await rmdir(this.localPath(folder));
    } catch {
      // The first folder that is still in use ends the climb.
    }
  }

  tryLock(name: string, holder: string): Promise<LockAttempt> {
    return this.#locks.tryLock(this.localPath(`locks/${name}`), holder);
  }

  close(): Promise<void> {
    return this.#locks.unlockAll();
  }
}
