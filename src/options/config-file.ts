import { readFile } from 'node:fs/promises';
import { LineCounter, isAlias, isMap, isNode, isScalar, isSeq, parseDocument, type Document } from 'yaml';
import type { Diagnostic, Location } from '../api/index.js';
import { InputError, InputErrors, messageOf } from '../support/errors.js';
import { didYouMean } from '../support/suggest.js';
import { decodeText } from '../text/decode.js';
import { OPTION_SPECS, type OptionName, type OptionSpec } from './table.js';

const FORMAT = '1';
const DEEPEST_MERGE = 20;

export interface Setting {
  name: OptionName;
  spec: OptionSpec;
  /** As written, with any `${NAME}`. */
  value: string | string[];
  location: Location;
}

export interface EnvironmentEntry {
  settings: Setting[];
  targets: { name: string; settings: Setting[] }[];
}

interface Entry {
  key: string;
  value: unknown;
  location: Location;
}

/** Checks the form of `ear-deploy.yml`, and collects every fault with its line. */
class ConfigReader {
  readonly diagnostics: Diagnostic[] = [];
  readonly #lines = new LineCounter();
  readonly #document: Document;

  constructor(
    private readonly file: string,
    text: string,
  ) {
    // Every scalar stays text, so that 007 and 1.10 keep their digits.
    this.#document = parseDocument(text, {
      schema: 'failsafe',
      lineCounter: this.#lines,
      prettyErrors: false,
    });
  }

  read(): Map<string, EnvironmentEntry> {
    const environments = new Map<string, EnvironmentEntry>();
    for (const { pos, message } of this.#document.errors)
      this.#fault(this.#at(pos[0]), `${message}.`, 'Mend the YAML.');
    if (this.diagnostics.length > 0) return environments;
    const top = { key: 'The file', value: this.#document.contents, location: this.#at(0) };
    for (const entry of this.#entries(top)) {
      if (entry.key === 'environments') {
        for (const each of this.#entries(entry)) environments.set(each.key, this.#environment(each));
      } else if (entry.key !== 'version') this.#unknown(entry, ['version', 'environments']);
      else if (this.#text(entry) !== FORMAT) {
        this.#fault(
          entry.location,
          `This ear-deploy reads version ${FORMAT} of the file.`,
          'Correct version, or upgrade ear-deploy.',
        );
      }
    }
    return environments;
  }

  #environment(parent: Entry): EnvironmentEntry {
    const entries = this.#entries(parent);
    const list = entries.find(({ key }) => key === 'targets');
    const settings = this.#settings(entries, 'environment', 'targets');
    const targets = new Map<string, Setting[]>();
    const items = list ? this.#items(list) : [];
    if (list && items.length === 0 && isSeq(this.#resolve(list.value))) {
      this.#fault(list.location, 'targets is empty.', 'List a target, or remove the key.');
    }
    for (const item of items) {
      const own = this.#entries({ ...item, key: 'A target' });
      const nameEntry = own.find(({ key }) => key === 'name');
      const name = nameEntry ? this.#text(nameEntry).trim() : '';
      if (name === '' || targets.has(name)) {
        const cause = name === '' ? 'This target has no name.' : `There is already a target "${name}".`;
        this.#fault(nameEntry?.location ?? item.location, cause, 'Give each target a name of its own.');
      }
      targets.set(name, this.#settings(own, 'target', 'name'));
    }
    return { settings, targets: [...targets].map(([name, own]) => ({ name, settings: own })) };
  }

  #settings(entries: Entry[], scope: 'environment' | 'target', ownKey: string): Setting[] {
    const allowed = new Map<string, OptionSpec>(
      OPTION_SPECS.filter(([, spec]) => spec.scope === 'target' || spec.scope === scope),
    );
    return entries.flatMap((entry): Setting[] => {
      const spec = allowed.get(entry.key);
      if (spec)
        return [
          { name: entry.key as OptionName, spec, value: this.#value(entry, spec), location: entry.location },
        ];
      if (entry.key !== ownKey) this.#unknown(entry, [ownKey, ...allowed.keys()]);
      return [];
    });
  }

  #value(entry: Entry, spec: OptionSpec): string | string[] {
    if (spec.type === 'list') return this.#items(entry).map((item) => this.#text(item));
    const textOf = (each: Entry): string => (spec.secret ? this.#reference(each) : this.#text(each));
    return spec.type === 'pairs'
      ? this.#entries(entry).map((each) => `${each.key}=${textOf(each)}`)
      : textOf(entry);
  }

  #reference(entry: Entry): string {
    const text = this.#text(entry);
    if (/^\$\{[A-Za-z_][\w.-]*\}$/.test(text)) return text;
    this.#fault(
      entry.location,
      `${entry.key} is a secret, and cannot stand in this file.`,
      'Write ${NAME} here, and give NAME in the option secrets.',
    );
    return '';
  }

  #resolve(node: unknown): unknown {
    return isAlias(node) ? node.resolve(this.#document) : node;
  }

  #entries(parent: Entry, depth = 0): Entry[] {
    const node = this.#resolve(parent.value);
    if (!isMap(node) || depth > DEEPEST_MERGE) {
      this.#fault(parent.location, `${parent.key} must be a mapping.`, 'Write indented "key: value" lines.');
      return [];
    }
    const entries = node.items.map(({ key, value }) => ({
      key: String(key),
      value,
      location: this.#of(key, parent),
    }));
    const merged = entries
      .filter(({ key }) => key === '<<')
      .flatMap((entry) => this.#entries(entry, depth + 1));
    const own = entries.filter(({ key }) => key !== '<<');
    return [...new Map([...merged, ...own].map((entry) => [entry.key, entry])).values()];
  }

  #items(parent: Entry): Entry[] {
    const node = this.#resolve(parent.value);
    if (isSeq(node))
      return node.items.map((value) => ({ key: parent.key, value, location: this.#of(value, parent) }));
    this.#fault(parent.location, `${parent.key} must be a list.`, 'Start each item with "- ".');
    return [];
  }

  #text({ key, value, location }: Entry): string {
    const node = this.#resolve(value);
    if (isScalar(node)) return typeof node.value === 'string' ? node.value : '';
    this.#fault(location, `${key} must be a single value.`, 'Quote a value that starts with [ or {.');
    return '';
  }

  #unknown({ key, location }: Entry, known: string[]): void {
    const isOption = OPTION_SPECS.some(([name]) => name === key);
    const suggestion = isOption
      ? 'docs/options.md says where each option can be set.'
      : didYouMean(key, known);
    this.#fault(
      location,
      `"${key}" cannot be set here.`,
      suggestion ?? `The keys here are ${known.join(', ')}.`,
    );
  }

  #of(node: unknown, parent: Entry): Location {
    return isNode(node) && node.range ? this.#at(node.range[0]) : parent.location;
  }

  #at(offset: number): Location {
    const { line, col } = this.#lines.linePos(offset);
    return { file: this.file, line: Math.max(line, 1), column: col };
  }

  #fault(location: Location, message: string, suggestion: string): void {
    this.diagnostics.push({ severity: 'error', code: 'bad-config', ...location, message, suggestion });
  }
}

export async function readConfigFile(file: string): Promise<Map<string, EnvironmentEntry>> {
  const bytes = await readFile(file).catch((error: unknown) => {
    throw new InputError('bad-config', `Cannot read the configuration file: ${messageOf(error)}`, {
      suggestion: 'Check config, and that the repository is checked out.',
    });
  });
  const text = await decodeText(bytes, { file, howToDeclare: 'as UTF-16' });
  // YAML counts a lone CR as a line end, and the parser does not.
  const reader = new ConfigReader(file, text.replace(/\r(?!\n)/g, '\n'));
  const environments = reader.read();
  if (reader.diagnostics.length > 0) throw new InputErrors(reader.diagnostics);
  return environments;
}
