import { familyOf } from '../content.js';
import { identifier, literal } from '../database.js';
import { addressOf, type Change, changedColumns, keyOf } from './catalog-changes.js';
import { DETAIL_CATALOGS, keywordOf, OBJECT_CATALOGS } from './catalogs.js';
import type { Findings } from './findings.js';
import { isAccessColumn, restoreAccess } from './owners.js';

const RELATION_KINDS: Record<string, string> = {
  r: 'table',
  p: 'table',
  f: 'foreign table',
  v: 'view',
  m: 'materialized view',
  i: 'index',
  I: 'index',
  S: 'sequence',
};
const ROW_SECURITY: Record<string, [off: string, on: string]> = {
  relrowsecurity: ['DISABLE', 'ENABLE'],
  relforcerowsecurity: ['NO FORCE', 'FORCE'],
};

/** Finds the way back for each change to an object that was there before, or gives the reason why there is none. */
export async function restoreOlderObjects(findings: Findings): Promise<void> {
  const { changes } = findings;
  const older = changes.all.filter(
    ({ subject }) => !changes.isToast(subject) && !changes.isNew({ ...subject, part: 0 }),
  );
  for (const change of older) {
    if (change.catalog === 'pg_attribute') await columnChanged(findings, change);
    else if (change.catalog in DETAIL_CATALOGS) detailChanged(findings, change);
    else if (change.after) objectChanged(findings, change);
    else objectDropped(findings, change);
  }
  if (findings.reasons.size === 0) await restoreAccess(findings, older);
}

function objectDropped(
  { changes, baseline, undo, reasons }: Findings,
  { catalog, subject, row }: Change,
): void {
  if (changes.dependenciesOf(subject).some(({ type, on }) => type !== 'n' && changes.isDropped(on))) return;
  const sql = catalog === 'pg_attrdef' ? baseline.definitions.get(keyOf(subject)) : undefined;
  if (sql !== undefined) {
    undo.steps.push({ sql });
    return;
  }
  const name = Object.entries(row).find(([column]) => column.endsWith('name'))?.[1];
  const kind = RELATION_KINDS[String(row.relkind)] ?? OBJECT_CATALOGS[catalog];
  reasons.add(typeof name === 'string' ? `drops ${kind} ${name}` : `drops or replaces a ${kind}`);
}

function objectChanged(findings: Findings, change: Change): void {
  const { changes, baseline, undo, reasons } = findings;
  const { catalog, subject, before = {}, row } = change;
  const columns = changedColumns(change).filter(
    (column) => !isAccessColumn(catalog, column) && !isCoveredElsewhere(findings, change, column),
  );
  if (columns.length === 0) return;
  const definition = baseline.definitions.get(keyOf(subject));

  if (columns.some((column) => /name(space)?$/.test(column))) {
    // A table's row type and array type follow its name.
    if (catalog === 'pg_type' && (row.typrelid !== '0' || row.typelem !== '0')) return;
    reasons.add(`renames or moves what is now ${changes.describe(subject)}`);
  } else if (definition !== undefined) {
    const view = catalog === 'pg_rewrite' ? changes.of(addressOf('pg_class', row.ev_class)) : undefined;
    const widened = view !== undefined && view.before?.relnatts !== view.row.relnatts;
    undo.steps.push(
      widened ? { view: changes.relationName(row.ev_class), sql: definition } : { sql: definition },
    );
  } else if (columns.every((column) => column in ROW_SECURITY)) {
    for (const column of columns) {
      const action = ROW_SECURITY[column]?.[Number(before[column])];
      undo.steps.push({
        sql: `ALTER TABLE ${changes.relationName(subject.oid)} ${action} ROW LEVEL SECURITY`,
      });
    }
  } else {
    const what = row.rulename === '_RETURN' ? addressOf('pg_class', row.ev_class) : subject;
    reasons.add(`alters ${changes.describe(what)}`);
  }
}

