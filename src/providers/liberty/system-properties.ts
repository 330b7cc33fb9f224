import type { Assessment, Leftover, PropertySpec, Proposal, ResourceAdapter } from '../../api/index.js';
import { unsupportedValue } from '../faults.js';
import { CONFIG_DIR } from './files.js';
import { configuredElsewhere, type Liberty } from './liberty.js';
import { OptionsFile } from './options-file.js';

interface Live {
  /** The value for the next start. */
  value: string;
}

const RESTART = 'Liberty reads system properties only when it starts, and has to be restarted by hand.';

/** Liberty cannot set a system property while it runs, so they are -D lines for its next start. */
export class SystemProperties implements ResourceAdapter<PropertySpec, Live> {
  readonly #file: OptionsFile;
  #bootstrapNames?: Set<string | undefined>;
  #isFileUsable = false;
  #hasWarned = false;

  constructor(private readonly liberty: Liberty) {
    this.#file = new OptionsFile(liberty.files);
  }

  async inspect({ name }: PropertySpec): Promise<Live | undefined> {
    const value = (await this.#isInBootstrap(name))
      ? await this.#runningValue(name)
      : await this.#file.get(name);
    return value === undefined ? undefined : { value };
  }

  read(_spec: PropertySpec, { value }: Live): Partial<PropertySpec> {
    return { value };
  }

  async assess({ spec, differences }: Proposal<PropertySpec, Live>): Promise<Assessment> {
    if (differences.length === 0) {
      await this.#warnIfPending(spec);
      return { differences };
    }
    await this.#assertSettable(spec);
    return {
      differences,
      reload: (await this.#runningValue(spec.name)) === spec.value ? undefined : RESTART,
    };
  }

  async create(spec: PropertySpec): Promise<void> {
    await this.#file.set(spec.name, spec.value);
    await this.#warnIfPending(spec);
  }

  update(spec: PropertySpec): Promise<void> {
    return this.create(spec);
  }

  restore(spec: PropertySpec, before: Live): Promise<Leftover[]> {
    return this.#revert(spec, before.value);
  }

  remove(spec: PropertySpec): Promise<Leftover[]> {
    return this.#revert(spec, undefined);
  }

  async #revert({ name, value }: PropertySpec, old: string | undefined): Promise<Leftover[]> {
    await this.#file.set(name, old);
    const running = await this.#runningValue(name);
    const isStale = old === undefined ? running === value : running !== undefined && running !== old;
    const message = `The system property ${name} keeps its present value until Liberty is restarted.`;
    return isStale ? [{ message, harmless: true }] : [];
  }

  async #assertSettable({ name, value }: PropertySpec): Promise<void> {
    if (/^$|[=\s]/.test(name) || /[\0\r\n]/.test(value)) {
      throw unsupportedValue(
        `Liberty's jvm.options cannot hold the property "${name}".`,
        'Use a name without spaces or =, and a value on one line.',
      );
    }
    if (await this.#isInBootstrap(name)) {
      throw configuredElsewhere(
        `The system property ${name} has another value in bootstrap.properties.`,
        'Remove it there, or from the properties file.',
      );
    }
    await this.liberty.requirements.check();
    this.#isFileUsable ||= !(await this.#file.wouldHideInstallationOptions());
    if (this.#isFileUsable) return;
    throw configuredElsewhere(
      "A first jvm.options of the server would switch off the installation's etc/jvm.options.",
      "Copy etc/jvm.options into the server's folder.",
    );
  }

  async #runningValue(name: string): Promise<string | undefined> {
    return (await this.liberty.connector.systemProperties()).get(name);
  }

  async #isInBootstrap(name: string): Promise<boolean> {
    if (!this.#bootstrapNames) {
      const text = (await this.liberty.files.read(`${CONFIG_DIR}/bootstrap.properties`))?.toString() ?? '';
      this.#bootstrapNames = new Set(text.split('\n').map((line) => /^\s*([^\s=:]+)/.exec(line)?.[1]));
    }
    return this.#bootstrapNames.has(name);
  }

  async #warnIfPending({ name, value }: PropertySpec): Promise<void> {
    if (this.#hasWarned || (await this.#runningValue(name)) === value) return;
    this.#hasWarned = true;
    this.liberty.session.log.warn(
      'restart-needed',
      `Restart Liberty: system properties, such as ${name}, wait for its next start.`,
    );
  }
}
