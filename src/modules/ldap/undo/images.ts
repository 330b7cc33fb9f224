import type { Bytes } from '../bytes.js';
import { type Attributes, changedBetween, without } from '../content.js';
import { isHashed, isOpaqueHash } from '../passwords.js';
import type { Modification } from '../requests.js';
import type { Schema } from '../schema.js';
import { type EntryRecord, valuesIn } from './record.js';

/** Compares live entries with the images in an undo record. */
export class Images {
  constructor(private readonly schema: Schema) {}

  /** The attributes that hold something that neither the run nor the time before it explains. */
  foreign(record: EntryRecord, live: Attributes): string[] {
    const isWhole = record.home === undefined || record.deleted;
    const names = new Set([
      ...Object.keys(record.after),
      ...Object.keys(record.before ?? {}),
      ...(isWhole ? live.keys() : []),
    ]);
    return [...names].filter(
      (name) =>
        !this.schema.type(name).generated &&
        !record.unreadable?.includes(name) &&
        !this.#explains(record, name, live.get(name) ?? []),
    );
  }

  /** The attributes that are not as they were before the run. */
  unrestored(record: EntryRecord, live: Attributes): string[] {
    const before = new Map(Object.entries(record.before ?? {}));
    const compared = record.deleted ? live : new Map([...live].filter(([name]) => before.has(name)));
    return changedBetween(compared, before, this.schema).filter((name) => !record.unreadable?.includes(name));
  }

  /** Takes back what the run wrote, and leaves what others wrote. */
  reversal(record: EntryRecord, live: Attributes): Modification[] {
    return Object.keys(record.after).flatMap((attribute): Modification[] => {
      const before = valuesIn(record.before, attribute) ?? [];
      const now = live.get(attribute) ?? [];
      if (
        record.unreadable?.includes(attribute) ||
        (now.length === before.length && without(now, before).length === 0)
      )
        return [];
      if (this.#explains(record, attribute, now))
        return [{ operation: 'replace', attribute, values: before }];
      return this.valueReversal(record, attribute, now);
    });
  }

  /** For a list that others have changed too, such as a group's members. */
  valueReversal(record: EntryRecord, attribute: string, now: readonly Bytes[]): Modification[] {
    if (!record.byValue?.includes(attribute)) return [];
    const keyOf = (value: Bytes): string => this.schema.matchKey(attribute, value);
    const [before = [], after = [], interim = []] = [record.before, record.after, record.interim].map(
      (values) => valuesIn(values, attribute),
    );
    const added = new Set(without([...after, ...interim], before).map(keyOf));
    const old = new Set(before);
    const deleted = now.filter((value) => added.has(keyOf(value)) && !old.has(value));
    const staying = new Set(without(now, deleted).map(keyOf));
    const modifications: Modification[] = [
      { operation: 'delete', attribute, values: deleted },
      {
        operation: 'add',
        attribute,
        values: without(before, after).filter((value) => !staying.has(keyOf(value))),
      },
    ];
    return modifications.filter(({ values }) => values.length > 0);
  }

  #explains(record: EntryRecord, name: string, now: readonly Bytes[]): boolean {
    const { schema } = this;
    const before = record.before && (valuesIn(record.before, name) ?? []);
    const after = valuesIn(record.after, name) ?? before ?? [];
    if (schema.storesAs(name, now, after) || (before && schema.storesAs(name, now, before))) return true;
    // A run that was cut short had no time to note what the server made of a password.
    if (
      schema.type(name).secret &&
      now.length === after.length &&
      now.every(isOpaqueHash) &&
      !after.some(isHashed)
    )
      return true;
    const interim = valuesIn(record.interim, name);
    if (!interim) return false;
    const seen = [...(before ?? []), ...after, ...interim];
    return schema.includesAll(name, seen, now);
  }
}
