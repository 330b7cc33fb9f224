import type { Bytes } from '../bytes.js';
import type { AttributeValues } from '../requests.js';
import type { Field, FieldReader } from './fields.js';

/** The attributes of an entry, each with all its values, wherever they stand in the record. */
export function readAttributes(start: Field, fields: Field[], reader: FieldReader): AttributeValues[] {
  if (fields.length === 0) {
    throw reader.error(
      start,
      1,
      'The entry has no attributes.',
      'List them below, with no blank line in between.',
    );
  }
  const attributes = new Map<string, { attribute: string; values: Bytes[] }>();
  for (const field of fields) {
    if (field.keyword === '-') {
      throw reader.error(
        field,
        1,
        'A "-" line belongs only in a modify record.',
        'Remove it, or add "changetype: modify".',
      );
    }
    const found = attributes.get(field.keyword);
    if (found) found.values.push(reader.value(field));
    else attributes.set(field.keyword, { attribute: field.name, values: [reader.value(field)] });
  }
  return [...attributes.values()];
}

/**
 * Active Directory hands out a long list in ranges, and an export may have stopped after the first. Deploying
 * that would take the other members out of a group.
 */
export function assertWholeRanges(fields: Field[], reader: FieldReader): void {
  const ranged = fields.filter(({ range }) => range !== undefined);
  if (ranged.length === 0) return;
  const lastRanges = new Map<string, Field>();
  for (const field of ranged) {
    const previous = lastRanges.get(field.keyword)?.range;
    const expected = previous === undefined ? 0 : Number(previous.split('-')[1]) + 1;
    if (field.range !== previous && parseInt(field.range!) !== expected) throw partial(field, reader);
    lastRanges.set(field.keyword, field);
  }
  const unfinished = [...lastRanges.values()].find(({ range }) => !range!.endsWith('*'));
  if (unfinished) throw partial(unfinished, reader);
}

function partial(field: Field, reader: FieldReader): Error {
  return reader.error(
    field,
    1,
    `The record holds only some values of "${field.name}": the export was cut into ranges, and one is missing.`,
    `Export the entry with a tool that reads every range. If these values are all that you want, remove ";range=${field.range}".`,
    'ldif-partial-values',
  );
}
