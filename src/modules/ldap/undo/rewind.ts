import type { UndoContext } from '../../../api/index.js';
import { DeployError } from '../../../support/errors.js';
import { Content } from '../content.js';
import type { Directory } from '../directory/directory.js';
import { hiddenAmong, type LiveEntry, readEntries } from '../directory/read.js';
import { describeResult, isFinalRefusal, RESULT, suggestionFor } from '../directory/results.js';
import { wavesOf } from '../directory/waves.js';
import { type Dn, dnOf } from '../dn.js';
import { type Control, CONTROLS, type WriteRequest } from '../requests.js';
import { Images } from './images.js';
import { entryKey, type EntryRecord, type LdapUndo } from './record.js';

interface Move {
  type: WriteRequest['type'];
  record: EntryRecord;
  dn: Dn;
  to?: Dn;
}

export interface Remark {
  message: string;
  /** Nothing of the run is in force there. */
  harmless?: boolean;
}

/**
 * One pass back over the steps of a run. A step is reversed only where the directory shows its effect,
 * so the pass may follow a run, or another pass, that stopped anywhere.
 */
export class Rewind {
  /** About entries that the run created and that stay, by the entry's identity. */
  readonly remarks = new Map<string, Remark>();
  /** Why the server refused to restore an entry. */
  readonly refusals = new Map<EntryRecord, string>();
  /** Refusals that a later try may not meet. */
  readonly failures = new Map<EntryRecord, DeployError>();
  /** A step had no effect to reverse, so its request may yet arrive. */
  sawGap = false;
  readonly moves: Move[];
  readonly operational: string[];

  readonly #images: Images;
  readonly #controls: Control[] = [{ oid: CONTROLS.manageDsaIt, critical: false }];
  readonly #ids: Set<string | undefined>;
  /** The records that have had each name. */
  readonly #bearers = new Map<string, EntryRecord[]>();
  readonly #formerNames = new Map<EntryRecord, Dn[]>();
  readonly #recognised = new Map<string | undefined, EntryRecord>();
  readonly #stranded = new Set<EntryRecord>();
  #live = new Map<string, LiveEntry>();

  constructor(
    undo: LdapUndo,
    private readonly directory: Directory,
    private readonly context: UndoContext,
  ) {
    const { schema } = directory;
    const known = new Map<string, Dn>();
    this.#images = new Images(schema);
    this.#ids = new Set(undo.entries.flatMap(({ id }) => id ?? []));
    if (undo.relax) this.#controls.push({ oid: CONTROLS.relax, critical: false });
    this.moves = undo.steps.map((step) => ({
      type: step.type,
      record: undo.entries[step.entry] as EntryRecord,
      dn: dnOf(step.dn, known),
      to: step.type === 'rename' ? dnOf(step.to, known) : undefined,
    }));
    for (const { record, dn, to } of this.moves) {
      for (const key of (to ? [dn, to] : [dn]).map((name) => schema.dnKey(name)))
        this.#bearers.set(key, [...(this.#bearers.get(key) ?? []), record]);
      if (to) this.#formerNames.set(record, [...(this.#formerNames.get(record) ?? []), dn]);
    }
    const names = new Set(undo.entries.flatMap(({ before, after }) => Object.keys({ ...before, ...after })));
    this.operational = [...names].filter((name) => schema.type(name).operational);
  }

