import { createHash } from 'node:crypto';
import pg from 'pg';
import { inChunks } from '../support/chunks.js';
import { codeOf } from '../support/errors.js';
import { Mutex } from '../support/concurrency.js';
import type { Backend, LockAttempt } from './backend.js';
import { connectToState } from './postgres-connection.js';

const TABLE = 'ear_deploy_state.files';
const PART_BYTES = 1024 * 1024;
const UNDEFINED_TABLE = '42P01';

const CREATE_TABLE = `
  SELECT pg_advisory_xact_lock(${lockKey('create')});
  DO $$ BEGIN
    IF to_regnamespace('ear_deploy_state') IS NULL THEN CREATE SCHEMA ear_deploy_state; END IF;
    IF to_regclass('${TABLE}') IS NULL THEN
      CREATE TABLE ${TABLE} (
        name text COLLATE "C", part integer, content bytea NOT NULL, PRIMARY KEY (name, part));
    END IF;
  END $$`;

function lockKey(name: string): string {
  return createHash('sha256').update(`ear-deploy state ${name}`).digest().readBigInt64BE().toString();
}

/**
 * A name exists when its part 0 does; a large one has its content in the parts from 1. One
 * connection holds the locks and makes the writes, so a run that lost its lock can record nothing.
 */
export class PostgresBackend implements Backend {
  readonly #mutex = new Mutex();
  #table?: Promise<unknown>;

  private constructor(
    private readonly client: pg.Client,
    readonly place: string,
  ) {}

  static async open(url: string, trustedCertificates?: string[]): Promise<PostgresBackend> {
    const { client, place } = await connectToState(url, trustedCertificates);
    return new PostgresBackend(client, place);
  }

  read(name: string): Promise<Buffer | undefined> {
    return this.#readPart(name, 0);
  }

  write(name: string, content: Buffer): Promise<void> {
    return this.#writePart(name, 0, content);
  }

  async *readLarge(name: string): AsyncIterable<Buffer> {
    for (let part = 1, content; (content = await this.#readPart(name, part)); part++) yield content;
  }

  async writeLarge(name: string, content: AsyncIterable<Buffer>): Promise<void> {
    await this.remove(name);
    let part = 1;
    for await (const chunk of inChunks(content, PART_BYTES)) await this.#writePart(name, part++, chunk);
    await this.#writePart(name, 0, Buffer.alloc(0));
  }

  async exists(name: string): Promise<boolean> {
    return (await this.#rows(`SELECT FROM ${TABLE} WHERE name = $1 AND part = 0`, [name])).length > 0;
  }

  async list(folder: string): Promise<string[]> {
    const rows = await this.#rows<{ name: string }>(
      `SELECT name FROM ${TABLE} WHERE name > $1 AND name < $2 AND part = 0 ORDER BY name`,
      // "0" is the character after the slash.
      [`${folder}/`, `${folder}0`],
    );
    return rows.map(({ name }) => name);
  }

  async remove(name: string): Promise<void> {
    await this.#rows(`DELETE FROM ${TABLE} WHERE name = $1`, [name]);
  }

  async tryLock(name: string, holder: string): Promise<LockAttempt> {
    const key = lockKey(name);
    const [row] = await this.#rows<{ taken: boolean }>('SELECT pg_try_advisory_lock($1) AS taken', [key]);
    if (!row?.taken) return { heldBy: (await this.read(`locks/${name}`))?.toString() ?? 'another run' };
    await this.write(`locks/${name}`, Buffer.from(holder));
    return { unlock: async () => void (await this.#rows('SELECT pg_advisory_unlock($1)', [key])) };
  }

  close(): Promise<void> {
    return this.client.end();
  }

  async #readPart(name: string, part: number): Promise<Buffer | undefined> {
    const sql = `SELECT content FROM ${TABLE} WHERE name = $1 AND part = $2`;
    return (await this.#rows<{ content: Buffer }>(sql, [name, part]))[0]?.content;
  }

  async #writePart(name: string, part: number, content: Buffer): Promise<void> {
    await (this.#table ??= this.#query(CREATE_TABLE));
    await this.#query(
      `INSERT INTO ${TABLE} VALUES ($1, $2, $3) ON CONFLICT (name, part) DO UPDATE SET content = $3`,
      [name, part, content],
    );
  }

  async #rows<Row extends pg.QueryResultRow>(sql: string, values: unknown[]): Promise<Row[]> {
    try {
      return (await this.#query<Row>(sql, values)).rows;
    } catch (error) {
      if (codeOf(error) === UNDEFINED_TABLE) return [];
      throw error;
    }
  }

  #query<Row extends pg.QueryResultRow>(sql: string, values?: unknown[]): Promise<pg.QueryResult<Row>> {
    return this.#mutex.run(() => this.client.query<Row>(sql, values));
  }
}
