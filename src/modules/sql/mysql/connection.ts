import { createHash } from 'node:crypto';
import type mysql from 'mysql2';
import type { Session } from '../../../api/index.js';
import { DeployError } from '../../../support/errors.js';
import type { Connect, Connection, Run, Value } from '../connection.js';
import { connectionLost, statementFailure } from '../failures.js';
import type { Statement } from '../script/split.js';
import { objectOf, subjectsOf } from '../script/subjects.js';
import { SelfCommittingRun, type StatementRunner } from '../self-committing.js';
import { type Dialled, dial } from './dial.js';
import { type MysqlUrl, parseMysqlUrl } from './url.js';

const BEYOND_ASCII = /[\u0080-\uffff]/;
const FAREWELL_MS = 1000;
const LONGEST_LOCK_WAIT_SECONDS = 31_536_000;
const [NO_SUCH_TABLE, TABLE_DENIED, LOCK_TIMEOUT, SYNTAX] = [1146, 1142, 1205, 1064];
/** The server is shutting down, or has ended the connection. */
const ENDED = [1053, 1927, 4031];
/** No such database, table, column, key, routine, trigger, user, event, sequence or view. */
const MISSING = [1008, 1049, 1051, 1054, 1091, NO_SUCH_TABLE, 1176, 1305, 1360, 1396, 1539, 4091, 4092];

const LEDGER_COLUMNS = `(
  attempt varchar(36) NOT NULL PRIMARY KEY,
  format int NOT NULL,
  application varchar(200) NOT NULL,
  schema_name varchar(64) NOT NULL,
  seq int NOT NULL,
  script varchar(500) NOT NULL,
  checksum varchar(64) NOT NULL,
  state varchar(16) NOT NULL,
  applied_at timestamp NOT NULL DEFAULT CURRENT_TIMESTAMP,
  progress text NOT NULL,
  undo_data longtext NOT NULL,
  UNIQUE (application, schema_name, seq),
  INDEX (application, schema_name, script)
) ENGINE = InnoDB ROW_FORMAT = DYNAMIC CHARACTER SET utf8mb4 COLLATE utf8mb4_bin`;

const TABLES_WITHOUT_ROLLBACK = `
  SELECT lower(table_name) FROM information_schema.tables JOIN information_schema.engines USING (engine)
  WHERE table_schema = database() AND transactions = 'NO'`;

export const connect: Connect = async (login, session, signal) => {
  const url = parseMysqlUrl(login.dbUrl);
  const connection = new MysqlConnection(await dial(url, login, session, signal), url, session);
  const wait = Math.min(Math.max(session.settings.lockTimeoutSeconds, 1), LONGEST_LOCK_WAIT_SECONDS);
  try {
    await connection.query(
      `SET NAMES utf8mb4, lock_wait_timeout = ${wait}, innodb_lock_wait_timeout = ${wait}`,
    );
    for (const sql of [...url.setUp, 'SET autocommit = 1']) await connection.query(sql);
  } catch (error) {
    await connection.close();
    if (error instanceof DeployError) throw error;
    throw new DeployError(
      'database-error',
      `${url.label} refused the URL's settings: ${(error as Error).message}`,
      {
        suggestion: 'Correct its sessionVariables or initSql.',
      },
    );
  }
  return connection;
};

function errnoOf(error: unknown): number {
  return (error as Partial<mysql.QueryError>).errno ?? 0;
}

class MysqlConnection implements Connection, StatementRunner {
  readonly autocommits = true;
  readonly ledgerTable: string;
  isOpen = true;
  /** Lock names hold for the whole server, and have at most 64 characters. */
  readonly #lockName: string;
  #tablesWithoutRollback?: Set<string>;
  #mayLackUnicode = false;
  #interrupt?: (error: Error) => void;

