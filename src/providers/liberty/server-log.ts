import { DeployError } from '../../support/errors.js';
import { textsOf, type Connector } from './connector.js';
import { inConfigDir, unlessForbidden, type ServerFiles } from './files.js';

export interface LogEntry {
  /** Such as `CWWKZ0001I`. The same in every language. */
  code: string;
  text: string;
}

/** Gives all that was logged since a moment, each time it is called. */
export type LogTail = () => Promise<LogEntry[]>;

const DEFAULT_FOLDER = '${server.output.dir}/logs';
const MESSAGE = /\b([A-Z][A-Z0-9]{3,4}\d{4}[AIWE]): (.*)/;
const MOST_QUOTED = 4;
const LONGEST_QUOTE = 600;

/** messages.log, which alone tells whether an application really started. */
export class ServerLog {
  constructor(
    private readonly connector: Connector,
    private readonly files: ServerFiles,
    private path?: string,
  ) {}

  /** Throws if the log cannot be read. */
  async follow(): Promise<LogTail> {
    const path = (this.path ??= await this.#configuredPath());
    let offset = await this.#sizeOf(path);
    let earlier: LogEntry[] = [];
    let latest: LogEntry[] = [];
    return async () => {
      let bytes = await this.files.read(path, offset);
      if (!bytes?.length && ((await this.files.size(path)) ?? 0) < offset) {
        // The log has been rotated.
        [offset, earlier] = [0, [...earlier, ...latest]];
        bytes = await this.files.read(path);
      }
      latest = entriesOf(bytes?.toString() ?? '');
      return [...earlier, ...latest];
    };
  }

  /** A server that logs elsewhere still has the default file, with the first lines of its start. */
  async #configuredPath(): Promise<string> {
    const [logging] = await this.connector.config('logging');
    const { logDirectory = DEFAULT_FOLDER, messageFileName = 'messages.log' } = textsOf(logging);
    return `${inConfigDir(logDirectory).replace(/[\\/]$/, '')}/${messageFileName}`;
  }

  async #sizeOf(path: string): Promise<number> {
    const size = await unlessForbidden(this.files.size(path));
    if (size !== undefined) return size;
    throw new DeployError('unreadable-server-log', `Liberty's log cannot be read at ${path}.`, {
      suggestion:
        "Outside the server's folder it needs, in server.xml: <remoteFileAccess><readDir>FOLDER</readDir></remoteFileAccess>. If it is elsewhere, give its path in the provider option log-file.",
    });
  }
}

/** The messages of a log in the simple or the JSON format. */
export function entriesOf(log: string): LogEntry[] {
  return log.split(/\r?\n(?=[[{])/).flatMap((record) => {
    const [first = '', ...rest] = messageIn(record).split(/\r?\n/);
    const [, code, text] = MESSAGE.exec(first) ?? [];
    if (code === undefined) return [];
    // The exception that follows a message is often the only mention of the cause.
    const causes = rest.filter((line) => /^\S.*(Exception|Error)\b/.test(line));
    return [{ code, text: [text, ...new Set([causes[0], causes.at(-1)])].filter(Boolean).join(' ') }];
  });
}

function messageIn(record: string): string {
  if (!record.startsWith('{')) return record;
  try {
    return String((JSON.parse(record) as { message?: unknown }).message);
  } catch {
    return record;
  }
}

/** The first few different entries, for an error message. */
export function quote(entries: readonly LogEntry[]): string {
  const lines = new Set(entries.map(({ code, text }) => `${code}: ${text.slice(0, LONGEST_QUOTE)}`));
  return [...lines].slice(0, MOST_QUOTED).join('\n');
}
