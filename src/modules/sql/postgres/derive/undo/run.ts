import type { ClientBase } from 'pg';
import type { Leftover } from '../../../../../api/index.js';
import { Database, explanationOf, isObstacle } from '../database.js';
import type { DerivedUndo, Step, UndoPart } from '../record.js';
import { sortColumns } from './columns.js';
import { deleteSeededRows } from './seeded-rows.js';
import { noteOnDroppedSequence, rewindSequences } from './sequences.js';
import { freeFromType, type Removal, type Task } from './set-aside.js';
import { sortTables } from './tables.js';
import { recreateView } from './views.js';

interface Options {
  /** Drop new tables and columns even with data written since. Rows of older tables are never lost. */
  purge: boolean;
}

/**
 * Runs in the caller's transaction, all or nothing: if a leftover is not harmless, nothing was
 * undone. Throws when trying again may help, such as after a lock timeout.
 */
export async function runDerivedUndo(
  client: ClientBase,
  undo: DerivedUndo,
  options: Options,
): Promise<Leftover[]> {
  if (undo.format !== 1) {
    return [
      {
        harmless: false,
        message: 'Its undo was recorded by a newer ear-deploy. Roll back with that version.',
      },
    ];
  }
  const db = new Database(client);
  const { isolation } = await db.one<{ isolation: string }>(
    `SELECT current_setting('transaction_isolation') AS isolation`,
  );
  // An older snapshot would miss rows that are committed while the undo waits for a lock.
  if (!isolation.startsWith('read'))
    throw new Error(`A derived undo cannot run in a ${isolation} transaction.`);
  try {
    return await db.atomically(async () => {
      const settings = await db.settings();
      await db.setNeutral();
      // A table with a check pending cannot be altered.
      await db.run('SET CONSTRAINTS ALL IMMEDIATE');
      const notes: string[] = [];
      for (const part of undo.parts.toReversed()) notes.push(...(await undoPart(db, part, options)));
      await db.set(settings);
      return notes.map((message) => ({ message, harmless: true }));
    });
  } catch (error) {
    if (!isObstacle(error)) throw error;
    const message = `Nothing of it was undone: ${explanationOf(error)}. Mend that and roll back again.`;
    return [{ message, harmless: false }];
  }
}

/** Resolves to a sentence for each thing that was kept. */
export async function undoPart(db: Database, part: UndoPart, { purge }: Options): Promise<string[]> {
  const { tables = [], columns = [], rows = [], sequences = [], steps = [] } = part;
  const isFirst = (step: Step): boolean => 'first' in step;

  const tableRemoval = await sortTables(db, tables, purge);
  await db.run(...steps.filter(isFirst).map(({ sql }) => sql));
  const notes = await deleteSeededRows(db, rows);
  const removals: Removal[] = [await sortColumns(db, columns, purge), tableRemoval];

  const tasks = steps.filter((step) => !isFirst(step)).map((step) => taskOf(db, step, notes));
  // What is set aside keeps its name for as long as possible, since the steps know it by that name.
  const waiting = await runAll(db, [...removals.flatMap((removal) => removal.tasks), ...tasks]);
  for (const removal of removals) notes.push(...(await removal.rename()));
  const [failure] = (await runAll(db, [...waiting.keys()])).values();
  if (failure) throw failure;

  return [...notes, ...(await rewindSequences(db, sequences))];
}

function taskOf(db: Database, step: Step, notes: string[]): Task {
  if ('view' in step) return () => recreateView(db, step.view, step.sql);
  return async () => {
    const remarks = [...(await freeFromType(db, step)), ...(await noteOnDroppedSequence(db, step))];
    await db.run(step.sql);
    notes.push(...remarks);
  };
}

/** The server knows the dependencies best: a task that it refuses waits for the others. Resolves to those that never ran. */
async function runAll(db: Database, tasks: readonly Task[]): Promise<Map<Task, Error>> {
  const failures = new Map<Task, Error>();
  for (const task of tasks) {
    try {
      await db.atomically(task);
    } catch (error) {
      if (!isObstacle(error)) throw error;
      failures.set(task, error);
    }
  }
  return failures.size === tasks.length ? failures : runAll(db, [...failures.keys()].reverse());
}
