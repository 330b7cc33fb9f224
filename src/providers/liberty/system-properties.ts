import type { Assessment, Leftover, PropertySpec, Resources } from '../../api/index.js';
import { differencesBetween } from '../../support/differences.js';
import { DeployError } from '../../support/errors.js';
import { CONFIG_DIR, OVERRIDES_DIR, OWN_DIR } from './files.js';
import { configuredElsewhere, type Liberty } from './liberty.js';

interface Live {
  /** In the options file, for the next start. */
  configured?: string;
  /** In the running JVM. */
  running?: string;
}

const OPTIONS_FILE = `${OVERRIDES_DIR}/jvm.options`;
/** The next content of the options file, kept while that file is being written. */
const DRAFT_FILE = `${OWN_DIR}/jvm.options.next`;
const DRAFT_END = '# end\n';
const RESTART = 'Liberty reads system properties only when it starts, and has to be restarted by hand.';

/** Liberty cannot set a system property while it runs, so they are -D lines for its next start. */
export class SystemProperties implements Resources<PropertySpec, Live> {
  #running?: Promise<Map<string, string>>;

  constructor(private readonly liberty: Liberty) {}

  async inspect({ name, value }: PropertySpec): Promise<Live | undefined> {
    const configured = (await this.#lines())
      .findLast((line) => line.startsWith(optionOf(name)))
      ?.slice(optionOf(name).length);
    const running = (await (this.#running ??= this.#readRunning())).get(name);
    return configured === undefined && running !== value ? undefined : { configured, running };
  }

  async assess({ name, value }: PropertySpec, live: Live | undefined): Promise<Assessment> {
    const differences = differencesBetween({ value: live?.configured ?? live?.running }, { value });
    if (differences.length === 0) {
      if (live?.running !== value) this.#warnOfRestart(name);
      return { differences };
    }
    if (/^$|[=\s]/.test(name) || /[\0\r\n]/.test(value)) {
      throw new DeployError(
        'unsupported-value',
        `Liberty's jvm.options cannot hold the system property "${name}".`,
        {
          suggestion: 'Use a name without spaces or =, and a value on one line.',
        },
      );
    }
    await Promise.all([this.liberty.requirements.check(), this.#assertOptionsFileCounts(name)]);
    return { differences, reload: RESTART };
  }

  async create({ name, value }: PropertySpec): Promise<void> {
    await this.#set(name, value);
    this.#warnOfRestart(name);
  }

  update(spec: PropertySpec): Promise<void> {
    return this.create(spec);
  }

  restore(spec: PropertySpec, before: Live): Promise<Leftover[]> {
    return this.#revert(spec, before.configured);
  }

  remove(spec: PropertySpec): Promise<Leftover[]> {
    return this.#revert(spec, undefined);
  }

  async #revert({ name, value }: PropertySpec, old: string | undefined): Promise<Leftover[]> {
    await this.#set(name, old);
    const running = (await this.#readRunning()).get(name);
    const isStale = old === undefined ? running === value : running !== undefined && running !== old;
    if (!isStale) return [];
    return [
      {
        message: `The system property ${name} keeps its later value until Liberty is restarted.`,
        harmless: true,
      },
    ];
  }

  /** The file also holds other people's options, which a broken upload must not lose. */
  async #set(name: string, value: string | undefined): Promise<void> {
    const { files } = this.liberty;
    const lines = await this.#lines();
    const wanted = value === undefined ? [] : [optionOf(name) + value];
    const index = lines.findLastIndex((line) => line.startsWith(optionOf(name)));
    if (index === -1) lines.push(...wanted);
    else lines.splice(index, 1, ...wanted);

    const draft = await this.#draft();
    if (draft !== undefined) await files.write(OPTIONS_FILE, draft);
    const text = lines.map((line) => `${line}\n`).join('');
    if (text === '') await files.delete(OPTIONS_FILE);
    else {
      await files.write(DRAFT_FILE, text + DRAFT_END);
      await files.write(OPTIONS_FILE, text);
    }
    await files.delete(DRAFT_FILE);
  }

  async #lines(): Promise<string[]> {
    const text = (await this.#draft()) ?? (await this.liberty.files.read(OPTIONS_FILE))?.toString() ?? '';
    return text === '' ? [] : text.replace(/\r?\n$/, '').split(/\r?\n/);
  }

  async #draft(): Promise<string | undefined> {
    const text = (await this.liberty.files.read(DRAFT_FILE))?.toString();
    return text?.endsWith(DRAFT_END) ? text.slice(0, -DRAFT_END.length) : undefined;
  }

  async #readRunning(): Promise<Map<string, string>> {
    const rows = await this.liberty.connector.attribute<{ key: string; value: string }[]>(
      'java.lang:type=Runtime',
      'SystemProperties',
    );
    return new Map(rows?.map(({ key, value }) => [key, value]));
  }

  async #assertOptionsFileCounts(name: string): Promise<void> {
    const { files } = this.liberty;
    const bootstrap = (await files.read(`${CONFIG_DIR}/bootstrap.properties`))?.toString() ?? '';
    if (bootstrap.split('\n').some((line) => line.trim().split(/[\s=:]/)[0] === name)) {
      throw configuredElsewhere(
        `The system property ${name} is set in bootstrap.properties.`,
        'Remove it there, or from the properties file.',
      );
    }
    // Liberty reads the installation's options only while the server has none of its own.
    if ((await files.size('${wlp.install.dir}/etc/jvm.options')) === undefined) return;
    const own = [
      OPTIONS_FILE,
      `${CONFIG_DIR}/jvm.options`,
      `${CONFIG_DIR}/configDropins/defaults/jvm.options`,
      '${wlp.user.dir}/shared/jvm.options',
    ];
    for (const path of own) if ((await files.size(path)) !== undefined) return;
    throw configuredElsewhere(
      "A first jvm.options of the server would switch off the installation's etc/jvm.options.",
      "Copy etc/jvm.options into the server's folder.",
    );
  }

  #warnOfRestart(name: string): void {
    this.liberty.session.log.warn(
      'restart-needed',
      `The system property ${name} takes effect when Liberty is next started.`,
    );
  }
}

function optionOf(name: string): string {
  return `-D${name}=`;
}
