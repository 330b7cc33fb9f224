import type { Bytes } from '../bytes.js';
import { type Dn, dnInValue, dnOf } from '../dn.js';
import type { Directory } from './directory.js';
import { readEntries } from './entries.js';
import { HolderIndex } from './holder-index.js';
import { referringAttributes, visitAllHolders, visitHoldersOf } from './referring.js';
import { RESULT } from './results.js';
import { readOnlyAmong } from './rights.js';
import { type LiveEntry, liveEntryOf } from './search.js';

/** A value of another entry that names an entry, such as a group's `member`. */
export interface Reference {
  dn: string;
  attribute: string;
  value: Bytes;
  /** Every value of the list holds one of the names that were asked about. */
  fillsList?: true;
}

export interface References {
  list: Reference[];
  /** False if a limit or a missing right may have hidden some. */
  complete: boolean;
  /** One of the referring entries that the server says the account may not change. */
  readOnly?: string;
}

export interface ReferencesByName {
  /** By the `Schema.dnKey` of the name that they hold. */
  byName: Map<string, Reference[]>;
  /** The attributes in which a limit may have hidden some. */
  unsearched: Set<string>;
}

/** From this many names on, the file is likely to have further batches. */
const INDEX_THRESHOLD = 1000;

/** What refers to each of these entries, by `Schema.dnKey`. Many servers remove such values with the entry. */
export async function referencesTo(
  directory: Directory,
  entries: readonly LiveEntry[],
): Promise<Map<string, References>> {
  const { byName, unsearched } = await referencesToNames(
    directory,
    entries.map(({ dn }) => dn),
  );
  const found = new Map(
    [...byName].map(([key, list]): [string, References] => [key, { list, complete: unsearched.size === 0 }]),
  );
  const of = ({ dn }: LiveEntry): References => found.get(directory.schema.dnKey(dn)) as References;
  const references = [...found.values()].flatMap(({ list }) => list);
  const holders = new Set(references.map(({ dn }) => directory.schema.dnKey(dnOf(dn))));
  for (const entry of await inUnreadableGroups(directory, entries, holders)) of(entry).complete = false;
  const readOnly = await readOnlyAmong(directory, references);
  for (const one of found.values()) one.readOnly = one.list.find((reference) => readOnly.has(reference))?.dn;
  return found;
}

/** The values that hold each of these names, whether or not an entry has it. */
export async function referencesToNames(
  directory: Directory,
  wanted: readonly Dn[],
): Promise<ReferencesByName> {
  const { schema } = directory;
  const { byName, collect } = collector(directory, wanted);
  const names = wanted.filter((dn) => !directory.isSetting(dn));
  if (names.length === 0) return { byName, unsearched: new Set() };
  const unsearched = await visitHoldersOf(directory, names, referringAttributes(schema), collect);
  // No filter matches a value with data by its name alone.
  const withData = schema
    .allTypes()
    .flatMap(({ name, endsInDn, volatile }) => (endsInDn && !volatile ? name : []));
  if (withData.length > 0 && !(await visitAllHolders(directory, withData, collect)))
    for (const attribute of withData) unsearched.add(attribute);
  return { byName, unsearched };
}

/** Like `referencesToNames`, for the new entries of what may be one batch of many. `exact` is as for `HolderIndex`. */
export async function referencesToNewNames(
  directory: Directory,
  names: readonly Dn[],
  options: { exact: boolean },
): Promise<ReferencesByName> {
  const index = names.length >= INDEX_THRESHOLD ? await HolderIndex.of(directory, options) : undefined;
  if (!index) return referencesToNames(directory, names);
  const { byName, collect } = collector(directory, names);
  const attributes = referringAttributes(directory.schema);
  await directory.pipeline(index.holdersOf(names), async (base) => {
    const reply = await directory.search({ base, scope: 'base', attributes });
    if (reply.code !== RESULT.success && reply.code !== RESULT.noSuchObject)
      throw directory.unreadable(base, reply);
    for (const entry of reply.entries) collect(await liveEntryOf(directory, entry));
  });
  return { byName, unsearched: new Set() };
}

/** Picks the values that hold these names out of the entries that it is given. */
function collector(
  { schema }: Directory,
  names: readonly Dn[],
): Pick<ReferencesByName, 'byName'> & { collect: (holder: LiveEntry) => void } {
  const byName = new Map(names.map((dn): [string, Reference[]] => [schema.dnKey(dn), []]));
  const seen = new Set<string>();
  const collect = (holder: LiveEntry): void => {
    for (const [attribute, values] of holder.attributes) {
      const list = `${attribute} ${schema.dnKey(holder.dn)}`;
      if (seen.has(list)) continue;
      seen.add(list);
      const found: Reference[] = [];
      for (const value of values) {
        const named = dnInValue(schema.type(attribute).endsInDn ? withoutData(value) : value);
        const references = named && byName.get(schema.dnKey(named));
        if (!references) continue;
        const reference = { dn: holder.dn.text, attribute, value };
        references.push(reference);
        found.push(reference);
      }
      if (found.length === values.length) for (const reference of found) reference.fillsList = true;
    }
  };
  return { byName, collect };
}

/** The entries whose `memberOf` names a group whose members the account cannot read. */
async function inUnreadableGroups(
  directory: Directory,
  entries: readonly LiveEntry[],
  seen: ReadonlySet<string>,
): Promise<LiveEntry[]> {
  const { schema } = directory;
  const unseenGroupsOf = (entry: LiveEntry): Dn[] =>
    groupsOf(entry.attributes.get(schema.type('memberOf').name)).filter((dn) => !seen.has(schema.dnKey(dn)));
  // Some servers also list the groups that an entry is in through other groups.
  const groups = await readEntries(directory, entries.flatMap(unseenGroupsOf));
  const showsMembers = (dn: Dn): boolean =>
    ['member', 'uniqueMember'].some((name) =>
      groups.get(schema.dnKey(dn))?.attributes.has(schema.type(name).name),
    );
  return entries.filter((entry) => !unseenGroupsOf(entry).every(showsMembers));
}

function groupsOf(memberOf: readonly Bytes[] = []): Dn[] {
  return memberOf.flatMap((value) => dnInValue(value) ?? []);
}

/** The name in `B:4:01AF:cn=a` or `S:2:hi:cn=a`, where the number is the length of the data. */
function withoutData(value: Bytes): Bytes {
  const [prefix, length] = /^[BS]:(\d+):/.exec(value) ?? [];
  return prefix ? value.slice(prefix.length + Number(length) + 1) : value;
}
