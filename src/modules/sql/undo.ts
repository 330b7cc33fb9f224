import type { Leftover, UndoContext } from '../../api/index.js';
import { DeployError } from '../../support/errors.js';
import { listReasons } from './apply.js';
import type { Connection, Login, Progress } from './connection.js';
import { Database } from './database.js';
import { type Dialect, dialectOf } from './dialect.js';
import { LoginError } from './failures.js';
import type { FullEntry, Ledger, StoredScript } from './ledger.js';
import { describeProgress, judgeAfterPart } from './script/outline.js';
import type { Statement } from './script/split.js';
import { summaryOf } from './script/survey.js';
import { ScriptText } from './script/text.js';
import { completeLogin, loginInRule } from './source.js';

/** All else is in the ledger row that carries `attempt`. Without that row, the attempt changed nothing. */
export interface SqlRecord extends Login {
  script: string;
  attempt: string;
}

interface Undoing {
  entry: FullEntry;
  ledger: Ledger;
  connection: Connection;
  dialect: Dialect;
  purge: boolean;
}

function leavesData({ purpose, purge }: UndoContext): boolean {
  return purpose === 'undeploy' && !purge;
}

export async function reachSql(record: SqlRecord, context: UndoContext): Promise<void> {
  if (leavesData(context)) return;
  const database = await databaseFor(record, context);
  if (!context.session.settings.requireUndo || context.purpose === 'undeploy') return;
  const undo = (await database.read((ledger) => ledger.find(record.attempt)))?.undo;
  if (!undo?.irreversible || undo.script) return;
  const message = `${record.script} cannot be undone, and require-undo is set: it ${listReasons(undo.irreversible)}.`;
  throw new DeployError('cannot-undo', message, {
    suggestion: 'Run it without require-undo to undo the rest.',
  });
}

export async function undoSql(record: SqlRecord, context: UndoContext): Promise<Leftover[]> {
  const { session, purge } = context;
  if (leavesData(context)) {
    const { label } = dialectOf(record.dbUrl).parseUrl(record.dbUrl);
    return [
      { message: `The tables and data in ${label} stay. undeploy with purge removes them.`, harmless: true },
    ];
  }
  const failed = await session.once('failed sql undos', () => Promise.resolve(new Set<string>()));
  failed.add(record.attempt);
  const database = await databaseFor(record, context);
  const left = await database.locked({ attempt: record.attempt, evict: true }, async (ledger, connection) => {
    const entry = await ledger.find(record.attempt);
    return entry ? undoInTurn({ entry, ledger, connection, dialect: database.dialect, purge }, failed) : [];
  });
  failed.delete(record.attempt);
  return left ?? [];
}

/** The password may have changed since the record was written, or be about to change back. */
async function databaseFor(record: SqlRecord, { session, latest }: UndoContext): Promise<Database> {
  const { dbUrl, user, password } = record;
  const logIn = async (login: Login): Promise<Database> => {
    const database = await Database.of(completeLogin(login, session), session);
    await database.read(() => Promise.resolve());
    return database;
  };
  return session.once(`undo login ${JSON.stringify([dbUrl, user, password])}`, async () => {
    const newest = latest
      .map(({ type, fields }) => (type === 'sql' ? loginInRule(fields, latest) : undefined))
      .find((login) => login?.dbUrl === dbUrl && login.user === user)?.password;
    session.mask(password);
    try {
      return await logIn({ dbUrl, user, password: newest ?? password });
    } catch (error) {
      if (!(error instanceof LoginError) || (newest ?? password) === password) throw error;
      return logIn({ dbUrl, user, password });
    }
  });
}

/** A script is not undone from under a later one, which the ledger would go on calling applied. */
async function undoInTurn(undoing: Undoing, failed: ReadonlySet<string>): Promise<Leftover[]> {
  const { entry, ledger, purge } = undoing;
  const { script: progress } = entry.progress;
  if (progress && describeProgress(entry.undo.outline ?? [], progress) === '') {
    await ledger.remove(entry.attempt);
    return [];
  }
  const later = await ledger.after(entry);
  const retried = later.find(({ attempt }) => failed.has(attempt));
  if (retried) throw new DeployError('undo-out-of-turn', `${retried.script} has to be undone first.`);
  if (later[0] && !purge) {
    const message = `${entry.script} stays applied, because ${later[0].script} ran after it and is still in force.`;
    return [{ message, harmless: false }];
  }
  const left = await undoEntry(undoing);
  // What they built on is gone, so the next deploy has to run them again.
  if (left.every(({ harmless }) => harmless)) for (const { attempt } of later) await ledger.remove(attempt);
  return left;
}

