import type {
  ApplicationSpec,
  Assessment,
  Content,
  Difference,
  Leftover,
  LiveApplication,
  Proposal,
  ResourceAdapter,
} from '../../api/index.js';
import { declaredContextRoot } from '../../ear/context-roots.js';
import { asEar } from '../../ear/ear.js';
import { DeployError } from '../../support/errors.js';
import { APPLICATION_FAILED, applicationNotRunning, earlierEarMissing } from '../faults.js';
import {
  isApplication,
  isWarName,
  runtimeNameOf,
  versionedName,
  withoutExtension,
} from './application-names.js';
import { OperationError, tolerateFailure } from './failures.js';
import type { Group } from './layout.js';
import { operation } from './operation.js';
import {
  contentOf,
  type Deployment,
  type Label,
  labelOf,
  type Placement,
  sha1Of,
  type Sought,
  readPlacements,
} from './placement.js';
import { reloadIfPending, withPendingReload } from './reload.js';
import { Rollout } from './rollout.js';
import { usersOfRuntimeName } from './runtime-name-users.js';
import { afterReturnToScanner } from './scanner.js';
import { propertyOf } from './system-properties.js';
import type { Target } from './target.js';

interface Snapshot extends LiveApplication {
  placements: Placement[];
}

export class Applications implements ResourceAdapter<ApplicationSpec, Snapshot> {
  constructor(private readonly target: Target) {}

  async inspect(spec: ApplicationSpec): Promise<Snapshot | undefined> {
    const { placements } = await readPlacements(this.target, soughtFor(spec), this.target.layout.groups);
    const placed = placements.find(({ deployment }) => deployment);
    return placed && { version: labelOf(placed)?.version, deployment: placed.deployment?.name, placements };
  }

  async assess({ spec, live, content: { ear } }: Proposal<ApplicationSpec, Snapshot>): Promise<Assessment> {
    const placements = live?.placements ?? [{ group: null }];
    const differences = new Map<string, Difference>();
    const assessment: Assessment = { differences: [] };
    for (const placement of placements) {
      const { deployment } = placement;
      const label = labelOf(placement);
      if (label?.version !== spec.version) {
        differences.set('version', { field: 'version', from: label?.version, to: spec.version });
      }
      const isSame = label
        ? label.sha256 === spec.sha256
        : deployment !== undefined && sha1Of(deployment.content) === (await ear.digests()).sha1;
      if (!isSame) differences.set('sha256', { field: 'sha256', from: label?.sha256, to: spec.sha256 });
      if (deployment && !deployment.running) {
        differences.set('state', {
          field: 'state',
          from: deployment.enabled ? 'failed' : 'stopped',
          to: 'running',
        });
      }
      if (deployment && isExplodedInRepository(deployment)) {
        assessment.irreversible = `${deployment.name} is an exploded deployment, which WildFly does not give back`;
      }
      const users = await this.usersOfOldName(spec, deployment);
      if (users.length > 0)
        assessment.notes = [
          `It keeps the runtime name ${deployment?.runtimeName}, for ${users.join(' and ')}.`,
        ];
    }
    return withPendingReload(this.target, { ...assessment, differences: [...differences.values()] });
  }

  /** The server deletes the old content as soon as the new one has started. */
  async preserve(_spec: ApplicationSpec, live: Snapshot): Promise<Snapshot> {
    const kept = new Map<string, string>();
    const placements: Placement[] = [];
    for (const placement of live.placements) {
      const { deployment } = placement;
      const sha1 = sha1Of(deployment?.content);
      if (deployment === undefined || sha1 === undefined || isExplodedInRepository(deployment)) {
        placements.push(placement);
        continue;
      }
      const sha256 = kept.get(sha1) ?? (await this.keep(deployment, labelOf(placement)));
      kept.set(sha1, sha256);
      placements.push({ ...placement, deployment: { ...deployment, sha256 } });
    }
    return { ...live, placements };
  }

  async create(spec: ApplicationSpec, { ear }: Content): Promise<void> {
    const { target } = this;
    const { sha1, sha256 } = await ear.digests();
    const label = JSON.stringify({ version: spec.version, sha1, sha256 } satisfies Label);
    await reloadIfPending(target);
    const live = await readPlacements(target, soughtFor(spec), target.layout.groups);
    const declaresRoot = spec.war && (await declaredContextRoot(asEar(ear), 'wildfly')) !== undefined;
    const wanted: Placement[] = [];
    for (const { group, deployment: old } of live.placements) {
      // Without a declared context root, a WAR answers at its runtime name.
      const needsOldName = (spec.war && !declaresRoot) || (await this.usersOfOldName(spec, old)).length > 0;
      const { name, runtimeName } = namesFor(spec, old, needsOldName);
      const deployment = {
        name: group === null ? name : versionedName(runtimeNameOf(spec.name, spec.war), sha1),
        runtimeName,
        enabled: true,
        running: true,
        content: contentOf(sha1),
      };
      wanted.push({ group, deployment, label: propertyOf(group, label) });
    }
    const rollout = new Rollout(target, spec.name, live, () => Promise.resolve(ear));
    await rollout.carryOut(`deploy ${spec.name}`, wanted).catch(asApplicationFailure);
    const scanned = live.placements[0]?.deployment;
    if (scanned?.owner && sha1Of(scanned.content) !== sha1) {
      target.session.log.warn(
        'scanner-file-left',
        `The deployment scanner had deployed ${scanned.name}. Delete that file from its folder once you will not roll back to it: if the scanner deploys it again, the two collide.`,
      );
    }
  }

