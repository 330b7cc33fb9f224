import type { Leftover, Session } from '../../api/index.js';
import type { Derivation, DerivedUndo } from './postgres/derive/index.js';
import type { Statement } from './script/split.js';
import type { ScriptText } from './script/text.js';

/** How far a script has got that does not run as one transaction. */
export interface Progress {
  /** The statements up to this number are committed. */
  done: number;
  /** Those from there up to this number may have taken effect. */
  reached: number;
  /** SQL that removes whatever the statement in doubt has left, where that is known. */
  cleanUp?: string;
}

/** One execution of a script, forwards or as an undo. */
export interface Run {
  text: ScriptText;
  /** By default, one transaction if the script and the database allow it. */
  transaction?: boolean;
  /** Whether to work out an undo. A script that runs in steps may need one even if it has its own. */
  derive?: 'always' | 'in-steps';
  /** The statement as it should run, or undefined to pass over it. */
  adapt?: (statement: Statement) => Statement | undefined;
  /** Whether the statement may find that what it removes is not there. */
  forgivesMissing?(statement: Statement): boolean;
  /** Writes to the ledger. It is called inside the transaction that it describes, and may refuse that. */
  record(progress: Progress | 'finished', derivation?: Derivation): Promise<void>;
}

export type Value = string | number | null;

/** A logged-in connection. Outside `run`, each query commits by itself. */
export interface Connection {
  readonly isOpen: boolean;
  readonly ledgerTable: string;
  /** Each `?` takes a value. Rows are lists of columns. */
  query(sql: string, values?: Value[]): Promise<unknown[][]>;
  /** Throws if the ledger could not be written, or created. */
  hasLedger(): Promise<boolean>;
  createLedger(): Promise<void>;
  /** Takes the database's one deploy lock, which the server frees when the connection ends. */
  tryLock(attempt: string): Promise<boolean>;
  /** Ends the server's side of the connection that took the lock for this attempt. */
  evict(attempt: string): Promise<void>;
  run(run: Run): Promise<void>;
  /** Calls `forget` inside the transaction, unless nothing could be undone. */
  undoDerived?(undo: DerivedUndo, options: UndoOptions, forget: () => Promise<void>): Promise<Leftover[]>;
  /** Frees the lock and leaves nothing of a script's settings. It may close the connection to do so. */
  release(): Promise<void>;
  /** Never fails. The server rolls back what is open. */
  close(): Promise<void>;
  /** Stops the statement under way, and makes every pending call fail at once. */
  abort(): void;
}

export interface UndoOptions {
  purge: boolean;
  cleanUp?: string;
}

export interface Login {
  dbUrl: string;
  user: string;
  password: string;
}

/** Throws a DeployError that names the database and the cause. */
export type Connect = (login: Login, session: Session, signal: AbortSignal) => Promise<Connection>;
