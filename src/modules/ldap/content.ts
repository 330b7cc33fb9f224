import type { Bytes } from './bytes.js';
import type { Rdn } from './dn.js';
import { isHashOf } from './passwords.js';
import type { Modification } from './requests.js';
import type { Schema } from './schema.js';

export type Attributes = ReadonlyMap<string, readonly Bytes[]>;

/** An entry's attributes, changed the way a server would change them. */
export class Content {
  /** A list is indexed by `Schema.matchKey` once single values are added or deleted, so large groups stay quick. */
  readonly #values: Map<string, readonly Bytes[] | Map<string, Bytes>>;

  constructor(
    private readonly schema: Schema,
    attributes?: Attributes,
  ) {
    this.#values = new Map(attributes);
  }

  get(attribute: string): readonly Bytes[] {
    const values = this.#values.get(this.schema.type(attribute).name) ?? [];
    return values instanceof Map ? [...values.values()] : values;
  }

  snapshot(): Attributes {
    const attributes = new Map<string, readonly Bytes[]>();
    for (const name of this.#values.keys()) {
      const values = this.get(name);
      if (values.length > 0) attributes.set(name, values);
    }
    return attributes;
  }

  /** Does what can be done. False if a server would have refused: a value was there already, or was not. */
  modify({ operation, attribute, values }: Modification): boolean {
    const { name } = this.schema.type(attribute);
    if (operation === 'add') return values.filter((value) => !this.#add(name, value)).length === 0;
    if (operation === 'delete' && values.length > 0) {
      return values.filter((value) => !this.#delete(name, value)).length === 0;
    }
    if (operation === 'replace') {
      this.#values.set(name, values);
      return true;
    }
    const old = this.get(name);
    if (operation === 'delete') {
      this.#values.delete(name);
      return old.length > 0;
    }
    const numbers = [...old, ...values].every((value) => /^-?\d+$/.test(value));
    if (numbers)
      this.#values.set(
        name,
        old.map((value) => String(BigInt(value) + BigInt(values[0] ?? 0))),
      );
    return numbers && old.length > 0;
  }

  /** An entry always holds the values of its own name. */
  name(rdn: Rdn, dropping?: Rdn): void {
    for (const { attribute, value } of dropping?.values ?? [])
      this.#delete(this.schema.type(attribute).name, value);
    for (const { attribute, value } of rdn.values) {
      const { name } = this.schema.type(attribute);
      const held = this.#values.get(name);
      if (!Array.isArray(held) || !held.includes(value)) this.#add(name, value);
    }
  }

  #add(name: string, value: Bytes): boolean {
    const index = this.#index(name);
    if (this.#find(name, value) !== undefined) return false;
    const displaces = this.schema.type(name).singleValued && index.size > 0;
    if (displaces) index.clear();
    index.set(this.schema.matchKey(name, value), value);
    return !displaces;
  }

  #delete(name: string, value: Bytes): boolean {
    const key = this.#find(name, value);
    return key !== undefined && this.#index(name).delete(key);
  }

  #find(name: string, value: Bytes): string | undefined {
    const index = this.#index(name);
    const key = this.schema.matchKey(name, value);
    if (index.has(key)) return key;
    return this.schema.type(name).secret
      ? [...index].find(([, stored]) => isHashOf(stored, value))?.[0]
      : undefined;
  }

  #index(name: string): Map<string, Bytes> {
    const values = this.#values.get(name) ?? [];
    if (values instanceof Map) return values;
    const index = new Map(values.map((value) => [this.schema.matchKey(name, value), value]));
    this.#values.set(name, index);
    return index;
  }
}

/** The attributes that writing `wanted` would change. */
export function changedBetween(stored: Attributes, wanted: Attributes, schema: Schema): string[] {
  return [...new Set([...stored.keys(), ...wanted.keys()])].filter(
    (name) =>
      !schema.type(name).generated && !schema.storesAs(name, stored.get(name) ?? [], wanted.get(name) ?? []),
  );
}

/** Whether a modification names single values, and leaves the attribute's others alone. */
export function isByValue({ operation, values }: Modification): boolean {
  return operation === 'add' || (operation === 'delete' && values.length > 0);
}

export function without(values: readonly Bytes[], others: readonly Bytes[]): Bytes[] {
  const set = new Set(others);
  return values.filter((value) => !set.has(value));
}
