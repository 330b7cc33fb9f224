import { SET_ASIDE_NAME } from '../../../derived/kept-data.js';
import { familyOf } from '../content.js';
import { type Database, Obstacle } from '../database.js';
import {
  type Address,
  creationOf,
  type Definition,
  differingAspects,
  labelOf,
} from '../definitions/definition.js';
import { findDefinitions, findLabels, type Found } from '../definitions/read.js';
import { respelled } from '../definitions/spelling.js';
import { splitLast } from '../definitions/statements.js';
import type { Restoration } from '../record.js';
import { clearAway } from './clear.js';
import { regrant, withLaterGrants } from './privileges.js';
import { retype, turnToText, ValuesDoNotFit } from './retype.js';

/** One way in which an object is not as it was. Without `present`, it is missing. */
export interface Difference {
  wanted: Restoration;
  aspect: string;
  present?: Found;
  /** Whether its statement has run, and else why it could not. */
  isMade: boolean;
  failure?: Error;
}

/** In the order most likely to work. */
const TYPES = ['schema', 'extension', 'type', 'sequence', 'function', 'table', 'table column'];
const HOLD_DATA = ['table', 'table column', 'sequence'];

/** What old rows need. Constraints, indexes and triggers wait until the rows are back. */
function isStructure({ wanted, aspect, present }: Difference): boolean {
  if (!present) return TYPES.includes(wanted.type);
  // A constraint that the script validated may not hold for the old rows.
  return aspect === 'default' || (aspect === 'definition' && wanted.type === 'table constraint');
}

function rankOf({ wanted, present }: Difference): number {
  const rank =
    TYPES.includes(wanted.type) && !wanted.facts.generation ? TYPES.indexOf(wanted.type) : TYPES.length;
  // Columns get their types before constraints are built on them.
  return rank * 2 + Number(present !== undefined);
}

/**
 * Brings older objects back to their definitions. It reads what is there, runs the statements for what
 * differs, and reads again, so the last reading is also the proof.
 */
export class Restorer {
  readonly #wanted: Map<string, Restoration>;
  /** By label, the aspects whose statement has run. */
  readonly #made = new Map<string, Set<string>>();
  readonly #failures = new Map<string, Error>();

  constructor(
    private readonly db: Database,
    restorations: readonly Restoration[] = [],
    /** The labels of the script's new objects, which are never made again. */
    private readonly created: ReadonlySet<string> = new Set(),
  ) {
    this.#wanted = new Map(restorations.map((each) => [labelOf(each), { ...each }]));
  }

  /** Old data must not go into someone else's table, and no table returns without its data. */
  async refuseChangesSince(): Promise<void> {
    const holders = [...this.#wanted.values()].filter(({ type }) => HOLD_DATA.includes(type));
    const found = await findLabels(this.db, holders);
    for (const holder of holders) {
      const label = labelOf(holder);
      if (holder.changed && !found.has(label)) throw new Obstacle(`${label} has been dropped or renamed`);
      if (!holder.changed && found.has(label)) throw new Obstacle(`${label} has been created again`);
    }
  }

  /** Takes away the facts that the script added or changed, where the server lets it. */
  async loosen(): Promise<void> {
    const statements = (await this.differences()).flatMap(
      ({ aspect, present }) => present?.definition.facts[aspect]?.unmake ?? [],
    );
    await this.db.attemptAll(statements.map((statement) => () => this.db.run(statement)));
  }

  /** Makes the tables and columns ready for their old rows and values. */
  async restoreStructure(): Promise<void> {
    await this.#restore(isStructure);
    for (const { wanted, aspect, present } of await this.differences()) {
      if (!present && isStructure({ wanted, aspect, isMade: false }) && /^table/.test(wanted.type))
        this.#throwFailureOf(wanted);
      if (aspect !== 'type' || !wanted.viaText || !present?.definition.facts.create) continue;
      await this.#clearColumn(present.address);
      await turnToText(this.db, present.definition);
    }
  }

  /** Resolves to whether it got any further. */
  restoreAll(): Promise<boolean> {
    return this.#restore(() => true);
  }

  /** Drops objects and their dependents, and notes them as wanted. */
  async clear(seeds: readonly Address[]): Promise<void> {
    for (const present of await clearAway(this.db, seeds)) {
      const label = labelOf(present);
      this.#made.delete(label);
      if (this.#isScriptsOwn(present) || Object.keys(present.facts).length === 0) continue;
      const known = this.#wanted.get(label);
      if (known && !known.changed) continue;
      const { changed = [] } = known ?? {};
      const facts = {
        ...present.facts,
        ...Object.fromEntries(changed.map((aspect) => [aspect, known?.facts[aspect]])),
      };
      const privileges = changed.includes('privileges') ? known?.privileges : present.privileges;
      this.#wanted.set(label, {
        ...known,
        ...present,
        facts,
        privileges,
        changed: undefined,
        ...(present.facts.generation && { comesLast: true }),
      });
    }
  }

