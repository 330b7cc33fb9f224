import { columnContent, NO_CONTENT } from '../content.js';
import { type Database, identifier, Obstacle } from '../database.js';
import type { NewColumn } from '../record.js';
import { isUnchanged, keptName, type Removal, strip } from './set-aside.js';

/** Decides which new columns are dropped and which are set aside. */
export async function sortColumns(
  db: Database,
  recorded: readonly NewColumn[],
  purge: boolean,
): Promise<Removal> {
  const dropped: NewColumn[] = [];
  const kept: NewColumn[] = [];
  for (const column of recorded.toSorted((a, b) => b.number - a.number)) {
    const live = await lockColumn(db, column);
    if (!live) continue;
    const { content = NO_CONTENT } = column;
    const canGo =
      purge || live.generated || (await isUnchanged(db, content, () => columnContent(db, column, content)));
    (canGo ? dropped : kept).push(column);
  }
  return {
    tasks: [
      ...dropped.map(
        ({ table, name }) =>
          () =>
            db.run(`ALTER TABLE ${table} DROP ${identifier(name)}`),
      ),
      ...kept.map((column) => () => loosen(db, column)),
    ],
    async rename() {
      const notes: string[] = [];
      for (const column of kept) notes.push(await moveAside(db, column));
      return notes;
    },
  };
}

async function lockColumn(db: Database, column: NewColumn): Promise<{ generated: boolean } | undefined> {
  const { table, name, tableOid, number } = column;
  await db.run(`LOCK ${table} IN ACCESS EXCLUSIVE MODE`);
  const [live] = await db.select<{ attname: string; generated: boolean }>(
    `SELECT attname, attgenerated <> '' AS generated FROM pg_attribute
     WHERE attrelid = $1::regclass AND NOT attisdropped AND (attname = $2 OR attrelid = $3 AND attnum = $4)
     ORDER BY attname = $2 DESC`,
    table,
    name,
    tableOid,
    number,
  );
  if (live && live.attname !== name)
    throw new Obstacle(`column ${name} of ${table} has been renamed to ${live.attname}`);
  return live;
}

/** The older application leaves the column out of its inserts, which a domain might not allow. */
async function loosen(db: Database, { table, name }: NewColumn): Promise<void> {
  await strip(db, table, name);
  await db.runSelected(
    `WITH RECURSIVE base(type, modifier, depth) AS (
       SELECT atttypid, atttypmod, 0 FROM pg_attribute WHERE attrelid = $1::regclass AND attname = $2
       UNION ALL SELECT typbasetype, typtypmod, depth + 1 FROM base JOIN pg_type ON oid = type WHERE typtype = 'd')
     SELECT format('ALTER TABLE %s ALTER %I TYPE %s', $1::regclass, $2, format_type(type, modifier)) AS sql
     FROM base WHERE depth > 0 ORDER BY depth DESC LIMIT 1`,
    table,
    name,
  );
}

async function moveAside(db: Database, { table, name }: NewColumn): Promise<string> {
  const isTaken = async (candidate: string): Promise<boolean> =>
    (
      await db.select(
        'SELECT FROM pg_attribute WHERE attrelid = $1::regclass AND attname = $2',
        table,
        candidate,
      )
    ).length > 0;
  const newName = await keptName(name, isTaken);
  await db.run(`ALTER TABLE ${table} RENAME ${identifier(name)} TO ${identifier(newName)}`);
  return `Column ${name} of ${table} holds data written since, so it is set aside as ${newName}.`;
}
