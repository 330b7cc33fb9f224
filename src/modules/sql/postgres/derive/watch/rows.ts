import {
  columnContent,
  familyOf,
  FILLER_OF_ATTRIBUTE,
  hashOf,
  NO_CONTENT,
  primaryKeyOf,
  tableContent,
} from '../content.js';
import { identifier, isObstacle } from '../database.js';
import type { NewColumn } from '../record.js';
import { addressOf } from './catalog-changes.js';
import type { Findings } from './findings.js';
import { hasWrites, type WrittenRelation } from './transaction.js';

/** Of the writes to older tables, only inserts can be taken back. */
export async function judgeWrites(findings: Findings): Promise<void> {
  const { changes, relations, reasons } = findings;
  for (const relation of relations) {
    const { oid, name, kind, inserted, updated, deleted } = relation;
    if (kind === 'f') reasons.add(`writes to foreign table ${name}`);
    if (kind === 'f' || kind === 'S' || changes.isNew(addressOf('pg_class', oid))) continue;

    if (kind === 'm' && hasWrites(relation)) reasons.add(`refreshes materialized view ${name}`);
    else if (isRewritten(findings, oid) && !(await onlyGainedColumns(findings, relation))) {
      reasons.add(`truncates or rewrites ${name}`);
    } else if (updated !== 0) reasons.add(`updates rows of ${name}`);
    else if (deleted !== 0) reasons.add(`deletes rows of ${name}`);
    else if (inserted !== 0) await recordInserts(findings, relation);
  }
}

function isRewritten({ changes }: Findings, oid: string): boolean {
  const change = changes.of(addressOf('pg_class', oid));
  return change?.before !== undefined && change.before.relfilenode !== change.row.relfilenode;
}

/**
 * A column with a volatile default rewrites its table, and the catalog shows a TRUNCATE or an
 * ALTER TYPE … USING beside it in just the same way. They are ruled out by what else they leave.
 */
async function onlyGainedColumns(
  { db, changes, baseline, text }: Findings,
  table: WrittenRelation,
): Promise<boolean> {
  const columns = changes.all.filter(
    ({ catalog, subject }) => catalog === 'pg_attribute' && subject.oid === table.oid,
  );
  if (columns.every(({ before }) => before)) return false;
  // The rewrite itself updates the row of each column that had a filler, as a USING clause would.
  const retypes = text === undefined || /\busing\b/i.test(text);
  const isUntouched = columns.every(({ before }) => !before || (before.atthasmissing === true && !retypes));
  if (baseline.emptyTables.has(table.oid)) return true;
  if (!isUntouched || table.inserted !== 0) return false;
  return (await db.select(`SELECT FROM ONLY ${table.name} LIMIT 1`)).length > 0;
}

async function recordInserts({ db, own, undo, reasons }: Findings, table: WrittenRelation): Promise<void> {
  const key = await primaryKeyOf(db, table.name);
  const attributes = await db.select<{ attname: string }>(
    'SELECT attname FROM pg_attribute WHERE attrelid = $1 AND attnum > 0 AND NOT attisdropped ORDER BY attnum',
    table.oid,
  );
  const columns = attributes.map(({ attname }) => attname);
  const keyTexts = key.map((column, place) => `t.${identifier(column)}::text AS key${place}`);
  const rows = await own.query(
    table,
    [...keyTexts, `${hashOf(columns)} AS hash`].join(', '),
    key.map(identifier),
  );
  const { count, keyValues, hashes } = await db.one<{ count: number; keyValues: string[]; hashes: string }>(
    `SELECT count(*), array_agg(hash)::text AS hashes,
       ARRAY[${key.map((_, place) => `array_agg(key${place})::text`).join(', ')}]::text[] AS "keyValues"
     FROM (${rows}) inserted`,
  );
  if (count === 0) return;
  if (key.length === 0) reasons.add(`inserts into ${table.name}, which has no primary key`);
  else if (count > table.inserted)
    reasons.add(`inserts rows into ${table.name} that cannot be told from older ones`);
  else undo.rows.push({ table: table.name, key, columns, keyValues, hashes });
}

/** Notes what the new tables and columns hold, so that the undo can tell whether anyone wrote to them since. */
export async function recordContent(findings: Findings): Promise<void> {
  const { db, relations, undo } = findings;
  const plainTables = new Set(relations.filter(({ kind }) => kind === 'r').map(({ oid }) => oid));
  // The counters miss rows that a rewrite moved, so the size decides which tables need reading.
  const filled = await db.select<{ oid: string }>(
    'SELECT oid FROM unnest($1::oid[]) oid WHERE pg_relation_size(oid) > 0',
    undo.tables.map(({ oid }) => oid).filter((oid) => plainTables.has(oid)),
  );
  const filledOids = new Set(filled.map(({ oid }) => oid));
  for (const table of undo.tables.filter(({ oid }) => filledOids.has(oid))) {
    try {
      const content = await db.tentatively(() => tableContent(db, table.name));
      if (content !== NO_CONTENT) table.content = content;
    } catch (error) {
      // Rows that cannot be read will be set aside.
      if (!isObstacle(error)) throw error;
    }
  }
  for (const column of undo.columns) await recordColumn(findings, column);
}

async function recordColumn(findings: Findings, column: NewColumn): Promise<void> {
  const { db } = findings;
  const family = await db.select<{ attrelid: string; filler: string | null }>(
    `SELECT attrelid, ${FILLER_OF_ATTRIBUTE} AS filler FROM pg_attribute a
     WHERE attrelid = ANY (ARRAY(${familyOf('SELECT $1::oid')})) AND attname = $2`,
    column.tableOid,
    column.name,
  );
  column.filler = family.find(({ filler }) => filler !== null)?.filler ?? null;
  if (!family.some(({ attrelid }) => isRewritten(findings, attrelid))) return;
  column.key = await primaryKeyOf(db, column.table);
  column.content = await columnContent(db, column);
}
