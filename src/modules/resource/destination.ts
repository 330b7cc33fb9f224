import type { Readable } from 'node:stream';
import type { Upload } from '../../api/index.js';

/** A place that holds one file: on this machine, or on a web server. */
export interface Destination {
  /** For messages and keys. Holds no secret. */
  readonly name: string;
  /** Undefined if there is no file. */
  open(): Promise<Readable | undefined>;
  /** Throws if a write would be refused, as far as that can be told without one. */
  assertWritable(): Promise<void>;
  /** `beforeCreating` gets the missing folders, outermost first, and resolves once they are journalled. */
  write(content: Upload, beforeCreating: (folders: string[]) => Promise<void>): Promise<void>;
  remove(): Promise<void>;
  /** Removes what an interrupted write left, and those of these folders that are empty. */
  clearUp(folders: readonly string[]): Promise<void>;
}
