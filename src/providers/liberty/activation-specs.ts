import { poll } from '../../support/wait.js';
import type { Place } from './application-place.js';
import { contentOf, dropInText, pathOf } from './drop-ins.js';
import { PROPERTIES } from './jms-elements.js';
import type { Liberty } from './liberty.js';
import { MESSAGING_CLIENT } from './requirements.js';
import { quote, type LogTail } from './server-log.js';
import { element, renderXml, type XmlElement } from './xml.js';

const ENDPOINTS = 'WebSphere:feature=kernel,name=ServerEndpointControl';
const ELEMENTS = ['jmsActivationSpec', 'activationSpec'];
/** Names a message-driven bean, its application, and the activation spec that it waits for. */
const BEAN_BOUND = 'CNTR0180I';
const DESTINATION_MISSING = 'CNTR4016W';
const ACTIVATION_FAULT = /^(CNTR401[56]W|J2CA\d+E|CWSJR\d+E)$/;
const ACTIVATION_LIMIT_MS = 30_000;

/**
 * A message-driven bean receives nothing until there is an activation spec with the id that Liberty
 * expects. Liberty logs those ids as the application starts, for annotated beans too.
 */
export class ActivationSpecs {
  constructor(private readonly liberty: Liberty) {}

  /** `tail` dates from before the start. `beanPrefix` is that of an application that was taken over. */
  async provide(place: Place, runtimeName: string, tail: LogTail, beanPrefix?: string): Promise<void> {
    const { connector, dropIns } = this.liberty;
    const wanted = (await tail())
      .filter(({ code, text }) => code === BEAN_BOUND && text.includes(runtimeName))
      .flatMap(({ text }) => /[^\s"']+\/[^\s"']*[^\s"'.,]/.exec(text)?.[0] ?? []);
    const present = contentOf(await dropIns.read(place.activationId));
    if (wanted.length === 0 && present.length === 0) return;

    const inForce = (await Promise.all(ELEMENTS.map((name) => connector.config(name)))).flat();
    const isTheirs = (id: string): boolean =>
      inForce.some((other) => other.id === id) && !present.some(({ attributes }) => attributes.id === id);
    const specs: XmlElement[] = [];
    for (const id of new Set(wanted)) {
      if (!isTheirs(id)) specs.push(...(await this.#specFor(id, [place.stem, beanPrefix])));
    }
    const textOf = (elements: XmlElement[]): string => elements.map((each) => renderXml(each)).join('');
    if (textOf(specs) !== textOf(present)) {
      await (specs.length === 0
        ? this.remove(place)
        : dropIns.write(place.activationId, dropInText(place.activationId, specs)));
    }
    await this.#warnOfIdleBeans(runtimeName, tail);
  }

  async remove({ activationId }: Place): Promise<void> {
    const { dropIns, files } = this.liberty;
    if ((await files.size(pathOf(activationId))) !== undefined) await dropIns.delete(activationId);
  }

  /** A copy of the administrator's spec for the bean under the application's plain name, else a bare one. */
  async #specFor(id: string, prefixes: readonly (string | undefined)[]): Promise<XmlElement[]> {
    const { configFiles, requirements } = this.liberty;
    const ids = prefixes.flatMap((prefix) => (prefix ? [prefix + id.slice(id.indexOf('/'))] : []));
    const theirs = (await configFiles.elements()).find(
      ({ name, attributes }) => ELEMENTS.includes(name) && ids.includes(attributes.id ?? ''),
    );
    if (theirs) return [{ ...theirs, attributes: { ...theirs.attributes, id } }];
    // The bean's own activation config names the destination.
    return (await requirements.has(MESSAGING_CLIENT))
      ? [element('jmsActivationSpec', { id }, element(PROPERTIES))]
      : [];
  }

  async #warnOfIdleBeans(runtimeName: string, tail: LogTail): Promise<void> {
    const { connector, session } = this.liberty;
    const endpoints = await connector.invoke<string[]>(ENDPOINTS, 'listEndpoints');
    for (const endpoint of endpoints.filter((name) => name.startsWith(`${runtimeName}#`))) {
      const bean = endpoint.slice(endpoint.lastIndexOf('#') + 1);
      const receives = async (): Promise<boolean | undefined> => {
        if (String(await connector.invoke(ENDPOINTS, 'isPaused', endpoint)) === 'false') return true;
        return (await tail()).some(({ code, text }) => code === DESTINATION_MISSING && text.includes(bean))
          ? false
          : undefined;
      };
      if (await poll(receives, { signal: session.signal, timeoutMs: ACTIVATION_LIMIT_MS })) continue;
      const fault = (await tail()).findLast(
        ({ code, text }) => ACTIVATION_FAULT.test(code) && text.includes(bean),
      );
      session.log.warn(
        'bean-not-receiving',
        `The message-driven bean ${bean} receives nothing. ${quote(fault ? [fault] : [])}`.trim(),
      );
    }
  }
}
