import { type Dn, dnInValue } from '../dn.js';
import type { AttributeValues, WriteRequest } from '../requests.js';
import type { Schema } from '../schema.js';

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
export function wavesOf<T extends Footprint>(writes: readonly T[], schema: Schema): T[][] {
  const waves: T[][] = [];
  let wave: T[] = [];
  let written = new Set<string>();
  let needed = new Set<string>();
  for (const write of writes) {
    const key = schema.dnKey(write.dn);
    const needs = neededBy(write, schema);
    const collides = written.has(key) || needed.has(key) || needs.some((other) => written.has(other));
    if (collides || write.type !== wave[0]?.type || write.type === 'rename') {
      waves.push((wave = []));
      written = new Set();
      needed = new Set();
    }
    wave.push(write);
    written.add(key);
    for (const other of needs) needed.add(other);
  }
  return waves;
}

function neededBy({ dn, attributes, modifications }: Footprint, schema: Schema): string[] {
  const keys = dn.parent ? [schema.dnKey(dn.parent)] : [];
  for (const { attribute, values } of attributes ?? modifications ?? []) {
    if (schema.type(attribute).matching !== 'dn') continue;
    for (const value of values) {
      const named = dnInValue(value);
      if (named) keys.push(schema.dnKey(named));
    }
  }
  return keys;
}
