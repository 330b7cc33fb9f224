import { type Dn, dnInValue } from '../dn.js';
import type { AttributeValues, WriteRequest } from '../requests.js';
import type { Schema } from '../schema.js';
import type { Directory } from './directory.js';

interface Footprint {
  type: WriteRequest['type'];
  dn: Dn;
  attributes?: readonly AttributeValues[];
  modifications?: readonly AttributeValues[];
}

/**
 * Cuts writes into runs that may be sent at once. A server works on the requests of one connection in
 * any order, so no run holds an entry twice, nor together with its parent or with an entry that it names.
 */
export function wavesOf<T extends Footprint>(writes: readonly T[], directory: Directory): T[][] {
  const { schema } = directory;
  const waves: T[][] = [];
  let wave: T[] = [];
  let written = new Set<string>();
  let needed = new Set<string>();
  let wasAlone = false;
  for (const write of writes) {
    const key = schema.dnKey(write.dn);
    const needs = writes.length > 1 ? neededBy(write, schema) : [];
    const isAlone = write.type === 'rename' || directory.isSetting(write.dn);
    const collides = written.has(key) || needed.has(key) || needs.some((other) => written.has(other));
    if (collides || write.type !== wave[0]?.type || isAlone || wasAlone) {
      waves.push((wave = []));
      written = new Set();
      needed = new Set();
    }
    wasAlone = isAlone;
    wave.push(write);
    written.add(key);
    for (const other of needs) needed.add(other);
  }
  return waves;
}

/** The entries that the values of these attributes name, one by one, since a large group's would fill the memory. */
export function* namesIn(schema: Schema, attributes: readonly AttributeValues[]): Iterable<Dn> {
  for (const { attribute, values } of attributes) {
    for (const value of schema.type(attribute).matching === 'dn' ? values : []) {
      const dn = dnInValue(value);
      if (dn) yield dn;
    }
  }
}

function neededBy({ dn, attributes, modifications }: Footprint, schema: Schema): string[] {
  const written = attributes ?? modifications ?? [];
  const keys = dn.parent ? [schema.dnKey(dn.parent)] : [];
  if (!written.some(({ attribute }) => schema.type(attribute).matching === 'dn')) return keys;
  for (const name of namesIn(schema, written)) keys.push(schema.dnKey(name));
  return keys;
}
