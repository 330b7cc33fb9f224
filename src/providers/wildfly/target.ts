import type { Session } from '../../api/index.js';
import { DeployError } from '../../support/errors.js';
import type { Layout, RunningServer } from './layout.js';
import type { Management } from './management.js';
import type { Address } from './operation.js';
import type { WildFlyOptions } from './options.js';

/** A standalone server, or some server groups of a domain. */
export interface Target {
  readonly management: Management;
  readonly layout: Layout;
  readonly options: WildFlyOptions;
  readonly session: Session;
}

export function subsystemAddress({ layout, management }: Target, subsystem: string): Address {
  if (layout.subsystems.includes(subsystem)) return [...layout.profile, { subsystem }];
  throw new DeployError('subsystem-missing', `WildFly at ${management.url} has no ${subsystem} subsystem.`, {
    suggestion: layout.domain
      ? 'Choose server groups whose profile itself holds the subsystem, such as full.'
      : 'Start it with a configuration that has the subsystem, such as -c standalone-full.xml.',
  });
}

/** The running servers of the groups that get the application. */
export function chosenServers({ layout }: Target): RunningServer[] {
  return layout.servers.filter(({ group }) => layout.groups.includes(group));
}
