import { type Attributes, changedBetween, Content, isByValue, without } from '../content.js';
import { isHashed, isOpaqueHash } from '../passwords.js';
import { type Action, CONTROLS, type Modification, modificationsOf } from '../requests.js';
import { isObjectClass, type Schema } from '../schema.js';
import { Conflict, type Lineage, type Step } from './lineage.js';
import type { Found } from './locate.js';
import type { Memory } from './memory.js';

/** A write, before the entry's name at that moment is known. */
export interface Operation {
  step: Step;
  action: Action;
}

export interface Course {
  operations: Operation[];
  /** Undefined if the entry does not exist in the end, and `new` under a name that no live entry has. */
  final: Attributes | 'new' | undefined;
  /** The operations would leave the entry as it is. */
  idle: boolean;
  /** ldapmodify would have stopped at a record, because an earlier run had left its effect. */
  ranBefore: boolean;
}

export interface Knowledge {
  schema: Schema;
  memory: Memory;
  hidden: ReadonlyMap<Lineage, readonly string[]>;
  /** Takes every increment as done. */
  skipIncrements: boolean;
}

/**
 * What takes one entry from where it is to where its records leave it. If the records fit the entry,
 * they are sent as written. If it already shows some of them, only the difference is.
 */
export function converge(lineage: Lineage, found: Found | undefined, knowledge: Knowledge): Course {
  const [first] = lineage.steps;
  // Most records of a large file are new entries that nothing else touches, and need no replay.
  if (
    !found &&
    lineage.steps.length === 1 &&
    first?.record.type === 'add' &&
    lineage.places[0]?.slot.lineages.length === 1
  ) {
    return {
      operations: [{ step: first, action: first.record }],
      idle: false,
      ranBefore: false,
      final: 'new',
    };
  }
  return new Replay(lineage, found, knowledge).run();
}

class Replay {
  /** The entry as the records so far would have it. */
  #wanted: Content | undefined;
  /** The entry after `#differences` so far. */
  #actual: Attributes | undefined;
  readonly #differences: Operation[] = [];
  /** Attributes whose old values no longer matter, because a record has set them. */
  readonly #overwritten = new Set<string>();
  #isNew = false;
  /** The records whose effect the entry showed already. */
  readonly #redundant: Step[];
  #skipsSomething = false;
  /** Attributes whose live values cannot be compared with the records'. */
  readonly #unverifiable: Set<string>;
  /** Those of them that are sent regardless, since no release is known to have written the same. */
  readonly #unsure: Set<string>;
  #blind: Modification[] = [];

  constructor(
    private readonly lineage: Lineage,
    private readonly found: Found | undefined,
    private readonly knowledge: Knowledge,
  ) {
    const { schema, memory, hidden } = knowledge;
    const live = found?.entry.attributes;
    this.#actual = live;
    this.#wanted = live && new Content(schema, live);
    this.#redundant = lineage.steps.filter(
      ({ record, place }) => record.type === 'rename' && place < (found?.place ?? 0),
    );
    this.#unverifiable = new Set();
    this.#unsure = new Set();
    for (const { attribute, values } of live
      ? lineage.steps.flatMap(({ record }) => modificationsOf(record))
      : []) {
      const { name, secret } = schema.type(attribute);
      const isHidden = hidden.get(lineage)?.includes(name);
      const isOpaque = secret && !values.every(isHashed) && live?.get(name)?.some(isOpaqueHash);
      if ((!isHidden && !isOpaque) || this.#unverifiable.has(name)) continue;
      const written = memory.hasWritten(lineage, name);
      if (written || isHidden) this.#unverifiable.add(name);
      if (!written && isHidden) this.#unsure.add(name);
    }
  }

