import type { Leftover, UndoContext } from '../../../api/index.js';
import { ConnectionError } from '../../../http/failures.js';
import { sleep } from '../../../support/wait.js';
import { type Directory, openDirectory } from '../directory/directory.js';
import { type LiveEntry, readEntries } from '../directory/read.js';
import { type Dn, dnOf } from '../dn.js';
import { Images } from './images.js';
import type { EntryRecord, LdapUndo } from './record.js';
import { type Remark, Rewind } from './rewind.js';

/** How long a request whose reply never came is given to take effect. */
const SETTLE_MS = 1000;
const MOST_PASSES = 4;
const MOST_LEFTOVERS = 20;

export async function undoLdap(undo: LdapUndo, context: UndoContext): Promise<Leftover[]> {
  if (undo.steps.length === 0) return [];
  const directory = await openDirectory(undo.address, context.session);
  const remarks = await directory.cancellable(() => restore(undo, directory, context));
  const leftovers = remarks.map(({ message, harmless = false }) => ({
    message,
    harmless: harmless || context.purpose === 'undeploy',
  }));
  const rest = leftovers.splice(MOST_LEFTOVERS);
  if (rest.length === 0) return leftovers;
  for (const { message } of rest) context.session.log.info(message);
  return [
    ...leftovers,
    {
      message: `${rest.length} more entries are not as they were. The log names them.`,
      harmless: rest.every(({ harmless }) => harmless),
    },
  ];
}

async function restore(undo: LdapUndo, directory: Directory, context: UndoContext): Promise<Remark[]> {
  let settled = undo.answered === true || context.purpose === 'undeploy';
  for (let pass = 1; ; pass++) {
    const rewind = new Rewind(undo, directory, context);
    try {
      await rewind.run();
      await restoreReferences(undo, rewind, directory);
      for (const failure of rewind.failures.values()) throw failure;
      if (settled || !rewind.sawGap)
        return [...rewind.remarks.values(), ...(await differences(undo, rewind, directory))];
    } catch (error) {
      const mayPass =
        rewind.failures.size > 0 || (error instanceof ConnectionError && error.code === 'connection-lost');
      if (!mayPass || pass >= MOST_PASSES) throw error;
      context.session.log.info(`${(error as Error).message} Trying again.`);
    }
    await sleep(SETTLE_MS, context.session.signal);
    settled = true;
  }
}

/** Servers that keep references intact drop a deleted entry from its groups, and do not put it back. */
async function restoreReferences({ entries }: LdapUndo, rewind: Rewind, directory: Directory): Promise<void> {
  const { schema } = directory;
  const known = new Map<string, Dn>();
  const references = entries.flatMap((record) =>
    (record.references ?? []).map((reference) => ({ ...reference, dn: dnOf(reference.dn, known), record })),
  );
  const live = await readEntries(
    directory,
    references.map(({ dn }) => dn),
    [],
  );
  const held = new Map<string, Set<string>>();
  for (const { dn, attribute, value, record } of references) {
    const entry = live.get(schema.dnKey(dn));
    const list = `${attribute} ${schema.dnKey(dn)}`;
    if (!held.has(list))
      held.set(
        list,
        new Set(entry?.attributes.get(attribute)?.map((one) => schema.matchKey(attribute, one))),
      );
    if (!entry || held.get(list)?.has(schema.matchKey(attribute, value))) continue;
    if (
      await rewind.send(
        { type: 'modify', dn, modifications: [{ operation: 'add', attribute, values: [value] }] },
        record,
      )
    )
      continue;
    rewind.remarks.set(`${list} ${value}`, {
      message: `"${record.home}" is no longer in ${attribute} of "${dn.text}": ${rewind.refusals.get(record)}. Add it by hand.`,
    });
  }
}

/** Reads the entries that were there before the run, and says how they still differ. */
async function differences({ entries }: LdapUndo, rewind: Rewind, directory: Directory): Promise<Remark[]> {
  const { schema } = directory;
  const images = new Images(schema);
  const known = new Map<string, Dn>();
  const originals = entries.flatMap((record) =>
    record.home === undefined ? [] : [{ record, dn: dnOf(record.home, known) }],
  );
  const ids = new Set(entries.flatMap(({ id }) => id ?? []));
  const live = await readEntries(
    directory,
    originals.map(({ dn }) => dn),
    rewind.operational,
  );

  const remarksOn = (record: EntryRecord, entry: LiveEntry | undefined): Remark[] => {
    const refusal = rewind.refusals.get(record);
    if (!entry || (entry.id !== record.id && ids.has(entry.id ?? ''))) {
      return [
        {
          message: `The entry "${record.home}" is not back in its place: ${refusal ?? 'someone else has deleted or renamed it'}. Restore it by hand.`,
        },
      ];
    }
    const remarks: Remark[] = [];
    const changed = images.unrestored(record, entry.attributes);
    const merged = changed.filter(
      (name) =>
        !record.deleted &&
        record.byValue?.includes(name) &&
        images.valueReversal(record, name, entry.attributes.get(name) ?? []).length === 0,
    );
    const kept = changed.filter((name) => !merged.includes(name));
    if (merged.length > 0)
      remarks.push({
        message: `In ${merged.join(', ')} of "${record.home}" the release's own changes are undone, and those that someone else made since stay.`,
        harmless: true,
      });
    if (kept.length > 0)
      remarks.push({
        message: `"${record.home}" does not have its old ${kept.join(', ')}: ${refusal ?? 'someone else has changed that since'}. Check the entry by hand.`,
      });
    const wasNeverDeleted = record.deleted && record.id !== undefined && entry.id === record.id;
    const lost =
      record.unreadable?.filter((name) => !wasNeverDeleted || Object.hasOwn(record.after, name)) ?? [];
    if (lost.length > 0)
      remarks.push({
        message: `"${record.home}" may not have its old ${lost.join(', ')}, which ldap-bind-dn could not read. Set it again by hand.`,
      });
    return remarks;
  };
  return originals.flatMap(({ record, dn }) => remarksOn(record, live.get(schema.dnKey(dn))));
}
