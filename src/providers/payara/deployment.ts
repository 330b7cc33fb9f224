import type { ApplicationSpec } from '../../api/index.js';
import { plainName, shortHash } from '../plain-name.js';
import type { Settings } from './configuration.js';
import type { References } from './references.js';

/** One version of an application on the server. */
export interface Deployment {
  /** `Orders:2.0-1a2b3c4d5e6f`, or whatever someone else called it. */
  name: string;
  /** What the names of all its versions start with: `Orders`. */
  stem: string;
  /** Absent when something else deployed it. */
  version?: string;
  sha256?: string;
  /** It is `nowhere` if no server has it, as after an undeploy that stopped halfway. */
  place: 'target' | 'elsewhere' | 'nowhere';
  /** On any instance of the target. */
  enabled: boolean;
  enabledEverywhere: boolean;
  war: boolean;
  /** In a glassfish-resources.xml. */
  definesResources: boolean;
  options: DeployOptions;
}

/** The options of `asadmin deploy` that an administrator may have chosen, and that the next version keeps. */
export interface DeployOptions {
  /** Of a WAR. */
  contextroot?: string;
  virtualservers?: string;
  libraries?: string;
  deploymentorder?: string;
  availabilityenabled?: string;
  asyncreplication?: string;
  lbenabled?: string;
  /** Such as `implicitCdiEnabled`. */
  properties?: Record<string, string>;
}

export const CHECKSUM_PROPERTY = 'ear-deploy-sha256';
/** For a version whose name has no colon, and so does not show where the stem ends. */
export const STEM_PROPERTY = 'ear-deploy-application';
/** Payara works these out from each archive. */
const DERIVED_PROPERTY = /^(appLocation|archiveType|defaultAppName|isComposite|org\.glassfish\..*)$/;
const LONGEST_TAG = 30;

/**
 * Payara allows few characters in a version, so the free text goes into the description. Without the
 * colon, Payara takes each version for an application of its own, and binds the resources in it.
 */
export function deploymentNameOf(
  { name, version, sha256 }: ApplicationSpec,
  usesOwnResources: boolean,
): string {
  const tag = version.replace(/[^A-Za-z0-9.]+/g, '_').slice(0, LONGEST_TAG);
  return `${stemOf(name)}${usesOwnResources ? '-' : ':'}${tag}-${shortHash(sha256 + version, 12)}`;
}

/** The name without what Payara takes for a version. The application's `java:global` names have it. */
export function unversioned(name: string): string {
  return name.replace(/:.*/s, '');
}

/** What ear-deploy gave a version does not use the resources that it defines. */
export function mayUseOwnResources({ name, sha256, definesResources }: Deployment): boolean {
  return definesResources && (sha256 === undefined || name === unversioned(name));
}

export function isVersionOf(applicationName: string, { stem }: Deployment): boolean {
  return stem === stemOf(applicationName);
}

export function deploymentOf(name: string, settings: Settings, references: References): Deployment {
  const sha256 = settings[`property.${CHECKSUM_PROPERTY}`];
  const reference = references.to(name);
  const onInstances = references.onInstances(name);
  const isOnAServer = onInstances.length + references.otherServersWith(name).length > 0;
  const war = settings['property.archiveType'] === 'war';
  return {
    name,
    stem: settings[`property.${STEM_PROPERTY}`] ?? unversioned(name),
    version: sha256 && settings.description,
    sha256,
    place: reference ? 'target' : isOnAServer ? 'elsewhere' : 'nowhere',
    // An application's own `enabled` is true even while it is disabled.
    enabled: onInstances.some(({ enabled }) => enabled === 'true'),
    enabledEverywhere: references.isEnabledEverywhere(name),
    war,
    definesResources: Object.keys(settings).some((key) => /(^|\.)resources\..+\.jndi-name$/.test(key)),
    options: {
      contextroot: war ? settings['context-root'] : undefined,
      virtualservers: reference?.['virtual-servers'],
      libraries: settings.libraries,
      deploymentorder: settings['deployment-order'],
      availabilityenabled: settings['availability-enabled'],
      asyncreplication: settings['async-replication'],
      lbenabled: reference?.['lb-enabled'],
      properties: chosenPropertiesIn(settings),
    },
  };
}

function chosenPropertiesIn(settings: Settings): Record<string, string> {
  const chosen: Record<string, string> = {};
  for (const [key, value] of Object.entries(settings)) {
    const name = /^property\.(.+)/.exec(key)?.[1];
    const isOurs = name === CHECKSUM_PROPERTY || name === STEM_PROPERTY;
    if (name && value && !isOurs && !DERIVED_PROPERTY.test(name)) chosen[name] = value;
  }
  return chosen;
}

export function stemOf(name: string): string {
  return plainName(name, /^\w[\w.-]*$/);
}
