import { FILLER_OF_ATTRIBUTE, hashOf, textOf } from '../content.js';
import { type Database, identifier, literal, literalOrNull, Obstacle } from '../database.js';
import type { SeededRows } from '../record.js';

const KEYS_SHOWN = 5;

interface Seeded {
  table: string;
  oid: string;
  /** The key, as text, of each row to be deleted, by its ctid. The rows are locked. */
  doomed: Map<string, string>;
  /** The keys of the rows that stay, by the reason. */
  kept: Map<string, string[]>;
}

/** SQL for an operator by its oid, which works for a type outside the search path too. */
function operator(oid: string): string {
  return `(SELECT format('OPERATOR(%s.%s)', oprnamespace::regnamespace, oprname) FROM pg_operator o WHERE o.oid = ${oid})`;
}

/** Deletes the rows that are as the script left them and that nothing refers to. Resolves to sentences about the others. */
export async function deleteSeededRows(db: Database, recorded: readonly SeededRows[]): Promise<string[]> {
  if (recorded.length === 0) return [];
  const tables: Seeded[] = [];
  for (const rows of recorded) tables.push(await lockRows(db, rows));
  await spareReferenced(db, tables);

  // One statement, so that foreign keys among the rows are checked when all are gone.
  const deletes = tables.map(
    ({ table, doomed }, place) =>
      `gone${place} AS (DELETE FROM ONLY ${table} WHERE ctid = ANY (${literal(tidArray(doomed))}::tid[]))`,
  );
  await withoutTriggers(db, tables, `WITH ${deletes.join(', ')} SELECT`);
  return tables.flatMap(({ table, kept }) =>
    [...kept].map(([reason, keys]) => sentenceFor(table, reason, keys)),
  );
}

function tidArray(rows: Map<string, string>): string {
  return `{${[...rows.keys()].map((place) => `"${place}"`).join(',')}}`;
}

function sentenceFor(table: string, reason: string, keys: readonly string[]): string {
  const shown = keys.slice(0, KEYS_SHOWN).join(', ') + (keys.length > KEYS_SHOWN ? ', …' : '');
  const rows = keys.length === 1 ? '1 row' : `${keys.length} rows`;
  return (
    `Kept ${rows} that the script inserted into ${table}, ${reason}: ${shown}. ` +
    'To run again, the script has to allow for that, as with ON CONFLICT DO NOTHING.'
  );
}

async function lockRows(
  db: Database,
  { table, key, columns, keyValues, hashes }: SeededRows,
): Promise<Seeded> {
  // Keeps the columns as they are read here, and stops no one from writing.
  await db.run(`LOCK ONLY ${table} IN ROW EXCLUSIVE MODE`);
  const live = await db.select<{
    oid: string;
    name: string;
    type: string;
    filler: string | null;
    equals: string | null;
  }>(
    `SELECT attrelid AS oid, attname AS name, format_type(atttypid, atttypmod) AS type, ${FILLER_OF_ATTRIBUTE} AS filler,
       (SELECT ${operator('amopopr')} FROM pg_index, unnest(indkey::int2[], indclass::oid[]) k(number, class), pg_opclass c, pg_amop
        WHERE indrelid = attrelid AND indisprimary AND number = attnum AND c.oid = class AND amopfamily = opcfamily
          AND amoplefttype = opcintype AND amoprighttype = opcintype AND amopstrategy = 3) AS equals
     FROM pg_attribute a WHERE attrelid = $1::regclass AND attnum > 0 AND NOT attisdropped`,
    table,
  );
  const lost = columns.find((name) => !live.some((column) => column.name === name));
  if (lost !== undefined) throw new Obstacle(`column ${lost} of ${table} has been dropped or renamed`);
  const matches = key.map((name, place) => {
    const column = live.find((each) => each.name === name);
    if (!column?.equals) throw new Obstacle(`the primary key of ${table} has changed`);
    return `t.${identifier(name)} ${column.equals} seeded.key${place}::${column.type}`;
  });
  // A column that came later, such as one set aside, may hold someone's data too.
  const laterColumnsAreBlank = live
    .filter(({ name }) => !columns.includes(name))
    .map(({ name, filler }) => `nullif(${textOf(name)}, ${literalOrNull(filler)}) IS NULL`);
  const keys = key.map((_, place) => `key${place}`);
  const rows = await db.select<{ place: string; key: string; unchanged: boolean }>(
    `SELECT t.ctid AS place, ROW(seeded.${keys.join(', seeded.')})::text AS key, ${[`${hashOf(columns)} = seeded.hash`, ...laterColumnsAreBlank].join(' AND ')} AS unchanged
     FROM unnest($1::int8[], ${key.map((_, place) => `$${place + 2}::text[]`).join(', ')}) seeded(hash, ${keys.join(', ')})
     JOIN ONLY ${table} t ON ${matches.join(' AND ')} FOR UPDATE OF t`,
    hashes,
    ...keyValues,
  );
  const changed = rows.filter(({ unchanged }) => !unchanged).map((row) => row.key);
  return {
    table,
    oid: live[0]?.oid ?? '0',
    doomed: new Map(rows.filter(({ unchanged }) => unchanged).map((row) => [row.place, row.key])),
    kept: new Map(changed.length > 0 ? [['changed since', changed]] : []),
  };
}

