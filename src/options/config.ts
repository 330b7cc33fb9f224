import { existsSync } from 'node:fs';
import { InputError } from '../support/errors.js';
import { didYouMean } from '../support/suggest.js';
import type { Options } from './table.js';
import { layerOptions, type GivenOptions } from './values.js';

const DEFAULT_CONFIG = 'ear-deploy.yml';

export interface FleetTarget {
  name: string;
  options: Options;
}

export interface Configuration {
  options: Options;
  /** The targets that this run covers. */
  fleet: FleetTarget[];
}

export function assertKnownTargets(wanted: readonly string[], known: readonly string[]): void {
  const unknown = wanted.find((name) => !known.includes(name));
  if (unknown === undefined) return;
  throw new InputError('unknown-target', `The environment has no target "${unknown}".`, {
    suggestion:
      didYouMean(unknown, known) ??
      `Set environment to one that lists it under targets in ${DEFAULT_CONFIG}.`,
  });
}

/** Fills in what the configuration file says. With `offline`, a `${NAME}` may lack its value. */
export async function configure(given: GivenOptions, offline: boolean): Promise<Configuration> {
  const usesDefault = given.environment !== undefined && existsSync(DEFAULT_CONFIG);
  const path = given.config ?? (usesDefault ? DEFAULT_CONFIG : undefined);
  if (path !== undefined) return (await import('./environment.js')).configureFrom(path, given, offline);
  assertKnownTargets(given.target ?? [], []);
  return { options: layerOptions(given), fleet: [] };
}