  async run(): Promise<void> {
    const { directory } = this;
    let count = 0;
    for (const wave of wavesOf([...this.moves].reverse(), directory.schema)) {
      const names = wave.flatMap(({ type, record, dn, to }) =>
        [dn, to ?? [], type === 'delete' ? (this.#formerNames.get(record) ?? []) : []].flat(),
      );
      this.#live = await readEntries(directory, names, this.operational);
      await directory.pipeline(wave, async (move) => {
        if (!this.#stranded.has(move.record)) await this.#reverse(move);
        directory.session.log.progress(`${++count} of ${this.moves.length} directory changes undone`);
      });
      // A rule of the server's, such as a unique mail address, may have needed a write that was overtaken.
      for (const move of wave.length > 1 ? wave : []) {
        if (!this.failures.has(move.record) && this.refusals.delete(move.record)) await this.#reverse(move);
      }
    }
  }

  /** Resolves to whether the server made the change. */
  async send(request: WriteRequest, record: EntryRecord): Promise<boolean> {
    const result = await this.directory.write({ ...request, controls: this.#controls });
    if (result.code === RESULT.success || (request.type === 'delete' && result.code === RESULT.noSuchObject))
      return true;
    this.refusals.set(
      record,
      result.code === RESULT.notAllowedOnNonLeaf
        ? 'there are entries below it'
        : `the server answered ${describeResult(result)}`,
    );
    if (!isFinalRefusal(result.code)) {
      this.failures.set(
        record,
        new DeployError(
          'ldap-undo-refused',
          `${this.directory.url} refused to ${request.type} "${request.dn.text}": ${describeResult(result)}.`,
          { suggestion: suggestionFor(result) },
        ),
      );
    }
    return false;
  }

  async #reverse(move: Move): Promise<void> {
    const entry = this.#at(move.to ?? move.dn);
    if (move.type === 'delete') return this.#addAgain(move, entry);
    if (!entry || !(await this.#isEntryOf(move.record, entry))) {
      this.sawGap = true;
      return;
    }
    if (move.type === 'add') return this.#remove(move, entry);
    if (move.type === 'rename') return this.#renameBack(move, entry);
    const modifications = this.#images.reversal(move.record, entry.attributes);
    if (modifications.length === 0)
      this.sawGap ||= !move.record.deleted && !this.#formerNames.has(move.record);
    else await this.send({ type: 'modify', dn: move.dn, modifications }, move.record);
  }

  async #remove({ record, dn }: Move, entry: LiveEntry): Promise<void> {
    const { url, schema } = this.directory;
    const replacesAnother = this.#bearers.get(schema.dnKey(dn))?.some(({ home }) => home !== undefined);
    const user = replacesAnother ? undefined : await this.context.usedBy(entryKey(url, schema.dnKey(dn)));
    if (user !== undefined) {
      this.#remark(entry, `the application ${user} still uses it`, true);
    } else if (await this.send({ type: 'delete', dn }, record)) {
      this.remarks.delete(this.#identity(entry));
    } else this.#remark(entry, `${this.refusals.get(record)}. Delete it by hand once it is not needed`);
  }

  async #renameBack({ record, dn }: Move, entry: LiveEntry): Promise<void> {
    const { schema } = this.directory;
    const occupant = this.#at(dn);
    if (occupant === entry && schema.rdnSpelling(entry.dn.rdn) === schema.rdnSpelling(dn.rdn)) return;
    const typesOf = ({ rdn }: Dn): string[] => rdn.values.map(({ attribute }) => schema.type(attribute).name);
    // Values of another attribute may be required by the entry's class; the `modify` step sorts them out.
    const deleteOldRdn = typesOf(entry.dn).every((name) => typesOf(dn).includes(name));
    const [from, to] = [entry.dn.parent, dn.parent].map((parent) => parent && schema.dnKey(parent));
    const request = {
      type: 'rename',
      dn: entry.dn,
      newRdn: dn.rdn,
      deleteOldRdn,
      newSuperior: from === to ? undefined : dn.parent,
    } as const;
    if (occupant && occupant !== entry) this.refusals.set(record, `another entry is now called "${dn.text}"`);
    else if (await this.send(request, record)) return;
    // One that the run created need not have its first name back in order to go.
    if (record.home === undefined) await this.#remove({ type: 'add', record, dn: entry.dn }, entry);
    else if (entry.id !== undefined && entry.id === record.id) this.#stranded.add(record);
  }

  async #addAgain({ record, dn }: Move, occupant: LiveEntry | undefined): Promise<void> {
    const places = [occupant, ...(this.#formerNames.get(record) ?? []).map((name) => this.#at(name))];
    for (const entry of places) {
      if (!entry || !(await this.#isEntryOf(record, entry))) continue;
      this.sawGap = true;
      return;
    }
    if (occupant) return;
    const { schema } = this.directory;
    const content = new Content(schema, new Map(Object.entries(record.before ?? record.after)));
    if (this.#formerNames.has(record)) content.name(dn.rdn);
    const attributes = [...content.snapshot()]
      .filter(([name]) => !schema.type(name).generated)
      .map(([attribute, values]) => ({ attribute, values }));
    if (!(await this.send({ type: 'add', dn, attributes }, record)) || !this.#formerNames.has(record)) return;
    // It has yet to be renamed, and may look just like an entry that the run created here.
    const added = (await readEntries(this.directory, [dn], [])).get(schema.dnKey(dn));
    this.#recognised.set(added?.id, record);
  }

  /** Whether a live entry is the recorded one. An entry that an undo has added again has a new id. */
  async #isEntryOf(record: EntryRecord, entry: LiveEntry): Promise<boolean> {
    if (this.#ids.has(entry.id)) return entry.id === record.id;
    if (entry.id !== undefined && this.#recognised.get(entry.id) === record) return true;
    const rivals = (this.#bearers.get(this.directory.schema.dnKey(entry.dn)) ?? []).filter(
      (other) => other !== record,
    );
    const resembles = (other: EntryRecord): boolean =>
      this.#images.foreign(other, entry.attributes).length === 0;
    if (record.home !== undefined) {
      const isCreated = rivals.some((other) => other.home === undefined && resembles(other));
      // In `delete B; rename A to B`, the B that an earlier pass has added again is not A.
      const isAddedAgain = (other: EntryRecord): boolean =>
        other.deleted === true &&
        other.home !== undefined &&
        this.#images.unrestored(other, entry.attributes).length === 0;
      if (isCreated || (record.deleted ? !resembles(record) : rivals.some(isAddedAgain))) return false;
      this.#recognised.set(entry.id, record);
      return true;
    }

    const foreign = this.#images.foreign(record, entry.attributes);
    const missing = foreign.every((name) => !entry.attributes.has(name));
    const isOurs =
      foreign.length === 0 ||
      (missing && (await hiddenAmong(this.directory, entry.dn, foreign)).length === foreign.length);
    const isRestored = rivals.some((other) => other.home !== undefined && resembles(other));
    if (isOurs || (this.context.purge && !isRestored)) {
      this.#recognised.set(entry.id, record);
      return true;
    }
    if (!isRestored)
      this.#remark(
        entry,
        `someone else has changed its ${foreign.join(', ')} since it was added. Delete it by hand once it is not needed`,
      );
    return false;
  }

  #remark(entry: LiveEntry, reason: string, harmless?: boolean): void {
    this.remarks.set(this.#identity(entry), {
      message: `The entry "${entry.dn.text}" stays: ${reason}.`,
      harmless,
    });
  }

  #identity(entry: LiveEntry): string {
    return entry.id ?? this.directory.schema.dnKey(entry.dn);
  }

  #at(dn: Dn): LiveEntry | undefined {
    return this.#live.get(this.directory.schema.dnKey(dn));
  }
}
