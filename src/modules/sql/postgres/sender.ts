import { finished } from 'node:stream/promises';
import pg from 'pg';
import type { CopyStreamQuery } from 'pg-copy-streams';
import { type Refusal, statementFailure } from '../failures.js';
import type { Statement } from '../script/split.js';
import type { PostgresClient, Request } from './client.js';

/** Enough to make the round trip negligible. The server parses a whole message before it runs any of it. */
const BATCH_CHARACTERS = 32_000;
/** The line break ends a comment that a statement may end with. */
const SEPARATOR = '\n;';
const MOST_NOTICES = 50;

/** One message of statements. It counts those that complete, and drops the rows that they return. */
class Batch implements Request {
  completed = 0;
  readonly done: Promise<void>;
  handleReadyForQuery!: () => void;
  handleError!: (error: Error) => void;
  readonly handleRowDescription = ignore;
  readonly handleDataRow = ignore;
  readonly handleEmptyQuery = ignore;
  readonly handleCopyData = ignore;

  constructor(
    private readonly text: string,
    private readonly onTag: (place: number, tag: string) => void,
  ) {
    this.done = new Promise(
      (resolve, reject) => ([this.handleReadyForQuery, this.handleError] = [resolve, reject]),
    );
  }

  submit(connection: pg.Connection): void {
    connection.query(this.text);
  }

  handleCommandComplete({ text }: { text: string }): void {
    this.onTag(this.completed++, text);
  }

  handleCopyInResponse(connection: { sendCopyFail(message: string): void }): void {
    connection.sendCopyFail('the script holds no data for this COPY');
  }
}

function ignore(): void {}

interface Copy {
  statement: Statement;
  stream: CopyStreamQuery;
  done: Promise<void>;
}

/** Sends a script's statements many to a message, and still tells which of them failed. */
export class Sender {
  #queue: Statement[] = [];
  #characters = 0;
  #copy?: Copy;
  #notices = 0;

  constructor(
    private readonly connection: PostgresClient,
    private readonly file: string,
    private readonly total: number,
    /** Hears how many rows each UPDATE and DELETE wrote. */
    private readonly onWrite: (statement: Statement, rows: number) => void,
  ) {}

  /** Returns a promise only when there is something to wait for. */
  send(statement: Statement): Promise<void> | undefined {
    if (this.#copy) return this.flush().then(() => this.send(statement));
    if (statement.role === 'copy') return this.#startCopy(statement);
    this.#queue.push(statement);
    this.#characters += statement.text.length;
    // A setting may change how the statements after it are parsed.
    return this.#characters >= BATCH_CHARACTERS || statement.role === 'session' ? this.flush() : undefined;
  }

  /** Drops the data of a COPY that was skipped. */
  async sendData(text: string): Promise<void> {
    if (!this.#copy || text === '') return;
    const { stream, done } = this.#copy;
    const written = new Promise<void>((resolve) => stream.write(text, () => resolve()));
    await Promise.race([written, done]);
    this.connection.session.log.progress(
      `${this.file}: copying the data below line ${this.#copy.statement.line}`,
    );
  }

  async flush(): Promise<void> {
    const copy = this.#copy;
    this.#copy = undefined;
    if (copy && !copy.stream.errored) copy.stream.end();
    await copy?.done;
    const statements = this.#queue;
    [this.#queue, this.#characters] = [[], 0];
    if (statements.length > 0) await this.#run(statements);
  }

  async #run(statements: Statement[]): Promise<void> {
    const { client, session } = this.connection;
    const text = statements.map((statement) => statement.text).join(SEPARATOR);
    const batch = new Batch(text, (place, tag) => {
      const rows = /^(?:UPDATE|DELETE) (\d+)$/.exec(tag)?.[1];
      if (rows !== undefined && statements[place]) this.onWrite(statements[place], Number(rows));
    });
    const onNotice = ({ message }: { message?: string }): void => {
      const line = statements[batch.completed]?.line;
      if (++this.#notices <= MOST_NOTICES)
        session.log.info(`${this.file}${line ? `, line ${line}` : ''}: ${message}`);
    };
    client.on('notice', onNotice);
    try {
      await this.connection.send(batch);
    } catch (error) {
      if (!(error instanceof pg.DatabaseError)) throw error;
      const { statement = statements[batch.completed] ?? statements.at(-1), offset } = pointedAt(
        error,
        text,
        statements,
      );
      throw statementFailure(this.file, statement, { ...refusalOf(error), offset });
    } finally {
      client.off('notice', onNotice);
    }
    const { number } = statements.at(-1)!;
    if (number < this.total) session.log.progress(`${this.file}: ${number} of ${this.total} statements`);
  }

  async #startCopy(statement: Statement): Promise<void> {
    const { default: copyStreams } = await import('pg-copy-streams');
    await this.flush();
    const stream = this.connection.client.query(copyStreams.from(statement.text));
    // The stream reports the server's refusal without ending, and would fail again on the next write.
    stream.once('error', () => stream.on('error', ignore).cork());
    const done = this.connection.guard(finished(stream)).catch((error: unknown) => {
      if (!(error instanceof pg.DatabaseError)) throw error;
      const row = /^COPY [^\n]*?, \S+ (\d+)/m.exec(error.where ?? '')?.[1];
      const linesDown = row === undefined ? 0 : statement.text.split('\n').length - 1 + Number(row);
      throw statementFailure(this.file, statement, { ...refusalOf(error), linesDown });
    });
    done.catch(ignore);
    this.#copy = { statement, stream, done };
  }
}

export function refusalOf(error: pg.DatabaseError): Refusal {
  const { message, code, detail, hint, where } = error;
  const context = where?.split('\n').at(-1);
  return {
    message: [`${message} (${code}).`, detail, context && `In ${context}`].filter(Boolean).join(' '),
    hint,
    isLockTimeout: code === '55P03',
    cause: error,
  };
}

/** A syntax error is raised before any statement of the message has run, so only its position tells. */
function pointedAt(
  { position }: pg.DatabaseError,
  text: string,
  statements: Statement[],
): { statement?: Statement; offset?: number } {
  if (position === undefined) return {};
  let offset = 0;
  for (let characters = Number(position) - 1; characters > 0; characters--)
    offset += (text.codePointAt(offset) ?? 0) > 0xffff ? 2 : 1;
  for (const statement of statements) {
    if (offset < statement.text.length + SEPARATOR.length)
      return { statement, offset: Math.min(offset, statement.text.length) };
    offset -= statement.text.length + SEPARATOR.length;
  }
  return {};
}
