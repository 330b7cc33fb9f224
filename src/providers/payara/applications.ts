import type {
  ApplicationSpec,
  Assessment,
  Content,
  Deployed,
  Leftover,
  LiveApplication,
  Proposal,
  ResourceAdapter,
} from '../../api/index.js';
import { contextRootOf } from '../../ear/context-roots.js';
import { differencesBetween } from '../../support/differences.js';
import { DeployError } from '../../support/errors.js';
import { applicationNotRunning, earlierEarMissing, isApplicationFailure } from '../faults.js';
import { pruneOrWarn } from '../old-versions.js';
import { assertStorable } from '../storable-text.js';
import { addressNotes, rootOfWar } from './addresses.js';
import { ADMIN_SERVER, type AdminApi } from './admin-api.js';
import { deploymentNameOf, isVersionOf, type Deployment, type DeployOptions } from './deployment.js';
import { Deployments, applicationFailure, type Upload } from './deployments.js';
import { usesOwnResources } from './own-resources.js';
import { resumeResourceCheck } from './resource-check.js';
import { watchFilters } from './server-log.js';
import { assertAnInstanceRuns } from './target.js';

const DEFAULT_HOST = 'server';

interface Live extends LiveApplication {
  /** The name of the enabled version, if there is one. */
  deployment?: string;
  sha256?: string;
  state: 'running' | 'failed' | 'disabled';
  /** The names of all its versions on the server. */
  stored: string[];
  /** For this and the rest, an undo record without them is of an EAR on the admin server. */
  target?: string;
  war?: boolean;
  options?: DeployOptions;
}

/** The server keeps the live version and, disabled, the one before it. */
export class Applications implements ResourceAdapter<ApplicationSpec, Live> {
  readonly #deployments: Deployments;

  constructor(
    private readonly api: AdminApi,
    isPayara: boolean,
  ) {
    this.#deployments = new Deployments(api, isPayara);
  }

  async inspect({ name, takesOver }: Pick<ApplicationSpec, 'name' | 'takesOver'>): Promise<Live | undefined> {
    const target = this.api.target.name;
    const all = await this.#deployments.of(name, takesOver);
    if (all.length === 0) return undefined;
    const elsewhere = all.find(({ place }) => place === 'elsewhere');
    if (elsewhere) {
      throw new DeployError(
        'configured-elsewhere',
        `${elsewhere.name} is deployed to another target than ${target}.`,
        {
          suggestion: 'Name that target in provider-options, undeploy it there, or choose another appName.',
        },
      );
    }
    const stored = all.map((deployment) => deployment.name);
    const active = all.find(({ enabled }) => enabled);
    if (!active) return { state: 'disabled', stored, target };
    const state = (await this.#deployments.runs(active)) ? 'running' : 'failed';
    const { version, sha256, war, options } = active;
    return { deployment: active.name, version, sha256, state, stored, target, war, options };
  }

  async deployed(appName: string): Promise<Deployed[]> {
    const deployed: Deployed[] = [];
    for (const deployment of await this.#deployments.all()) {
      const { name, stem, place, enabled, sha256, options } = deployment;
      if (place !== 'target' && !enabled) continue;
      const roots = enabled ? await this.#deployments.contextRootsOf(deployment) : [];
      const named = (options.virtualservers ?? DEFAULT_HOST).split(',').map((host) => host.trim());
      // Unless it is told otherwise, Payara puts an application on every virtual server.
      const hosts = named.includes(DEFAULT_HOST) ? [''] : named;
      deployed.push({
        name,
        enabled,
        contextRoots: hosts.flatMap((host) => roots.map((root) => contextRootOf(root, host))),
        owner: isVersionOf(appName, deployment) ? appName : sha256 && stem,
      });
    }
    return deployed;
  }

  async assess({ spec, live, content }: Proposal<ApplicationSpec, Live>): Promise<Assessment> {
    const { version, sha256, takesOver } = spec;
    await assertAnInstanceRuns(this.api);
    assertStorable('Payara', 'version', version);
    const now = live && { version: live.version, sha256: live.sha256, state: live.state };
    const differences = differencesBetween(now, { version, sha256, state: live && 'running' });
    if (takesOver !== undefined && differences.length === 0)
      differences.push({ field: 'deployment', from: takesOver });
    if (differences.length === 0) return { differences };
    const notes = await addressNotes(spec, content.ear, live?.options);
    if (live?.state !== 'running') return { differences, notes };
    notes.push('The application is down while Payara switches versions.');
    if (live.sha256 === undefined)
      notes.push(`${live.deployment} was deployed by other means. It is disabled, and stays on the server.`);
    return { differences, notes };
  }

  /** Payara gives no EAR back. Asking for the state's copy retains it. */
  async preserve(_: ApplicationSpec, live: Live): Promise<Live> {
    if (live.sha256 !== undefined) await this.api.session.archives.find(live.sha256);
    return live;
  }

  async create(spec: ApplicationSpec, content: Content): Promise<void> {
    await this.#deploy(spec, content);
  }

  async update(spec: ApplicationSpec, live: Live, content: Content): Promise<void> {
    const name = await this.#deploy(spec, content, live);
    if (live.deployment === name) return;
    await pruneOrWarn(spec.name, this.#prune(spec.name, [name, live.deployment]), this.api.session);
  }

  async restore({ name, takesOver }: ApplicationSpec, before: Live): Promise<Leftover[]> {
    const { deployment, version, sha256, options, target = ADMIN_SERVER } = before;
    if (target !== this.api.target.name) {
      throw new DeployError('configured-elsewhere', `${name} was deployed to the target ${target}.`, {
        suggestion: `Set provider-options to target=${target}.`,
      });
    }
    await resumeResourceCheck(this.api);
    // An undo that was cut off may have left it on no server, and nobody has its archive.
    if (deployment !== undefined && sha256 === undefined)
      await this.#deployments.reclaim(deployment, options);
    const all = await this.#deployments.of(name, takesOver);
    const stored = all.find((other) => other.name === deployment);
    const needsArchive = !stored || this.#deployments.startsOnlyOnce(stored);
    const upload =
      needsArchive && deployment !== takesOver ? await this.#uploadFromState(name, before) : undefined;
    if (deployment !== undefined && !stored) {
      if (!upload) return [earlierEarMissing(name, version ?? deployment)];
      await upload();
    }

    const active = all.find(({ enabled }) => enabled);
    if (deployment === undefined) {
      if (active) await this.#deployments.disable(active.name);
    } else if (before.state === 'running' || active?.name !== deployment) {
      await this.#deployments
        .switchTo(deployment, all, surplusAmong(name, all, before.stored), upload)
        .catch((error: unknown) => {
          const didNotWorkBefore = before.state === 'failed' && isApplicationFailure(error);
          if (!didNotWorkBefore) throw error;
        });
    }
    await this.#prune(name, before.stored);
    return [];
  }

  async remove({ name }: ApplicationSpec): Promise<Leftover[]> {
    await resumeResourceCheck(this.api);
    await this.#prune(name, []);
    return (await this.#deployments.of(name)).map((other) => ({
      message: `${other.name} stays${other.enabled ? '' : ', disabled'}: it was deployed by other means.`,
      harmless: true,
    }));
  }

