import type { ConfigElement, Connector } from './connector.js';
import { isOwnId } from './drop-ins.js';
import { baseNameOf, unlessForbidden, type ServerFiles } from './files.js';
import { dropInFolderOf, inReadingOrder, type ConfigFile, type Written } from './includes.js';
import { merged } from './merge.js';
import { OutsideVariables, declaredValueOf, expanded, fits } from './variables.js';
import { parseXml, type XmlElement } from './xml.js';
import { decodeSecret } from './xor.js';

interface Reading {
  written: Written[];
  /** The files that may not be read remotely. */
  closed: string[];
}

const CONFIGURATION = 'WebSphere:name=com.ibm.websphere.config.mbeans.ServerXMLConfigurationMBean';
const URL_INCLUDE = /^\w{2,}:/;

/** server.xml, its includes and other people's drop-ins. They hold what the config API hides. */
export class ConfigFiles {
  readonly #outside: OutsideVariables;
  #reading?: Promise<Reading>;

  constructor(
    private readonly connector: Connector,
    private readonly files: ServerFiles,
  ) {
    this.#outside = new OutsideVariables(connector, files);
  }

  /** The top-level elements of the files that may be read, with the ones that win last. */
  async all(): Promise<Written[]> {
    return (await this.#readOnce()).written;
  }

  async closed(): Promise<string[]> {
    return (await this.#readOnce()).closed;
  }

  forget(): void {
    this.#reading = undefined;
  }

  /** The top-level elements, merged. */
  async elements(): Promise<XmlElement[]> {
    const written = (await this.all()).map(({ element }) => element);
    return merged([], written);
  }

  /** Where an element that has no id is written; undefined unless exactly one fits. */
  async findWithoutId(shown: ConfigElement): Promise<Written | undefined> {
    const key = shown.jndiName === undefined ? 'location' : 'jndiName';
    const fitting: Written[] = [];
    for (const written of await this.all()) {
      const { name, attributes } = written.element;
      if (name !== shown.configElementName || attributes.id !== undefined) continue;
      const value = await this.#expanded(attributes[key] ?? '');
      if (fits(withPlainSlashes(value), withPlainSlashes(String(shown[key])))) fitting.push(written);
    }
    return fitting.length === 1 ? fitting[0] : undefined;
  }

  /** The element as its files spell it. */
  async written(shown: ConfigElement): Promise<XmlElement | undefined> {
    if (shown.id === undefined) return (await this.findWithoutId(shown))?.element;
    return (await this.elements()).find(
      ({ name, attributes }) => name === shown.configElementName && attributes.id === shown.id,
    );
  }

  /** The clear text of a value; undefined if it is encrypted, or has a variable whose value is not known. */
  async revealed(value: string): Promise<string | undefined> {
    const text = await this.#expanded(value);
    return /\$\{.*\}|^\{(?!xor\})[\w:.-]+\}/.test(text) ? undefined : decodeSecret(text);
  }

  #expanded(value: string): Promise<string> {
    return expanded(value, async (name) => {
      const declared = declaredValueOf(name, await this.elements());
      // A closed file may declare the variable, and would win.
      return declared ?? ((await this.closed()).length > 0 ? undefined : this.#outside.valueOf(name));
    });
  }

  #readOnce(): Promise<Reading> {
    return (this.#reading ??= this.#read().catch((error: unknown) => {
      this.forget();
      throw error;
    }));
  }

  async #read(): Promise<Reading> {
    const paths = await this.connector.invoke<string[]>(CONFIGURATION, 'fetchConfigurationFilePaths');
    const closed: string[] = [];
    const read = async (path: string): Promise<ConfigFile> => {
      const bytes = URL_INCLUDE.test(path) ? undefined : await unlessForbidden(this.files.read(path));
      if (bytes === undefined) closed.push(path);
      return { path, elements: parseXml(bytes?.toString() ?? '')?.children ?? [] };
    };
    const files = await Promise.all(paths.filter((path) => !isOwnId(baseNameOf(path))).map(read));
    return { written: inReadingOrder(files), closed };
  }
}

/** Whether the element's values win over those of our drop-in with this id. */
export function winsOver({ root }: Written, id: string): boolean {
  return dropInFolderOf(root) === 'overrides' && baseNameOf(root).toLowerCase() > `${id}.xml`.toLowerCase();
}

/** Liberty's own variables for folders end in a slash, or do not, by where their value is read. */
function withPlainSlashes(path: string): string {
  return path.replace(/[\\/]+/g, '/');
}
