import { DeployError } from '../../support/errors.js';
import { SERVER_ERROR } from '../faults.js';
import type { AdminApi } from './admin-api.js';
import { CommandFailure } from './reply.js';

/** An element of domain.xml. Its keys are as `asadmin get` spells them: `pool-name`, `property.Name`. */
export type Settings = Record<string, string | undefined>;

/** A part of domain.xml, read with one request. */
export class Configuration {
  /** Each is `<kind>.<name>.<key>=<value>`. Names and values may hold dots and equals signs. */
  private constructor(private readonly lines: readonly string[]) {}

  static async read(api: AdminApi, parent: string): Promise<Configuration> {
    const pattern = `${parent}.*`;
    const reply = await api
      .getConfiguration(`read its ${parent}`, 'get', { pattern })
      .catch((error: unknown) => {
        // How Payara says that nothing matches.
        if (error instanceof CommandFailure && error.reason.includes(pattern)) return { children: [] };
        throw error;
      });
    if (!reply) throw new DeployError(SERVER_ERROR, `Payara did not read its ${parent} (HTTP 404).`);
    const lines = (reply.children ?? []).flatMap(({ message }) => message ?? []);
    return new Configuration(lines.map((line) => line.slice(parent.length + 1)));
  }

  /** An attribute of the part itself. */
  value(key: string): string | undefined {
    return this.lines.find((line) => line.startsWith(`${key}=`))?.slice(key.length + 1);
  }

  /** The elements of a kind by name. `key` is the attribute that holds the name. */
  all(kind: string, key: string): Map<string, Settings> {
    const lines = this.lines
      .filter((line) => line.startsWith(`${kind}.`))
      .map((line) => line.slice(kind.length + 1));
    const names = lines.flatMap((line) => {
      const name = line.slice(0, (line.length - `.${key}=`.length) / 2);
      return line === `${name}.${key}=${name}` ? [name] : [];
    });
    // The longest name first, so that the lines of a.b are not taken for those of a.
    names.sort((one, other) => other.length - one.length);
    const elements = new Map<string, Settings>(names.map((name) => [name, {}]));
    for (const line of lines) {
      const name = names.find((candidate) => line.startsWith(`${candidate}.`)) ?? '';
      const [setting = '', value] = line.slice(name.length + 1).split(/=(.*)/s);
      const settings = elements.get(name);
      if (settings) settings[setting] = value;
    }
    return elements;
  }
}
