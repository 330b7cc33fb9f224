import { createHash, randomUUID } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { mkdtemp, rm, stat, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Archive } from '../api/index.js';
import { cached } from '../support/cache.js';
import { inChunks } from '../support/chunks.js';
import { SEAL_OVERHEAD, type Cipher } from '../support/cipher.js';
import type { LockRequest, Store } from './store.js';

const CHUNK_BYTES = 256 * 1024;
const SEALED = '.sealed';

async function archiveAt(path: string): Promise<Archive> {
  const [sha256, sha1] = [createHash('sha256'), createHash('sha1')];
  for await (const chunk of createReadStream(path) as AsyncIterable<Buffer>) {
    sha256.update(chunk);
    sha1.update(chunk);
  }
  const digests = { sha256: sha256.digest('hex'), sha1: sha1.digest('hex') };
  return { path, size: (await stat(path)).size, digests: () => Promise.resolve(digests) };
}

async function* sealChunks(content: AsyncIterable<Buffer>, cipher: Cipher): AsyncIterable<Buffer> {
  for await (const chunk of inChunks(content, CHUNK_BYTES)) yield cipher.seal(chunk);
}

/** The EARs and old files of one environment, stored once however many targets hold them. */
export class ArchiveShelf {
  readonly #found = new Map<string, Promise<Archive>>();
  #holds?: Promise<Map<string, Set<string>>>;
  #scratch?: Promise<string>;

  constructor(
    private readonly store: Store,
    private readonly folder: string,
    private readonly lockRequest: () => LockRequest,
  ) {}

  async find(sha256: string): Promise<Archive | undefined> {
    const name = /^[0-9a-f]{64}$/.test(sha256) ? await this.#storedName(sha256) : undefined;
    if (name === undefined) return undefined;
    return cached(this.#found, name, () => this.store.guard('read', () => this.#fetch(name, sha256)));
  }

  /** Writes content to a private file that lasts until `close`. */
  async spool(content: AsyncIterable<Buffer>): Promise<Archive> {
    const folder = await (this.#scratch ??= mkdtemp(join(tmpdir(), 'ear-deploy-')));
    const path = join(folder, randomUUID());
    await writeFile(path, content, { mode: 0o600 });
    return archiveAt(path);
  }

  /** Stores the archive unless it is there, and keeps it until the target lets go of it. */
  async hold(target: string, archive: Archive): Promise<string> {
    const { sha256 } = await archive.digests();
    const held = await this.#heldBy(target);
    if (held.has(sha256) && (await this.#storedName(sha256))) return sha256;
    await this.#locked(async () => {
      if (!held.has(sha256)) await this.store.writeOpen(`${this.folder}/holds/${sha256}/${target}`, true);
      held.add(sha256);
      if (await this.#storedName(sha256)) return;
      await this.#put(sha256, createReadStream(archive.path, { highWaterMark: CHUNK_BYTES }));
    });
    return sha256;
  }

  /** Lets go of the target's other archives, and deletes those that no target holds. */
  async holdOnly(target: string, wanted: ReadonlySet<string>): Promise<void> {
    const held = await this.#heldBy(target);
    for (const sha256 of [...held].filter((candidate) => !wanted.has(candidate))) {
      const holds = `${this.folder}/holds/${sha256}`;
      await this.#locked(async () => {
        if ((await this.store.list(holds)).length <= 1) {
          await this.store.remove(this.#name(sha256));
          await this.store.remove(this.#name(sha256) + SEALED);
        }
        await this.store.remove(`${holds}/${target}`);
      });
      held.delete(sha256);
    }
  }

  /** Encrypts the archives that were stored before there was a key. */
  sealAll(): Promise<void> {
    return this.#locked(async () => {
      for (const name of await this.store.list(`${this.folder}/content`)) {
        if (name.endsWith(SEALED)) continue;
        await this.#put(name.slice(name.lastIndexOf('/') + 1), this.store.backend.readLarge(name));
        await this.store.remove(name);
      }
    });
  }

  async close(): Promise<void> {
    if (this.#scratch) await rm(await this.#scratch, { recursive: true, force: true });
  }

  #name(sha256: string): string {
    return `${this.folder}/content/${sha256}`;
  }

  #locked(work: () => Promise<void>): Promise<void> {
    return this.store.whileLocked(this.folder, this.lockRequest(), work);
  }

  #put(sha256: string, content: AsyncIterable<Buffer>): Promise<void> {
    const { backend, cipher } = this.store;
    return this.store.guard('write', () =>
      cipher
        ? backend.writeLarge(this.#name(sha256) + SEALED, sealChunks(content, cipher))
        : backend.writeLarge(this.#name(sha256), content),
    );
  }

  async #storedName(sha256: string): Promise<string | undefined> {
    for (const name of [this.#name(sha256) + SEALED, this.#name(sha256)]) {
      if (await this.store.guard('read', () => this.store.backend.exists(name))) return name;
    }
    return undefined;
  }

  async #fetch(name: string, sha256: string): Promise<Archive> {
    const path = name.endsWith(SEALED) ? undefined : this.store.backend.localPath?.(name);
    const archive = await (path === undefined ? this.spool(this.#unsealed(name)) : archiveAt(path));
    // This also catches chunks that are missing or out of order.
    if ((await archive.digests()).sha256 !== sha256) throw this.store.damaged(name, 'is damaged');
    return archive;
  }

  async *#unsealed(name: string): AsyncIterable<Buffer> {
    for await (const chunk of inChunks(this.store.backend.readLarge(name), CHUNK_BYTES + SEAL_OVERHEAD)) {
      yield this.store.unseal(chunk, '');
    }
  }

  async #heldBy(target: string): Promise<Set<string>> {
    // One listing serves the whole run: only the holder of a target's lock changes its holds.
    this.#holds ??= this.store.list(`${this.folder}/holds`).then((names) => {
      const holds = new Map<string, Set<string>>();
      for (const [sha256 = '', holder = ''] of names.map((name) => name.split('/').slice(-2))) {
        cached(holds, holder, () => new Set()).add(sha256);
      }
      return holds;
    });
    return cached(await this.#holds, target, () => new Set());
  }
}
