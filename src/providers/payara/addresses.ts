import type { ApplicationSpec, Archive } from '../../api/index.js';
import { contextRootOf, declaredContextRoot } from '../../ear/context-roots.js';
import { asEar } from '../../ear/ear.js';
import { deploymentNameOf, unversioned, type DeployOptions } from './deployment.js';
import { usesOwnResources } from './own-resources.js';

/** As in `asadmin redeploy`, a root that the WAR declares wins over that of the live version. */
export async function rootOfWar(
  { name }: ApplicationSpec,
  war: Archive,
  live: DeployOptions,
): Promise<string> {
  const byName = name.replace(/\.war$/i, '').replace(/^ROOT$/, '');
  return contextRootOf((await declaredContextRoot(asEar(war), 'payara')) ?? live.contextroot ?? byName);
}

/** For `plan`: where clients will not find the application's pages or beans in the place that they expect. */
export async function addressNotes(
  spec: ApplicationSpec,
  ear: Archive,
  live: DeployOptions = {},
): Promise<string[]> {
  const notes = [await contextRootNote(spec, ear, live), await globalNamesNote(spec, ear)];
  return notes.filter((note) => note !== undefined);
}

async function contextRootNote(
  spec: ApplicationSpec,
  ear: Archive,
  live: DeployOptions,
): Promise<string | undefined> {
  if (!spec.war || live.contextroot === undefined) return undefined;
  const [from, to] = [contextRootOf(live.contextroot), await rootOfWar(spec, ear, live)];
  return from === to ? undefined : `It moves from ${from} to ${to}, the context root that the WAR declares.`;
}

async function globalNamesNote(spec: ApplicationSpec, ear: Archive): Promise<string | undefined> {
  const needsOwnName = await usesOwnResources(spec, ear);
  const name = unversioned(deploymentNameOf(spec, needsOwnName));
  if (needsOwnName)
    return `It uses its own resources file, so on Payara its java:global names have ${name}, which changes with each release.`;
  const declared = spec.war ? undefined : await asEar(ear).declaredName();
  if (declared === undefined || declared === name) return undefined;
  return `On Payara its java:global names have the appName, and not the application-name ${declared}.`;
}
