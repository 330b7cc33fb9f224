import type { ApplicationSpec, Archive } from '../../api/index.js';
import { uploadOf } from '../../http/upload.js';
import { DeployError } from '../../support/errors.js';
import { APPLICATION_FAILED, SERVER_ERROR } from '../faults.js';
import type { AdminApi } from './admin-api.js';
import { Configuration } from './configuration.js';
import {
  CHECKSUM_PROPERTY,
  STEM_PROPERTY,
  deploymentOf,
  isVersionOf,
  mayUseOwnResources,
  stemOf,
  unversioned,
  type Deployment,
  type DeployOptions,
} from './deployment.js';
import { References } from './references.js';
import { CommandFailure } from './reply.js';
import { withoutResourceCheck } from './resource-check.js';
import { isAdminServer } from './target.js';
import { propertyList } from './values.js';

const APPLICATIONS = 'applications/application';
/** How a server refuses a command for an application that it has not loaded. */
const NOT_LOADED = /not registered|no version registered/;

/** Puts one version on the server, disabled. */
export type Upload = () => Promise<void>;

export class Deployments {
  constructor(
    private readonly api: AdminApi,
    private readonly isPayara: boolean,
  ) {}

  async all(): Promise<Deployment[]> {
    const [applications, references] = await Promise.all([
      Configuration.read(this.api, 'applications'),
      References.read(this.api, 'application-ref'),
    ]);
    return [...applications.all('application', 'name')]
      .map(([name, settings]) => deploymentOf(name, settings, references))
      .sort((one, other) => one.name.localeCompare(other.name));
  }

  /** Every version of the application that a server has, and the deployment named `also`. */
  async of(applicationName: string, also?: string): Promise<Deployment[]> {
    return (await this.all()).filter(
      (each) => each.place !== 'nowhere' && (isVersionOf(applicationName, each) || each.name === also),
    );
  }

  /** As Payara spells them. */
  async contextRootsOf({ name, war, options }: Deployment): Promise<string[]> {
    if (war) return [options.contextroot ?? ''];
    const path = `${pathOf(name)}/list-sub-components`;
    const reply = await this.api.get(`list the modules of ${name}`, path, { resources: 'true' });
    return (reply?.children ?? []).flatMap(
      ({ properties }) => /:war:(.*)$/.exec(properties?.moduleInfo ?? '')?.[1] ?? [],
    );
  }

