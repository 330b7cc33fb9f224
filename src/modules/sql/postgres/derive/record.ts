/**
 * What the ledger stores. Relations are named as SQL, quoted and qualified, so that a record still
 * works after a dump and restore. Columns have their bare names.
 */
export interface DerivedUndo {
  format: 1;
  /** One for each transaction of the script, oldest first. */
  parts: UndoPart[];
}

export interface UndoPart {
  tables?: NewTable[];
  columns?: NewColumn[];
  rows?: SeededRows[];
  sequences?: MovedSequence[];
  /** In the order most likely to work. One that fails is tried again after the others. */
  steps?: Step[];
}

export interface NewTable {
  name: string;
  /** Only tells a table that was renamed from one that was dropped. */
  oid: string;
  /** The fingerprint of the rows that the script left. Absent if it left none, or none readable. */
  content?: string;
  /** The new extension that the table is part of. */
  extension?: string;
}

export interface NewColumn {
  table: string;
  name: string;
  /** With `number`, only tells a column that was renamed from one that was dropped. */
  tableOid: string;
  number: number;
  /** The value that the script gave to every row, as text. */
  filler: string | null;
  /** Where it gave each row a value of its own: the key columns, and the fingerprint of keys and values. */
  key?: string[];
  content?: string;
}

/** Rows inserted into a table that was there before. */
export interface SeededRows {
  table: string;
  key: string[];
  columns: string[];
  /** Array literals with an element for each row: one for each key column, and one of hashes of `columns`. */
  keyValues: string[];
  hashes: string;
}

export interface SequenceState {
  value: string;
  called: boolean;
}

export interface MovedSequence {
  name: string;
  /** Absent unless the whole move is the script's own. */
  before?: SequenceState;
  after?: SequenceState;
}

export interface Statement {
  sql: string;
  /** Must run before seeded rows can go. */
  first?: true;
  /** What it drops, where a column that is set aside may be in the way. */
  dropsType?: string;
  dropsCollation?: string;
  dropsExtension?: string;
  /** With the state that the script left it in. */
  dropsSequence?: { name: string; state?: SequenceState };
}

/** A view that gained columns, which CREATE OR REPLACE cannot take away again, and its old definition. */
export interface WidenedView {
  view: string;
  sql: string;
}

export type Step = Statement | WidenedView;

/** The reasons are phrases that follow "the script". */
export type Derivation = { undo: DerivedUndo } | { irreversible: string[] };

export interface Watch {
  finish(): Promise<Derivation>;
}

export function derivationOf(...parts: UndoPart[]): Derivation {
  const filled = parts
    .map((part) => Object.entries(part).filter(([, list]: [string, unknown[]]) => list.length > 0))
    .filter((entries) => entries.length > 0);
  return { undo: { format: 1, parts: filled.map((entries) => Object.fromEntries(entries)) } };
}

/** The derivation of a script that ran in several transactions, from theirs in order. */
export function combineDerivations(derivations: readonly Derivation[]): Derivation {
  const reasons = derivations.flatMap((each) => ('irreversible' in each ? each.irreversible : []));
  if (reasons.length > 0) return { irreversible: [...new Set(reasons)] };
  return {
    undo: { format: 1, parts: derivations.flatMap((each) => ('undo' in each ? each.undo.parts : [])) },
  };
}
