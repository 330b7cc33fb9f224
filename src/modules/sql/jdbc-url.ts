import { InputError } from '../../support/errors.js';

export type DatabaseName = 'postgresql' | 'mysql' | 'oracle';

export interface Address {
  /** An IPv6 address has no brackets. */
  host: string;
  port: number;
}

/** What every database's reading of a JDBC URL has in common. */
export interface JdbcUrl {
  /** Names the database in messages. Holds no secret. */
  label: string;
  /** The schema that the URL directs scripts to, where one ledger serves several. */
  schema?: string;
  user?: string;
  password?: string;
  /** The parameters that may matter to a script or its connection, and have no effect here. */
  ignored: string[];
}

export function databaseOf(dbUrl: string): DatabaseName | undefined {
  const subprotocol = /^jdbc:([^:]+):/i.exec(dbUrl)?.[1]?.toLowerCase();
  if (subprotocol === 'mariadb') return 'mysql';
  return (['postgresql', 'mysql', 'oracle'] as const).find((name) => name === subprotocol);
}

/** The URL without its parameters and login. */
export function withoutSecrets(dbUrl: string): string {
  return dbUrl
    .replace(/^(jdbc:oracle:\w+:).*@/is, '$1@')
    .replace(/\/\/[^/?]*@/, '//')
    .replace(/[?;].*/s, '')
    .replace(/(password=)[^,)]*/gi, '$1***');
}

export function badUrl(problem: string, example: string): InputError {
  return new InputError('bad-jdbc-url', `The JDBC URL ${problem}.`, {
    suggestion: `Write it like ${example}.`,
  });
}

export function unsupportedParameter(name: string): InputError {
  return new InputError('unsupported-jdbc-parameter', `The JDBC URL's ${name} cannot be honoured.`, {
    suggestion: 'Give the sql module a dbUrl of its own without it.',
  });
}

/** Reads `a:1,[::1]:2,b`. */
export function addressesIn(list: string, defaultPort: number, example: string): Address[] {
  return list.split(',').map((written) => {
    const match = /^(?:\[([\w:.%]+)\]|([^\s:@/()[\]]*))(?::(\d{1,5}))?$/.exec(written.trim());
    const port = Number(match?.[3] ?? defaultPort);
    if (!match || port > 65535) throw badUrl('has a malformed host or port', example);
    return { host: match[1] ?? (match[2] || 'localhost'), port };
  });
}

export function formatAddress({ host, port }: Address): string {
  return `${host.includes(':') ? `[${host}]` : host}:${port}`;
}

/** Decodes as Java's URLDecoder does. */
export function decodePart(text: string, example: string): string {
  try {
    return decodeURIComponent(text.replaceAll('+', ' '));
  } catch {
    throw badUrl('has a % that starts no escape (a literal % is %25)', example);
  }
}

/** A URL's parameters. What is never taken is what the connection does not honour. */
export class Parameters {
  readonly #left = new Map<string, string>();

  constructor(
    query: string,
    private readonly example: string,
    decode = (value: string): string => decodePart(value, example),
  ) {
    for (const pair of query.split('&').filter(Boolean)) {
      const [name = '', ...value] = pair.split('=');
      this.#left.set(name, decode(value.join('=')));
    }
  }

  take(name: string): string | undefined {
    const value = this.#left.get(name);
    this.#left.delete(name);
    return value;
  }

  takeAll(names: RegExp, form: RegExp): Record<string, string> {
    const found = [...this.#left].filter(([name]) => names.test(name));
    for (const [name, value] of found) {
      if (!form.test(value)) throw badUrl(`has a malformed ${name}`, this.example);
      this.#left.delete(name);
    }
    return Object.fromEntries(found);
  }

  choice<Choice extends string>(name: string, choices: readonly Choice[]): Choice | undefined {
    const value = this.take(name)?.toLowerCase();
    const choice = choices.find((each) => each.toLowerCase() === value);
    if (value === undefined || choice !== undefined) return choice;
    throw badUrl(`has a ${name} that is none of ${choices.join(', ')}`, this.example);
  }

  /** A name without a value counts as true. */
  flag(name: string): boolean | undefined {
    if (this.#left.get(name) === '') this.#left.set(name, 'true');
    const value = this.choice(name, ['true', 'false', 'yes', 'no', '1', '0']);
    return value === undefined ? undefined : ['true', 'yes', '1'].includes(value);
  }

  count(name: string): number | undefined {
    const value = this.take(name);
    if (value === undefined) return undefined;
    if (!/^\d{1,9}$/.test(value)) throw badUrl(`has a ${name} that is not a whole number`, this.example);
    return Number(value);
  }

  /** Throws on a name that is `essential`, and returns the others but for those that only tune a Java driver. */
  rest({ essential, tuning }: { essential: RegExp; tuning: RegExp }): string[] {
    const names = [...this.#left.keys()];
    const refused = names.find((name) => essential.test(name));
    if (refused !== undefined) throw unsupportedParameter(refused);
    return names.filter((name) => !tuning.test(name));
  }
}
