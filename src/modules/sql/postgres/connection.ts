import { createHash } from 'node:crypto';
import { createConnection } from 'node:net';
import type pg from 'pg';
import type { Leftover, Session } from '../../../api/index.js';
import { DeployError } from '../../../support/errors.js';
import type { Connect, Connection, Run, UndoOptions, Value } from '../connection.js';
import { connectionLost } from '../failures.js';
import type { DerivedUndo } from './derive/index.js';
import { type Dialled, dial, stateOf } from './dial.js';
import { runOnPostgres } from './run.js';
import { parsePostgresUrl } from './url.js';

/** The first key of our advisory locks: "EARD" in ASCII. The second is 0 for the deploy lock. */
const LOCK_CLASS = 0x45415244;
const CANCEL_REQUEST = 80877102;
const FAREWELL_MS = 1000;

const LEDGER_RIGHTS = `
  SELECT t.oid IS NOT NULL,
    CASE WHEN n.oid IS NULL THEN has_database_privilege(current_database(), 'CREATE')
      WHEN NOT has_schema_privilege(n.oid, 'USAGE') THEN false
      WHEN t.oid IS NULL THEN has_schema_privilege(n.oid, 'CREATE')
      ELSE (SELECT bool_and(has_table_privilege(t.oid, p)) FROM unnest('{SELECT,INSERT,UPDATE,DELETE}'::text[]) p) END,
    n.oid IS NOT NULL, quote_ident(current_user)
  FROM (SELECT) one
  LEFT JOIN pg_catalog.pg_namespace n ON n.nspname = 'ear_deploy'
  LEFT JOIN pg_catalog.pg_class t ON t.relnamespace = n.oid AND t.relname = 'scripts'`;

const CREATE_LEDGER = `
  CREATE TABLE ear_deploy.scripts (
    attempt text PRIMARY KEY,
    format integer NOT NULL,
    application text NOT NULL,
    schema_name text NOT NULL,
    seq integer NOT NULL,
    script text NOT NULL,
    checksum text NOT NULL,
    state text NOT NULL,
    applied_at timestamptz NOT NULL DEFAULT now(),
    applied_by text NOT NULL DEFAULT session_user,
    progress text NOT NULL,
    undo_data text NOT NULL,
    UNIQUE (application, schema_name, seq)
  );
  CREATE INDEX ON ear_deploy.scripts (application, schema_name, script, seq)`;

export const connect: Connect = async (login, session, signal) => {
  const url = parsePostgresUrl(login.dbUrl);
  return new PostgresConnection(await dial(url, login, session, signal), url.label, session);
};

function attemptKey(attempt: string): number {
  return createHash('sha256').update(attempt).digest().readUInt32BE() >>> 1 || 1;
}

export class PostgresConnection implements Connection {
  readonly ledgerTable = 'ear_deploy.scripts';
  readonly client: pg.Client;
  isOpen = true;
  /** Set when a script has changed the settings that a new connection starts with. */
  isOutdated = false;
  readonly #interrupts = new Set<(error: unknown) => void>();

