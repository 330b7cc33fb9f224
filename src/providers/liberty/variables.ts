import type { Connector } from './connector.js';
import { CONFIG_DIR, type ServerFiles } from './files.js';
import type { XmlElement } from './xml.js';

const VARIABLE = /\$\{([^}]*)\}/g;
const DEEPEST_VARIABLE = 10;
const VARIABLES_DIR = `${CONFIG_DIR}/variables`;
/** A line whose value is the same whether or not a shell evaluates it. */
const PLAIN_ASSIGNMENT = /^(\w+)=([^\s$`"'\\]*)$/;

/** The variables that Liberty takes from outside its configuration files. */
export class OutsideVariables {
  #environment?: Map<string, string | undefined>;

  constructor(
    private readonly connector: Connector,
    private readonly files: ServerFiles,
  ) {}

  /** In Liberty's order of precedence. Undefined if only the environment of its process could tell. */
  async valueOf(name: string): Promise<string | undefined> {
    if (name.startsWith('env.')) return (await this.#serverEnv()).get(name.slice('env.'.length));
    const entries = await this.files.list(VARIABLES_DIR);
    if (entries.includes(name)) return (await this.files.read(`${VARIABLES_DIR}/${name}`))?.toString().trim();
    if (entries.some((entry) => entry.endsWith('.properties') || name.startsWith(`${entry}/`)))
      return undefined;
    // These include bootstrap.properties.
    const property = (await this.connector.systemProperties()).get(name);
    if (property !== undefined) return property;
    const environment = await this.#serverEnv();
    const underscored = name.replace(/\W/g, '_');
    return environment.get(environment.has(underscored) ? underscored : underscored.toUpperCase());
  }

  async #serverEnv(): Promise<Map<string, string | undefined>> {
    if (!this.#environment) {
      const lines = ((await this.files.read(`${CONFIG_DIR}/server.env`))?.toString() ?? '').split(/\r?\n/);
      this.#environment = new Map(
        lines.map((line) => [line.replace(/=.*/, ''), PLAIN_ASSIGNMENT.exec(line)?.[2]]),
      );
    }
    return this.#environment;
  }
}

/** A `defaultValue` does not count, since the environment can override it unseen. */
export function declaredValueOf(name: string, elements: readonly XmlElement[]): string | undefined {
  return elements.findLast(
    ({ name: sort, attributes }) => sort === 'variable' && attributes.name === name && 'value' in attributes,
  )?.attributes.value;
}

/** The text with each variable replaced whose value is known. */
export async function expanded(
  text: string,
  valueOf: (name: string) => Promise<string | undefined>,
  depth = DEEPEST_VARIABLE,
): Promise<string> {
  const values = new Map<string, string>();
  for (const [, name = ''] of depth > 0 ? text.matchAll(VARIABLE) : []) {
    const value = await valueOf(name);
    if (value !== undefined) values.set(name, await expanded(value, valueOf, depth - 1));
  }
  return text.replace(VARIABLE, (whole, name: string) => values.get(name) ?? whole);
}

/** Whether some values of its variables would turn the written text into the shown one. */
export function fits(written: string, shown: string): boolean {
  const parts = written.split(/\$\{[^}]*\}/).map((part) => part.replace(/[^\w]/g, '\\$&'));
  return new RegExp(`^${parts.join('.*')}$`, 's').test(shown);
}