function isCoveredElsewhere({ changes }: Findings, { subject, row }: Change, column: string): boolean {
  // A rebuilt index is the same index, and a rewritten table is judged with its rows.
  if (column === 'relfilenode') return row.relkind === 'i' || row.relkind === 'r';
  if (column !== 'reloptions' || row.relkind !== 'v') return false;
  // The old definition of a replaced view has its options.
  return changes.all.some(
    (rule) =>
      rule.row.ev_class === subject.oid && rule.row.rulename === '_RETURN' && changedColumns(rule).length > 0,
  );
}

async function columnChanged(findings: Findings, change: Change): Promise<void> {
  const { changes, undo, reasons } = findings;
  const { subject, before, row } = change;
  if (changes.isDropped({ ...subject, part: 0 })) return;
  const { type, identity: table } = changes.nameOf({ ...subject, part: 0 });

  if (!before) {
    if (row.attisdropped === true || row.attislocal === false || type === 'view') return;
    if (type !== 'table') reasons.add(`adds a column to ${type} ${table}`);
    else
      undo.columns.push({
        table,
        name: String(row.attname),
        tableOid: subject.oid,
        number: subject.part,
        filler: null,
      });
    return;
  }
  const columns = changedColumns(change).filter((column) => column !== 'attacl');
  if (columns.length === 0) return;
  const name = `column ${String(before.attname)} of ${table}`;
  if (row.attisdropped === true) reasons.add(`drops ${name}`);
  else if (columns.includes('attname')) reasons.add(`renames ${name}`);
  else if (columns.includes('atttypid') || columns.includes('atttypmod'))
    reasons.add(`changes the type of ${name}`);
  else if (columns.join() === 'attnotnull' && (await isNewlyRequired(findings, change))) {
    undo.steps.push({ sql: `ALTER TABLE ${table} ALTER ${identifier(String(row.attname))} DROP NOT NULL` });
  } else reasons.add(`alters ${name}`);
}

/** DROP NOT NULL reaches every partition, so it is no undo if one of them had NOT NULL already. */
async function isNewlyRequired({ db, changes }: Findings, { subject, row }: Change): Promise<boolean> {
  if (row.attnotnull !== true) return false;
  const family = await db.select<{ attrelid: string; attnum: number }>(
    `SELECT attrelid, attnum FROM pg_attribute WHERE attrelid = ANY (ARRAY(${familyOf('SELECT $1::oid')})) AND attname = $2 AND attnotnull`,
    subject.oid,
    row.attname,
  );
  return family.every(({ attrelid, attnum }) => {
    const column = changes.of(addressOf('pg_class', attrelid, attnum));
    return column !== undefined && column.before?.attnotnull !== true;
  });
}

function detailChanged(findings: Findings, change: Change): void {
  const { changes, reasons } = findings;
  const { catalog, subject, before, after, row } = change;
  if (changes.isNew(subject) || changes.isDropped(subject)) return;
  if (before && after && changedColumns(change).length === 0) return;
  // Ordinary dependencies follow from a definition, which is judged by itself.
  if (catalog === 'pg_depend' && row.deptype === 'n') return;
  if (catalog === 'pg_description') restoreComment(findings, change);
  else reasons.add(`changes the ${DETAIL_CATALOGS[catalog]?.topic} of ${changes.describe(subject)}`);
}

function restoreComment({ changes, undo }: Findings, { subject, before }: Change): void {
  const { type, identity } = changes.nameOf(subject);
  let target = `${keywordOf(type)} ${identity}`;
  if (subject.part !== 0) target = `COLUMN ${identity}`;
  else if (type === 'domain constraint') {
    target = `CONSTRAINT ${identity.replace(/^("(?:[^"]|"")*"|\S+) on /, '$1 ON DOMAIN ')}`;
  }
  const text = before ? literal(String(before.description)) : 'NULL';
  undo.steps.push({ sql: `COMMENT ON ${target} IS ${text}` });
}
