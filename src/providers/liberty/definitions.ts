import { jndiNameTaken } from '../faults.js';
import { winsOver } from './config-files.js';
import { MASKED, textsOf, type ConfigElement } from './connector.js';
import { contentOf, dropInText } from './drop-ins.js';
import { ElementIds, type Adopted } from './element-ids.js';
import { configuredElsewhere, type Liberty } from './liberty.js';
import { merged, sharedAttribute } from './merge.js';
import { parseXml, valueIn, type XmlElement } from './xml.js';
import { decodeSecret } from './xor.js';

/** How the server defines one resource. The first release stored `dropIn` and `running` alone. */
export interface Definition {
  /** The text of our drop-in: the whole resource, or what overrides an adopted one. */
  dropIn?: string;
  /** The element in force. */
  shown?: ConfigElement;
  /** Set when someone else wrote the element. */
  adopted?: Adopted;
  /** The applications that ran before the change. */
  running?: string[];
}

/**
 * Changes a resource through its drop-in. Liberty merges elements that have the same id, so for one
 * from server.xml the drop-in holds the changed attributes alone, and deleting it gives the element back.
 */
export class Definitions {
  readonly #ids: ElementIds;

  constructor(private readonly liberty: Liberty) {
    this.#ids = new ElementIds(liberty);
  }

  /** `id` names our drop-in, and `shown` is the element in force, if there is one. */
  async of(id: string, shown: ConfigElement | undefined): Promise<Definition | undefined> {
    const dropIn = await this.liberty.dropIns.read(id);
    this.#mask(dropIn);
    if (shown === undefined) return dropIn === undefined ? undefined : { dropIn };
    if (shown.id === id) return { dropIn, shown };
    const adopted = {
      element: String(shown.configElementName),
      id: shown.id ?? id.replace(/^ear-deploy/, 'adopted'),
    };
    return { dropIn, shown, adopted };
  }

  /** Looks up what the rule's JNDI name is bound to. An element of someone else's comes first. */
  async boundTo(id: string, jndiName: string): Promise<Definition | undefined> {
    const all = await this.liberty.connector.boundTo(jndiName);
    return this.of(id, all.find((other) => other.id !== id) ?? all[0]);
  }

  /** Every element of this name that the server binds. `idOf` gives the id of our drop-in for that. */
  async all(
    element: string,
    idOf: (jndiName: string) => string,
  ): Promise<(Definition & { shown: ConfigElement })[]> {
    const bound = (await this.liberty.connector.config(element)).filter(isServersOwn);
    return Promise.all(
      bound.map(async (shown) => ({ ...(await this.of(idOf(String(shown.jndiName)), shown)), shown })),
    );
  }

  /** The element as its files spell it, our drop-in included. */
  async written({ dropIn, shown, adopted }: Definition, part = shown): Promise<XmlElement | undefined> {
    const theirs = adopted && part && (await this.liberty.configFiles.written(part));
    const ours = contentOf(dropIn).filter(
      ({ name, attributes }) => name === part?.configElementName && attributes.id === part.id,
    );
    return merged(theirs ? [theirs] : [], ours)[0];
  }

  /** A value that the config API may hide; undefined if the files hide it too. `''` if it is not set. */
  async secret(
    shown: ConfigElement | undefined,
    written: XmlElement | undefined,
    name: string,
  ): Promise<string | undefined> {
    const { configFiles, session } = this.liberty;
    const value = valueIn(textsOf(shown), name) ?? '';
    if (!value.includes(MASKED)) return decodeSecret(value);
    const stored = valueIn(written?.attributes, name);
    const text = stored === undefined ? undefined : await configFiles.revealed(stored);
    if (text && name !== 'URL') session.mask(text);
    return text;
  }