  /** Reads the database again. */
  async differences(): Promise<Difference[]> {
    const found = await findDefinitions(this.db, [...this.#wanted.values()]);
    return [...this.#wanted].flatMap(([label, wanted]) => {
      const present = found.get(label);
      if (wanted.leftPrivileges && present) {
        wanted.privileges = withLaterGrants(
          wanted.privileges ?? [],
          wanted.leftPrivileges,
          present.definition.privileges ?? [],
        );
        delete wanted.leftPrivileges;
      }
      const aspects = present
        ? differingAspects(wanted, present.definition).filter(
            (aspect) => wanted.changed?.includes(aspect) ?? true,
          )
        : ['definition'];
      return aspects.map((aspect) => ({
        wanted,
        aspect,
        present,
        isMade: present !== undefined && this.#made.get(label)?.has(aspect) === true,
        failure: this.#failures.get(`${aspect} of ${label}`),
      }));
    });
  }

  /** The objects whose statement for this aspect has run. */
  madeWith(aspect: string): Restoration[] {
    return [...this.#wanted]
      .filter(([label]) => this.#made.get(label)?.has(aspect))
      .map(([, wanted]) => wanted);
  }

  async #restore(isDue: (difference: Difference) => boolean): Promise<boolean> {
    const due = (await this.differences()).filter((each) => !each.isMade && isDue(each));
    let hasProgressed = false;
    for (const difference of due.sort((a, b) => rankOf(a) - rankOf(b))) {
      const { wanted, aspect, present } = difference;
      // The rest come back with their table, constraint or parent.
      if (!present && creationOf(wanted) === undefined) continue;
      if (aspect === 'type' && !present?.definition.facts.create) continue;
      const failure = await this.db.attempt(() => this.#mend(difference));
      if (failure instanceof ValuesDoNotFit) throw failure;
      if (failure) this.#failures.set(`${aspect} of ${labelOf(wanted)}`, failure);
      else hasProgressed = true;
    }
    if (hasProgressed) await this.#restore(isDue);
    return hasProgressed;
  }

  async #mend({ wanted, aspect, present }: Difference): Promise<void> {
    const { db } = this;
    if (!present) {
      await db.runInUsualPath(respelled(creationOf(wanted) ?? ''));
      delete wanted.changed;
    } else if (aspect === 'definition') {
      const statement = respelled(creationOf(wanted) ?? '');
      const isReplaced =
        statement.startsWith('CREATE OR REPLACE') && !(await db.attempt(() => db.runInUsualPath(statement)));
      if (!isReplaced) return this.#remake(wanted, present);
    } else if (aspect === 'type') {
      await this.#clearColumn(present.address);
      await retype(db, wanted, present.definition);
    } else if (aspect === 'privileges') {
      if (wanted.owner !== present.definition.owner && (wanted.changed?.includes('owner') ?? true))
        throw new Obstacle(`${labelOf(wanted)} does not have its owner back`);
      await regrant(db, wanted, present.definition);
    } else {
      const statements = [present.definition.facts[aspect]?.unmake, wanted.facts[aspect]?.make];
      await db.runInUsualPath(...statements.filter((each) => each !== undefined).map(respelled));
    }
    this.#markMade(wanted, aspect);
  }

  async #remake(wanted: Restoration, { address }: Found): Promise<void> {
    await this.clear([address]);
    await this.db.runInUsualPath(respelled(creationOf(wanted) ?? ''));
    this.#markMade(wanted, 'definition');
  }

  #markMade(wanted: Restoration, aspect: string): void {
    const label = labelOf(wanted);
    this.#made.set(label, (this.#made.get(label) ?? new Set<string>()).add(aspect));
    this.#failures.delete(`${aspect} of ${label}`);
  }

  async #clearColumn({ oid, part }: Address): Promise<void> {
    const family = await this.db.select<Address>(
      `SELECT 'pg_class' AS catalog, attrelid AS oid, attnum AS part FROM pg_attribute
       WHERE attrelid = ANY (ARRAY(${familyOf('SELECT $1::oid')}))
         AND attname = (SELECT attname FROM pg_attribute WHERE attrelid = $1 AND attnum = $2)`,
      oid,
      part,
    );
    await this.clear(family);
  }

  /** What is set aside is not restored either. */
  #isScriptsOwn(object: Definition): boolean {
    if (this.created.has(labelOf(object))) return true;
    if (!object.type.endsWith(' column')) return false;
    const { holder } = splitLast(object.identity);
    const isInNewRelation = ['table', 'view', 'materialized view'].some((type) =>
      this.created.has(`${type} ${holder}`),
    );
    return isInNewRelation || SET_ASIDE_NAME.test(holder) || SET_ASIDE_NAME.test(object.identity);
  }

  #throwFailureOf(wanted: Restoration): void {
    const failure = this.#failures.get(`definition of ${labelOf(wanted)}`);
    // A generated column may wait for what it is computed from.
    if (failure && !wanted.facts.generation) throw failure;
  }
}