  async assertRunning(name: string): Promise<void> {
    await assertAnInstanceRuns(this.api);
    const state = (await this.inspect({ name, takesOver: name }))?.state;
    if (state === 'running') return;
    const problem = state === 'failed' ? 'is enabled but failed to load' : `is ${state ?? 'not deployed'}`;
    throw applicationNotRunning(`On Payara, ${name} ${problem}.`, "The server's server.log");
  }

  /** Resolves to the name of the deployment. */
  async #deploy(spec: ApplicationSpec, { ear }: Content, live?: Live): Promise<string> {
    const kept = live?.options ?? {};
    const name = deploymentNameOf(spec, await usesOwnResources(spec, ear));
    const all = await this.#deployments.of(spec.name, spec.takesOver);
    const contextroot = spec.war ? await rootOfWar(spec, ear, kept) : undefined;
    const upload: Upload = () => this.#deployments.add(name, spec, ear, { ...kept, contextroot });
    if (!all.some((other) => other.name === name)) await upload();
    const filterErrors = await watchFilters(this.api, name);
    await this.#deployments.switchTo(
      name,
      all,
      surplusAmong(spec.name, all, [name, live?.deployment]),
      upload,
    );
    const errors = await filterErrors();
    if (errors.length === 0) return name;
    await this.#deployments.disable(name);
    throw applicationFailure(`Payara started ${spec.name} without one of its filters.\n${errors.join('\n')}`);
  }

  /** Undefined unless the state has the archive of that earlier version. */
  async #uploadFromState(
    name: string,
    { deployment, version, sha256, war, options }: Live,
  ): Promise<Upload | undefined> {
    if (deployment === undefined || version === undefined || sha256 === undefined) return undefined;
    const ear = await this.api.session.archives.find(sha256);
    return ear && (() => this.#deployments.add(deployment, { name, version, sha256, war }, ear, options));
  }

  async #prune(applicationName: string, keep: readonly (string | undefined)[]): Promise<void> {
    const all = await this.#deployments.all();
    for (const { name } of surplusAmong(applicationName, all, keep)) await this.#deployments.delete(name);
  }
}

/** Only versions that ear-deploy put there may go: any other cannot be brought back. */
function surplusAmong(
  applicationName: string,
  all: readonly Deployment[],
  keep: readonly (string | undefined)[],
): Deployment[] {
  return all.filter(
    (each) => isVersionOf(applicationName, each) && each.sha256 !== undefined && !keep.includes(each.name),
  );
}
