import type { ApplicationSpec, Archive } from '../../api/index.js';
import { descriptorContentOf } from '../../ear/descriptors.js';
import { asEar } from '../../ear/ear.js';
import { findMentions } from '../../ear/mentions.js';
import { bareJndiName } from '../../support/jndi-name.js';
import { unsupportedValue } from '../faults.js';
import { stemOf } from './deployment.js';

const RESOURCES_FILE = /(^|\/)(WEB|META)-INF\/(glassfish|payara)-resources\.xml$/;
const SCOPE = /^java:(app|module)\//;

/**
 * Whether the application names a resource of its own glassfish-resources.xml. Payara binds those only
 * under a name with no version. Throws if the application cannot work under such a name either.
 */
export async function usesOwnResources({ name }: ApplicationSpec, archive: Archive): Promise<boolean> {
  const ear = asEar(archive);
  const { defined } = await descriptorContentOf(ear);
  const ownNames = defined
    .filter(({ location }) => RESOURCES_FILE.test(location.file ?? ''))
    .map((resource) => resource.name.replace(SCOPE, ''))
    .flatMap((bare) => [`java:app/${bare}`, `java:module/${bare}`]);
  if (ownNames.length === 0) return false;

  const globalNames = `java:global/${stemOf(name)}/`;
  const { files } = await findMentions(ear, [...ownNames, globalNames], RESOURCES_FILE);
  const used = ownNames.find((each) => files.has(bareJndiName(each)));
  const usesGlobalNames = files.get(bareJndiName(globalNames));
  if (used === undefined || usesGlobalNames === undefined) return used !== undefined;
  throw unsupportedValue(
    `Payara cannot give ${name} both ${used}, from its own resources file, and the names below ${globalNames} that ${usesGlobalNames} looks up.`,
    'Look its beans up by java:app/ or java:module/ names, or move its resources into the rule.',
  );
}
