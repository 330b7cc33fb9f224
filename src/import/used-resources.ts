import type { Deployed, Listed, Log, ServerByKind, SpecsByKind } from '../api/index.js';
import { contextRootsOf } from '../ear/context-roots.js';
import { descriptorContentOf } from '../ear/descriptors.js';
import type { Ear } from '../ear/ear.js';
import { findMentions } from '../ear/mentions.js';
import { deploymentToTakeOver } from '../modules/takeover.js';
import { DeployError, InputError } from '../support/errors.js';
import { bareJndiName } from '../support/jndi-name.js';
import { NOT_IMPORTED, warnOfMissingNames, warnOfOtherNeeds, warnOfServersPart } from './other-needs.js';

const KINDS = ['datasource', 'connectionFactory', 'destination', 'mail'] as const;

export interface Used<Spec> extends Listed<Spec> {
  /** The one of its names that the application uses. */
  jndiName: string;
  /** The file or the deployment that shows it. */
  usedBy: string;
}

export type UsedResources = { [Kind in (typeof KINDS)[number]]: Used<SpecsByKind[Kind]>[] };

/** The server's resources that the application uses. What a rule cannot carry becomes a warning. */
export async function findUsedResources(
  server: ServerByKind,
  ear: Ear,
  appName: string,
  log: Log,
): Promise<UsedResources> {
  const listed = await listResources(server, log);
  const aliases = (await server.aliases?.()) ?? new Map<string, string>();
  const bindings = Object.values(listed).flatMap((all) => all.flatMap(({ jndiNames }) => jndiNames));
  const offered = [...bindings, ...aliases.keys()];
  const descriptors = await descriptorContentOf(ear);
  const mentions = await findMentions(ear, offered);
  const live = await liveDeployments(server, ear, appName, log);
  warnOfMissingNames(descriptors, mentions, offered, log);
  warnOfOtherNeeds(descriptors, mentions, log);
  warnOfServersPart(live, await contextRootsOf(ear, server.vendor, appName), log);

  const { asked, bound, defined } = descriptors;
  const users = new Map([
    ...live.flatMap(({ name, uses = [] }) => uses.map((each) => [bareJndiName(each), name] as const)),
    ...mentions.files,
    ...[...asked, ...bound].map(({ name, location }) => [bareJndiName(name), location.file] as const),
  ]);
  for (const { name } of defined) users.delete(bareJndiName(name));
  for (const [alias, name] of aliases) {
    const user = users.get(bareJndiName(alias));
    if (user === undefined) continue;
    users.set(bareJndiName(name), user);
    log.warn(
      NOT_IMPORTED,
      `${alias} stands for ${name}. It stays on this server, and an empty one must be given it.`,
    );
  }
  return Object.fromEntries(KINDS.map((kind) => [kind, usedAmong(listed[kind], users)])) as UsedResources;
}

async function listResources(
  server: ServerByKind,
  log: Log,
): Promise<Record<keyof UsedResources, Listed<object>[]>> {
  if (!KINDS.some((kind) => server.kinds[kind]?.list !== undefined)) {
    throw new DeployError('kind-unsupported', "This provider cannot list a server's resources.", {
      suggestion: 'Write the rule by hand. plan then shows where it differs from the server.',
    });
  }
  const listed = {} as Record<keyof UsedResources, Listed<object>[]>;
  for (const kind of KINDS) {
    const adapter = server.kinds[kind];
    if (adapter && !adapter.list)
      log.warn(NOT_IMPORTED, `This provider cannot list resources of the kind ${kind}.`);
    listed[kind] = (await adapter?.list?.()) ?? [];
  }
  return listed;
}

/** The application as the server runs it now: under its own name, or as the deployment that a release would take over. */
async function liveDeployments(
  server: ServerByKind,
  ear: Ear,
  appName: string,
  log: Log,
): Promise<Deployed[]> {
  const all = (await server.deployments?.(appName, { withUses: true })) ?? [];
  const own = all.filter(({ owner }) => owner === appName);
  try {
    const takesOver = await deploymentToTakeOver(server, ear, { appName, isDeployed: own.length > 0 });
    if (takesOver !== undefined) log.info(`The first release will take the place of ${takesOver}.`);
    return [...own, ...all.filter(({ name }) => name === takesOver)];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    log.warn(error.code, `${error.message} ${error.suggestion}`);
    return own;
  }
}

function usedAmong(all: readonly Listed<object>[], users: Map<string, string>): Used<object>[] {
  return all.flatMap((listed) => {
    const name = listed.jndiNames.find((each) => users.has(bareJndiName(each)));
    if (name === undefined) return [];
    const usedBy = users.get(bareJndiName(name)) as string;
    // A disabled resource, which is listed later, may have the same name.
    users.delete(bareJndiName(name));
    return { ...listed, jndiName: name.replace(/^java:\//, ''), usedBy };
  });
}