  update(spec: ApplicationSpec, _live: Snapshot, content: Content): Promise<void> {
    return this.create(spec, content);
  }

  async restore(spec: ApplicationSpec, { placements }: Snapshot): Promise<Leftover[]> {
    const { target } = this;
    const { name } = spec;
    const live = await readPlacements(
      target,
      soughtFor(spec),
      placements.map(({ group }) => group),
    );
    const rollout = new Rollout(target, name, live, async ({ sha256 }) => {
      const archive = sha256 === undefined ? undefined : await target.session.archives.find(sha256);
      if (archive === undefined) throw new ArchiveMissing();
      return archive;
    });
    const runningIn = placements.filter(({ deployment }) => deployment?.running).map(({ group }) => group);
    const wasFailing = placements.some(({ deployment }) => deployment?.enabled && !deployment.running);
    try {
      const request = rollout.carryOut(`bring back the earlier version of ${name}`, placements);
      await (wasFailing ? tolerateFailure(request) : request);
    } catch (error) {
      if (!(error instanceof ArchiveMissing)) throw error;
      return [earlierEarMissing(name)];
    }
    await this.assertRunning(spec.takesOver ?? name, runningIn);
    const scanned = placements[0]?.deployment;
    const isReturned = scanned?.owner && !live.placements[0]?.deployment?.owner;
    return isReturned ? afterReturnToScanner(target, scanned) : [];
  }

  async remove({ name, war = false }: ApplicationSpec): Promise<Leftover[]> {
    const { groups } = this.target.layout;
    const live = await readPlacements(this.target, { name, war }, groups);
    const rollout = new Rollout(this.target, name, live, () => Promise.reject(new ArchiveMissing()));
    await rollout.carryOut(
      `undeploy ${name}`,
      groups.map((group) => ({ group })),
    );
    return [];
  }

  async assertRunning(name: string, groups: readonly Group[] = this.target.layout.groups): Promise<void> {
    if (groups.length === 0) return;
    for (const { group, deployment } of (await readPlacements(this.target, { name, takesOver: name }, groups))
      .placements) {
      if (deployment?.running) continue;
      const problem = deployment ? (deployment.enabled ? 'has failed' : 'is stopped') : 'is not deployed';
      const place = group === null ? `on ${this.target.management.url}` : `in the server group ${group}`;
      throw applicationNotRunning(`${name} ${problem} ${place}.`);
    }
  }

  /** What would lose a deployment that is taken over, if the release ran under its own name. */
  private async usersOfOldName({ name, war = false }: ApplicationSpec, old?: Deployment): Promise<string[]> {
    if (old === undefined || isApplication(name, old) || isWarName(old.runtimeName) !== war) return [];
    return usersOfRuntimeName(this.target, old.runtimeName, runtimeNameOf(name, war));
  }

  /** Resolves to the SHA-256 of the deployment's copy in the state store. */
  private async keep({ name, content }: Deployment, label: Label | undefined): Promise<string> {
    const { management, session } = this.target;
    if (label && (await session.archives.find(label.sha256))) return label.sha256;
    session.log.info(`Downloading ${name}, to be able to go back to it.`);
    const sha256 = await session.archives.keep(
      await management.download(`hand over ${name}`, operation([{ deployment: name }], 'read-content')),
    );
    const copy = await session.archives.find(sha256);
    if ((await copy?.digests())?.sha1 === sha1Of(content)) return sha256;
    throw new DeployError('download-damaged', `The copy of ${name} differs from what WildFly runs.`, {
      suggestion: 'Someone may be deploying it at this moment. Try again.',
    });
  }
}

function soughtFor({ name, war = false, takesOver }: ApplicationSpec): Sought {
  return { name, war, takesOver };
}

function namesFor(
  { name, war = false }: ApplicationSpec,
  old: Deployment | undefined,
  needsOldName: boolean,
): Pick<Deployment, 'name' | 'runtimeName'> {
  const own = runtimeNameOf(name, war);
  if (old === undefined || isWarName(old.runtimeName) !== war) return { name: own, runtimeName: own };
  if (!isApplication(name, old)) return { name: own, runtimeName: needsOldName ? old.runtimeName : own };
  // The application's own deployment keeps its names, and with them its JNDI names and overlays. But a
  // server does not boot when a deployment of its configuration has the name of one that the scanner finds.
  return { name: old.owner ? withoutExtension(old.runtimeName) : old.name, runtimeName: old.runtimeName };
}

function asApplicationFailure(error: unknown): never {
  if (!(error instanceof OperationError)) throw error;
  throw new DeployError(APPLICATION_FAILED, error.message, { suggestion: error.suggestion }).formerly(
    'operation-failed',
  );
}

class ArchiveMissing extends Error {}

function isExplodedInRepository({ content }: Deployment): boolean {
  return content.hash !== undefined && content.archive === false;
}
