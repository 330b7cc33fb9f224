import { InputError } from '../../support/errors.js';
import { didYouMean } from '../../support/suggest.js';

const NAMES = ['server-groups', 'profile', 'rollout', 'messaging-server'];

export interface WildFlyOptions {
  /** In the order in which they get the application. */
  serverGroups: string[];
  profile?: string;
  rollout: 'rolling' | 'parallel';
  messagingServer?: string;
}

export function parseOptions(given: Readonly<Record<string, string>>): WildFlyOptions {
  const unknown = Object.keys(given).find((name) => !NAMES.includes(name));
  if (unknown !== undefined) {
    throw new InputError('unknown-provider-option', `The wildfly provider has no option "${unknown}".`, {
      suggestion: didYouMean(unknown, NAMES) ?? `Its options are ${NAMES.join(', ')}.`,
    });
  }
  const rollout = given.rollout || 'rolling';
  if (rollout !== 'rolling' && rollout !== 'parallel') {
    throw new InputError('bad-provider-option', `The provider option rollout cannot be "${rollout}".`, {
      suggestion: 'Write rolling or parallel.',
    });
  }
  const groups = (given['server-groups'] ?? '').split(',').map((group) => group.trim());
  return {
    serverGroups: [...new Set(groups.filter((group) => group !== ''))],
    profile: given.profile || undefined,
    rollout,
    messagingServer: given['messaging-server'] || undefined,
  };
}
