export type LockAttempt = { unlock(): Promise<void> } | { heldBy: string };

/** Named byte strings and locks. Names are paths with forward slashes. Reading creates nothing. */
export interface Backend {
  /** For messages. Holds no secret. */
  readonly place: string;
  read(name: string): Promise<Buffer | undefined>;
  /** All or nothing, and durable once it resolves. */
  write(name: string, content: Buffer): Promise<void>;
  readLarge(name: string): AsyncIterable<Buffer>;
  /** Like `write`, for a name that does not exist yet. */
  writeLarge(name: string, content: AsyncIterable<Buffer>): Promise<void>;
  /** Where the content is a file on this machine already. */
  localPath?(name: string): string;
  exists(name: string): Promise<boolean>;
  /** Every name below a folder, sorted. */
  list(folder: string): Promise<string[]>;
  /** Needs no free space. */
  remove(name: string): Promise<void>;
  /** The lock ends with this process at the latest. */
  tryLock(name: string, holder: string): Promise<LockAttempt>;
  close(): Promise<void>;
}
