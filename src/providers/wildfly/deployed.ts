import type { Deployed } from '../../api/index.js';
import { contextRootOf } from '../../ear/context-roots.js';
import { isApplication } from './application-names.js';
import { serviceGraphs } from './dependants.js';
import { type DeploymentsByName, readDeployments } from './deployments.js';
import { textOf } from './expressions.js';
import { tolerateFailure } from './failures.js';
import { binderServiceOf, boundName } from './jndi.js';
import type { RunningServer } from './layout.js';
import { type Address, type Attributes, type Match, nameIn, operation } from './operation.js';
import { ownerOf } from './placement.js';
import { overlaysOf } from './runtime-name-users.js';
import { type PropertiesByName, readProperties } from './system-properties.js';
import type { Target } from './target.js';

const WEB_SERVICE = /\.undertow\.deployment\.[^.]+\.([^/]+)\.(\/.*)\.UndertowDeploymentInfoService$/;
const APPLICATION_SERVICE = /^jboss\.naming\.context\.java\.app\.(.+)\.AppName$/;

/**
 * The applications of the chosen servers. Their services tell what they hold, since the management model
 * lacks the modules of a version that the server put back after a failed upgrade. `resources` are the
 * JNDI names to look for in `uses`.
 */
export async function listDeployed(
  target: Target,
  appName: string,
  resources?: readonly string[],
): Promise<Deployed[]> {
  const byName = new Map<string, Deployed>();
  for (const { server, graph } of await serviceGraphs(target)) {
    const [deployments, properties] = await target.management.readAll<[DeploymentsByName, PropertiesByName]>(
      'list its deployments',
      [readDeployments(server), readProperties(server.group)],
      'recent',
    );
    const [unasked, listened] = resources
      ? [await defaultBindings(target), await listenedTo(target, server)]
      : [];
    for (const [name, attributes] of Object.entries(deployments)) {
      const { 'runtime-name': runtimeName, enabled, content } = attributes;
      if (!/\.[ew]ar$/i.test(runtimeName)) continue;
      const services = enabled ? (graph?.servicesOf(runtimeName) ?? []) : [];
      const needs = (jndiName: string): boolean =>
        listened?.some((each) => each.deployment === name && each.jndiName === jndiName) ||
        (!unasked?.includes(jndiName) &&
          graph?.usersOf([binderServiceOf(jndiName)], () => true).deployments.has(runtimeName)) ||
        false;
      const labelled = ownerOf({ name, runtimeName, content: content?.[0] ?? {} }, properties);
      const overlays = resources && (await overlaysOf(target, runtimeName));
      byName.set(name, {
        name,
        archive: runtimeName,
        enabled,
        contextRoots: contextRootsAmong(services),
        applicationName: services.map((service) => APPLICATION_SERVICE.exec(service)?.[1]).find(Boolean),
        owner: labelled ?? (isApplication(appName, { name, runtimeName }) ? appName : undefined),
        uses: resources?.filter(needs),
        unexpressed: overlays?.map(
          (overlay) => `A release keeps its overlay ${overlay}, which an empty server lacks.`,
        ),
      });
    }
  }
  return [...byName.values()];
}

function contextRootsAmong(services: readonly string[]): string[] {
  return services.flatMap((service) => {
    const [, host, path] = WEB_SERVICE.exec(service) ?? [];
    return path === undefined ? [] : contextRootOf(path, host);
  });
}

/** Every application depends on these, whether or not it uses them. */
async function defaultBindings(target: Target): Promise<string[]> {
  const address = [...target.layout.profile, { subsystem: 'ee' }, { service: 'default-bindings' }];
  const bindings = await tolerateFailure(
    target.management.read<Attributes>('list its default bindings', operation(address, 'read-resource')),
  );
  const names = await Promise.all(Object.values(bindings ?? {}).map((value) => textOf(target, value)));
  return names.flatMap((name) => (name ? boundName(name) : []));
}

/** A message-driven bean looks its destination up as it starts, so no service shows that. */
async function listenedTo(
  target: Target,
  server: RunningServer,
): Promise<{ deployment: string; jndiName: string }[]> {
  type Bean = Match<Record<string, string>[] | Record<string, string> | undefined>;
  const read = (modules: Address): Promise<Bean[] | undefined> => {
    const address = [
      ...server.address,
      { deployment: '*' },
      ...modules,
      { subsystem: 'ejb3' },
      { 'message-driven-bean': '*' },
    ];
    return tolerateFailure(
      target.management.read(
        'list its message-driven beans',
        operation(address, 'read-attribute', { name: 'activation-config' }),
      ),
    );
  };
  const beans = [...((await read([])) ?? []), ...((await read([{ subdeployment: '*' }])) ?? [])];
  return beans.flatMap(({ address, result }) =>
    [result ?? {}]
      .flat()
      .flatMap((properties) => Object.entries(properties))
      .filter(([name]) => /^(destination(Lookup)?|connectionFactoryLookup)$/.test(name))
      .map(([, value]) => ({ deployment: nameIn(address, 'deployment'), jndiName: boundName(value) })),
  );
}
