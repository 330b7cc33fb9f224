import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { openEar } from '../../ear/ear.js';
import { findMentions } from '../../ear/mentions.js';
import { inParallel } from '../../support/concurrency.js';
import { InputError } from '../../support/errors.js';
import { listAliases } from './aliases.js';
import { type DeploymentsByName, type DeploymentState, readDeployments, statesOf } from './deployments.js';
import { OperationError } from './failures.js';
import { boundName } from './jndi.js';
import { oneOfEachGroup } from './layout.js';
import { operation } from './operation.js';
import { dependantsOfDeployment } from './runtime-name-users.js';
import { isServing } from './suspension.js';
import type { Target } from './target.js';

const SEARCHES_AT_ONCE = 4;

/**
 * The running applications, beside the `known` ones, that may hold a resource which they have looked up, as
 * Spring does. The server keeps no record of a lookup, and what it handed out dies with the resource.
 * So their archives are searched for its names. The `spared` ones show no sign of it.
 */
export async function undeclaredUsersOf(
  target: Target,
  jndiNames: readonly string[],
  known: readonly DeploymentState[],
): Promise<{ users: DeploymentState[]; spared: DeploymentState[] }> {
  const others = (await runningApplications(target)).filter(
    ({ name, server }) => !known.some((each) => each.name === name && each.server.group === server.group),
  );
  if (others.length === 0) return { users: [], spared: [] };
  const names = await withAliases(target, jndiNames);
  const mayUse = await inParallel(others, SEARCHES_AT_ONCE, ({ name }) => {
    const key = `wildfly users ${JSON.stringify([target.management.url, name, names])}`;
    return target.session.once(key, () => mayLookUp(target, name, names));
  });
  const users = new Set<string>();
  for (const { runtimeName } of others.filter((_, index) => mayUse[index])) {
    // An application cannot stop without those that depend on it.
    for (const user of [runtimeName, ...(await dependantsOfDeployment(target, runtimeName))]) users.add(user);
  }
  return {
    users: others.filter(({ runtimeName }) => users.has(runtimeName)),
    spared: others.filter(({ runtimeName }) => !users.has(runtimeName)),
  };
}

async function runningApplications({ layout, management }: Target): Promise<DeploymentState[]> {
  const servers = oneOfEachGroup(layout.servers);
  const results = await management.readAll<DeploymentsByName[]>(
    'list its deployments',
    servers.map(readDeployments),
  );
  return servers.flatMap((server, index) => {
    const serving = Object.entries(results[index] ?? {}).filter(([, attributes]) => isServing(attributes));
    return statesOf(server, Object.fromEntries(serving)).filter(({ running }) => running);
  });
}

async function withAliases(target: Target, jndiNames: readonly string[]): Promise<string[]> {
  const names = jndiNames.map(boundName);
  const aliases = [...(await listAliases(target))].filter(([, name]) => names.includes(name));
  return [...names, ...aliases.map(([alias]) => alias)];
}

/** One that cannot be searched counts as a user: a restart does less harm than a dead datasource. */
async function mayLookUp(target: Target, deployment: string, jndiNames: readonly string[]): Promise<boolean> {
  const { management, session } = target;
  session.log.progress(`Searching ${deployment} for ${jndiNames[0]}`);
  const folder = await mkdtemp(join(tmpdir(), 'ear-deploy-'));
  try {
    const path = join(folder, 'archive');
    const content = operation([{ deployment }], 'read-content');
    await writeFile(path, await management.download(`hand over ${deployment}`, content));
    const archive = await openEar(path, deployment);
    const { files, skipped } = await findMentions(archive, jndiNames).finally(() => archive.close());
    return files.size > 0 || skipped.length > 0;
  } catch (error) {
    if (!(error instanceof OperationError || error instanceof InputError)) throw error;
    session.log.info(`${deployment} cannot be searched for ${jndiNames[0]}, so it counts as a user of that.`);
    return true;
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
