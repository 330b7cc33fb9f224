import { matchesGlob } from '../../support/glob.js';
import { serviceGraphs } from './dependants.js';
import { textOf } from './expressions.js';
import { addressOf } from './layout.js';
import { type Match, nameIn, operation, readChildren } from './operation.js';
import type { Target } from './target.js';

/** What refers to a deployment by its runtime name, and would lose it under `newName`. */
export async function usersOfRuntimeName(target: Target, name: string, newName: string): Promise<string[]> {
  const overlays = await overlaysOf(target, name);
  const lasting = await overlaysOf(target, newName);
  return [
    ...overlays.filter((each) => !lasting.includes(each)).map((each) => `the overlay ${each}`),
    ...(await hostsWithDefault(target, name)).map((each) => `the host ${each}`),
    ...(await dependantsOfDeployment(target, name)),
  ];
}

/** The deployment overlays that replace files of the deployment with this runtime name. */
export async function overlaysOf({ management, layout }: Target, runtimeName: string): Promise<string[]> {
  const perGroup = await management.readAll<Record<string, { deployment?: object | null }>[]>(
    'list its deployment overlays',
    layout.groups.map((group) => readChildren(addressOf(group), 'deployment-overlay')),
    'recent',
  );
  const applying = perGroup
    .flatMap((overlays) => Object.entries(overlays))
    .filter(([, { deployment }]) =>
      Object.keys(deployment ?? {}).some((link) => matchesGlob(runtimeName, link)),
    );
  return [...new Set(applying.map(([name]) => name))];
}

/** The virtual hosts that serve the deployment, or a WAR in it, at `/`. */
async function hostsWithDefault(target: Target, runtimeName: string): Promise<string[]> {
  const { management, layout } = target;
  if (!layout.subsystems.includes('undertow')) return [];
  const address = [...layout.profile, { subsystem: 'undertow' }, { server: '*' }, { host: '*' }];
  const hosts = await management.read<Match<unknown>[]>(
    'list its virtual hosts',
    operation(address, 'read-attribute', { name: 'default-web-module' }),
  );
  const names: string[] = [];
  for (const host of hosts) {
    const module = await textOf(target, host.result);
    if (`${module}.`.startsWith(`${runtimeName}.`)) names.push(nameIn(host.address, 'host'));
  }
  return names;
}

/** The runtime names of the deployments that need this one. */
export async function dependantsOfDeployment(target: Target, runtimeName: string): Promise<string[]> {
  const users = (await serviceGraphs(target)).flatMap(({ graph }) => [
    ...(graph?.usersOf(graph.servicesOf(runtimeName), () => true).deployments ?? []),
  ]);
  return [...new Set(users)].filter((user) => user !== runtimeName);
}
