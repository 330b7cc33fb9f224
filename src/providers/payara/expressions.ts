import { ADMIN_SERVER, type AdminApi } from './admin-api.js';
import { systemPropertiesAt, valueOf } from './system-properties.js';
import { isAdminServer, pathOfInstance } from './target.js';
import { isExpression } from './values.js';

type Values = Map<string, string | undefined>;

/** Finds the value of `${name}` among the system properties of the target's instances. */
export class Expressions {
  private constructor(
    private readonly api: AdminApi,
    private readonly instances: readonly Values[],
    private readonly adminServer: Values,
  ) {}

  static async read(api: AdminApi): Promise<Expressions> {
    const adminServer = await valuesOn(api, ADMIN_SERVER);
    if (isAdminServer(api.target)) return new Expressions(api, [adminServer], adminServer);
    const instances = await Promise.all(api.target.instances.map((instance) => valuesOn(api, instance)));
    return new Expressions(api, instances, adminServer);
  }

  /** Undefined where only the server knows, as with a password alias, or where the instances differ. */
  resolve(text: string | undefined): string | undefined {
    if (text === undefined) return undefined;
    const [value = text, ...others] = this.instances.map((values) => expanded(text, values));
    return isExpression(value) || others.some((other) => other !== value) ? undefined : value;
  }

  differsOnAdminServer(text: string): boolean {
    return this.instances.some((values) => expanded(text, values) !== expanded(text, this.adminServer));
  }

  resolveSecret(text: string): string | undefined {
    const value = this.resolve(text);
    if (value && value !== text) this.api.session.mask(value);
    return value;
  }

  /** The wanted value if the text stands for it, and else the text. */
  comparable(text: string | undefined, wanted: string | undefined): string | undefined {
    return wanted !== undefined && this.resolve(text) === wanted ? wanted : text;
  }

  /** The live values of the wanted names. */
  comparables(
    wanted: Record<string, string> | undefined,
    valueOf: (name: string) => string | undefined,
  ): Record<string, string> {
    return Object.fromEntries(
      Object.entries(wanted ?? {}).flatMap(([name, value]) => {
        const live = this.comparable(valueOf(name), value);
        return live ? [[name, live]] : [];
      }),
    );
  }
}

export async function expandedOn(api: AdminApi, server: string, text: string): Promise<string> {
  return isExpression(text) ? expanded(text, await valuesOn(api, server)) : text;
}

async function valuesOn(api: AdminApi, server: string): Promise<Values> {
  const all = [
    ...(await systemPropertiesAt(api)),
    ...(await systemPropertiesAt(api, pathOfInstance(server))),
  ];
  return new Map(all.map(([name, definition]) => [name, valueOf(definition)]));
}

function expanded(text: string, values: Values): string {
  return text.replace(/\$\{(.*?)\}/g, (whole, name: string) => values.get(name) ?? whole);
}

/** For `plan`. `values` are the live ones, by the names of their differences. */
export function expressionNotes(
  values: Record<string, string | undefined>,
  changed: readonly string[],
): string[] {
  const texts = new Map(Object.entries(values).map(([field, value]) => [field.toLowerCase(), value]));
  return changed
    .filter((field) => isExpression(texts.get(field.toLowerCase()) ?? ''))
    .map(
      (field) =>
        `The server has an expression or a password alias for ${field}. The rule's value replaces it.`,
    );
}
