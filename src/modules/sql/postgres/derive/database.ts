import pg, { type ClientBase } from 'pg';

export const { escapeIdentifier: identifier, escapeLiteral: literal } = pg;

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

export function explanationOf(error: Error): string {
  const detail = error instanceof pg.DatabaseError ? error.detail?.split('\n')[0] : undefined;
  return detail === undefined ? error.message : `${error.message} (${detail})`;
}

/** A connection with an open transaction. */
export class Database {
  constructor(private readonly client: ClientBase) {}

  async run(...statements: string[]): Promise<void> {
    if (statements.length > 0) await this.client.query(statements.join(';\n'));
  }

  /** Rows travel as JSON, so that they do not depend on the client's type parsers. An oid is a string. */
  async select<Row>(sql: string, ...values: unknown[]): Promise<Row[]> {
    const [rows] = await this.json<Row[]>(
      `SELECT coalesce(pg_catalog.json_agg(found.*), '[]')::pg_catalog.text FROM (${sql}) found`,
      values,
    );
    return rows ?? [];
  }

  async one<Row>(sql: string, ...values: unknown[]): Promise<Row> {
    const [row] = await this.select<Row>(sql, ...values);
    if (row === undefined) throw new Obstacle('the server returned no row');
    return row;
  }

  /** For a statement whose only column holds JSON as text. */
  async json<Value>(text: string, values: unknown[] = []): Promise<Value[]> {
    const { rows } = await this.client.query<[string]>({ text, values, rowMode: 'array' });
    return rows.map(([value]) => JSON.parse(value) as Value);
  }

  /** Runs the statements that a query returns in its column `sql`. */
  async runSelected(sql: string, ...values: unknown[]): Promise<void> {
    await this.run(...(await this.select<{ sql: string }>(sql, ...values)).map((row) => row.sql));
  }

  /** Keeps what `work` did, unless it fails. */
  atomically<T>(work: () => Promise<T>): Promise<T> {
    return this.#inSavepoint(work, true);
  }

  /** Takes back all that `work` did, with its settings and locks. */
  tentatively<T>(work: () => Promise<T>): Promise<T> {
    return this.#inSavepoint(work, false);
  }

  /** Until the transaction ends, or the savepoint is rolled back. */
  async setNeutral(further: Settings = {}): Promise<void> {
    await this.set({ ...NEUTRAL_SETTINGS, ...further });
  }

  async set(settings: Settings): Promise<void> {
    const calls = Object.entries(settings).map(
      ([name, value]) => `pg_catalog.set_config('${name}', ${literal(value)}, true)`,
    );
    await this.run(`SELECT ${calls.join(', ')}`);
  }

  /** The present values of what `setNeutral` changes. */
  settings(): Promise<Settings> {
    const columns = Object.keys(NEUTRAL_SETTINGS).map(
      (name) => `pg_catalog.current_setting('${name}') AS "${name}"`,
    );
    return this.one(`SELECT ${columns.join(', ')}`);
  }

  async #inSavepoint<T>(work: () => Promise<T>, keep: boolean): Promise<T> {
    const release = 'RELEASE ear_deploy_undo';
    const rollBack = `ROLLBACK TO ear_deploy_undo; ${release}`;
    await this.run('SAVEPOINT ear_deploy_undo');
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
