import { type Database, identifier, literal, literalOrNull } from './database.js';
import type { NewColumn, SequenceState } from './record.js';

/** The fingerprint of no rows. */
export const NO_CONTENT = '0:0';

/** SQL for a 64-bit hash of some columns, or of all, of the row `t`. */
export function hashOf(columns?: readonly string[]): string {
  const values = columns?.map((column) => `t.${identifier(column)}`).join(', ') ?? 't.*';
  return `hashtextextended(ROW(${values})::text, 0)`;
}

/** Does not depend on the order of rows, so it survives VACUUM FULL, and a dump and restore. */
async function fingerprint(db: Database, hash: string, source: string): Promise<string> {
  const { content } = await db.one<{ content: string }>(
    `SELECT count(*) || ':' || coalesce(sum(${hash}), 0) AS content FROM ${source}`,
  );
  return content;
}

/** With `expected`, stops reading as soon as there are more rows than that fingerprint has. */
function limitFor(expected?: string): string {
  return expected === undefined ? '' : `LIMIT ${parseInt(expected) + 1}`;
}

export function tableContent(db: Database, table: string, expected?: string): Promise<string> {
  return fingerprint(db, hashOf(), `(SELECT * FROM ONLY ${table} ${limitFor(expected)}) t`);
}

/** Covers the rows in which the column holds something other than its filler. */
export function columnContent(db: Database, column: NewColumn, expected?: string): Promise<string> {
  const { table, name, filler, key = [] } = column;
  const columns = [...new Set([...key, name])];
  const written = `${textOf(name)} IS DISTINCT FROM ${literalOrNull(filler)}`;
  const rows = `SELECT ${columns.map(identifier).join(', ')} FROM ${table} t WHERE ${written} ${limitFor(expected)}`;
  return fingerprint(db, hashOf(columns), `(${rows}) t`);
}

/** SQL for the value, as text, that older rows show in the column `a` of pg_attribute. */
export const FILLER_OF_ATTRIBUTE = `CASE WHEN a.atthasmissing THEN array_to_string(a.attmissingval, '') END`;

/** SQL for a column of the row `t` as it is printed, which for some types differs from its cast to text. */
export function textOf(column: string): string {
  const value = `t.${identifier(column)}`;
  return `(CASE WHEN num_nulls(${value}) = 0 THEN concat(${value}) COLLATE "C" END)`;
}

export async function sequenceStates(
  db: Database,
  names: readonly string[],
): Promise<Map<string, SequenceState>> {
  if (names.length === 0) return new Map();
  const reads = names.map(
    (name) => `SELECT ${literal(name)} AS name, last_value::text AS value, is_called AS called FROM ${name}`,
  );
  const rows = await db.select<SequenceState & { name: string }>(reads.join(' UNION ALL '));
  return new Map(rows.map(({ name, ...state }) => [name, state]));
}

/** The value before the next one that a sequence gives. */
export function positionOf({ value, called }: SequenceState, increment: bigint): bigint {
  return BigInt(value) - (called ? 0n : increment);
}

export interface SequenceUser {
  tableOid: string;
  table: string;
  column: string;
  numeric: boolean;
}

/** The columns that own a sequence or draw their default from it. */
export function sequenceUsers(db: Database, sequence: string): Promise<SequenceUser[]> {
  return db.select(
    `SELECT attrelid AS "tableOid", attrelid::regclass::text AS table, attname AS column, typcategory = 'N' AS numeric
     FROM pg_attribute JOIN pg_type t ON t.oid = atttypid
     WHERE (attrelid, attnum) IN (
       SELECT refobjid, refobjsubid FROM pg_depend
       WHERE classid = 'pg_class'::regclass AND objid = $1::regclass AND refclassid = classid
       UNION
       SELECT adrelid, adnum FROM pg_depend JOIN pg_attrdef d ON d.oid = objid
       WHERE classid = 'pg_attrdef'::regclass AND refclassid = 'pg_class'::regclass AND refobjid = $1::regclass)`,
    sequence,
  );
}

export async function primaryKeyOf(db: Database, table: string): Promise<string[]> {
  const columns = await db.select<{ attname: string }>(
    `SELECT attname FROM pg_constraint, unnest(conkey) WITH ORDINALITY k(number, place), pg_attribute
     WHERE conrelid = $1::regclass AND contype = 'p' AND attrelid = conrelid AND attnum = number ORDER BY place`,
    table,
  );
  return columns.map(({ attname }) => attname);
}

/** SQL for the oids that the query `tables` gives, and those of all their partitions and heirs. */
export function familyOf(tables: string): string {
  return `WITH RECURSIVE family(member) AS (
    ${tables} UNION SELECT inhrelid FROM pg_inherits JOIN family ON inhparent = member)
    SELECT member FROM family`;
}

/** SQL for a view's CREATE OR REPLACE, from its row `c` of pg_class. */
export const VIEW_DEFINITION = `format('CREATE OR REPLACE VIEW %s%s AS %s', c.oid::regclass,
  ' WITH (' || array_to_string(c.reloptions, ', ') || ')', pg_get_viewdef(c.oid))`;
