import { CONFIG_DIR, OVERRIDES_DIR, OWN_DIR, type ServerFiles } from './files.js';

const OPTIONS_FILE = `${OVERRIDES_DIR}/jvm.options`;
/** The next content of the options file, kept while that file is being written. */
const DRAFT_FILE = `${OWN_DIR}/jvm.options.next`;
const DRAFT_END = '# end\n';
const INSTALLATION_FILE = '${wlp.install.dir}/etc/jvm.options';
const SERVER_FILES = [
  OPTIONS_FILE,
  `${CONFIG_DIR}/jvm.options`,
  `${CONFIG_DIR}/configDropins/defaults/jvm.options`,
  '${wlp.user.dir}/shared/jvm.options',
];
/** Keeps every byte of other people's lines, whatever their encoding. */
const BYTES = 'latin1';

/** The -D lines of jvm.options. The file also holds other people's options, which a broken upload must not lose. */
export class OptionsFile {
  #known?: string[];

  constructor(private readonly files: ServerFiles) {}

  async get(name: string): Promise<string | undefined> {
    this.#known ??= linesOf((await this.#draft()) ?? (await this.#read(OPTIONS_FILE)));
    const line = this.#known.findLast((other) => other.startsWith(optionOf(name, '')));
    return line && Buffer.from(line.slice(optionOf(name, '').length), BYTES).toString();
  }

  /** Undefined removes the line. */
  async set(name: string, value: string | undefined): Promise<void> {
    this.#known = undefined;
    const draft = await this.#draft();
    if (draft !== undefined) await this.#write(OPTIONS_FILE, draft);

    const lines = linesOf(draft ?? (await this.#read(OPTIONS_FILE)));
    const wanted = value === undefined ? [] : [optionOf(name, value)];
    const index = lines.findLastIndex((line) => line.startsWith(optionOf(name, '')));
    if (index === -1) lines.push(...wanted);
    else lines.splice(index, 1, ...wanted);

    const text = lines.map((line) => `${line}\n`).join('');
    if (text === '') await this.files.delete(OPTIONS_FILE);
    else {
      await this.#write(DRAFT_FILE, text + DRAFT_END);
      await this.#write(OPTIONS_FILE, text);
    }
    await this.files.delete(DRAFT_FILE);
  }

  /** Liberty reads the installation's options only while the server has none of its own. */
  async wouldHideInstallationOptions(): Promise<boolean> {
    if ((await this.files.size(INSTALLATION_FILE)) === undefined) return false;
    const sizes = await Promise.all(SERVER_FILES.map((path) => this.files.size(path)));
    return sizes.every((size) => size === undefined);
  }

  async #draft(): Promise<string | undefined> {
    const text = await this.#read(DRAFT_FILE);
    return text.endsWith(DRAFT_END) ? text.slice(0, -DRAFT_END.length) : undefined;
  }

  async #read(path: string): Promise<string> {
    return (await this.files.read(path))?.toString(BYTES) ?? '';
  }

  #write(path: string, text: string): Promise<void> {
    return this.files.write(path, Buffer.from(text, BYTES));
  }
}

function linesOf(text: string): string[] {
  return text === '' ? [] : text.replace(/\r?\n$/, '').split(/\r?\n/);
}

function optionOf(name: string, value: string): string {
  return Buffer.from(`-D${name}=${value}`).toString(BYTES);
}