  constructor(
    private readonly dialled: Dialled,
    readonly label: string,
    readonly session: Session,
  ) {
    this.client = dialled.client;
    this.client
      .on('error', (error) => this.#lost(error))
      .on('end', () => this.#lost(new Error('it has been closed')));
  }

  /** Settles when the connection is lost, even if the work never would, and says so. */
  guard<T>(work: Promise<T>): Promise<T> {
    return new Promise<T>((resolve, reject) => {
      const interrupt = (error: unknown): void => reject(connectionLost(this.label, error));
      this.#interrupts.add(interrupt);
      work
        .then(resolve, (error: Error) =>
          !this.isOpen || /^(57P|08)/.test(stateOf(error) ?? '') ? interrupt(error) : reject(error),
        )
        .finally(() => this.#interrupts.delete(interrupt));
    });
  }

  async query(sql: string, values?: Value[]): Promise<unknown[][]> {
    let count = 0;
    const text = values ? sql.replaceAll('?', () => `$${++count}`) : sql;
    return (await this.guard(this.client.query({ text, values, rowMode: 'array' }))).rows;
  }

  async hasLedger(): Promise<boolean> {
    const [[exists, allowed, hasSchema, user] = []] = await this.query(LEDGER_RIGHTS);
    if (allowed) return exists === true;
    const role = String(user);
    const remedy = exists
      ? `GRANT USAGE ON SCHEMA ear_deploy TO ${role}; GRANT SELECT, INSERT, UPDATE, DELETE ON ${this.ledgerTable} TO ${role}`
      : hasSchema
        ? `GRANT USAGE, CREATE ON SCHEMA ear_deploy TO ${role}`
        : `CREATE SCHEMA ear_deploy AUTHORIZATION ${role}`;
    throw new DeployError(
      'ledger-not-writable',
      `${role} may not ${exists ? 'use' : 'create'} the ledger ${this.ledgerTable} in ${this.label}.`,
      {
        suggestion: `Have the database's owner run: ${remedy}`,
      },
    );
  }

  async createLedger(): Promise<void> {
    // IF NOT EXISTS would still need the right to create schemas.
    const [[hasSchema] = []] = await this.query(`SELECT to_regnamespace('ear_deploy') IS NOT NULL`);
    await this.query(`${hasSchema ? '' : 'CREATE SCHEMA ear_deploy;'} ${CREATE_LEDGER}`);
  }

  async tryLock(attempt: string): Promise<boolean> {
    const [[locked] = []] = await this.query(
      `SELECT CASE WHEN pg_try_advisory_lock(${LOCK_CLASS}, 0) THEN pg_try_advisory_lock(${LOCK_CLASS}, ?) IS NOT NULL END,
        set_config('lock_timeout', ?, false)`,
      [
        attemptKey(attempt),
        `${Math.min(Math.max(this.session.settings.lockTimeoutSeconds * 1000, 1), 2 ** 31 - 1)}`,
      ],
    );
    return locked === true;
  }

  async evict(attempt: string): Promise<void> {
    await this.query(
      `SELECT pg_terminate_backend(pid) FROM pg_catalog.pg_locks JOIN pg_catalog.pg_stat_activity USING (pid)
        WHERE locktype = 'advisory' AND classid = ${LOCK_CLASS} AND objid = ? AND objsubid = 2
          AND datname = current_database() AND usename = session_user`,
      [attemptKey(attempt)],
    ).catch((error: unknown) => {
      // Without the right to end it, waiting is all that is left.
      if (stateOf(error) !== '42501') throw error;
    });
  }

  run(run: Run): Promise<void> {
    return runOnPostgres(this, run);
  }

  async undoDerived(
    undo: DerivedUndo,
    { purge, cleanUp }: UndoOptions,
    forget: () => Promise<void>,
  ): Promise<Leftover[]> {
    const { runDerivedUndo } = await import('./derive/index.js');
    await this.query(`BEGIN ISOLATION LEVEL READ COMMITTED; ${cleanUp ?? ''}`);
    const left = await this.guard(runDerivedUndo(this.client, undo, { purge }));
    const isUndone = left.every(({ harmless }) => harmless);
    if (isUndone) await forget();
    await this.query(isUndone ? 'COMMIT' : 'ROLLBACK');
    return left;
  }

  async release(): Promise<void> {
    await (this.isOutdated ? this.close() : this.query('DISCARD ALL'));
  }

  async close(): Promise<void> {
    this.isOpen = false;
    const timer = setTimeout(() => this.client.connection.stream.destroy(), FAREWELL_MS);
    await this.client.end().catch(() => undefined);
    clearTimeout(timer);
  }

  abort(): void {
    if (!this.isOpen) return;
    // A busy backend does not notice that its client has gone, and would keep its locks.
    const { processID, secretKey } = this.client as unknown as { processID: number; secretKey: number };
    const request = Buffer.alloc(16);
    [16, CANCEL_REQUEST, processID, secretKey].forEach((value, index) =>
      request.writeInt32BE(value, index * 4),
    );
    const socket = createConnection({ ...this.dialled.address, timeout: FAREWELL_MS }, () =>
      socket.end(request),
    );
    socket.on('error', () => undefined).on('timeout', () => socket.destroy());
    this.client.connection.stream.destroy();
    this.#lost(new Error('the work was stopped'));
  }

  #lost(error: Error): void {
    this.isOpen = false;
    for (const interrupt of this.#interrupts) interrupt(error);
  }
}
