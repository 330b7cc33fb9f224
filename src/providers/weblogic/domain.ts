import type { Session } from '../../api/index.js';
import type { EditLock } from './edit-lock.js';
import type { Rest } from './rest.js';
import type { Targets } from './targets.js';

/** A WebLogic domain, logged in. */
export interface Domain {
  readonly rest: Rest;
  readonly lock: EditLock;
  readonly targets: Targets;
  readonly session: Session;
}
