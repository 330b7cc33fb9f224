import type { LiveEntry } from '../directory/read.js';
import type { Schema } from '../schema.js';
import { Conflict, isDeleted, type Lineage, placeOf, type Slot } from './lineage.js';
import type { Memory } from './memory.js';
import type { Survey } from './survey.js';

export interface Found {
  entry: LiveEntry;
  /** How many of its renames the directory already shows. */
  place: number;
}

/**
 * `by-history` expects each entry where the last release left it, or under its first name. When that
 * does not fit, because the history is lost or the directory was changed, `latest-first` goes by what exists.
 */
export type Strategy = 'by-history' | 'latest-first';

/** Matches the entries of the records with those of the directory. Throws if a name is taken by another. */
export function locate(
  lineages: readonly Lineage[],
  { entries }: Survey,
  strategy: Strategy,
  memory: Memory,
  schema: Schema,
): Map<Lineage, Found> {
  const found = new Map<Lineage, Found>();
  const keys = new Map<Lineage, string | undefined>();
  const claimed = new Set<LiveEntry>();

  const expected = (lineage: Lineage): number =>
    lineage.places.length === 1
      ? 0
      : (lineage.steps.findLast((step) => step.record.type === 'rename' && memory.hasRun(step))?.place ??
          -1) + 1;

  const keyAt = ({ parent, key }: Slot): string | undefined => {
    if (!parent) return key;
    const above = keyOf(parent);
    return above === undefined ? undefined : `${key},${above}`;
  };
  const entryAt = (slot: Slot): LiveEntry | undefined => entries.get(keyAt(slot) ?? '');

  /** In `delete B; rename A to B`, the B of a second run is the former A. */
  const belongsToRival = (lineage: Lineage, slot: Slot): boolean =>
    slot.lineages.some((rival) => {
      if (rival === lineage || rival.places.length === 1) return false;
      if (strategy === 'by-history')
        return (
          expected(rival) > 0 && placeOf(rival, expected(rival)).slot === slot && expected(lineage) === 0
        );
      const elsewhere = rival.places.some((place) => place.slot !== slot && entryAt(place.slot));
      return isDeleted(lineage) && !isDeleted(rival) && !elsewhere;
    });

  /** A rename that changes only letter case keeps its slot. */
  const awaitsRespelling = (lineage: Lineage, place: number, entry: LiveEntry): boolean => {
    const { slot, rdn } = placeOf(lineage, place);
    return (
      lineage.places[place - 1]?.slot === slot && schema.rdnSpelling(rdn) !== schema.rdnSpelling(entry.dn.rdn)
    );
  };

  const keyOf = (lineage: Lineage): string | undefined => {
    if (keys.has(lineage)) return keys.get(lineage);
    keys.set(lineage, undefined);
    const candidates = strategy === 'by-history' ? [expected(lineage)] : [...lineage.places.keys()].reverse();
    for (const place of candidates) {
      const { slot } = placeOf(lineage, place);
      const entry = entryAt(slot);
      if (!entry || claimed.has(entry) || belongsToRival(lineage, slot)) continue;
      if (strategy === 'latest-first' && awaitsRespelling(lineage, place, entry)) continue;
      claimed.add(entry);
      found.set(lineage, { entry, place });
      break;
    }
    const place = found.get(lineage)?.place ?? (lineage.steps.length === 0 ? 0 : undefined);
    keys.set(lineage, place === undefined ? undefined : keyAt(placeOf(lineage, place).slot));
    return keys.get(lineage);
  };

  lineages.forEach(keyOf);
  for (const lineage of lineages) {
    for (const step of lineage.places.length > 1 ? lineage.steps : []) {
      if (step.record.type !== 'rename') continue;
      const places = [step.place + 1, step.place].filter((place) => place >= expected(lineage));
      const other = places
        .map((place) => entryAt(placeOf(lineage, place).slot))
        .find((entry) => entry && !claimed.has(entry));
      if (other) throw nameTaken(step, other.dn.text);
    }
  }
  return found;
}

export function nameTaken(step: Lineage['steps'][number], name: string): Conflict {
  const verb = step.record.type === 'rename' ? 'renamed' : 'added';
  return new Conflict(
    'ldap-name-taken',
    step,
    `"${step.record.dn.text}" cannot be ${verb}: "${name}" is another entry.`,
    'Delete or rename one of the two, or remove the record.',
  );
}
