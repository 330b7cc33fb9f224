import { AndFilter, EqualityFilter, NotFilter, OrFilter, PresenceFilter, type SearchEntry } from 'ldapts';
import type { Bytes } from '../bytes.js';
import type { Attributes } from '../content.js';
import { type Dn, dnInValue, dnOf } from '../dn.js';
import type { Directory } from './directory.js';
import { RESULT } from './results.js';

export interface LiveEntry {
  /** As the server spells it. */
  dn: Dn;
  /** Follows the entry through renames, on servers that have one. */
  id?: string;
  /** False if the server says that the entry has no children. */
  mayHaveChildren: boolean;
  attributes: Attributes;
}

/** A value of another entry that names an entry, such as a group's `member`. */
export interface Reference {
  dn: string;
  attribute: string;
  value: Bytes;
}

const IDENTIFIERS = ['entryUUID', 'nsUniqueId', 'objectGUID'];
const REFERRING_ATTRIBUTES = [
  'member',
  'uniqueMember',
  'owner',
  'manager',
  'secretary',
  'seeAlso',
  'roleOccupant',
];
/** From this many siblings on, one listing of their parent is quicker than a search for each. */
const LISTING_THRESHOLD = 20;
const NAMES_PER_FILTER = 25;

/** The entries that exist, by `Schema.dnKey`, with their user attributes and the `operational` ones named. */
export async function readEntries(
  directory: Directory,
  names: readonly Dn[],
  operational: readonly string[],
): Promise<Map<string, LiveEntry>> {
  const { schema } = directory;
  const attributes = ['*', 'hasSubordinates', ...IDENTIFIERS, ...operational];
  const known = new Map<string, Dn>();
  const found = new Map<string, LiveEntry>();
  const families = new Map<string, Map<string, Dn>>();
  for (const dn of names) {
    const parent = dn.parent ? schema.dnKey(dn.parent) : '';
    families.set(parent, (families.get(parent) ?? new Map<string, Dn>()).set(schema.dnKey(dn), dn));
  }

  await directory.pipeline([...families.values()], async (wanted) => {
    const [{ parent }] = wanted.values() as unknown as [Dn];
    if (!parent || wanted.size < LISTING_THRESHOLD) return;
    const listing = await directory.search({
      base: parent.text,
      scope: 'one',
      attributes,
      sizeLimit: wanted.size * 3,
    });
    for (const entry of listing.entries) {
      const dn = dnOf(entry.name, known);
      if (wanted.delete(schema.dnKey(dn))) found.set(schema.dnKey(dn), liveEntryOf(entry, dn, directory));
    }
    // A listing that a limit cut short, or that leaves out another database below, proves no absence.
    if (listing.code !== RESULT.success || listing.referred) return;
    const contexts = new Set(directory.namingContexts.map((dn) => schema.dnKey(dn)));
    for (const key of wanted.keys()) if (!contexts.has(key)) wanted.delete(key);
  });

  const rest = [...families.values()].flatMap((wanted) => [...wanted]);
  await directory.pipeline(rest, async ([key, dn]) => {
    const reply = await directory.search({ base: dn.text, scope: 'base', attributes });
    if (reply.code !== RESULT.success && reply.code !== RESULT.noSuchObject)
      throw directory.unreadable(dn.text, reply);
    const [entry] = reply.entries;
    if (entry) found.set(key, liveEntryOf(entry, dnOf(entry.name, known), directory));
  });
  return found;
}

function liveEntryOf(entry: SearchEntry, dn: Dn, { schema }: Directory): LiveEntry {
  const attributes = new Map<string, Bytes[]>();
  const live: LiveEntry = { dn, mayHaveChildren: true, attributes };
  for (const { type, parsedBuffers } of entry.attributes) {
    const values = parsedBuffers.map((buffer) => buffer.toString('latin1'));
    if (/^(entryUUID|nsUniqueId|objectGUID)$/i.test(type)) live.id ??= values[0];
    else if (/^hasSubordinates$/i.test(type)) live.mayHaveChildren = values[0]?.toUpperCase() !== 'FALSE';
    else if (values.length > 0) attributes.set(schema.type(type).name, values);
  }
  return live;
}

