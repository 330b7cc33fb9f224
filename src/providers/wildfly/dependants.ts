import { appNamesOf } from '../app-names.js';
import { jndiNameTaken } from '../faults.js';
import { isApplication } from './application-names.js';
import { type DeploymentsByName, type DeploymentState, readDeployments, statesOf } from './deployments.js';
import { tolerateFailure } from './failures.js';
import { binderServiceOf } from './jndi.js';
import { oneOfEachGroup, type RunningServer } from './layout.js';
import { type Operation, operation } from './operation.js';
import { ServiceGraph } from './service-graph.js';
import { chosenServers, type Target } from './target.js';

/** The internal services that make up a resource. */
export interface ResourceServices {
  jndiNames: readonly string[];
  /** Further services through which it can be used. */
  names?: readonly string[];
  /** What the names of its other parts start with. */
  partPrefix?: string;
}

interface Dependants {
  /** The enabled deployments that declare the resource. */
  declaring: DeploymentState[];
  /** This run's application, if it is not among them: it may hold what it once looked up. */
  own: DeploymentState[];
  /** Why stopping deployments is not enough to free the resource. */
  obstacle?: string;
}

export async function dependantsOf(target: Target, resource: ResourceServices): Promise<Dependants> {
  const { management, layout, session } = target;
  const { jndiNames, names = [], partPrefix } = resource;
  const dependants: Dependants = { declaring: [], own: [] };
  for (const server of oneOfEachGroup(layout.servers)) {
    const [dump, deployments] = await management.readAll<[string, DeploymentsByName]>('list its services', [
      dumpServices(server),
      readDeployments(server),
    ]);
    const users = graphOf(target, dump)?.usersOf(
      [...jndiNames.map(binderServiceOf), ...names],
      (name) => partPrefix !== undefined && name.startsWith(partPrefix),
    );
    if (users === undefined) dependants.obstacle = 'this server does not tell what uses it';
    else if (users.subsystemServices.length > 0) {
      dependants.obstacle = `part of the server depends on it (${users.subsystemServices[0]})`;
    }
    for (const state of statesOf(server, deployments).filter(({ enabled }) => enabled)) {
      if (users?.deployments.has(state.runtimeName)) dependants.declaring.push(state);
      else if (appNamesOf(session).some((name) => isApplication(name, state))) dependants.own.push(state);
    }
  }
  return dependants;
}

/** Why the resource has to stay, if it does. Removing one that is in use breaks its users. */
export async function reasonToKeep(target: Target, resource: ResourceServices): Promise<string | undefined> {
  const { declaring, obstacle } = await dependantsOf(target, resource);
  return declaring.length > 0 ? `it is used by ${listNames(declaring)}` : obstacle;
}

/** Throws if something that is not a resource of the rule's kind has the JNDI name. */
export async function assertNameFree(target: Target, jndiName: string): Promise<void> {
  // Read once: what this run binds later has been checked within the rule.
  const graphs = await target.session.once(`wildfly services ${target.management.url}`, () =>
    serviceGraphs(target),
  );
  const holder = graphs.map(({ graph }) => graph?.providerOf(binderServiceOf(jndiName))).find(Boolean);
  if (holder === undefined) return;
  const { deployment } = holder;
  if (deployment === undefined) throw jndiNameTaken('WildFly', jndiName, 'a resource of another kind');
  throw jndiNameTaken(
    'WildFly',
    jndiName,
    `${deployment}, which defines it in a descriptor or an annotation`,
    `To move it into the rule, give it another JNDI name in the rule and in the application. Or undeploy ${deployment} first.`,
  );
}

/** Of one server in each group that gets the application. A graph is absent where the server does not tell. */
export async function serviceGraphs(
  target: Target,
): Promise<{ server: RunningServer; graph?: ServiceGraph }[]> {
  const graphs = [];
  for (const server of oneOfEachGroup(chosenServers(target))) {
    const dump = await tolerateFailure(
      target.management.readAll<[string]>('list its services', [dumpServices(server)], 'recent'),
    );
    graphs.push({ server, graph: dump && graphOf(target, dump[0]) });
  }
  return graphs;
}

const lastParsed = new WeakMap<Target, { dump: string; graph?: ServiceGraph }>();

/** Several modules are planned from one reading, which takes a while to parse. */
function graphOf(target: Target, dump: string): ServiceGraph | undefined {
  if (lastParsed.get(target)?.dump !== dump)
    lastParsed.set(target, { dump, graph: ServiceGraph.parse(dump) });
  return lastParsed.get(target)?.graph;
}

function dumpServices({ address }: RunningServer): Operation {
  return operation([...address, { 'core-service': 'service-container' }], 'dump-services');
}

export function listNames(deployments: readonly { name: string }[]): string {
  return [...new Set(deployments.map(({ name }) => name))].join(', ');
}
