import { createHash } from 'node:crypto';
import type { Bytes } from '../bytes.js';
import type { Schema } from '../schema.js';
import type { Values } from './record.js';

const LONGEST_IN_FULL = 4096;

/** The undo never writes the values of a new entry, so the digest of a photo is enough to see whether it has changed. */
export function abridged(schema: Schema, attribute: string, values: readonly Bytes[]): readonly Bytes[] {
  if (!values.some(isLong) || schema.type(attribute).matching !== 'bytes') return values;
  return values.map((value) =>
    isLong(value) ? `sha256:${createHash('sha256').update(value, 'latin1').digest('hex')}` : value,
  );
}

export function abridgeAll(schema: Schema, values: Values): void {
  for (const attribute in values) values[attribute] = abridged(schema, attribute, values[attribute]!);
}

function isLong(value: Bytes): boolean {
  return value.length > LONGEST_IN_FULL;
}