  /** False for one that failed when the server started, although it is still listed as enabled. */
  async #isLoaded(name: string): Promise<boolean> {
    // Only the admin server can be asked.
    if (!isAdminServer(this.api.target)) return true;
    const reply = await this.api.get(`list the modules of ${name}`, `${pathOf(name)}/list-sub-components`);
    return (reply?.children?.length ?? 0) > 0;
  }

  /** Disabled, so that the live version goes on serving whatever is wrong with this one. */
  async add(name: string, spec: ApplicationSpec, ear: Archive, options: DeployOptions = {}): Promise<void> {
    const hasVersion = name !== unversioned(name);
    if ((await this.#find(name))?.place === 'nowhere') await this.delete(name);
    // An instance passes over an upload, in silence, whose file is named like an application that it has.
    const baseName = isAdminServer(this.api.target) ? stemOf(spec.name) : name.replace(':', '-');
    const file = {
      fileName: `${baseName}.${spec.war ? 'war' : 'ear'}`,
      content: uploadOf(ear, this.api.session.log),
    };
    const { properties, ...plain } = options;
    const fields = {
      ...Object.fromEntries(Object.entries(plain).filter(([, value]) => value !== undefined)),
      name,
      // Without it, Payara passes over `name` and takes the EAR's application-name. GlassFish has no such option.
      ...(this.isPayara && { forceName: 'true' }),
      target: this.api.target.name,
      enabled: 'false',
      description: spec.version,
      properties: propertyList({
        ...properties,
        [CHECKSUM_PROPERTY]: spec.sha256,
        ...(!hasVersion && { [STEM_PROPERTY]: stemOf(spec.name) }),
      }),
    };
    await this.api.upload('accept the EAR', APPLICATIONS, file, fields).catch(asApplicationFailure);
    if (!hasVersion || !(await this.#find(name))?.definesResources) return;
    this.api.session.log.warn(
      'own-resources-unbound',
      `${spec.name} defines resources in a glassfish-resources.xml, and no java:app/ or java:module/ name of one was found in it. They are not bound. To use one, name it in a descriptor or an annotation.`,
    );
  }

  async runs({ name, enabledEverywhere }: Deployment): Promise<boolean> {
    return enabledEverywhere && (await this.#isLoaded(name));
  }

  /**
   * Leaves `name` as the one of `all` that runs, and does not bring the others back if it fails.
   * Deleting a WAR, even a disabled one, makes whatever runs at its context root answer 503. So the
   * WARs in `surplus` go here, while nothing runs.
   */
  async switchTo(
    name: string,
    all: readonly Deployment[],
    surplus: readonly Deployment[],
    upload?: Upload,
  ): Promise<void> {
    const wars = surplus.filter(({ war }) => war);
    let isLive = false;
    for (const active of all.filter(({ enabled }) => enabled)) {
      const isSound = wars.length === 0 && (await this.runs(active));
      const stopsByItself = isAdminServer(this.api.target) && unversioned(active.name) === unversioned(name);
      if (isSound && active.name === name) isLive = true;
      else if (!isSound || !stopsByItself) await this.disable(active.name);
    }
    for (const war of wars) await this.delete(war.name);
    if (isLive) return;
    const stored = all.find((each) => each.name === name);
    if (stored && this.startsOnlyOnce(stored)) await this.#resend(stored, upload);
    await this.#enable(name);
  }

  /**
   * An instance unbinds an application's own resources when it is disabled, and binds them again too late
   * for a persistence unit. It binds them in time for an application that it has just been sent.
   */
  startsOnlyOnce(deployment: Deployment): boolean {
    return mayUseOwnResources(deployment) && !isAdminServer(this.api.target);
  }

  /** An upload is surer: a deployment group refuses the admin server's copy of a WAR whose context root is shared. */
  async #resend({ name, options }: Deployment, upload?: Upload): Promise<void> {
    if (upload) {
      await this.delete(name);
      return upload();
    }
    const target = this.api.target.name;
    await this.api
      .command(`reload ${name}`, 'delete-application-ref', name, { target })
      .catch(unlessNotLoaded);
    await this.reclaim(name, options);
  }

  /** Gives the target, disabled, a deployment that the domain has and the target lacks. */
  async reclaim(name: string, { virtualservers, lbenabled }: DeployOptions = {}): Promise<void> {
    const deployment = await this.#find(name);
    if (!deployment || deployment.place === 'target') return;
    await this.api.command(`reload ${name}`, 'create-application-ref', name, {
      target: this.api.target.name,
      enabled: 'false',
      ...(virtualservers && { virtualservers }),
      ...(lbenabled && { lbenabled }),
    });
  }

  async #enable(name: string): Promise<void> {
    const enable = (): Promise<unknown> =>
      this.api
        .post(`start ${name}`, `${pathOf(name)}/enable`, { target: this.api.target.name })
        .catch(asApplicationFailure);
    const deployment = await this.#find(name);
    if (deployment && mayUseOwnResources(deployment)) await withoutResourceCheck(this.api, enable);
    else await enable();
    // Payara starts a WAR that shares its context root with a disabled one, and fails to note that.
    const references = await References.read(this.api, 'application-ref');
    if (!references.isEnabledEverywhere(name)) await this.#noteEnabled(name, true);
  }

  async #noteEnabled(name: string, enabled: boolean): Promise<void> {
    const options = { target: this.api.target.name, enabled: String(enabled) };
    await this.api.command(
      `${enabled ? 'enable' : 'disable'} ${name}`,
      'update-application-ref',
      name,
      options,
    );
  }

  async disable(name: string): Promise<void> {
    try {
      await this.api.command(`stop ${name}`, 'disable', name, { target: this.api.target.name });
    } catch (error) {
      if (!isNotLoaded(error)) throw error;
      await this.#noteEnabled(name, false);
    }
  }

  /** `undeploy` says that it worked, and leaves the application in the domain, if an instance had not loaded it. */
  async delete(name: string): Promise<void> {
    const { name: own } = this.api.target;
    const steps = [
      { from: 'target', command: 'undeploy', target: own },
      { from: 'target', command: 'delete-application-ref', target: own },
      { from: 'nowhere', command: 'undeploy', target: 'domain' },
    ];
    let place = (await this.#find(name))?.place;
    for (const { from, command, target } of steps) {
      if (place !== from) continue;
      await this.api.command(`undeploy ${name}`, command, name, { target }).catch(unlessNotLoaded);
      place = (await this.#find(name))?.place;
    }
    if (place === undefined) return;
    throw new DeployError(SERVER_ERROR, `Payara did not undeploy ${name} from ${own}.`, {
      suggestion: "The server's server.log has the cause.",
    });
  }

  async #find(name: string): Promise<Deployment | undefined> {
    return (await this.all()).find((each) => each.name === name);
  }
}

function pathOf(name: string): string {
  return `${APPLICATIONS}/${encodeURIComponent(name)}`;
}

function isNotLoaded(error: unknown): boolean {
  return error instanceof CommandFailure && error.causes.every((cause) => NOT_LOADED.test(cause));
}

function unlessNotLoaded(error: unknown): void {
  if (!isNotLoaded(error)) throw error;
}

function asApplicationFailure(error: unknown): never {
  throw error instanceof CommandFailure ? applicationFailure(error.message) : error;
}

export function applicationFailure(message: string): DeployError {
  return new DeployError(APPLICATION_FAILED, message, {
    suggestion: "The server's server.log has the stack trace.",
  });
}
