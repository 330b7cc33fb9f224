import type { ModuleKind, UndoContext } from '../api/index.js';
import type { StoredStep } from '../state/steps.js';

export interface Undoing {
  step: StoredStep;
  /** Later steps on the same resource, newest first, which undoing `step` also undoes. */
  superseded: StoredStep[];
}

/**
 * Newest first. A resource that several steps changed goes straight back to its oldest record, in
 * the place of its newest, so that the versions in between never start.
 */
export function undoOrder(
  steps: readonly StoredStep[],
  { purpose, kinds }: { purpose: UndoContext['purpose']; kinds: readonly ModuleKind[] },
): Undoing[] {
  const byKey = new Map<string, Undoing>();
  for (const step of steps.toReversed()) {
    if (step.adopted && purpose !== 'undeploy') continue;
    const key = step.key ?? step.name;
    const newer = byKey.get(key);
    if (!newer) byKey.set(key, { step, superseded: [] });
    else Object.assign(newer, { step, superseded: [...newer.superseded, newer.step] });
  }
  const order = [...byKey.values()];
  if (purpose !== 'undeploy') return order;
  // An application stops before anything that it uses goes, whichever release made that.
  const applications = new Set(
    kinds.filter((kind) => kind.release !== undefined).map(({ element }) => element),
  );
  const isApplication = ({ step }: Undoing): boolean => applications.has(step.module.type);
  return [...order.filter(isApplication), ...order.filter((undoing) => !isApplication(undoing))];
}
