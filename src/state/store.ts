import { hash } from 'node:crypto';
import type { Log } from '../api/index.js';
import { cached } from '../support/cache.js';
import type { Cipher } from '../support/cipher.js';
import { Mutex } from '../support/concurrency.js';
import { DeployError, InputError, messageOf } from '../support/errors.js';
import { poll } from '../support/wait.js';
import type { Backend } from './backend.js';

const FORMAT = 1;

/** Every stored document is JSON of this form. */
interface Envelope {
  format: number;
  data?: unknown;
  sealed?: string;
}

export interface LockRequest {
  /** What the lock guards, for messages. */
  subject: string;
  holder: string;
  timeoutSeconds: number;
  signal: AbortSignal;
  log: Log;
}

export function sha256Of(text: string): string {
  return hash('sha256', text);
}

/** A user's name for something as one safe path segment, on file systems that ignore case too. */
export function segment(name: string | undefined): string {
  if (name === undefined) return '@';
  if (/^[a-z0-9][a-z0-9_-]{0,39}$/.test(name)) return name;
  return `${name
    .toLowerCase()
    .replace(/[^a-z0-9]+/g, '-')
    .slice(0, 40)}@${sha256Of(name).slice(0, 12)}`;
}

/** Versioned JSON documents and locks on a backend, encrypted where there is a key. */
export class Store {
  readonly #mutexes = new Map<string, Mutex>();

  constructor(
    readonly backend: Backend,
    readonly cipher?: Cipher,
  ) {}

  async read<T>(name: string): Promise<T | undefined> {
    const envelope = await this.#envelope(name);
    if (envelope?.sealed === undefined) return envelope?.data as T | undefined;
    return JSON.parse(this.unseal(Buffer.from(envelope.sealed, 'base64'), name).toString()) as T;
  }

  /** Reads a document that another one refers to. */
  async require<T>(name: string): Promise<T> {
    const data = await this.read<T>(name);
    if (data === undefined) throw this.damaged(name, 'is missing');
    return data;
  }

  write(name: string, data: unknown): Promise<void> {
    if (!this.cipher) return this.writeOpen(name, data);
    return this.#put(name, {
      sealed: this.cipher.seal(Buffer.from(JSON.stringify(data)), name).toString('base64'),
    });
  }

  /** For a document without secrets, which applications with other keys must be able to read. */
  writeOpen(name: string, data: unknown): Promise<void> {
    return this.#put(name, { data });
  }

  list(folder: string): Promise<string[]> {
    return this.guard('read', () => this.backend.list(folder));
  }

  remove(name: string): Promise<void> {
    return this.guard('write', () => this.backend.remove(name));
  }

  /** True for a document that was written without a key, now that there is one. */
  async needsSealing(name: string): Promise<boolean> {
    return this.cipher !== undefined && (await this.#envelope(name))?.data !== undefined;
  }

  async seal(names: readonly string[]): Promise<void> {
    for (const name of names) await this.write(name, await this.require(name));
  }

  unseal(sealed: Buffer, label: string): Buffer {
    const content = this.cipher?.open(sealed, label);
    if (content) return content;
    const cause = this.cipher ? 'secret-key does not open it' : 'secret-key is not set';
    throw new InputError(
      'wrong-secret-key',
      `The state in ${this.backend.place} is encrypted, and ${cause}.`,
      {
        suggestion: 'Set secret-key to the key that the earlier runs had.',
      },
    );
  }

  /** Resolves to the function that unlocks. Closing the backend unlocks too. */
  async lock(
    name: string,
    { subject, holder, timeoutSeconds, signal, log }: LockRequest,
  ): Promise<() => Promise<void>> {
    let heldBy: string | undefined;
    const lock = await poll(
      async () => {
        const attempt = await this.guard('write', () => this.backend.tryLock(name, holder));
        if ('unlock' in attempt) return attempt;
        if (attempt.heldBy !== heldBy)
          log.info(`Waiting for ${subject}, which is locked by ${attempt.heldBy}`);
        heldBy = attempt.heldBy;
        return undefined;
      },
      { signal, timeoutMs: timeoutSeconds * 1000 },
    );
    if (lock) return () => lock.unlock();
    throw new DeployError('locked', `After ${timeoutSeconds} s, ${subject} is still locked by ${heldBy}.`, {
      suggestion: 'Wait for that run to end, or raise lock-timeout.',
    });
  }

  /** Excludes other processes, and other work of this one. */
  whileLocked<T>(name: string, request: LockRequest, work: () => Promise<T>): Promise<T> {
    return cached(this.#mutexes, name, () => new Mutex()).run(async () => {
      const unlock = await this.lock(name, request);
      // A lock that cannot be given back ends with the process; the work's own outcome matters more.
      return work().finally(() => unlock().catch(() => undefined));
    });
  }

  async guard<T>(verb: 'read' | 'write', work: () => Promise<T>): Promise<T> {
    try {
      return await work();
    } catch (error) {
      if (error instanceof DeployError) throw error;
      throw new DeployError(
        'state-unavailable',
        `Cannot ${verb} the state in ${this.backend.place}: ${messageOf(error)}`,
        {
          suggestion: 'Check its free space, permissions and connection, or set state to another place.',
        },
      );
    }
  }

  damaged(name: string, fault: string): DeployError {
    return new DeployError('state-damaged', `${name} in the state at ${this.backend.place} ${fault}.`, {
      suggestion: 'Restore the state from a backup, or set state to an empty place: deploy needs no history.',
    });
  }

  #put(name: string, content: Omit<Envelope, 'format'>): Promise<void> {
    return this.guard('write', () =>
      this.backend.write(name, Buffer.from(JSON.stringify({ format: FORMAT, ...content }))),
    );
  }

  async #envelope(name: string): Promise<Envelope | undefined> {
    const content = await this.guard('read', () => this.backend.read(name));
    if (content === undefined) return undefined;
    let envelope: Envelope | null;
    try {
      envelope = JSON.parse(content.toString()) as Envelope | null;
    } catch {
      envelope = null;
    }
    if (typeof envelope?.format !== 'number') throw this.damaged(name, 'is damaged');
    if (envelope.format <= FORMAT) return envelope;
    throw new DeployError(
      'state-too-new',
      `The state in ${this.backend.place} has format ${envelope.format}; this version reads up to ${FORMAT}.`,
      {
        suggestion: 'Use the version of ear-deploy that wrote it, or a later one.',
      },
    );
  }
}
