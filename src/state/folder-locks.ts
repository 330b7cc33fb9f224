import { randomUUID } from 'node:crypto';
import { link, readFile, readdir, readlink, rm, stat, truncate, utimes, writeFile } from 'node:fs/promises';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { codeOf } from '../support/errors.js';
import { makeFolder } from '../support/folders.js';
import { unlessMissing } from '../support/missing.js';
import type { LockAttempt } from './backend.js';

const HEARTBEAT_MS = 5_000;
const SILENCE_MS = 30_000;

interface Owner {
  /** Equal for processes that see the same process ids. */
  machine: string;
  pid: number;
  /** Tells the owner from a later process with its id. Known on Linux only. */
  started?: string;
}

interface Claim extends Owner {
  holder: string;
}

async function startOf(pid: number): Promise<string | undefined> {
  const status = await readFile(`/proc/${pid}/stat`, 'utf8').catch(() => undefined);
  const fields = status?.slice(status.lastIndexOf(')') + 2).split(' ');
  return fields?.[0] === 'Z' ? 'ended' : fields?.[19];
}

async function thisProcess(): Promise<Owner> {
  const [boot, namespace, started] = await Promise.all([
    readFile('/proc/sys/kernel/random/boot_id', 'utf8').catch(() => ''),
    readlink('/proc/self/ns/pid').catch(() => ''),
    startOf(process.pid),
  ]);
  return { machine: [hostname(), boot.trim(), namespace].join(' '), pid: process.pid, started };
}

function processExists(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === 'EPERM';
  }
}

async function liveClaim(path: string, self: Owner): Promise<Claim | undefined> {
  const [text = '', stats] = await Promise.all([
    unlessMissing(readFile(path, 'utf8')),
    unlessMissing(stat(path)),
  ]);
  // An unlocked claim is empty, and one cut short by a power failure has no living owner.
  if (!stats || !text.endsWith('}')) return undefined;
  const claim = JSON.parse(text) as Claim;
  if (claim.machine === self.machine) {
    if (!processExists(claim.pid)) return undefined;
    const started = await startOf(claim.pid);
    if (started !== undefined) return started === claim.started ? claim : undefined;
  }
  return Date.now() - stats.mtimeMs < SILENCE_MS ? claim : undefined;
}

async function claimNumbers(folder: string): Promise<number[]> {
  return (await readdir(folder)).filter((name) => /^\d+$/.test(name)).map(Number);
}

/**
 * A lock is a folder of numbered claims, and the highest counts. Taking over from a dead owner
 * means creating the next number, which only one process can do; deleting a stale file would race.
 */
export class FolderLocks {
  readonly #held = new Set<string>();
  #self?: Promise<Owner>;
  #heartbeat?: NodeJS.Timeout;

  async tryLock(folder: string, holder: string): Promise<LockAttempt> {
    const self = await (this.#self ??= thisProcess());
    await makeFolder(folder, 0o700);
    for (;;) {
      const last = Math.max(0, ...(await claimNumbers(folder)));
      const rival = await liveClaim(join(folder, String(last)), self);
      if (rival) return { heldBy: rival.holder };
      if (await this.#claim(folder, last + 1, { ...self, holder })) {
        return { unlock: () => this.#unlock(join(folder, String(last + 1))) };
      }
    }
  }

  async unlockAll(): Promise<void> {
    clearInterval(this.#heartbeat);
    await Promise.all([...this.#held].map((path) => this.#unlock(path)));
  }

  async #claim(folder: string, number: number, claim: Claim): Promise<boolean> {
    const path = join(folder, String(number));
    const draft = join(folder, randomUUID());
    try {
      await writeFile(draft, JSON.stringify(claim), { mode: 0o600 });
      await link(draft, path);
    } catch (error) {
      if (codeOf(error) === 'EEXIST') return false;
      throw error;
    } finally {
      await rm(draft, { force: true });
    }
    // The number may have been free only because a later owner had cleared it away.
    const numbers = await claimNumbers(folder);
    const highest = Math.max(...numbers);
    await Promise.all(
      numbers.filter((n) => n < highest).map((n) => rm(join(folder, String(n)), { force: true })),
    );
    if (highest !== number) return false;
    this.#held.add(path);
    this.#heartbeat ??= setInterval(() => this.#beat(), HEARTBEAT_MS).unref();
    return true;
  }

  #beat(): void {
    const now = new Date();
    for (const path of this.#held) utimes(path, now, now).catch(() => undefined);
  }

  async #unlock(path: string): Promise<void> {
    if (this.#held.delete(path)) await unlessMissing(truncate(path));
  }
}
