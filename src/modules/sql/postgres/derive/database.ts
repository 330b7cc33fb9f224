import pg, { type ClientBase } from 'pg';

export const { escapeIdentifier: identifier, escapeLiteral: literal } = pg;

/** The statement that runs PL/pgSQL. */
export function block(code: string): string {
  return `DO ${literal(code)}`;
}

export function literalOrNull(value: string | null): string {
  return value === null ? 'NULL' : literal(value);
}

/** Under these, names come qualified, and a value has the same text for every session. */
const NEUTRAL_SETTINGS = {
  search_path: 'pg_catalog, pg_temp',
  client_encoding: 'UTF8',
  client_min_messages: 'error',
  standard_conforming_strings: 'on',
  quote_all_identifiers: 'off',
  array_nulls: 'on',
  DateStyle: 'ISO, MDY',
  IntervalStyle: 'postgres',
  TimeZone: 'UTC',
  extra_float_digits: '3',
  bytea_output: 'hex',
  lc_monetary: 'C',
  check_function_bodies: 'off',
  jit: 'off',
  hash_mem_multiplier: '8',
  statement_timeout: '0',
  // A query that row security would filter then fails, instead of overlooking rows.
  row_security: 'off',
};

type Settings = Record<string, string>;

/** Lost connection, deadlock, full disk, shutdown, I/O error, lock timeout: no fault of the statement. */
const PASSING_FAILURE = /^(08|40|53|57|58|XX|55P03)/;

/** The work cannot be done, for a reason that trying again does not mend. */
export class Obstacle extends Error {}

export function isObstacle(error: unknown): error is Error {
  return (
    error instanceof Obstacle ||
    (error instanceof pg.DatabaseError && !PASSING_FAILURE.test(error.code ?? ''))
  );
}

/** Whether rows break a constraint. */
export function isViolation(error: Error): boolean {
  return error instanceof pg.DatabaseError && error.code?.startsWith('23') === true;
}

export function explanationOf(error: Error): string {
  // The detail of a violation quotes the user's rows.
  const detail =
    error instanceof pg.DatabaseError && !isViolation(error) ? error.detail?.split('\n')[0] : undefined;
  return detail === undefined ? error.message : `${error.message} (${detail})`;
}

export type Task = () => Promise<unknown>;

function asJson(query: string): string {
  return `SELECT coalesce(pg_catalog.json_agg(found.*), '[]')::pg_catalog.text FROM (${query}) found`;
}

function settingOf(settings: Settings): string {
  const calls = Object.entries(settings).map(
    ([name, value]) => `pg_catalog.set_config('${name}', ${literal(value)}, true)`,
  );
  return `SELECT ${calls.join(', ')}`;
}

/** A connection with an open transaction. */
export class Database {
  #version?: number;

  constructor(private readonly client: ClientBase) {}

  /** Such as 150004. */
  async serverVersion(): Promise<number> {
    this.#version ??= (await this.json<number>(`SELECT pg_catalog.current_setting('server_version_num')`))[0];
    return this.#version!;
  }

  async run(...statements: string[]): Promise<void> {
    if (statements.length > 0) await this.client.query(statements.join(';\n'));
  }

  /** For statements that may call the user's functions, whose bodies rely on the usual search path. */
  async runInUsualPath(...statements: string[]): Promise<void> {
    await this.run(
      'SET LOCAL search_path TO DEFAULT',
      ...statements,
      `SET LOCAL search_path TO ${NEUTRAL_SETTINGS.search_path}`,
    );
  }

  /** Rows travel as JSON, so that they do not depend on the client's type parsers. An oid is a string. */
  async select<Row>(sql: string, ...values: unknown[]): Promise<Row[]> {
    const [rows] = await this.json<Row[]>(asJson(sql), values);
    return rows ?? [];
  }

  async one<Row>(sql: string, ...values: unknown[]): Promise<Row> {
    const [row] = await this.select<Row>(sql, ...values);
    if (row === undefined) throw new Obstacle('the server returned no row');
    return row;
  }

  /** For a statement whose only column holds JSON as text. Without `values`, others may follow it. */
  async json<Value>(text: string, values: unknown[] = []): Promise<Value[]> {
    const [first] = [await this.client.query<[string]>({ text, values, rowMode: 'array' })].flat();
    return first!.rows.map(([value]) => JSON.parse(value) as Value);
  }

  /** Runs the statements that a query returns in its column `sql`. */
  async runSelected(sql: string, ...values: unknown[]): Promise<void> {
    await this.run(...(await this.select<{ sql: string }>(sql, ...values)).map((row) => row.sql));
  }

  /** Keeps what `work` did, unless it fails. */
  atomically<T>(work: () => Promise<T>): Promise<T> {
    return this.#inSavepoint(work, true);
  }

  /** Takes back all that `work` did, with its settings and locks. `patience` bounds its wait for each lock. */
  tentatively<T>(work: () => Promise<T>, patience?: string): Promise<T> {
    return this.#inSavepoint(work, false, patience ? [settingOf({ lock_timeout: patience })] : []);
  }

  /** Like `atomically`, but resolves to the obstacle that it met, if any. */
  async attempt(work: Task): Promise<Error | undefined> {
    try {
      await this.atomically(work);
      return undefined;
    } catch (error) {
      if (isObstacle(error)) return error;
      throw error;
    }
  }

  /**
   * The server knows the dependencies best: a task that it refuses waits for the others.
   * Resolves to the tasks that never ran, each with its obstacle.
   */
  async attemptAll(tasks: readonly Task[]): Promise<Map<Task, Error>> {
    const failures = new Map<Task, Error>();
    for (const task of tasks) {
      const failure = await this.attempt(task);
      if (failure) failures.set(task, failure);
    }
    return failures.size === tasks.length ? failures : this.attemptAll([...failures.keys()].reverse());
  }

  /** Like `attemptAll`, but throws the first obstacle that lasts. */
  async completeAll(tasks: readonly Task[]): Promise<void> {
    const [failure] = (await this.attemptAll(tasks)).values();
    if (failure) throw failure;
  }

  /** Runs `work` as the user who logged in and under neutral settings, whatever the script has set. */
  async neutrally<T>(work: () => Promise<T>): Promise<T> {
    const columns = ['session_authorization', 'role', ...Object.keys(NEUTRAL_SETTINGS)].map(
      (name) => `pg_catalog.current_setting('${name}') AS "${name}"`,
    );
    const statements = [
      asJson(`SELECT ${columns.join(', ')}`),
      'SET LOCAL session_authorization TO DEFAULT',
      'SET LOCAL role TO DEFAULT',
      settingOf(NEUTRAL_SETTINGS),
    ];
    const [settings] = (await this.json<Settings[]>(statements.join(';\n'))).flat();
    const result = await work();
    await this.set(settings!);
    return result;
  }

  /** Until the transaction ends, or the savepoint is rolled back. */
  set(settings: Settings): Promise<void> {
    return this.run(settingOf(settings));
  }

  async #inSavepoint<T>(work: () => Promise<T>, keep: boolean, first: string[] = []): Promise<T> {
    const release = 'RELEASE ear_deploy_undo';
    const rollBack = `ROLLBACK TO ear_deploy_undo; ${release}`;
    await this.run('SAVEPOINT ear_deploy_undo', ...first);
    let result: T;
    try {
      result = await work();
    } catch (error) {
      // On a lost connection the first error is the one that says why.
      await this.run(rollBack).catch(() => Promise.reject(error as Error));
      throw error;
    }
    await this.run(keep ? release : rollBack);
    return result;
  }
}