/**
 * Of attributes that a search did not return, those that the entry may have all the same. A server
 * confirms `(!(attribute=*))` only where the attribute is absent and the account may know it.
 */
export async function hiddenAmong(
  directory: Directory,
  dn: Dn,
  missing: readonly string[],
): Promise<string[]> {
  const asked = missing.filter((name) => directory.schema.type(name).known);
  if (asked.length === 0) return [];
  const filters = asked.map((attribute) => new NotFilter({ filter: new PresenceFilter({ attribute }) }));
  const reply = await directory.search({
    base: dn.text,
    scope: 'base',
    attributes: ['1.1'],
    filter: new AndFilter({ filters }),
  });
  // Active Directory denies having the password that it never gives back.
  if (reply.entries.length > 0) return asked.filter((name) => /^unicodePwd$/i.test(name));
  if (asked.length === 1) return asked;
  const half = asked.length >> 1;
  return [
    ...(await hiddenAmong(directory, dn, asked.slice(0, half))),
    ...(await hiddenAmong(directory, dn, asked.slice(half))),
  ];
}

/** The names below an entry, and whether a limit cut the list short. */
export async function namesBelow(
  directory: Directory,
  dn: Dn,
  scope: 'one' | 'sub',
  sizeLimit = 0,
): Promise<{ names: Dn[]; complete: boolean }> {
  const { schema } = directory;
  const { code, entries, referred } = await directory.search({
    base: dn.text,
    scope,
    attributes: ['1.1'],
    sizeLimit,
  });
  const names = entries
    .map(({ name }) => dnOf(name))
    .filter((name) => schema.dnKey(name) !== schema.dnKey(dn));
  return { names, complete: !referred && (code === RESULT.success || code === RESULT.noSuchObject) };
}

/** What refers to each of these entries, by `Schema.dnKey`. Many servers remove such values with the entry. */
export async function referencesTo(
  directory: Directory,
  names: readonly Dn[],
): Promise<Map<string, Reference[]>> {
  const { schema } = directory;
  const attributes = REFERRING_ATTRIBUTES.filter((name) => schema.type(name).known);
  const found = new Map(names.map((dn): [string, Reference[]] => [schema.dnKey(dn), []]));
  const seen = new Set<string>();
  const collect = (entries: SearchEntry[]): void => {
    for (const entry of entries.filter(({ name }) => !seen.has(name))) {
      seen.add(entry.name);
      for (const [attribute, values] of liveEntryOf(entry, dnOf(entry.name), directory).attributes) {
        for (const value of values) {
          const target = dnInValue(value);
          if (target) found.get(schema.dnKey(target))?.push({ dn: entry.name, attribute, value });
        }
      }
    }
  };

  for (const context of directory.namingContexts) {
    const inside = names.filter((dn) => schema.isWithin(dn, context));
    const search = { base: context.text, scope: 'sub' as const, attributes };
    if (inside.length > NAMES_PER_FILTER) {
      // Each filter may scan the whole tree, so one that finds every referring entry is tried first.
      const filter = new OrFilter({
        filters: attributes.map((attribute) => new PresenceFilter({ attribute })),
      });
      const reply = await directory.search({ ...search, filter, sizeLimit: inside.length * 3 });
      collect(reply.entries);
      if (reply.code === RESULT.success) continue;
    }
    for (let start = 0; start < inside.length; start += NAMES_PER_FILTER) {
      const filters = inside
        .slice(start, start + NAMES_PER_FILTER)
        .flatMap(({ text }) => attributes.map((attribute) => new EqualityFilter({ attribute, value: text })));
      collect((await directory.search({ ...search, filter: new OrFilter({ filters }) })).entries);
    }
  }
  return found;
}
