import type { Assessment, Difference } from '../../api/index.js';
import { dependantsOf, listNames, type ResourceServices } from './dependants.js';
import { deploymentAddress, type DeploymentState } from './deployments.js';
import { OperationError, tolerateFailure } from './failures.js';
import { safeName } from './jndi.js';
import { addressOf, type Group } from './layout.js';
import { type Attributes, type Operation, operation, readChildren } from './operation.js';
import { assertReloadAllowed, changeLive, reloadIfPending } from './reload.js';
import { afterRequestsInFlight } from './suspension.js';
import {
  jsonIn,
  type PropertiesByName,
  propertyIn,
  propertyOf,
  propertySteps,
  readProperties,
} from './system-properties.js';
import type { Target } from './target.js';
import { undeclaredUsersOf } from './undeclared-users.js';

/** Lets the server stop a removed resource at once. */
export const WITHOUT_RELOAD = { 'allow-resource-service-restart': true };

/** For a deployment that was not running before either. */
export const EVEN_IF_IT_FAILS = { 'rollback-on-runtime-failure': false };

/** A replacement was cut short, so the resource may be configured and yet dead. */
export const HALF_CHANGED: Difference = { field: 'state', from: 'half changed', to: 'running' };

/** A deployment that was stopped for a replacement, and has to be started again. */
interface Stopped {
  group: Group;
  name: string;
  running: boolean;
}

export interface Replacement {
  /** Such as `datasource jdbc/orders`. */
  title: string;
  /** Of the resource as it is now; absent if there is none. */
  services?: ResourceServices;
  /** The steps of each request, in order. */
  requests: Operation[][];
  /** The same change as one request, for a server that has to reload anyway. By default, all the steps. */
  withReload?: Operation[];
  /** Runs before anything that serves users is stopped. */
  rehearse?(): Promise<void>;
  /** Runs before the applications start again. */
  check?(): Promise<void>;
}

/**
 * Changes a resource without a reload, which only works while the applications that use it
 * are stopped. A system property lists them for as long as that takes,
 * so whoever comes next knows that the resource may be dead, and what to start again.
 */
export class Replacer {
  private readonly group: Group;
  private readonly markerName: string;

  constructor(
    private readonly target: Target,
    resource: string,
  ) {
    this.group = markerGroupOf(target);
    this.markerName = `ear-deploy.replacing.${safeName(resource)}`;
  }

  wasInterrupted(properties: PropertiesByName): boolean {
    return propertyIn(properties, this.markerName) !== undefined;
  }

  /** What a replacement would disturb. */
  async assess(services: ResourceServices): Promise<Pick<Assessment, 'reload' | 'notes'>> {
    const { toStop, obstacle } = await this.usersOf(services);
    if (obstacle !== undefined) return { reload: obstacle };
    return toStop.length > 0 ? { notes: [`Restarts ${listNames(toStop)}.`] } : {};
  }

  async replace(replacement: Replacement): Promise<void> {
    const { target } = this;
    const { title, services, requests, withReload = requests.flat() } = replacement;
    let marker = await this.readMarker();
    if (marker === undefined) await reloadIfPending(target);
    const { toStop, spared = [], obstacle } = await this.usersOf(services);
    if (obstacle !== undefined) assertReloadAllowed(target, `the ${title} changes, and ${obstacle}`);
    if (obstacle !== undefined || toStop.length > 0) await replacement.rehearse?.();

    const stopping = toStop.map(({ server, name, running }) => ({ group: server.group, name, running }));
    marker = await this.stop(stopping, marker);
    if (spared.length > 0) {
      target.session.log.warn(
        'application-not-restarted',
        `The ${title} is replaced while ${listNames(spared)} goes on running. Restart any application that gets its JNDI name from outside its own archive.`,
      );
    }
    const intent = `change the ${title}`;
    if (obstacle !== undefined) await changeLive(target, intent, withReload);
    else for (const steps of requests) await changeLive(target, intent, steps, { headers: WITHOUT_RELOAD });
    await replacement.check?.();
    await this.start(marker);
  }

