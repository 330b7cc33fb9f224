import type { Database } from '../database.js';
import type { UndoPart } from '../record.js';
import type { Baseline } from './baseline.js';
import type { CatalogChanges } from './catalog-changes.js';
import type { OwnRows, WrittenRelation } from './transaction.js';

/** What is known once the script has run, and what has been concluded from it so far. */
export interface Findings {
  readonly db: Database;
  readonly text: string | undefined;
  readonly baseline: Baseline;
  readonly changes: CatalogChanges;
  readonly own: OwnRows;
  /** The relations, other than catalogs, that the script may have written to. */
  readonly relations: readonly WrittenRelation[];
  readonly undo: Required<UndoPart>;
  /** Why there is no undo. */
  readonly reasons: Set<string>;
}
