import type { Difference, MailSpec } from '../../api/index.js';
import { textsOf, type ConfigElement } from './connector.js';
import type { Definition } from './definitions.js';
import { dropInId } from './drop-ins.js';
import { configuredElsewhere } from './liberty.js';
import { changedAmong } from './parts.js';
import { MAIL_SESSION } from './setting-tables.js';
import { element, type XmlElement } from './xml.js';
import { encodeSecret } from './xor.js';

type Values = Record<string, string>;

/** The properties of Jakarta Mail that the rule's own fields stand for. */
const OWN_FIELDS = /^mail\.(smtps?\.)?(host|port|user|password|from|auth|ssl\.enable|starttls\.enable)$/;

export function idOf(jndiName: string): string {
  return dropInId('mail', jndiName);
}

export function propertiesAmong(settings: Values = {}): Values {
  const isFree = (name: string): boolean => name.startsWith('mail.') && !OWN_FIELDS.test(name);
  return Object.fromEntries(Object.entries(settings).filter(([name]) => isFree(name)));
}

function propertyElementsOf(shown: ConfigElement | undefined): ConfigElement[] {
  return (shown?.property as ConfigElement[] | undefined) ?? [];
}

/** Of two with one name, the later counts. */
export function propertiesOf(shown: ConfigElement | undefined): Values {
  return Object.fromEntries(
    propertyElementsOf(shown).map(({ name, value }) => [String(name), String(value)]),
  );
}

function prefixOf(shown: ConfigElement | undefined): string {
  return shown?.transportProtocol === 'smtps' ? 'mail.smtps' : 'mail.smtp';
}

export function sendingOf(shown: ConfigElement): Partial<MailSpec> {
  const { host, user, from } = textsOf(shown);
  const property = (name: string): string | undefined => propertiesOf(shown)[`${prefixOf(shown)}.${name}`];
  const isTls = shown.transportProtocol === 'smtps' || property('ssl.enable') === 'true';
  const security = isTls ? 'TLS' : property('starttls.enable') === 'true' ? 'STARTTLS' : 'NONE';
  const port = Number(property('port') ?? (isTls ? 465 : 25));
  return { host: property('host') ?? host, port, security, user: user || undefined, from: from || undefined };
}

/** All that the rule names for a new session, and the differences alone for a live one. */
export function sessionOf(
  spec: MailSpec,
  live: Definition | undefined,
  differences: readonly Difference[],
): XmlElement {
  const shown = live?.shown;
  const changed = <Field extends keyof MailSpec>(name: Field): MailSpec[Field] | undefined =>
    !shown || differences.some(({ field }) => field === name) ? spec[name] : undefined;
  const [host, security, user, password] = [
    changed('host'),
    changed('security'),
    changed('user'),
    changed('password'),
  ];
  if (security !== undefined && shown?.transportProtocol === 'smtps') {
    throw configuredElsewhere(
      `The mail session ${spec.jndiName} has the transportProtocol smtps, which is always TLS.`,
      'Set security to TLS, or change the protocol in that file.',
    );
  }
  const settings = shown ? changedAmong(spec.settings, 'settings.', differences) : spec.settings;
  const prefix = prefixOf(shown);
  const sending = {
    host: `${prefix}.host` in propertiesOf(shown) ? host : undefined,
    port: changed('port')?.toString(),
    auth: user && 'true',
    ...(security && {
      'ssl.enable': String(security === 'TLS'),
      'starttls.enable': String(security === 'STARTTLS'),
      'starttls.required': String(security === 'STARTTLS'),
      'ssl.checkserveridentity': 'true',
    }),
  };
  const properties = {
    ...Object.fromEntries(Object.entries(sending).map(([name, value]) => [`${prefix}.${name}`, value])),
    ...propertiesAmong(settings),
  };
  const propertyOf = ([name, value]: [string, string | undefined]): XmlElement[] => {
    const id = propertyElementsOf(shown).findLast((other) => other.name === name)?.id ?? name;
    return value === undefined ? [] : [element('property', { id, name, value })];
  };
  return element(
    'mailSession',
    {
      id: live?.adopted?.id ?? idOf(spec.jndiName),
      host,
      user,
      password: password && encodeSecret(password),
      from: changed('from'),
      ...MAIL_SESSION.attributesFor(settings),
    },
    ...Object.entries(properties).flatMap(propertyOf),
  );
}
