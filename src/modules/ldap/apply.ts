import type { ApplyContext } from '../../api/index.js';
import { DeployError } from '../../support/errors.js';
import { changedBetween } from './content.js';
import type { Directory } from './directory/directory.js';
import { readEntries } from './directory/read.js';
import { describeResult, isServerTrouble, RESULT, type Result, suggestionFor } from './directory/results.js';
import { wavesOf } from './directory/waves.js';
import type { Dn } from './dn.js';
import { isHashed } from './passwords.js';
import { type Lineage, locationOf } from './planning/lineage.js';
import type { Resolution } from './planning/resolve.js';
import type { Write } from './planning/sequence.js';
import { type EntryRecord, type LdapUndo, valuesIn } from './undo/record.js';
import { type Recording, recordUndo } from './undo/recorder.js';

/** One module's writes, ready to be sent. */
export interface Prepared {
  writes: Write[];
  resolution: Resolution;
  recording: Recording;
  /** Planned on top of writes that earlier modules had yet to make. */
  provisional: boolean;
}

/** Whether an entry that is about to be written has changed since it was read. */
export async function isStale(
  { writes, resolution, provisional }: Prepared,
  directory: Directory,
): Promise<boolean> {
  const { schema } = directory;
  const entries = [...new Set(writes.flatMap(({ step }) => resolution.found.get(step.lineage)?.entry ?? []))];
  if (entries.length === 0) await directory.wake();
  const live = await readEntries(
    directory,
    entries.map(({ dn }) => dn),
    resolution.operational,
  );
  return (
    provisional ||
    entries.some(({ dn, id, attributes }) => {
      const now = live.get(schema.dnKey(dn));
      return !now || now.id !== id || changedBetween(now.attributes, attributes, schema).length > 0;
    })
  );
}

export async function applyWrites(
  prepared: Prepared,
  directory: Directory,
  context: ApplyContext<LdapUndo>,
): Promise<void> {
  const { writes, resolution, recording } = prepared;
  const made = new Set<Write>();
  let unanswered = 0;
  const send = async (write: Write): Promise<Result> => {
    unanswered++;
    made.add(write);
    const result = await directory.write(write);
    unanswered--;
    // An error of the server's own leaves open whether the write was made.
    if (result.code !== RESULT.success && result.code !== RESULT.other) made.delete(write);
    if (made.size % 100 === 0)
      directory.session.log.progress(`${made.size} of ${writes.length} directory changes made`);
    return result;
  };

  try {
    for (const wave of wavesOf(writes, directory.schema)) await sendWave(wave, send, directory);
  } catch (error) {
    // The undo then spares what was never written, such as an entry that someone else added first.
    const references = new Map(
      recording.undo.entries.flatMap(({ references }, index) => {
        const dn = resolution.found.get(recording.lineages[index] as Lineage)?.entry.dn;
        return references && dn ? [[directory.schema.dnKey(dn), references] as const] : [];
      }),
    );
    const { undo } = recordUndo(
      writes.filter((write) => made.has(write)),
      [],
      resolution,
      references,
      directory,
    );
    await context.record({ ...undo, answered: unanswered === 0 || undefined }).catch(() => undefined);
    throw error;
  }
  if (await noteRewrites(prepared, directory)) await context.record({ ...recording.undo, answered: true });
}

async function sendWave(
  wave: Write[],
  send: (write: Write) => Promise<Result>,
  directory: Directory,
): Promise<void> {
  for (let next = 0; next < wave.length;) {
    const refused = new Map<Write, Result>();
    const rest = wave.slice(next);
    const attempt = async (write: Write): Promise<void> => {
      next++;
      const result = await send(write);
      if (result.code !== RESULT.success) refused.set(write, result);
    };
    await directory.pipeline(rest, attempt, () => refused.size === 0);

    for (const write of rest.filter((one) => refused.has(one))) {
      let result = refused.get(write) as Result;
      // A rule of the server's, such as a unique mail address, may have needed an earlier write that was overtaken.
      if (wave.length > 1 && (!isServerTrouble(result.code) || result.code === RESULT.busy))
        result = await send(write);
      if (result.code === RESULT.success) continue;
      throw new DeployError(
        result.code === RESULT.referral ? 'ldap-referral' : 'ldap-write-refused',
        `${directory.url} refused to ${write.type} "${write.dn.text}": ${describeResult(result)}.`,
        {
          location: locationOf(write.step),
          suggestion: suggestionFor(result),
        },
      );
    }
  }
}

/**
 * Some servers add attributes to a new entry, or hash a password in a way that cannot be checked. The
 * undo would take that for someone else's change, so the record gets the server's version. One entry of
 * each shape shows whether the others need reading.
 */
async function noteRewrites({ resolution, recording }: Prepared, directory: Directory): Promise<boolean> {
  const { schema } = directory;
  const objectClass = schema.type('objectClass').name;
  const shapes = new Map<string, { record: EntryRecord; dn: Dn }[]>();
  for (const [index, record] of recording.undo.entries.entries()) {
    const names = Object.keys(record.after);
    const inClear = names.some(
      (name) => schema.type(name).secret && !valuesIn(record.after, name)?.every(isHashed),
    );
    const dn = resolution.finalName(recording.lineages[index] as Lineage);
    if (!dn || record.deleted || (record.home !== undefined && !inClear)) continue;
    const shape = `${inClear} ${names.join()} ${valuesIn(record.after, objectClass)?.join()}`;
    if (!shapes.get(shape)?.push({ record, dn })) shapes.set(shape, [{ record, dn }]);
  }

  const rewritten = async (items: { record: EntryRecord; dn: Dn }[]): Promise<Set<EntryRecord>> => {
    const live = await readEntries(
      directory,
      items.map(({ dn }) => dn),
      resolution.operational,
    );
    const changed = new Set<EntryRecord>();
    for (const { record, dn } of items) {
      const stored = live.get(schema.dnKey(dn))?.attributes;
      for (const name of stored
        ? changedBetween(stored, new Map(Object.entries(record.after)), schema)
        : []) {
        const isOurs =
          record.home === undefined || (Object.hasOwn(record.after, name) && schema.type(name).secret);
        if (!isOurs || !stored?.has(name)) continue;
        record.after[name] = stored.get(name) ?? [];
        changed.add(record);
      }
    }
    return changed;
  };
  const samples = await rewritten([...shapes.values()].flatMap((items) => items.slice(0, 1)));
  await rewritten(
    [...shapes.values()].flatMap(([first, ...others]) => (first && samples.has(first.record) ? others : [])),
  );
  return samples.size > 0;
}
