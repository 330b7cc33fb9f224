import type { Directory } from '../directory/directory.js';
import { hiddenAmong, type LiveEntry, readEntries } from '../directory/read.js';
import { childOf, type Dn } from '../dn.js';
import { modificationsOf } from '../requests.js';
import { isDeleted, type Lineage, type Slot } from './lineage.js';

/** The directory as it is now, wherever the records may concern it. */
export interface Survey {
  /** By `Schema.dnKey`. */
  entries: Map<string, LiveEntry>;
  /** Ancestors that are taken to exist without being read, such as those above the server's suffix. */
  assumed: Set<Lineage>;
  /** The operational attributes that were asked for. */
  operational: string[];
}

/** Reads level by level, so that nothing is looked for below an entry that is yet to be added. */
export async function survey(lineages: readonly Lineage[], directory: Directory): Promise<Survey> {
  const { schema, namingContexts } = directory;
  const result: Survey = {
    entries: new Map(),
    assumed: new Set(),
    operational: operationalIn(lineages, directory),
  };
  const slotsBelow = new Map<Lineage | undefined, Map<Slot, Dn['rdn']>>();
  for (const { slot, rdn } of lineages.flatMap(({ places }) => places)) {
    slotsBelow.set(slot.parent, (slotsBelow.get(slot.parent) ?? new Map<Slot, Dn['rdn']>()).set(slot, rdn));
  }
  const isUnread = (slot: Slot, dn: Dn): boolean =>
    slot.lineages.every(({ steps }) => steps.length === 0) &&
    !namingContexts.some((context) => schema.isWithin(dn, context));

  let parents: [Lineage | undefined, Dn | undefined][] = [[undefined, undefined]];
  while (parents.length > 0) {
    const level = parents.flatMap(([parent, dn]) =>
      [...(slotsBelow.get(parent) ?? [])].map(([slot, rdn]) => ({ slot, dn: childOf(dn, rdn) })),
    );
    const names = level.filter(({ slot, dn }) => !isUnread(slot, dn)).map(({ dn }) => dn);
    for (const [key, entry] of await readEntries(directory, names, result.operational))
      result.entries.set(key, entry);
    parents = [];
    for (const { slot, dn } of level) {
      const exists = result.entries.has(schema.dnKey(dn));
      for (const lineage of new Set(slot.lineages)) {
        if (isUnread(slot, dn)) result.assumed.add(lineage);
        // An ancestor may be out of sight for this account while its children are not.
        if (slotsBelow.has(lineage) && (exists || lineage.steps.length === 0)) parents.push([lineage, dn]);
      }
    }
  }
  return result;
}

/** For each entry, the attributes that the records would overwrite and that the account cannot read. */
export async function hiddenAttributes(
  found: ReadonlyMap<Lineage, { entry: LiveEntry }>,
  directory: Directory,
): Promise<Map<Lineage, string[]>> {
  const { schema } = directory;
  const hidden = new Map<Lineage, string[]>();
  await directory.pipeline([...found], async ([lineage, { entry }]) => {
    const written = lineage.steps.flatMap(({ record }) =>
      record.type === 'add' ? record.attributes : modificationsOf(record),
    );
    const lost = isDeleted(lineage)
      ? schema.allowedBy(entry.attributes.get(schema.type('objectClass').name) ?? [])
      : [];
    const names = new Set([...written.map(({ attribute }) => schema.type(attribute).name), ...lost]);
    const missing = [...names].filter((name) => !entry.attributes.has(name) && !schema.type(name).generated);
    // A filter on an attribute also matches its variants, such as `cn;lang-de` for `cn`.
    const variants = [...entry.attributes.keys()].filter((name) => name.includes(';'));
    const asked = missing.filter((name) => !variants.some((variant) => variant.startsWith(`${name};`)));
    const unreadable = await hiddenAmong(directory, entry.dn, asked);
    if (unreadable.length > 0) hidden.set(lineage, unreadable);
  });
  return hidden;
}

/** A search returns these only on request: the ones that the records write, and all that a deletion would lose. */
function operationalIn(lineages: readonly Lineage[], { schema }: Directory): string[] {
  const names = new Set(lineages.some(isDeleted) ? schema.writableOperationalNames() : []);
  for (const { record } of lineages.flatMap(({ steps }) => steps)) {
    for (const { attribute } of record.type === 'add' ? record.attributes : modificationsOf(record)) {
      const { name, operational } = schema.type(attribute);
      if (operational) names.add(name);
    }
  }
  return [...names];
}