  constructor(
    private readonly dialled: Dialled,
    private readonly url: MysqlUrl,
    private readonly session: Session,
  ) {
    this.ledgerTable = `\`${url.database.replaceAll('`', '``')}\`.ear_deploy_scripts`;
    this.#lockName = `ear_deploy ${createHash('sha256').update(url.database).digest('hex').slice(0, 32)}`;
    dialled.client.on('error', (error: Error) => this.#lost(error));
    dialled.socket.on('close', () => this.#lost(new Error('it has been closed')));
  }

  /** Values go in prepared statements, which no sql_mode of a script can misread. */
  query(sql: string, values?: Value[]): Promise<unknown[][]> {
    return new Promise((resolve, reject) => {
      const lose = (this.#interrupt = (error: Error): void => reject(connectionLost(this.url.label, error)));
      const settle = (error: mysql.QueryError | null, rows: unknown): void => {
        if (!error) resolve(Array.isArray(rows) ? (rows as unknown[][]) : []);
        else if (error.fatal || !this.isOpen || ENDED.includes(errnoOf(error))) lose(error);
        else reject(error);
      };
      if (!this.isOpen) lose(new Error('it has been closed'));
      else if (values) this.dialled.client.execute(sql, values, settle);
      else this.dialled.client.query(sql, settle);
    });
  }

  async hasLedger(): Promise<boolean> {
    try {
      await this.query(`SELECT 1 FROM ${this.ledgerTable} LIMIT 0`);
      return true;
    } catch (error) {
      if (errnoOf(error) === NO_SUCH_TABLE) return false;
      throw this.#ledgerFailure(error);
    }
  }

  async createLedger(): Promise<void> {
    await this.query(`CREATE TABLE ${this.ledgerTable} ${LEDGER_COLUMNS}`).catch((error: unknown) => {
      throw this.#ledgerFailure(error);
    });
  }

  async tryLock(attempt: string): Promise<boolean> {
    const [[locked] = []] = await this.query('SELECT IF(GET_LOCK(?, 0), GET_LOCK(?, 0), 0)', [
      this.#lockName,
      `ear_deploy ${attempt}`,
    ]);
    return Number(locked) === 1;
  }

  async evict(attempt: string): Promise<void> {
    const [[holder] = []] = await this.query('SELECT IS_USED_LOCK(?)', [`ear_deploy ${attempt}`]);
    // It may have ended in the meantime. Without the right to end it, waiting is all that is left.
    if (holder) await this.query(`KILL ${Number(holder)}`).catch(() => undefined);
  }

  run(run: Run): Promise<void> {
    return new SelfCommittingRun(this, run, (message) => this.session.log.progress(message)).runAll();
  }

  async execute(file: string, statement: Statement, forgivesMissing: boolean): Promise<void> {
    if (statement.role !== 'rows') this.#tablesWithoutRollback = undefined;
    try {
      if (this.#mayLackUnicode && BEYOND_ASCII.test(statement.text)) await this.#speakUnicode();
      await this.query(statement.text);
      this.#mayLackUnicode ||= statement.role === 'session';
    } catch (error) {
      if (error instanceof DeployError) throw error;
      const [errno, { message }] = [errnoOf(error), error as Error];
      if (forgivesMissing && MISSING.includes(errno)) return;
      const line = errno === SYNTAX ? /at line (\d+)$/.exec(message)?.[1] : undefined;
      throw statementFailure(file, statement, {
        message: `${line ? message.replace(/ at line \d+$/, '') : message} (${errno})`,
        linesDown: Number(line ?? 1) - 1,
        isLockTimeout: errno === LOCK_TIMEOUT,
        cause: error,
      });
    }
  }

  async canRollBack(statement: Statement): Promise<boolean> {
    const tables = subjectsOf(statement).map(objectOf);
    if (tables.length === 0) return true;
    this.#tablesWithoutRollback ??= new Set(
      (await this.query(TABLES_WITHOUT_ROLLBACK)).map(([name]) => String(name)),
    );
    return !tables.some((table) => this.#tablesWithoutRollback?.has(table));
  }

  /** Only a new connection is free of all that a script can set, its database included. */
  async release(): Promise<void> {
    await this.query('DO RELEASE_LOCK(?)', [this.#lockName]);
    await this.close();
  }

  async close(): Promise<void> {
    const { client, socket } = this.dialled;
    if (this.isOpen) {
      this.isOpen = false;
      const timer = setTimeout(() => socket.destroy(), FAREWELL_MS);
      await new Promise((resolve) => {
        socket.once('close', resolve);
        client.end(() => undefined);
      });
      clearTimeout(timer);
    }
    socket.destroy();
  }

  abort(): void {
    this.dialled.socket.destroy();
    this.#lost(new Error('the work was stopped'));
  }

  /** The script has been decoded. Under its own SET NAMES, the driver would send ? for what that set lacks. */
  async #speakUnicode(): Promise<void> {
    const [[name] = []] = await this.query('SELECT @@character_set_client');
    if (!String(name).startsWith('utf8')) await this.query('SET character_set_client = utf8mb4');
    this.#mayLackUnicode = false;
  }

  #lost(error: Error): void {
    this.isOpen = false;
    this.#interrupt?.(error);
  }

  #ledgerFailure(error: unknown): unknown {
    if (errnoOf(error) !== TABLE_DENIED) return error;
    return new DeployError(
      'ledger-not-writable',
      `The ledger of ${this.url.label} cannot be used: ${(error as Error).message}.`,
      {
        suggestion: `Grant the user CREATE, SELECT, INSERT, UPDATE and DELETE on ${this.ledgerTable}.`,
      },
    );
  }
}
