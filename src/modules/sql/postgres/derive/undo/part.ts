import type { Leftover } from '../../../../../api/index.js';
import { type Database, Obstacle, type Task } from '../database.js';
import { labelOf } from '../definitions/definition.js';
import { findLabels } from '../definitions/read.js';
import type { NewObject, Step, UndoPart } from '../record.js';
import { sortColumns } from './columns.js';
import { Restorer } from './restorer.js';
import { restoreRows } from './rows/restore.js';
import { noteOnDroppedSequence, rewindSequences } from './sequences.js';
import { freeFromType } from './set-aside.js';
import { sortTables } from './tables.js';
import { judge, refreshedAgain, type Verdict } from './verdict.js';

export interface PartOutcome extends Verdict {
  /** Whether all rows are as they were. */
  hasAllRows: boolean;
}

/**
 * Undoes one transaction of a script, once its renames have run. The order is that of a dump: what
 * constrains rows goes, tables and columns return, then their rows, and last all that is built on them.
 */
export async function undoPart(db: Database, part: UndoPart, purge: boolean): Promise<PartOutcome> {
  const { tables = [], columns = [], steps = [], kept = [], sequences = [], refreshed = [] } = part;
  const restorer = new Restorer(db, part.restored, await labelsOfNewObjects(db, part));
  await refuseRenamed(db, part);
  await restorer.refuseChangesSince();
  // An older table or sequence must not go with a new one that it was attached to.
  await restorer.loosen();
  const tableRemoval = await sortTables(db, tables, purge);
  const columnRemoval = await sortColumns(db, columns, kept, purge);
  const removals = [columnRemoval, tableRemoval];

  const remarks: Leftover[] = [];
  const hasOldData =
    kept.some(({ updated, deleted }) => updated + deleted > 0) || part.restored !== undefined;
  const drops = steps.map((step) => taskOf(db, step, remarks));
  let waiting = await db.attemptAll([...drops, ...(hasOldData ? columnRemoval.preparations : [])]);
  await restorer.loosen();
  await restorer.restoreStructure();
  const ofRows = await restoreRows(db, kept);

  async function settle(tasks: readonly Task[]): Promise<void> {
    waiting = await db.attemptAll(tasks);
    while ((await restorer.restoreAll()) && waiting.size > 0)
      waiting = await db.attemptAll([...waiting.keys()]);
  }
  await settle([...removals.flatMap(({ tasks }) => tasks), ...waiting.keys()]);
  // What is set aside keeps its name for as long as possible, since the steps know it by that name.
  for (const removal of removals) remarks.push(...(await removal.rename()));
  if (waiting.size > 0) await settle([...waiting.keys()]);
  const [failure] = waiting.values();
  if (failure) throw failure;

  await db.runInUsualPath(...refreshed.map((view) => `REFRESH MATERIALIZED VIEW ${view}`));
  remarks.push(...refreshed.map(refreshedAgain), ...(await rewindSequences(db, sequences)));
  await confirmGone(db, part);
  const { left, rest } = await judge(restorer);
  return { left: [...ofRows, ...remarks, ...left], rest, hasAllRows: ofRows.length === 0 };
}

async function labelsOfNewObjects(
  db: Database,
  { created = [], columns = [] }: UndoPart,
): Promise<Set<string>> {
  if (columns.length === 0) return new Set(created.map(labelOf));
  const ofColumns = await db.select<{ label: string }>(
    `SELECT format('column %s.%I', "table", name) AS label FROM json_to_recordset($1) columns("table" text, name text)`,
    JSON.stringify(columns),
  );
  return new Set([...created.map(labelOf), ...ofColumns.map(({ label }) => label)]);
}

function taskOf(db: Database, step: Step, remarks: Leftover[]): Task {
  return async () => {
    const more = [...(await freeFromType(db, step)), ...(await noteOnDroppedSequence(db, step))];
    await db.run(step.sql);
    remarks.push(...more);
  };
}

/** Its DROP would find nothing, and the object would stay. */
async function refuseRenamed(db: Database, { created = [] }: UndoPart): Promise<void> {
  const found = await findLabels(db, created);
  const missing = created.filter((object) => !found.has(labelOf(object)));
  if (missing.length === 0) return;
  const [renamed] = await db.select<NewObject & { now: string }>(
    `SELECT old.type, old.identity, o.identity AS now
     FROM json_to_recordset($1) old(catalog text, oid oid, type text, identity text), pg_identify_object(catalog::regclass, oid, 0) o
     WHERE o.type = old.type AND o.identity <> old.identity`,
    JSON.stringify(missing),
  );
  if (renamed) throw new Obstacle(`${labelOf(renamed)} has been renamed to ${renamed.now}`);
}

async function confirmGone(db: Database, { created = [] }: UndoPart): Promise<void> {
  const found = await findLabels(db, created);
  const survivor = created.map(labelOf).find((label) => found.has(label));
  if (survivor !== undefined) throw new Obstacle(`${survivor} is still there`);
}
