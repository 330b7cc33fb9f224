import { identifier } from '../database.js';
import type { Step } from '../record.js';
import {
  type Address,
  addressOf,
  type CatalogChanges,
  type CatalogRow,
  type Change,
  keyOf,
} from './catalog-changes.js';
import { keywordOf, OBJECT_CATALOGS } from './catalogs.js';
import type { Findings } from './findings.js';

const WITHOUT_DROP = new Set(['pg_amop', 'pg_amproc', 'pg_default_acl', 'pg_transform']);

/** Plans a DROP, never with CASCADE, for each new object that does not go with another. */
export function dropNewObjects({ changes, undo, reasons }: Findings): void {
  const created = changes.all
    .filter(
      ({ catalog, before, subject }) =>
        catalog in OBJECT_CATALOGS && !before && !isTemporary(changes, subject),
    )
    .sort((a, b) => Number(b.subject.oid) - Number(a.subject.oid));

  // A default that took the place of another goes when that one is restored.
  const replacedDefaults = new Set(
    changes.all
      .filter(({ catalog, after }) => catalog === 'pg_attrdef' && !after)
      .map(({ row }) => columnOfDefault(row)),
  );

  for (const change of created) {
    const { catalog, subject, row } = change;
    const extension = changes.dependenciesOf(subject).find(({ type }) => type === 'e')?.on;
    if (extension && !changes.isNew(extension)) {
      reasons.add(`adds ${changes.describe(subject)} to an existing extension`);
    } else if (row.relkind === 'r' || row.relkind === 'p') {
      const table = { name: changes.nameOf(subject).identity, oid: subject.oid };
      undo.tables.push(extension ? { ...table, extension: changes.nameOf(extension).identity } : table);
    } else if (extension || goesWithAnother(changes, change) || replacedDefaults.has(columnOfDefault(row))) {
      continue;
    } else if (WITHOUT_DROP.has(catalog)) {
      reasons.add(`adds ${OBJECT_CATALOGS[catalog]} ${changes.nameOf(subject).identity}`);
    } else {
      undo.steps.push(dropOf(changes, change));
    }
  }
}

function columnOfDefault({ adrelid, adnum }: CatalogRow): string {
  return keyOf(addressOf('pg_class', adrelid, adnum));
}

/** In the session's temporary schema, or hanging on something that is. */
function isTemporary(changes: CatalogChanges, address: Address, seen = new Set<string>()): boolean {
  const whole = { ...address, part: 0 };
  const row = changes.of(whole)?.row;
  if (!row || seen.has(keyOf(whole))) return false;
  seen.add(keyOf(whole));
  if (row.relpersistence === 't' || /^pg_(toast_)?temp_\d+$/.test(String(row.nspname))) return true;
  if (/^pg_temp(_\d+)?\./.test(changes.nameOf(whole).identity)) return true;
  return changes.dependenciesOf(whole).some(({ type, on }) => type !== 'n' && isTemporary(changes, on, seen));
}

function goesWithAnother(changes: CatalogChanges, { subject, row }: Change): boolean {
  const dependencies = changes.dependenciesOf(subject);
  if (changes.isToast(subject) || dependencies.some(({ type }) => 'iPS'.includes(type))) return true;
  if (row.conislocal === false) return true;
  const holder = dependencies.find(({ type, on }) => type === 'a' && changes.isNew(on))?.on;
  if (!holder) return false;
  const onNewTable = holder.catalog === 'pg_class' && changes.isNew({ ...holder, part: 0 });
  if (row.contype === 'f') return onNewTable;
  if (!onNewTable || (changes.of(holder)?.row.attgenerated ?? '') !== '') return true;
  // Two tables may need each other through a policy or a function: the link between them goes first.
  return !dependencies.some(({ type, on }) => {
    if (type !== 'n' || on.oid === holder.oid || !changes.isNew(on)) return false;
    return on.catalog === 'pg_proc' || (on.catalog === 'pg_class' && changes.of(on)?.row.relkind !== 'S');
  });
}

function dropOf(changes: CatalogChanges, { catalog, subject, row }: Change): Step {
  const { type, identity } = changes.nameOf(subject);
  if (catalog === 'pg_constraint') {
    const holder =
      row.conrelid === '0'
        ? `DOMAIN ${changes.nameOf(addressOf('pg_type', row.contypid)).identity}`
        : `TABLE IF EXISTS ${changes.relationName(row.conrelid)}`;
    const sql = `ALTER ${holder} DROP CONSTRAINT IF EXISTS ${identifier(String(row.conname))}`;
    return row.contype === 'f' ? { sql, first: true } : { sql };
  }
  if (catalog === 'pg_attrdef') {
    const table = changes.relationName(row.adrelid);
    const column = identity.slice(`for ${table}.`.length);
    return { sql: `ALTER TABLE IF EXISTS ONLY ${table} ALTER ${column} DROP DEFAULT` };
  }
  const sql = `DROP ${keywordOf(type)} IF EXISTS ${identity}`;
  if (row.relkind === 'S') return { sql, dropsSequence: { name: identity } };
  if (catalog === 'pg_collation') return { sql, dropsCollation: identity };
  if (catalog === 'pg_type') return { sql, dropsType: identity };
  return catalog === 'pg_extension' ? { sql, dropsExtension: String(row.extname) } : { sql };
}
