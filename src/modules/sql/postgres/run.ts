import { DeployError, codeOf } from '../../../support/errors.js';
import type { Progress, Run } from '../connection.js';
import { causeCodeOf } from '../failures.js';
import type { Statement } from '../script/split.js';
import type { PostgresConnection } from './connection.js';
import { Transactions } from './transaction.js';

/** The statement cannot run in a transaction, or commits by itself. */
const NEEDS_NO_TRANSACTION = ['25001', '2D000'];
/** It needs what came before to be committed: a new enum value, or rows with deferred triggers. */
const NEEDS_COMMIT = ['55P04', '55006'];
/** Interrupted, these leave nothing behind. */
const TRACELESS = /^(vacuum|cluster|reindex(?!.*\bconcurrently\b))\b/i;
const NAMED_INDEX =
  /^create\s+(?:unique\s+)?index\s+concurrently\s+(?:if\s+not\s+exists\s+)?(?!on\s)(\w+|"[^"]+")\s+on\s+(?:only\s+)?((?:[\w.]|"[^"]+")+)/i;

const loadDerive = (): Promise<typeof import('./derive/index.js')> => import('./derive/index.js');

export async function runOnPostgres(connection: PostgresConnection, run: Run): Promise<void> {
  const survey = await run.text.survey();
  if (run.transaction ?? !survey.stepwise) {
    const transactions = new Transactions(
      connection,
      run,
      survey,
      run.derive === 'always' ? await loadDerive() : undefined,
    );
    try {
      return await runAsOne(run, transactions);
    } catch (error) {
      if (
        !(error instanceof DeployError) ||
        ![...NEEDS_NO_TRANSACTION, ...NEEDS_COMMIT].includes(causeCodeOf(error))
      )
        throw error;
      if (run.transaction) {
        const suggestion = 'Split the script at this statement, or set transaction to false.';
        throw new DeployError('sql-not-transactional', error.message, {
          location: error.location,
          cause: error.cause,
          suggestion,
        });
      }
      await connection.query('ROLLBACK; DEALLOCATE ALL');
      connection.session.log.warn(
        'sql-not-transactional',
        `${error.message} It cannot be one transaction, so it runs again statement by statement.`,
      );
    }
  }
  await new Steps(
    connection,
    run,
    new Transactions(connection, run, survey, run.derive && (await loadDerive())),
  ).runAll();
}

async function feed(
  run: Run,
  { sender }: Transactions,
  take: (statement: Statement) => Promise<void> | undefined,
): Promise<void> {
  let skipping = false;
  for await (const pieces of run.text.pieces()) {
    for (const piece of pieces) {
      if (piece.kind === 'data' && !skipping) await sender.sendData(piece.text);
      if (piece.kind !== 'statement' || (skipping = run.skips?.(piece) ?? false)) continue;
      const sending = take(piece);
      if (sending) await sending;
    }
  }
}

async function runAsOne(run: Run, transactions: Transactions): Promise<void> {
  await transactions.begin(run.derive === 'always' ? await run.text.code() : undefined);
  await feed(run, transactions, (statement) => transactions.send(statement));
  await transactions.commit('finished');
}

/** Commits as psql does without `-1`, except that neighbouring INSERTs and COPYs commit together. */
class Steps {
  #code?: string;
  /** The number of the last statement that was handed to a transaction. */
  #sent = 0;

  constructor(
    private readonly connection: PostgresConnection,
    private readonly run: Run,
    private readonly transactions: Transactions,
  ) {}

  async runAll(): Promise<void> {
    this.#code = await this.run.text.code();
    await feed(this.run, this.transactions, (statement) => this.#take(statement));
    await (this.transactions.isOpen
      ? this.transactions.commit('finished')
      : this.transactions.note('finished'));
  }

  async #take(statement: Statement): Promise<void> {
    const { transactions } = this;
    const { role, words } = statement;
    if (transactions.inBlock) {
      await this.#send(statement);
      if (role === 'commit' && !transactions.inBlock) await this.#commit();
    } else if (role === 'copy' || /^insert /i.test(words)) {
      if (!transactions.isOpen) await transactions.begin(this.#code);
      await this.#send(statement);
    } else {
      await this.#commit();
      if (role === 'begin') await transactions.begin(this.#code);
      if (role === 'lone') await this.#runLone(statement);
      else if (role === 'rows' || role === 'schema' || role === 'call') await this.#runSingle(statement);
      else await this.#send(statement);
    }
  }

  async #send(statement: Statement): Promise<void> {
    await this.transactions.send(statement);
    this.#sent = statement.number;
  }

  async #commit(): Promise<void> {
    if (this.transactions.isOpen) await this.transactions.commit({ done: this.#sent, reached: this.#sent });
  }

  async #runSingle(statement: Statement): Promise<void> {
    await this.transactions.begin(statement.role === 'schema' ? statement.text : this.#code);
    try {
      await this.#send(statement);
      await this.transactions.sender.flush();
    } catch (error) {
      if (!NEEDS_NO_TRANSACTION.includes(causeCodeOf(error))) throw error;
      await this.transactions.rollBack();
      return this.#runLone(statement);
    }
    await this.#commit();
  }

  async #runLone(statement: Statement): Promise<void> {
    const { connection, transactions } = this;
    const { number, text, words, role } = statement;
    const at = (done: number, reached = done): Progress => ({ done, reached });
    const watch =
      this.run.derive &&
      (await connection.guard((await loadDerive()).watchLoneStatement(connection.client, text)));
    if (role !== 'lone' && watch) {
      // What code does between commits of its own cannot be watched, and require-undo must hear of it first.
      await transactions.note(at(number - 1), {
        irreversible: [`commits by itself at line ${statement.line}`],
      });
    }
    if (!TRACELESS.test(words))
      await transactions.note({ ...at(number - 1, number), cleanUp: await this.#cleanUpFor(statement) });
    try {
      await this.#send(statement);
      await transactions.sender.flush();
    } catch (error) {
      // A failed CREATE INDEX CONCURRENTLY leaves an invalid index, and a failed CALL whatever it had committed.
      if (codeOf(error) !== 'database-connection-lost') {
        await transactions.note(
          at(number - 1, role === 'lone' ? number - 1 : number),
          watch ? await connection.guard(watch.finish()) : undefined,
        );
      }
      throw error;
    }
    await transactions.note(at(number), watch ? await connection.guard(watch.finish()) : undefined);
  }

  /** With this on record, even a kill during the build of an index can be undone. */
  async #cleanUpFor({ text }: Statement): Promise<string | undefined> {
    const [, index, table] = NAMED_INDEX.exec(text) ?? [];
    if (index === undefined || table === undefined) return undefined;
    const [[name, isTaken] = []] = await this.connection.query(
      `SELECT name, to_regclass(name) IS NOT NULL
        FROM (SELECT relnamespace::regnamespace || '.' || ? AS name FROM pg_catalog.pg_class WHERE oid = to_regclass(?)) AS planned`,
      [index, table],
    );
    return typeof name !== 'string' || isTaken ? '' : `DROP INDEX IF EXISTS ${name}`;
  }
}
