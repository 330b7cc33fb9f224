import { ArchiveShelf } from './archive-shelf.js';
import { segment, sha256Of, type LockRequest, type Store } from './store.js';

interface Uses {
  application: string;
  /** Hashed, since the document is not encrypted. */
  keys: string[];
}

const USES = 'uses';
const INNER_LOCK_SECONDS = 3600;

/** What is stored for one application in one environment, apart from each target's own records. */
export class EnvironmentState {
  readonly folder: string;
  readonly sharesFolder: string;
  readonly archives: ArchiveShelf;
  readonly #usesFolder: string;
  #earlyUsers?: Promise<Map<string, string>>;
  #otherUsers?: Promise<Map<string, string>>;

  constructor(
    readonly store: Store,
    readonly application: string,
    environment: string | undefined,
    private readonly locking: Omit<LockRequest, 'subject'>,
  ) {
    const path = `${segment(application)}/${segment(environment)}`;
    this.folder = `applications/${path}`;
    this.sharesFolder = `${this.folder}/shares`;
    this.#usesFolder = `${USES}/${path}`;
    this.archives = new ArchiveShelf(store, `${this.folder}/archives`, () =>
      this.innerLock('the stored EARs'),
    );
  }

  lockRequest(subject: string): LockRequest {
    return { ...this.locking, subject };
  }

  /** For the locks that a rollback takes too, and that a cancelled run must therefore still get. */
  innerLock(subject: string): LockRequest {
    const timeoutSeconds = Math.max(this.locking.timeoutSeconds, INNER_LOCK_SECONDS);
    return { ...this.locking, subject, timeoutSeconds, signal: new AbortController().signal };
  }

  /** Tells other applications which resources the target's live release needs. */
  publishUses(target: string, keys: readonly string[]): Promise<void> {
    const name = `${this.#usesFolder}/${target}`;
    if (keys.length === 0) return this.store.remove(name);
    return this.store.writeOpen(name, {
      application: this.application,
      keys: keys.map(sha256Of),
    } satisfies Uses);
  }

  /** Reads ahead what `otherUserOf` needs, so that a run can still roll back after losing its store. */
  async preloadOtherUsers(): Promise<void> {
    await (this.#earlyUsers ??= this.#readOtherUsers());
  }

  async otherUserOf(key: string): Promise<string | undefined> {
    this.#otherUsers ??= this.#readOtherUsers().catch(
      (error: Error) => this.#earlyUsers ?? Promise.reject(error),
    );
    return (await this.#otherUsers).get(sha256Of(key));
  }

  /** Settles in one write that a fleet's deploy counts, so that a crash cannot commit half of it. */
  decide(deployId: string, except: string[]): Promise<void> {
    return this.store.writeOpen(this.#decision(deployId), { except });
  }

  async isDecided(deployId: string, target: string): Promise<boolean> {
    const decision = await this.store.read<{ except: string[] }>(this.#decision(deployId));
    return decision !== undefined && !decision.except.includes(target);
  }

  forgetDecision(deployId: string): Promise<void> {
    return this.store.remove(this.#decision(deployId));
  }

  #decision(deployId: string): string {
    return `${this.folder}/decided/${deployId}`;
  }

  async #readOtherUsers(): Promise<Map<string, string>> {
    const users = new Map<string, string>();
    for (const name of await this.store.list(USES)) {
      if (name.startsWith(`${this.#usesFolder}/`)) continue;
      const { application = '', keys = [] } = (await this.store.read<Uses>(name)) ?? {};
      for (const key of keys) users.set(key, application);
    }
    return users;
  }
}
