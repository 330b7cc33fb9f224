import type {
  Assessment,
  Content,
  Difference,
  Leftover,
  Listed,
  MailSpec,
  Proposal,
  ResourceAdapter,
} from '../../api/index.js';
import { isSecretName } from '../../modules/secret-names.js';
import type { ConfigElement } from './connector.js';
import { Definitions, assertElement, type Definition } from './definitions.js';
import type { Liberty } from './liberty.js';
import { idOf, propertiesAmong, propertiesOf, sendingOf, sessionOf } from './mail-elements.js';
import { JNDI, MAIL } from './requirements.js';
import { MAIL_SESSION } from './setting-tables.js';
import { assertJndiName, assertLiteral } from './value-checks.js';
import { element } from './xml.js';

export class MailSessions implements ResourceAdapter<MailSpec, Definition> {
  readonly #definitions: Definitions;

  constructor(private readonly liberty: Liberty) {
    this.#definitions = new Definitions(liberty);
  }

  settingNames({ settings }: MailSpec): string[] {
    return [...MAIL_SESSION.names(), ...Object.keys(propertiesAmong(settings))];
  }

  async inspect({ jndiName }: MailSpec): Promise<Definition | undefined> {
    const live = await this.#definitions.boundTo(idOf(jndiName), jndiName);
    assertElement(live, 'mailSession');
    return live;
  }

  async read(spec: MailSpec, live: Definition, previous?: MailSpec): Promise<Partial<MailSpec>> {
    if (!live.shown) return {};
    // Liberty cannot try a mail login, so a hidden password counts as the rule's until the rule's changes.
    const password = (await this.#passwordOf(live)) ?? previous?.password ?? spec.password;
    const settings = { ...propertiesOf(live.shown), ...MAIL_SESSION.read(live.shown, spec.settings) };
    return { ...sendingOf(live.shown), password, settings };
  }

  async list(): Promise<Listed<MailSpec>[]> {
    const listed = async (live: Definition & { shown: ConfigElement }): Promise<Listed<MailSpec>> => {
      const jndiName = String(live.shown.jndiName);
      const properties = Object.entries(propertiesAmong(propertiesOf(live.shown))).map(
        ([name, value]): [string, string] => [name, isSecretName(name) ? '' : value],
      );
      const settings = { ...MAIL_SESSION.list(live.shown), ...Object.fromEntries(properties) };
      return {
        spec: { jndiName, ...sendingOf(live.shown), settings },
        jndiNames: [jndiName],
        hasPassword: (await this.#passwordOf(live)) !== '',
        unexpressed: [],
      };
    };
    return Promise.all((await this.#definitions.all('mailSession', idOf)).map(listed));
  }

  async assess({ spec, live, differences }: Proposal<MailSpec, Definition>): Promise<Assessment> {
    if (differences.length === 0) return { differences };
    const { jndiName, host, user, from, settings } = spec;
    if (!live?.adopted) assertJndiName(jndiName);
    for (const [field, value] of Object.entries({ host, user, from, ...settings }))
      assertLiteral(field, value ?? '');
    await this.liberty.requirements.check(MAIL, JNDI);
    if (!live) return { differences };
    const override = [sessionOf(spec, live, differences)];
    return {
      differences,
      notes: await this.#definitions.assertOverridable(idOf(jndiName), live, override, jndiName),
    };
  }

  preserve(_: MailSpec, live: Definition): Promise<Definition> {
    return this.#definitions.preserve(live);
  }

  create(spec: MailSpec): Promise<void> {
    return this.#write(spec, undefined, []);
  }

  update(spec: MailSpec, live: Definition, _: Content, differences: readonly Difference[]): Promise<void> {
    return this.liberty.states.keepRunning(live.running ?? [], () => this.#write(spec, live, differences));
  }

  async restore({ jndiName }: MailSpec, before: Definition): Promise<Leftover[]> {
    await this.#definitions.restore(idOf(jndiName), before);
    return [];
  }

  async remove({ jndiName }: MailSpec): Promise<Leftover[]> {
    await this.liberty.dropIns.delete(idOf(jndiName));
    return [];
  }

  async #write(
    spec: MailSpec,
    live: Definition | undefined,
    differences: readonly Difference[],
  ): Promise<void> {
    const id = idOf(spec.jndiName);
    const session = sessionOf(spec, live, differences);
    if (live?.shown) return this.#definitions.write(id, live, [session]);
    // Liberty demands all of these, even if empty.
    const required = {
      mailSessionID: id,
      jndiName: spec.jndiName,
      description: '',
      user: '',
      password: '',
      from: '',
    };
    await this.#definitions.write(id, live, [session], [element('mailSession', { id, ...required })]);
  }

  async #passwordOf(live: Definition): Promise<string | undefined> {
    return this.#definitions.secret(live.shown, await this.#definitions.written(live), 'password');
  }
}
