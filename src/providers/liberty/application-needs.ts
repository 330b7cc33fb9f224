import type { Deployed } from '../../api/index.js';
import { nestedIn, textsOf, type ConfigElement } from './connector.js';
import { PROPERTIES } from './jms-elements.js';
import type { Liberty } from './liberty.js';
import type { XmlElement } from './xml.js';

const BINDINGS = ['binding-name', 'destination-binding-name', 'activation-spec-binding-name'];

/** For `import`: what the server's configuration binds an application to, and gives it. */
export async function needsOf(
  { configFiles, connector }: Liberty,
  shown: ConfigElement | undefined,
  beanPrefix: string,
): Promise<Pick<Deployed, 'uses' | 'unexpressed'>> {
  const written = shown && (await configFiles.written(shown));
  const specs = (await connector.config('jmsActivationSpec')).filter(({ id }) =>
    id?.startsWith(`${beanPrefix}/`),
  );
  const parts = [
    ...new Set(written?.children.map(({ name }) => `<${name}>`)),
    ...specs.map(({ id }) => `<jmsActivationSpec id="${id}">`),
  ];
  return {
    uses: [
      ...(written ? bindingsIn(written) : []),
      ...specs.flatMap((spec) => jndiNameListenedToBy(spec) ?? []),
    ],
    unexpressed: parts.map((part) => `A release keeps its ${part}, which an empty server lacks.`),
  };
}

/** A bean may name an activation spec alone, which then stands for its queue or topic. */
export async function destinationsBySpec({ connector }: Liberty): Promise<Map<string, string>> {
  const destinations = new Map<string, string>();
  for (const spec of await connector.config('jmsActivationSpec')) {
    const destination = jndiNameListenedToBy(spec);
    if (spec.id !== undefined && destination !== undefined) destinations.set(spec.id, destination);
  }
  return destinations;
}

function jndiNameListenedToBy(spec: ConfigElement): string | undefined {
  const properties = nestedIn(spec, PROPERTIES);
  return textsOf(nestedIn(properties, 'destinationRef')).jndiName ?? textsOf(properties).destinationLookup;
}

/** The names that server.xml binds the application's references to. */
function bindingsIn({ attributes, children }: XmlElement): string[] {
  return [...BINDINGS.flatMap((name) => attributes[name] ?? []), ...children.flatMap(bindingsIn)];
}
