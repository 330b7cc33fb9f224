import type { Directory } from '../directory/directory.js';
import { childOf, type Dn, type Rdn } from '../dn.js';
import type { WriteRequest } from '../requests.js';
import type { Operation } from './converge.js';
import { Conflict, type Lineage, placeOf, type Slot, type Step } from './lineage.js';
import { type Found, nameTaken } from './locate.js';

export type Write = WriteRequest & { step: Step };

export interface Sequence {
  writes: Write[];
  /** The name of an entry after the last write; undefined if it does not exist then. */
  finalName(lineage: Lineage): Dn | undefined;
}

/** Puts operations in the order of their records and gives each its DN. Throws where the tree would refuse one. */
export function sequence(
  operations: Operation[],
  found: ReadonlyMap<Lineage, Found>,
  assumed: ReadonlySet<Lineage>,
  { schema, namingContexts }: Directory,
): Sequence {
  const standing = new Map<Lineage, { slot: Slot; rdn: Rdn }>();
  const taken = new Set<Slot>();
  const childCounts = new Map<Lineage | undefined, number>();
  let names = new Map<Lineage, Dn>();

  const enter = (lineage: Lineage, slot: Slot, rdn: Rdn): void => {
    standing.set(lineage, { slot, rdn });
    taken.add(slot);
    childCounts.set(slot.parent, (childCounts.get(slot.parent) ?? 0) + 1);
  };
  const leave = (lineage: Lineage): void => {
    const { slot } = standing.get(lineage) as { slot: Slot };
    standing.delete(lineage);
    taken.delete(slot);
    childCounts.set(slot.parent, (childCounts.get(slot.parent) ?? 0) - 1);
    if (lineage.children) names = new Map();
    else names.delete(lineage);
  };
  const nameOf = (lineage: Lineage): Dn => {
    const { slot, rdn } = standing.get(lineage) ?? placeOf(lineage, 0);
    const dn = names.get(lineage) ?? childOf(slot.parent && nameOf(slot.parent), rdn);
    if (standing.has(lineage) || lineage.steps.length === 0) names.set(lineage, dn);
    return dn;
  };
  const admit = (step: Step, slot: Slot, rdn: Rdn): Dn => {
    const { parent } = slot;
    const { record } = step;
    const written =
      record.type === 'rename' ? childOf(record.newSuperior ?? record.dn.parent, rdn) : record.dn;
    const isSuffix = (): boolean =>
      namingContexts.some((context) => schema.dnKey(context) === schema.dnKey(written));
    const unknowable = !parent || (assumed.has(parent) && namingContexts.length === 0);
    if (!unknowable && !standing.has(parent) && !isSuffix())
      throw orphan(step, written, assumed.has(parent) ? namingContexts : []);
    for (let above = parent; above; above = standing.get(above)?.slot.parent) {
      if (above === step.lineage)
        throw new Conflict(
          'ldap-no-parent',
          step,
          `"${record.dn.text}" cannot move below itself.`,
          'Correct newsuperior.',
        );
    }
    if (taken.has(slot)) throw nameTaken(step, written.text);
    enter(step.lineage, slot, rdn);
    const above = parent && nameOf(parent);
    const asWritten =
      written.rdn === rdn && above && written.parent && schema.dnKey(above) === schema.dnKey(written.parent);
    if (asWritten) names.set(step.lineage, written);
    return nameOf(step.lineage);
  };

  for (const [lineage, { entry, place }] of found) enter(lineage, placeOf(lineage, place).slot, entry.dn.rdn);

  const writes = operations
    .sort((one, other) => one.step.order - other.step.order)
    .map(({ step, action }): Write => {
      const { lineage } = step;
      if (action.type === 'add') {
        const dn = admit(step, placeOf(lineage, step.place).slot, step.record.dn.rdn);
        return { type: 'add', attributes: action.attributes, controls: action.controls, step, dn };
      }
      const dn = nameOf(lineage);
      if (action.type === 'modify') return { ...action, step, dn };
      if (action.type === 'delete' && childCounts.get(lineage)) throw notALeaf(step, dn);
      leave(lineage);
      if (action.type === 'delete') return { ...action, step, dn };
      const renamed = admit(step, placeOf(lineage, step.place + 1).slot, action.newRdn);
      return { ...action, step, dn, newSuperior: action.newSuperior && renamed.parent };
    });
  return { writes, finalName: (lineage) => (standing.has(lineage) ? nameOf(lineage) : undefined) };
}

export function notALeaf(step: Step, dn: Dn, child?: Dn): Conflict {
  const below = child ? `entries below it, such as "${child.text}"` : 'entries below it';
  return new Conflict(
    'ldap-not-a-leaf',
    step,
    `"${dn.text}" cannot be deleted: it has ${below}.`,
    'Delete those in earlier records.',
  );
}

function orphan(step: Step, dn: Dn, held: readonly Dn[]): Conflict {
  const suggestion =
    held.length > 0
      ? `This server holds only ${held.map(({ text }) => `"${text}"`).join(' and ')}. Check the module's host and basedn.`
      : 'Add the parent in an earlier record, or check that ldap-bind-dn may read it.';
  return new Conflict(
    'ldap-no-parent',
    step,
    `"${dn.text}" needs its parent "${dn.parent?.text}", which does not exist.`,
    suggestion,
  );
}
