import { DeployError, InputError } from '../../support/errors.js';
import { didYouMean } from '../../support/suggest.js';
import type { Management } from './management.js';
import { type Address, type Match, nameIn, operation, readChildren } from './operation.js';
import type { WildFlyOptions } from './options.js';

/** The version of the management model in WildFly 27. That of JBoss EAP 8 is later, and that of EAP 7.4 earlier. */
const FIRST_JAKARTA_MODEL = 20;
const RUNNING_STATES = ['running', 'reload-required', 'restart-required'];

/** Where deployments and system properties live: a server group by name, or a standalone server (null). */
export type Group = string | null;

export interface RunningServer {
  /** For messages. */
  name: string;
  address: Address;
  group: Group;
  /** Its `server-state` when the run connected. */
  initialState: string;
}

/** Where things are in the management model. A standalone server is one group with one server. */
export interface Layout {
  domain: boolean;
  eeNamespace?: 'javax' | 'jakarta';
  /** The process that carries out requests. */
  controller: Address;
  /** What holds the subsystems. */
  profile: Address;
  subsystems: string[];
  /** The groups that get the application. */
  groups: Group[];
  /** Every group that a change of the profile reaches, in a fixed order. */
  profileGroups: Group[];
  /** The running servers of `profileGroups`. */
  servers: RunningServer[];
}

export function addressOf(group: Group): Address {
  return group === null ? [] : [{ 'server-group': group }];
}

/** The servers of a group run the same deployments. */
export function oneOfEachGroup(servers: readonly RunningServer[]): RunningServer[] {
  return [...new Map(servers.map((server) => [server.group, server])).values()];
}

export async function discoverLayout(management: Management, options: WildFlyOptions): Promise<Layout> {
  const root = await management.read<Record<string, unknown>>(
    'describe itself',
    operation([], 'read-resource', { 'include-runtime': true }),
  );
  const eeNamespace = eeNamespaceOf(root);
  if (root['server-group'] !== undefined) {
    const controller = [{ host: root['local-host-name'] as string }];
    return { domain: true, eeNamespace, controller, ...(await discoverDomain(management, options)) };
  }
  if (options.serverGroups.length > 0 || options.profile !== undefined) {
    throw new InputError('not-a-domain', `WildFly at ${management.url} is a standalone server.`, {
      suggestion: 'Leave server-groups and profile out of provider-options.',
    });
  }
  if (root['running-mode'] === 'ADMIN_ONLY') {
    throw new DeployError('admin-only', `WildFly at ${management.url} runs in admin-only mode.`, {
      suggestion: 'Reload it in normal mode: until then it starts no resource and no application.',
    });
  }
  return {
    domain: false,
    eeNamespace,
    controller: [],
    profile: [],
    subsystems: Object.keys(root.subsystem ?? {}),
    groups: [null],
    profileGroups: [null],
    servers: [{ name: 'the server', address: [], group: null, initialState: root['server-state'] as string }],
  };
}

/** WildFly Preview converts a `javax` application as it deploys it. */
function eeNamespaceOf(root: Record<string, unknown>): Layout['eeNamespace'] {
  if (root['product-name'] === 'WildFly Preview') return undefined;
  return (root['management-major-version'] as number) >= FIRST_JAKARTA_MODEL ? 'jakarta' : 'javax';
}

async function discoverDomain(
  management: Management,
  options: WildFlyOptions,
): Promise<Omit<Layout, 'domain' | 'controller'>> {
  const [groupsByName, profiles, hosted] = await management.readAll<
    [
      Record<string, { profile: string }>,
      Record<string, { subsystem: object | null }>,
      Match<{ 'server-group'?: string; 'server-state': string } | undefined>[],
    ]
  >('describe its domain', [
    readChildren([], 'server-group'),
    readChildren([], 'profile'),
    operation([{ host: '*' }, { server: '*' }], 'query', { select: ['server-group', 'server-state'] }),
  ]);
  const profileOf = new Map(Object.entries(groupsByName).map(([name, { profile }]) => [name, profile]));
  const { groups, profile } = chooseGroups(profileOf, options);
  const profileGroups = groupsUsing(profile, profileOf);
  const servers = hosted.flatMap(({ address, result }): RunningServer[] => {
    const { 'server-group': group = '', 'server-state': initialState = '' } = result ?? {};
    if (!RUNNING_STATES.includes(initialState) || !profileGroups.includes(group)) return [];
    const name = `${nameIn(address, 'server')} of host ${nameIn(address, 'host')}`;
    return [{ name, address, group, initialState }];
  });
  const idle = groups.find((group) => !servers.some((server) => server.group === group));
  if (idle !== undefined) {
    throw new DeployError('no-running-server', `No server of the group ${idle} is running.`, {
      suggestion: 'Start one: without it, nothing shows whether a change works.',
    });
  }
  const subsystems = Object.keys(profiles[profile]?.subsystem ?? {});
  return { profile: [{ profile }], subsystems, groups, profileGroups, servers };
}

function chooseGroups(
  profileOf: ReadonlyMap<string, string>,
  options: WildFlyOptions,
): { groups: string[]; profile: string } {
  const known = `The domain has: ${[...profileOf].map(([group, profile]) => `${group} (profile ${profile})`).join(', ')}.`;
  const unknown = options.serverGroups.find((group) => !profileOf.has(group));
  if (unknown !== undefined) {
    throw new InputError('unknown-server-group', `The domain has no server group "${unknown}".`, {
      suggestion: didYouMean(unknown, profileOf.keys()) ?? known,
    });
  }
  let groups = options.serverGroups;
  if (groups.length === 0 && options.profile !== undefined) groups = groupsUsing(options.profile, profileOf);
  else if (groups.length === 0 && profileOf.size === 1) groups = [...profileOf.keys()];

  const [profile, otherProfile] = new Set(groups.map((group) => profileOf.get(group)));
  if (profile === undefined) {
    throw new InputError('server-groups-needed', 'This is a domain, and no server group is chosen.', {
      suggestion: `Set server-groups=NAME,NAME in provider-options. ${known}`,
    });
  }
  const conflicting = otherProfile ?? options.profile;
  if (conflicting !== undefined && conflicting !== profile) {
    throw new InputError(
      'mixed-profiles',
      `One target cannot span the profiles ${profile} and ${conflicting}.`,
      {
        suggestion: `List one target for each profile in ear-deploy.yml. ${known}`,
      },
    );
  }
  return { groups, profile };
}

function groupsUsing(profile: string, profileOf: ReadonlyMap<string, string>): string[] {
  return [...profileOf.keys()].filter((group) => profileOf.get(group) === profile).sort();
}
