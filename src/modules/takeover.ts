import type { Deployed, ServerByKind } from '../api/index.js';
import { contextRootsOf } from '../ear/context-roots.js';
import { type Ear, nameWithoutVersion } from '../ear/ear.js';
import { InputError } from '../support/errors.js';
import { matchesGlob } from '../support/glob.js';

interface Newcomer {
  appName: string;
  replaces?: string;
  /** The server already has a deployment of this application. */
  isDeployed: boolean;
}

/** Why a deployment cannot run beside the new one; undefined if it can. */
type Collision = (other: Deployed) => string | undefined;

/** A name that ends in a number alone, such as `shop-2.ear`, may be another tenant's. */
const VERSION = /\d\.\d|SNAPSHOT/i;

/** The deployment whose place the application takes, if any. Throws where that is not clear. */
export async function deploymentToTakeOver(
  server: ServerByKind,
  ear: Ear,
  newcomer: Newcomer,
): Promise<string | undefined> {
  const { appName, replaces, isDeployed } = newcomer;
  if (!server.deployments) {
    if (replaces === undefined || isDeployed) return undefined;
    throw unclear(`This provider cannot take over ${replaces}.`, 'Undeploy it, and leave replaces out.');
  }
  // One with the application's name is another's if `inspect` passed it over, as it does shop.war for shop.ear.
  const others = (await server.deployments(appName)).flatMap((each) => {
    if (each.owner !== appName) return each;
    return isDeployed ? [] : { ...each, owner: undefined };
  });
  const roots = await contextRootsOf(ear, server.vendor, appName);
  const collision = collisionWith(roots, await ear.declaredName());
  const colliding = others.filter((other) => other.enabled && collision(other) !== undefined);

  let chosen: Deployed | undefined;
  if (!isDeployed && replaces !== undefined) chosen = named(replaces, others);
  else if (!isDeployed) chosen = evident({ appName, roots, isWar: ear.isWar }, colliding, others);
  const rival = colliding.find((other) => other !== chosen);
  if (rival === undefined) return chosen?.name;
  const instead = isDeployed ? 'its own earlier deployment' : chosen?.name;
  throw unclear(
    `${appName} would collide with ${rival.name}, which ${collision(rival)}.`,
    instead
      ? `The release replaces ${instead}, and cannot replace a second one. Undeploy ${rival.name}, or change what they share.`
      : `To take it over, set replaces to ${rival.name} in the application module.`,
  );
}

function collisionWith(roots: readonly string[], applicationName: string | undefined): Collision {
  return (other) => {
    const shared = other.contextRoots.find((root) => roots.includes(root));
    if (shared !== undefined) return `has the context root ${shared}`;
    const isNamesake = applicationName !== undefined && other.applicationName === applicationName;
    return isNamesake ? `has the application-name ${applicationName}` : undefined;
  };
}

/** A name that matches nothing is no fault: the same rule goes to servers that are empty. */
function named(replaces: string, others: readonly Deployed[]): Deployed | undefined {
  const matching = others.filter((other) => namesOf(other).some((name) => matchesGlob(name, replaces)));
  const enabled = matching.filter((other) => other.enabled);
  if (enabled.length <= 1) return enabled[0];
  throw unclear(`replaces matches ${listOf(enabled)}.`, 'Narrow replaces to one of them.');
}

/** The one deployment that is plainly an earlier version, and that serves nothing which would be lost. */
function evident(
  { appName, roots, isWar }: { appName: string; roots: readonly string[]; isWar: boolean },
  colliding: readonly Deployed[],
  others: readonly Deployed[],
): Deployed | undefined {
  const versionNamesOf = (other: Deployed): string[] =>
    namesOf(other).filter((name) => nameWithoutVersion(name).toLowerCase() === appName.toLowerCase());
  const otherSort = isWar ? /\.ear$/i : /\.war$/i;
  const versions = others.filter(
    (other) =>
      other.enabled &&
      other.owner === undefined &&
      versionNamesOf(other).some((name) => !otherSort.test(name)),
  );
  const [candidate, ...more] = colliding.length > 0 ? colliding : versions;
  if (candidate === undefined) return undefined;
  const wayOut = (name: string): string =>
    `To take it over, set replaces to ${name} in the application module.` +
    (colliding.length > 0 ? '' : ' To deploy beside it, set replaces to none.');
  if (more.length > 0) {
    throw unclear(
      `${appName} could take the place of ${listOf([candidate, ...more])}.`,
      wayOut('one of them'),
    );
  }

  const lost = candidate.contextRoots.filter((root) => !roots.includes(root));
  // A WAR inherits the one context root of the WAR that it replaces.
  const hasName = candidate.name === appName || candidate.archive === `${appName}.${isWar ? 'war' : 'ear'}`;
  const isNamesake = hasName && lost.length <= (isWar ? 1 : 0);
  const versionNames = versionNamesOf(candidate);
  const isSurelyIt = colliding.length > 0 || isNamesake || versionNames.some((name) => VERSION.test(name));
  let doubt: string | undefined;
  if (candidate.owner !== undefined) doubt = `belongs to the application ${candidate.owner}`;
  else if (!isSurelyIt) doubt = 'may be another application';
  else if (versionNames.length === 0 && lost.length > 0) doubt = `also serves ${lost.join(', ')}`;
  if (doubt === undefined) return candidate;
  throw unclear(
    `${appName} could take the place of ${candidate.name}, but that ${doubt}.`,
    wayOut(candidate.name),
  );
}

function namesOf({ name, archive }: Deployed): string[] {
  return archive === undefined ? [name] : [name, archive];
}

function unclear(message: string, suggestion: string): InputError {
  return new InputError('unclear-replacement', message, { suggestion });
}

function listOf(deployments: readonly Deployed[]): string {
  return deployments.map(({ name }) => name).join(' and ');
}