async function undoEntry(undoing: Undoing): Promise<Leftover[]> {
  const { entry, ledger, connection, purge } = undoing;
  const { script, derived, irreversible } = entry.undo;
  const { script: progress, undo: undoProgress } = entry.progress;
  const forget = (): Promise<void> => ledger.remove(entry.attempt);
  const isKnown = !progress || progress.reached === progress.done || progress.cleanUp !== undefined;
  if (derived && isKnown && !undoProgress && connection.undoDerived) {
    const left = await connection.undoDerived(derived, { purge, cleanUp: progress?.cleanUp }, forget);
    return left.map(({ message, harmless }) => ({ message: `${entry.script}: ${message}`, harmless }));
  }
  if (script) return runUndoScript(undoing, script);
  if (!irreversible && !progress) {
    await forget();
    return [];
  }
  return [
    kept(
      undoing,
      irreversible ? `it ${listReasons(irreversible)}` : 'it was interrupted outside a transaction',
    ),
  ];
}

function kept({ entry, ledger }: Undoing, reason: string): Leftover {
  const { script: progress } = entry.progress;
  const message = progress
    ? `${entry.script} is half applied and cannot be undone: ${reason}. ${describeProgress(entry.undo.outline ?? [], progress)} Reverse these by hand`
    : `${entry.script} stays applied: ${reason}. To take it back, reverse it by hand`;
  return { message: `${message}, then run: ${ledger.removal(entry)}`, harmless: false };
}

async function runUndoScript(undoing: Undoing, stored: StoredScript): Promise<Leftover[]> {
  const { entry, ledger, connection, dialect, purge } = undoing;
  const { attempt, progress } = entry;
  const text = new ScriptText(stored.file, dialect, stored.text);
  const judge = progress.script && judgeAfterPart(entry.undo.outline ?? [], progress.script);
  for await (const pieces of text.pieces()) {
    const unclear = pieces.find(
      (piece): piece is Statement => piece.kind === 'statement' && judge?.(piece) === 'unclear',
    );
    if (!unclear) continue;
    return [
      kept(
        undoing,
        `line ${unclear.line} of ${stored.file} (${summaryOf(unclear)}) may reverse more than has run`,
      ),
    ];
  }

  const earlierVersion = purge ? undefined : (await ledger.before(entry))?.undo.source;
  const note = (undo: Progress | 'finished'): Promise<void> =>
    undo !== 'finished' && undo.reached === 0
      ? ledger.update(attempt, progress.script ? 'partial' : 'applied', { script: progress.script })
      : ledger.update(attempt, 'undoing', { ...progress, undo });
  if (progress.undo !== 'finished') {
    const { done = 0, reached = 0 } = progress.undo ?? {};
    await connection.run({
      text,
      // A resumed undo still needs the settings that it made.
      skips: (statement) =>
        (statement.number <= done && statement.role !== 'session') || judge?.(statement) === 'skip',
      forgivesMissing: ({ number }) => judge !== undefined || number <= reached,
      record: (at) =>
        at === 'finished' && !earlierVersion
          ? ledger.remove(attempt)
          : note(at === 'finished' ? at : atLeast(at, done)),
    });
  }
  if (earlierVersion) {
    await connection.run({
      text: new ScriptText(earlierVersion.file, dialect, earlierVersion.text),
      record: async (at) => (at === 'finished' ? ledger.remove(attempt) : undefined),
    });
  } else if (progress.undo === 'finished') await ledger.remove(attempt);
  return [];
}

function atLeast({ done, reached }: Progress, floor: number): Progress {
  return { done: Math.max(done, floor), reached: Math.max(reached, floor) };
}