/** Whatever a foreign key would do on delete, refuse or cascade, a row that another row needs stays. */
async function spareReferenced(db: Database, tables: readonly Seeded[]): Promise<void> {
  const references = await db.select<{ oid: string; source: string; only: boolean; condition: string }>(
    `SELECT seeded AS oid, conrelid::regclass::text AS source, relkind <> 'p' AS only,
       (SELECT string_agg(format('t.%I %s other.%I', target.attname, ${operator('k.equals')}, source.attname), ' AND ')
        FROM unnest(confkey, conkey, conpfeqop) k(target, source, equals)
          JOIN pg_attribute target ON (target.attrelid, target.attnum) = (confrelid, k.target)
          JOIN pg_attribute source ON (source.attrelid, source.attnum) = (conrelid, k.source)) AS condition
     FROM unnest($1::oid[]) seeded, pg_constraint JOIN pg_class c ON c.oid = conrelid
     WHERE contype = 'f' AND conparentid = 0
       AND (confrelid = seeded OR confrelid IN (SELECT relid FROM pg_partition_ancestors(seeded)))`,
    tables.map(({ oid }) => oid),
  );
  for (let spared = true; spared;) {
    spared = false;
    for (const { table, oid, doomed, kept } of tables) {
      for (const { source, only, condition } of references.filter((reference) => reference.oid === oid)) {
        const needed = await db.select<{ place: string }>(
          `SELECT t.ctid AS place FROM ONLY ${table} t WHERE t.ctid = ANY ($1::tid[]) AND EXISTS (
             SELECT FROM ${only ? 'ONLY' : ''} ${source} other WHERE ${condition} AND NOT EXISTS (
               SELECT FROM unnest($2::oid[], $3::tid[]) doomed(relation, place)
               WHERE doomed.relation = other.tableoid AND doomed.place = other.ctid))`,
          [...doomed.keys()],
          tables.flatMap((each) => Array<string>(each.doomed.size).fill(each.oid)),
          tables.flatMap((each) => [...each.doomed.keys()]),
        );
        if (needed.length === 0) continue;
        spared = true;
        const reason = `now referenced from ${source}`;
        kept.set(reason, [
          ...(kept.get(reason) ?? []),
          ...needed.map(({ place }) => doomed.get(place) ?? ''),
        ]);
        for (const { place } of needed) doomed.delete(place);
      }
    }
  }
}

/** What triggers did on insert is undone row by row. What they would do on delete could be anything. */
async function withoutTriggers(db: Database, tables: readonly Seeded[], statement: string): Promise<void> {
  const switches = await db.select<{ off: string; on: string }>(
    `SELECT format('ALTER TABLE ONLY %s DISABLE %s', relation::regclass, name) AS off,
       format('ALTER TABLE ONLY %s ENABLE %s %s', relation::regclass, CASE mode WHEN 'A' THEN 'ALWAYS' END, name) AS on
     FROM (SELECT tgrelid, format('TRIGGER %I', tgname), tgenabled FROM pg_trigger
           WHERE tgrelid = ANY ($1) AND tgtype & 8 <> 0
             AND (NOT tgisinternal OR tgparentid <> 0 AND tgconstrrelid = 0)
           UNION ALL
           SELECT ev_class, format('RULE %I', rulename), ev_enabled FROM pg_rewrite WHERE ev_class = ANY ($1) AND ev_type = '4'
          ) reactions(relation, name, mode)
     WHERE mode IN ('O', 'A')`,
    tables.map(({ oid }) => oid),
  );
  await db.run(...switches.map(({ off }) => off), statement, ...switches.map(({ on }) => on));
}