  /** Throws unless the override would take effect. Gives notes for the plan. */
  async assertOverridable(
    id: string,
    { shown, adopted }: Definition,
    override: XmlElement[],
    label: string,
  ): Promise<string[]> {
    if (!shown || !adopted) return [];
    if (shown.uid?.includes(']/')) {
      throw configuredElsewhere(
        `${label} is nested in another element, as ${shown.uid}.`,
        'Change it in that file.',
      );
    }
    for (const written of await this.liberty.configFiles.all()) {
      const attribute = winsOver(written, id) ? sharedAttribute(override, [written.element]) : undefined;
      if (attribute === undefined) continue;
      throw configuredElsewhere(
        `${written.path} sets ${attribute} of ${label}, and wins over the drop-ins of ear-deploy.`,
        'Change it in that file, or move the file to configDropins/defaults.',
      );
    }
    await this.#assertOwnPool(override, label);
    const notes = [
      `A drop-in overrides the <${adopted.element}> of ${label} in the server's own configuration.`,
    ];
    if (shown.id !== undefined) return notes;
    const { path } = await this.#ids.locate(shown, label);
    return [...notes, `That element has no id, so it gets one in ${path}.`];
  }

  async preserve<Live extends Definition>(live: Live): Promise<Live> {
    const { shown, adopted } = live;
    const running = await this.liberty.states.running();
    if (!adopted || !shown || shown.id !== undefined) return { ...live, running };
    const { path } = await this.#ids.locate(shown, adopted.id);
    return { ...live, running, adopted: { ...adopted, file: path } };
  }

  /** Puts elements in force on top of those that the drop-in holds. `live` is what `preserve` gave. */
  async write(
    id: string,
    live: Definition | undefined,
    elements: XmlElement[],
    base = contentOf(live?.dropIn),
  ): Promise<void> {
    const dropIn = dropInText(id, merged(base, elements));
    this.#mask(dropIn);
    // The override comes first, so that Liberty rebuilds the resource only once.
    await this.liberty.dropIns.write(id, dropIn);
    const { shown, adopted } = live ?? {};
    if (shown && adopted?.file) await this.#ids.add(adopted, await this.#ids.locate(shown, adopted.id));
  }

  async revert(id: string, { dropIn, adopted }: Definition): Promise<void> {
    const { dropIns } = this.liberty;
    this.#mask(dropIn);
    if (adopted?.file) await this.#ids.remove(adopted, () => dropIns.delete(id));
    else if (dropIn === undefined) await dropIns.delete(id);
    else await dropIns.write(id, dropIn);
  }

  /** Reverts, and resolves once the applications that ran then, or run now, have started again. */
  async restore(id: string, before: Definition): Promise<void> {
    const { states } = this.liberty;
    const running = new Set([...(before.running ?? []), ...(await states.running())]);
    await states.keepRunning([...running], () => this.revert(id, before));
  }

  /** Liberty only warns of a `<connectionManager>` that several resources refer to. */
  async #assertOwnPool(override: readonly XmlElement[], label: string): Promise<void> {
    const pool = override.find(({ name }) => name === 'connectionManager')?.attributes.id;
    if (pool === undefined) return;
    const users = (await this.liberty.configFiles.elements()).filter(
      ({ attributes }) => attributes.connectionManagerRef === pool,
    );
    if (users.length <= 1) return;
    const names = users.map(({ attributes }) => attributes.jndiName ?? attributes.id).join(' and ');
    throw configuredElsewhere(
      `The <connectionManager id="${pool}"> serves ${names}, so it cannot change for ${label} alone.`,
      'Give each of them a <connectionManager> of its own.',
    );
  }

  #mask(dropIn: string | undefined): void {
    for (const secret of passwordsIn(parseXml(dropIn ?? ''))) {
      [secret, decodeSecret(secret)].forEach((each) => this.liberty.session.mask(each));
    }
  }
}

/** Liberty also lists what applications define for themselves, under names that start with `java:`. */
export function isServersOwn({ jndiName }: ConfigElement): boolean {
  return typeof jndiName === 'string' && !jndiName.startsWith('java:');
}

/** Throws if the JNDI name belongs to another sort of element. */
export function assertElement(live: Definition | undefined, element: string): void {
  const { configElementName = element, jndiName, uid } = live?.shown ?? {};
  if (configElementName === element) return;
  throw jndiNameTaken('Liberty', String(jndiName), `the ${String(configElementName)} "${uid}"`);
}

function passwordsIn(element: XmlElement | undefined): string[] {
  const own = Object.entries(element?.attributes ?? {}).flatMap(([name, value]) =>
    value && /password/i.test(name) ? [value] : [],
  );
  return [...own, ...(element?.children ?? []).flatMap(passwordsIn)];
}