  run(): Course {
    const { steps } = this.lineage;
    const lastDelete = steps.findLastIndex(({ record }) => record.type === 'delete');
    for (const [index, step] of steps.entries()) {
      if (index === lastDelete + 1 && index > 0 && this.#respells(step)) this.#catchUp(step);
      if (this.#wanted || step.record.type === 'add') this.#follow(step);
      else if (index <= lastDelete) this.#redundant.push(step);
      else
        throw new Conflict(
          'ldap-no-such-entry',
          step,
          `"${step.record.dn.text}" does not exist.`,
          'Check the name, and that ldap-bind-dn may read the entry, or add it in an earlier record.',
        );
      if (index === steps.length - 1) this.#catchUp(step);
    }

    const live = this.found?.entry.attributes;
    const final = this.#wanted?.snapshot();
    const asWritten = this.#redundant.length === 0 && !this.#skipsSomething && this.#unverifiable.size === 0;
    const operations = asWritten ? steps.map((step) => ({ step, action: step.record })) : this.#differences;
    const stays =
      live &&
      final &&
      this.#changed(live, final).length === 0 &&
      this.#unsure.size === 0 &&
      !operations.some(({ action }) => action.type === 'rename');
    const ranBefore = this.#redundant.some((step) => !this.knowledge.memory.hasRun(step));
    return { operations, final, idle: !!stays || (!live && !final), ranBefore };
  }

  #follow(step: Step): void {
    const { record } = step;
    const { schema } = this.knowledge;
    if (record.type === 'delete') {
      this.#wanted = undefined;
      // Each module sends only its own records' operations, so none may build on an add that is taken back.
      if (this.#differences.some(({ action }) => action.type === 'add')) this.#catchUp(step);
    } else if (record.type === 'add') {
      if (this.#wanted) this.#redundant.push(step);
      else this.#isNew = true;
      const exists = this.#wanted !== undefined;
      const wanted = (this.#wanted ??= new Content(schema));
      for (const modification of modificationsOf(record)) {
        if (schema.type(modification.attribute).generated) continue;
        // An entry keeps the classes that it has gained, since attributes that the record leaves alone need them.
        this.#modify(
          step,
          exists && isObjectClass(modification.attribute)
            ? { ...modification, operation: 'add' }
            : modification,
        );
      }
      wanted.name(record.dn.rdn);
      if (!this.#actual) this.#catchUp(step);
    } else if (record.type === 'modify') {
      const counted = record.modifications.filter((modification) => this.#modify(step, modification));
      if (counted.length > 0) this.#catchUp(step);
    } else {
      const isDue = step.place >= (this.found?.place ?? 0);
      if (isDue) this.#catchUp(step);
      this.#wanted?.name(record.newRdn, record.deleteOldRdn ? record.dn.rdn : undefined);
      if (!isDue) return;
      this.#differences.push({ step, action: record });
      this.#actual = this.#wanted?.snapshot();
    }
  }

  /** Whether a deleted leaf is added again in another spelling, which no change of attributes can give it. */
  #respells({ record, place }: Step): boolean {
    const { found, knowledge } = this;
    if (!found || found.place !== place || found.entry.mayHaveChildren || this.lineage.children) return false;
    return knowledge.schema.rdnSpelling(record.dn.rdn) !== knowledge.schema.rdnSpelling(found.entry.dn.rdn);
  }

  /** True for an increment that counts on from the live value, which its own module has to send. */
  #modify(step: Step, modification: Modification): boolean {
    const { schema, memory, skipIncrements } = this.knowledge;
    const { name, singleValued } = schema.type(modification.attribute);
    const counts = modification.operation === 'increment' && !this.#isNew && !this.#overwritten.has(name);
    if (counts && (skipIncrements || memory.hasRun(step))) {
      this.#skipsSomething = true;
      return false;
    }
    if (this.#unsure.has(name)) this.#blind.push(modification);
    const fits = (this.#wanted as Content).modify(modification) || this.#unverifiable.has(name);
    if (modification.operation !== 'increment') {
      if (!isByValue(modification) || (singleValued && modification.operation === 'add'))
        this.#overwritten.add(name);
      if (!fits) this.#redundant.push(step);
    } else if (!fits) {
      throw new Conflict(
        'ldap-no-number',
        step,
        `"${step.record.dn.text}" has no number in ${name} to increment.`,
        'Give the attribute a first value with "add:".',
      );
    }
    return counts;
  }

  /** Adds the operation that makes the entry what the records so far would have it. */
  #catchUp(step: Step): void {
    const [actual, wanted] = [this.#actual, this.#wanted?.snapshot()];
    let { controls } = step.record;
    let action: Action | undefined;
    if (actual && wanted) {
      const modifications = [
        ...this.#changed(actual, wanted).flatMap((name) => this.#bridge(name, actual, wanted)),
        ...this.#blind,
      ];
      if (this.#blind.some(({ operation }) => operation !== 'replace'))
        controls = [...(controls ?? []), { oid: CONTROLS.permissiveModify, critical: false }];
      if (modifications.length > 0) action = { type: 'modify', modifications, controls };
    } else if (wanted) {
      action = {
        type: 'add',
        attributes: [...wanted].map(([attribute, values]) => ({ attribute, values })),
        controls,
      };
    } else if (actual) {
      action = { type: 'delete', controls };
    }
    if (action) this.#differences.push({ step, action });
    this.#actual = wanted;
    this.#blind = [];
  }

  #changed(actual: Attributes, wanted: Attributes): string[] {
    return changedBetween(actual, wanted, this.knowledge.schema).filter(
      (name) => !this.#unverifiable.has(name),
    );
  }

  /** Single values where the records name single values, so that a group's other members are not rewritten. */
  #bridge(attribute: string, actual: Attributes, wanted: Attributes): Modification[] {
    const [from, to] = [actual.get(attribute) ?? [], wanted.get(attribute) ?? []];
    const { hasEquality, secret } = this.knowledge.schema.type(attribute);
    if (this.#isNew || this.#overwritten.has(attribute) || !hasEquality || secret)
      return [{ operation: 'replace', attribute, values: to }];
    const modifications: Modification[] = [
      { operation: 'delete', attribute, values: without(from, to) },
      { operation: 'add', attribute, values: without(to, from) },
    ];
    return modifications.filter(({ values }) => values.length > 0);
  }
}