  /** Nothing comes after an undo that fails, so it enables the applications even without their resource. */
  async putBack(replacement: Replacement): Promise<void> {
    try {
      await this.replace(replacement);
    } catch (error) {
      if (this.target.management.mayHaveStrayRequest) throw error;
      await this.startRegardless(await this.stillDeployed(stoppedIn(await this.readMarker())));
      throw error;
    }
  }

  /** With an obstacle nothing has to be stopped, since the server reloads. */
  private async usersOf(
    services?: ResourceServices,
  ): Promise<{ toStop: DeploymentState[]; spared?: DeploymentState[]; obstacle?: string }> {
    if (services === undefined) return { toStop: [] };
    const { declaring, own, obstacle } = await dependantsOf(this.target, services);
    if (obstacle !== undefined) return { toStop: [], obstacle };
    const known = [...declaring, ...own];
    const { users, spared } = await undeclaredUsersOf(this.target, services.jndiNames, known);
    return { toStop: [...known, ...users], spared };
  }

  private async readMarker(): Promise<Attributes | undefined> {
    const { target } = this;
    const properties = await target.management.read<PropertiesByName>(
      'list its system properties',
      readMarkers(target),
    );
    return propertyIn(properties, this.markerName);
  }

  /** Resolves to the new marker. */
  private async stop(deployments: Stopped[], marker: Attributes | undefined): Promise<Attributes> {
    const earlier = stoppedIn(marker);
    const added = deployments.filter(
      ({ group, name }) => !earlier.some((each) => each.group === group && each.name === name),
    );
    const next = propertyOf(this.group, JSON.stringify([...earlier, ...added]));
    if (deployments.length > 0) this.target.session.log.info(`Stopping ${listNames(deployments)}.`);
    const steps = await afterRequestsInFlight(
      this.target,
      deployments.map(({ name }) => name),
      [
        ...deployments.map(({ group, name }) => operation(deploymentAddress(group, name), 'undeploy')),
        ...propertySteps(this.group, this.markerName, marker, next),
      ],
    );
    await this.target.management.change(`stop ${listNames(deployments) || 'its applications'}`, steps);
    return next;
  }

  private async start(marker: Attributes): Promise<void> {
    const { management, session } = this.target;
    const stopped = await this.stillDeployed(stoppedIn(marker));
    const running = stopped.filter((each) => each.running);
    if (stopped.length > 0) session.log.info(`Starting ${listNames(stopped)}.`);
    await this.startRegardless(stopped.filter((each) => !each.running));
    try {
      await management.change(`start ${listNames(running) || 'its applications'} again`, [
        ...running.map(startStep),
        ...propertySteps(this.group, this.markerName, marker, undefined),
      ]);
    } catch (error) {
      // One that cannot start must not keep the others down. The marker stays for the next attempt.
      if (error instanceof OperationError && running.length > 1) {
        for (const each of running) await tolerateFailure(management.change('start', [startStep(each)]));
      }
      throw error;
    }
  }

  private async startRegardless(deployments: Stopped[]): Promise<void> {
    const steps = deployments.map(startStep);
    await tolerateFailure(this.target.management.change('start', steps, { headers: EVEN_IF_IT_FAILS }));
  }

  /** After an interruption, a deployment may have been removed since it was stopped. */
  private async stillDeployed(stopped: Stopped[]): Promise<Stopped[]> {
    const results = await this.target.management.readAll<object[]>(
      'list its deployments',
      stopped.map(({ group }) => readChildren(addressOf(group), 'deployment')),
    );
    return stopped.filter(({ name }, index) => Object.hasOwn(results[index] ?? {}, name));
  }
}

/** To be sent with other reads; its result goes to `wasInterrupted`. */
export function readMarkers(target: Target): Operation {
  return readProperties(markerGroupOf(target));
}

function startStep({ group, name }: Stopped): Operation {
  return operation(deploymentAddress(group, name), 'deploy');
}

function markerGroupOf({ layout }: Target): Group {
  return layout.profileGroups[0] ?? null;
}

function stoppedIn(marker: Attributes | undefined): Stopped[] {
  const stopped = jsonIn(marker);
  return Array.isArray(stopped) ? (stopped as Stopped[]) : [];
}
