import type { Bytes } from '../bytes.js';
import { type Attributes, Content, isByValue, without } from '../content.js';
import type { Directory } from '../directory/directory.js';
import type { Reference } from '../directory/read.js';
import { childOf } from '../dn.js';
import type { Lineage } from '../planning/lineage.js';
import type { Resolution } from '../planning/resolve.js';
import type { Write } from '../planning/sequence.js';
import { CONTROLS, type Modification, modificationsOf } from '../requests.js';
import type { Schema } from '../schema.js';
import { type EntryRecord, type LdapUndo, type UndoStep, type Values, valuesIn } from './record.js';

export interface Recording {
  undo: LdapUndo;
  /** For each of `undo.entries`. */
  lineages: Lineage[];
}

interface Written {
  times: number;
  byValue: boolean;
  values: Set<Bytes>;
}

/** Follows one entry through the writes. */
class Trail {
  readonly content: Content;
  readonly written = new Map<string, Written>();
  deleted = false;

  constructor(
    readonly index: number,
    readonly before: Attributes | undefined,
    private readonly schema: Schema,
  ) {
    this.content = new Content(schema, before);
  }

  follow(write: Write): void {
    const modifications = modificationsOf(write);
    for (const modification of modifications) {
      this.content.modify(modification);
      this.#note(modification);
    }
    for (const name of new Set(modifications.map(({ attribute }) => this.schema.type(attribute).name))) {
      // Adding an entry settles each of its attributes once, the absent ones too.
      (this.written.get(name) as Written).times += this.before || write.type === 'add' ? 1 : 2;
    }
    if (write.type === 'delete') this.deleted = true;
    if (write.type === 'add') this.content.name(write.dn.rdn);
    if (write.type !== 'rename') return;
    this.content.name(write.newRdn, write.deleteOldRdn ? write.dn.rdn : undefined);
    // Renaming back passes through states of its own, so naming attributes count as written twice.
    for (const { attribute, value } of [...write.dn.rdn.values, ...write.newRdn.values]) {
      this.#note({ operation: 'add', attribute, values: [value] }).times += 2;
    }
  }

  record(): Pick<EntryRecord, 'before' | 'after' | 'interim' | 'byValue'> {
    const names = [...this.written.keys()];
    const valuesOf = (keys: string[], get: (name: string) => readonly Bytes[] | undefined): Values =>
      Object.fromEntries(keys.map((name) => [name, get(name) ?? []]));
    const { before, content } = this;
    const after = before
      ? valuesOf(names, (name) => content.get(name))
      : Object.fromEntries(content.snapshot());
    const repeated = names.filter((name) => (this.written.get(name) as Written).times > 1);
    const byValue = before ? names.filter((name) => this.written.get(name)?.byValue) : [];
    const interim = valuesOf(repeated, (name) =>
      without([...(this.written.get(name) as Written).values], content.get(name)),
    );
    return {
      before:
        before && valuesOf(this.deleted ? [...before.keys(), ...names] : names, (name) => before.get(name)),
      after,
      interim: repeated.length > 0 ? interim : undefined,
      byValue: byValue.length > 0 ? byValue : undefined,
    };
  }

  #note(modification: Modification): Written {
    const { name, hasEquality, singleValued, secret } = this.schema.type(modification.attribute);
    let written = this.written.get(name);
    if (!written)
      this.written.set(
        name,
        (written = { times: 0, byValue: hasEquality && !singleValued && !secret, values: new Set() }),
      );
    written.byValue &&= isByValue(modification);
    const values = modification.operation === 'increment' ? this.content.get(name) : modification.values;
    if (modification.operation !== 'delete') for (const value of values) written.values.add(value);
    return written;
  }
}

/** The undo record of `writes`. `pending` are those that earlier modules will have made by then. */
export function recordUndo(
  writes: readonly Write[],
  pending: readonly Write[],
  resolution: Resolution,
  references: ReadonlyMap<string, Reference[]>,
  { address, schema }: Directory,
): Recording {
  const starts = new Map<Lineage, Trail>();
  const startOf = (lineage: Lineage): Attributes | undefined =>
    starts.get(lineage)?.content.snapshot() ?? resolution.found.get(lineage)?.entry.attributes;
  for (const write of pending) {
    const { lineage } = write.step;
    if (write.type === 'add' || !starts.has(lineage))
      starts.set(lineage, new Trail(-1, write.type === 'add' ? undefined : startOf(lineage), schema));
    starts.get(lineage)?.follow(write);
  }

  const entries: EntryRecord[] = [];
  const lineages: Lineage[] = [];
  const steps: UndoStep[] = [];
  const trails: Trail[] = [];
  const current = new Map<Lineage, Trail>();
  const writeCounts = new Map<Lineage, number>();
  for (const { step } of writes) writeCounts.set(step.lineage, (writeCounts.get(step.lineage) ?? 0) + 1);

  for (const write of writes) {
    const { lineage } = write.step;
    const dn = write.dn.text;
    if (write.type === 'add' && writeCounts.get(lineage) === 1) {
      steps.push({ type: 'add', entry: entries.push({ after: valuesOfNew(write, schema) }) - 1, dn });
      lineages.push(lineage);
      continue;
    }
    let trail = current.get(lineage);
    if (!trail || write.type === 'add') {
      const live = write.type === 'add' ? undefined : resolution.found.get(lineage)?.entry;
      trail = new Trail(entries.length, write.type === 'add' ? undefined : startOf(lineage), schema);
      entries.push({ home: trail.before && (live?.dn.text ?? dn), id: live?.id, after: {} });
      lineages.push(lineage);
      trails.push(trail);
      current.set(lineage, trail);
      if (write.type === 'modify' || write.type === 'rename')
        steps.push({ type: 'modify', entry: trail.index, dn });
    }
    trail.follow(write);
    if (write.type === 'rename') {
      steps.push({
        type: 'rename',
        entry: trail.index,
        dn,
        to: childOf(write.newSuperior ?? write.dn.parent, write.newRdn).text,
      });
    } else if (write.type !== 'modify') steps.push({ type: write.type, entry: trail.index, dn });
  }

  for (const trail of trails) {
    const lineage = lineages[trail.index] as Lineage;
    const entry = Object.assign(entries[trail.index] as EntryRecord, trail.record());
    const live = trail.before && resolution.found.get(lineage)?.entry;
    const unreadable =
      live && resolution.hidden.get(lineage)?.filter((name) => trail.deleted || trail.written.has(name));
    if (unreadable?.length) entry.unreadable = unreadable;
    if (trail.deleted) entry.deleted = true;
    const referring = live && trail.deleted ? references.get(schema.dnKey(live.dn)) : undefined;
    if (referring?.length) entry.references = referring;
  }
  const relax =
    writes.some(({ controls }) => controls?.some(({ oid }) => oid === CONTROLS.relax)) || undefined;
  return { undo: { address, entries, steps, relax }, lineages };
}

function valuesOfNew({ dn, attributes }: Write & { type: 'add' }, schema: Schema): Values {
  const values: Values = {};
  for (const one of attributes) values[schema.type(one.attribute).name] = one.values;
  const isNamed = dn.rdn.values.every(({ attribute, value }) =>
    valuesIn(values, schema.type(attribute).name)?.includes(value),
  );
  if (isNamed) return values;
  const content = new Content(schema, new Map(Object.entries(values)));
  content.name(dn.rdn);
  return Object.fromEntries(content.snapshot());
}
