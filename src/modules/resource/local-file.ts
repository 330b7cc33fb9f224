import { constants, createReadStream } from 'node:fs';
import { access, lstat, open, realpath, rename, rm, rmdir, writeFile } from 'node:fs/promises';
import { createHash } from 'node:crypto';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import type { Readable } from 'node:stream';
import type { Upload } from '../../api/index.js';
import { codeOf, DeployError, InputError, messageOf } from '../../support/errors.js';
import { makeFolder } from '../../support/folders.js';
import { unlessMissing } from '../../support/missing.js';
import type { Destination } from './destination.js';

/** The real path of a destination. Throws unless it lies under one of the roots once every link is followed. */
export async function allowedPath(destination: string, roots: readonly string[]): Promise<string> {
  const [first] = roots;
  if (first === undefined) {
    throw new InputError(
      'resource-not-allowed',
      `"${destination}" is a path on this machine, and no folder is open to resource modules.`,
      {
        suggestion: 'Name the folders that they may write to in resource-roots.',
      },
    );
  }
  const wanted = resolve(first, destination.replaceAll('\\', '/'));
  const path = await explained(wanted, () => followLinks(wanted));
  for (const root of roots) {
    const steps = relative(await explained(root, () => followLinks(root)), path);
    if (steps !== '' && steps.split(sep)[0] !== '..' && !isAbsolute(steps)) return path;
  }
  const how = path === wanted ? 'lies' : `leads by a symbolic link to "${path}",`;
  throw new InputError(
    'resource-not-allowed',
    `"${wanted}" ${how} outside resource-roots (${roots.join(', ')}).`,
    {
      suggestion: 'Choose a destination under one of those folders, or add its folder to resource-roots.',
    },
  );
}

/** Like `realpath`, for a path whose end may not exist yet. */
async function followLinks(path: string): Promise<string> {
  const real = await unlessMissing(realpath(path));
  if (real !== undefined) return real;
  if (await unlessMissing(lstat(path))) throw new Error(`"${path}" is a symbolic link to nothing`);
  return dirname(path) === path ? path : join(await followLinks(dirname(path)), basename(path));
}

/** A file that is replaced in one step, so that a reader sees the old content or the new. */
export class LocalFile implements Destination {
  /** The same in every process, so that an undo finds what a killed run left. */
  readonly #draft: string;

  /** `name` is a real path, from `allowedPath`. */
  constructor(
    readonly name: string,
    private readonly signal: () => AbortSignal,
  ) {
    this.#draft = join(
      dirname(name),
      `.ear-deploy-${createHash('sha256').update(basename(name)).digest('hex').slice(0, 16)}.tmp`,
    );
  }

  open(): Promise<Readable | undefined> {
    return this.#guarded(async () => {
      const stats = await unlessMissing(lstat(this.name));
      if (!stats) return undefined;
      if (!stats.isFile())
        throw new Error(
          stats.isDirectory()
            ? 'it is a folder; to put the file in it, end the destination with /'
            : 'it is not a regular file',
        );
      await access(this.name, constants.R_OK);
      return createReadStream(this.name);
    });
  }

  assertWritable(): Promise<void> {
    return this.#guarded(async () => {
      const [outermost] = await this.#missingFolders();
      await access(dirname(outermost ?? this.name), constants.W_OK);
    });
  }

  async write(content: Upload, beforeCreating: (folders: string[]) => Promise<void>): Promise<void> {
    const folders = await this.#guarded(() => this.#missingFolders());
    if (folders.length > 0) await beforeCreating(folders);
    await this.#guarded(async () => {
      await makeFolder(dirname(this.name));
      await rm(this.#draft, { force: true });
      try {
        await this.#writeDraft(content);
        await rename(this.#draft, this.name);
      } finally {
        await rm(this.#draft, { force: true });
      }
      await syncFolder(dirname(this.name));
    });
  }

  remove(): Promise<void> {
    return this.#guarded(() => rm(this.name, { force: true }));
  }

  clearUp(folders: readonly string[]): Promise<void> {
    return this.#guarded(async () => {
      await rm(this.#draft, { force: true });
      for (const folder of folders.toReversed()) {
        await rmdir(folder).catch((error: unknown) => {
          if (!['ENOENT', 'ENOTEMPTY', 'EEXIST'].includes(codeOf(error) ?? '')) throw error;
        });
      }
    });
  }

  async #writeDraft(content: Upload): Promise<void> {
    const old = await unlessMissing(lstat(this.name));
    const draft = await open(this.#draft, 'wx', old ? 0o600 : 0o666);
    try {
      if (old) {
        // Only root may give a file away. Others can still keep a group that they belong to.
        await draft.chown(old.uid, old.gid).catch(() => draft.chown(-1, old.gid).catch(() => undefined));
        await draft.chmod(old.mode & 0o777);
      }
      await writeFile(draft, content.open(), { signal: this.signal() });
      await draft.sync();
    } finally {
      await draft.close();
    }
  }

  async #missingFolders(): Promise<string[]> {
    const folders: string[] = [];
    for (
      let folder = dirname(this.name);
      folder !== dirname(folder) && !(await unlessMissing(lstat(folder)));
      folder = dirname(folder)
    )
      folders.unshift(folder);
    return folders;
  }

  #guarded<T>(work: () => Promise<T>): Promise<T> {
    return explained(this.name, async () => {
      if ((await followLinks(this.name)) !== this.name)
        throw new Error('a symbolic link has appeared in its path');
      return work();
    });
  }
}

async function syncFolder(path: string): Promise<void> {
  // Windows and some network file systems cannot do this; the file is in place all the same.
  const folder = await open(path).catch(() => undefined);
  await folder?.sync().catch(() => undefined);
  await folder?.close();
}

async function explained<T>(path: string, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (cause) {
    if (codeOf(cause) === 'ABORT_ERR') throw (cause as Error).cause;
    if (cause instanceof DeployError) throw cause;
    throw new DeployError('resource-unwritable', `"${path}" cannot be used: ${messageOf(cause)}.`, {
      cause,
      suggestion:
        'Check the path, the free space, and that the user who runs ear-deploy may read and write there.',
    });
  }
}
