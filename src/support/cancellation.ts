import { setMaxListeners } from 'node:events';
import { DeployError } from './errors.js';

/** Aborts on SIGINT or SIGTERM. The process lives on, to record or undo what it has done. */
export function cancellation(onRepeat?: () => void): AbortSignal {
  const controller = new AbortController();
  const seen = new Set<string>();
  for (const name of ['SIGINT', 'SIGTERM'] as const) {
    process.on(name, () => {
      // The runner follows SIGINT with SIGTERM by itself; only the same signal again shows impatience.
      if (seen.has(name)) onRepeat?.();
      seen.add(name);
      controller.abort(new DeployError('cancelled', `The run was cancelled by ${name}.`));
    });
  }
  setMaxListeners(0, controller.signal);
  return controller.signal;
}
