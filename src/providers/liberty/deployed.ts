import type { Deployed } from '../../api/index.js';
import { needsOf } from './application-needs.js';
import { Place, checksumIn, stemOf } from './application-place.js';
import { STARTED } from './application-states.js';
import type { Declared } from './archive-descriptors.js';
import {
  beanPrefixOf,
  configuredApplications,
  declaredBy,
  type Configured,
} from './configured-applications.js';
import { baseNameOf } from './files.js';
import type { Liberty } from './liberty.js';

export async function listDeployed(liberty: Liberty, appName: string, withUses = false): Promise<Deployed[]> {
  const [applications, notes] = await Promise.all([configuredApplications(liberty), liberty.dropIns.notes()]);
  const place = new Place(appName);
  const deployed = async (application: Configured): Promise<Deployed> => {
    const { name, location, shown } = application;
    const isOwn = checksumIn(location) !== undefined;
    const noted = notes.find((other) => other.application === name)?.declared;
    const declared =
      typeof noted === 'string' ? declaredFromNote(noted) : await declaredBy(liberty, application);
    // One that is only stopped comes back at the server's next start.
    const enabled = shown?.autoStart !== false || (await liberty.states.stateOf(name)) === STARTED;
    const owner = place.isRuntimeName(name) ? appName : stemOf(name);
    const needs = withUses ? await needsOf(liberty, shown, beanPrefixOf(application, declared)) : {};
    const archive = baseNameOf(location).replace(/\.xml$/, '');
    return { name, archive, enabled, ...declared, owner: isOwn ? owner : undefined, ...needs };
  };
  return Promise.all(applications.map(deployed));
}

/** Spares later runs from opening the archive. Encoded, since Liberty would expand a `${…}`. */
export function noteOf(declared: Declared): string {
  return encodeURIComponent(JSON.stringify(declared));
}

function declaredFromNote(note: string): Declared {
  return JSON.parse(decodeURIComponent(note)) as Declared;
}
