import type { Diagnostic } from '../../../api/index.js';
import { InputError, diagnosticOf } from '../../../support/errors.js';
import { didYouMean } from '../../../support/suggest.js';
import type { Bytes } from '../bytes.js';
import type { Action, AttributeValues, Control, WriteRequest } from '../requests.js';
import { OPERATIONS, readModifications, readRename } from './changes.js';
import { type Expand, type ExternalValue, type Field, FieldReader, MOST_DIAGNOSTICS } from './fields.js';
import { type Line, paragraphsOf } from './lines.js';

export type LdifRecord = WriteRequest & { line: number };

export interface ParsedLdif {
  records: LdifRecord[];
  external: ExternalValue[];
  diagnostics: Diagnostic[];
}

const CONTROL = /^(\d[\d.]*)(?: +(true|false))? *(?::(:?) *(.*))?$/is;
const CHANGE_TYPES = ['add', 'delete', 'modify', 'modrdn', 'moddn', 'rename'];

/** Reads RFC 2849 as leniently as ldapmodify does. A bad record becomes a diagnostic, and the rest are still read. */
export function parseLdif(text: string, file: string, expand?: Expand): ParsedLdif {
  const reader = new FieldReader(file, expand);
  const parser = new Parser(reader);
  const errors: Diagnostic[] = [];
  for (const lines of paragraphsOf(text)) {
    if (errors.length >= MOST_DIAGNOSTICS) break;
    try {
      parser.read(lines);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      errors.push(diagnosticOf(error));
    }
  }
  return {
    records: parser.records,
    external: reader.external,
    diagnostics: [...errors, ...reader.warnings],
  };
}

class Parser {
  readonly records: LdifRecord[] = [];

  constructor(private readonly reader: FieldReader) {}

  read(lines: Line[]): void {
    const fields = lines.map((line) => this.reader.field(line));
    if (fields[0]?.keyword === 'version') this.#version(fields.shift() as Field);
    const first = fields.shift();
    // ldapsearch ends its output with `search:` and `result:`.
    if (!first || first.keyword === 'search') return;
    if (first.keyword !== 'dn') {
      throw this.reader.error(
        first,
        1,
        `A record must begin with "dn:", not "${first.name}:".`,
        'If the line belongs to the record above, remove the blank line between them.',
      );
    }
    const another = fields.find(({ keyword }) => keyword === 'dn');
    if (another)
      throw this.reader.error(
        another,
        1,
        'A new record begins before the last one has ended.',
        'Put a blank line before "dn:".',
      );

    const dn = this.reader.dn(first);
    const count = fields.findIndex(({ keyword }) => keyword !== 'control');
    const controls = fields.splice(0, count < 0 ? fields.length : count).map((field) => this.#control(field));
    const action = this.#action(first, fields);
    if (dn && action) this.records.push(Object.assign(action, { dn, line: first.line, controls }));
  }

  #action(dnField: Field, fields: Field[]): Action | undefined {
    const declared = fields[0]?.keyword === 'changetype' ? fields.shift() : undefined;
    const late = fields.find(({ keyword }) => keyword === 'changetype');
    const implied = OPERATIONS.some((name) => name === fields[0]?.keyword) ? 'modify' : 'add';
    if (late && !declared)
      throw this.reader.error(
        late,
        1,
        '"changetype:" must come before the attributes.',
        'Move it to the line after "dn:".',
      );
    const changeType = declared ? this.reader.word(declared) : implied;
    const start = declared ?? dnField;
    if (changeType === 'add') return { type: 'add', attributes: this.#attributes(start, fields) };
    if (changeType === 'modify')
      return { type: 'modify', modifications: readModifications(fields, this.reader) };
    if (changeType === 'delete') {
      if (!fields[0]) return { type: 'delete' };
      throw this.reader.error(
        fields[0],
        1,
        'Nothing may follow "changetype: delete".',
        'To delete an attribute, use "changetype: modify" and "delete: <attribute>".',
      );
    }
    if (CHANGE_TYPES.includes(changeType)) return readRename(start, fields, this.reader);
    throw this.reader.error(
      start,
      start.column,
      `"${changeType.slice(0, 40)}" is not a changetype.`,
      didYouMean(changeType, CHANGE_TYPES) ?? 'Use add, delete, modify or modrdn.',
    );
  }

  #attributes(start: Field, fields: Field[]): AttributeValues[] {
    if (fields.length === 0)
      throw this.reader.error(
        start,
        1,
        'The entry has no attributes.',
        'List them below, with no blank line in between.',
      );
    const attributes = new Map<string, { attribute: string; values: Bytes[] }>();
    for (const field of fields) {
      if (field.keyword === '-')
        throw this.reader.error(
          field,
          1,
          'A "-" line belongs only in a modify record.',
          'Remove it, or add "changetype: modify".',
        );
      let found = attributes.get(field.keyword);
      if (!found) attributes.set(field.keyword, (found = { attribute: field.name, values: [] }));
      this.reader.append(found.values, field);
    }
    return [...attributes.values()];
  }

  #control(field: Field): Control {
    const [, oid, critical, base64, value] = CONTROL.exec(field.value) ?? [];
    if (oid === undefined || (base64 === '' && field.value.includes(`:<${value?.slice(1)}`))) {
      throw this.reader.error(
        field,
        field.column,
        'This is not a control that can be sent.',
        'Write "control: <OID> true", with any value in place after ": " or ":: ".',
      );
    }
    const bytes =
      value === undefined ? undefined : this.reader.bytes({ ...field, form: base64 ? ':' : '', value });
    return { oid, critical: critical?.toLowerCase() === 'true', value: bytes };
  }

  #version(field: Field): void {
    if (this.reader.word(field) !== '1')
      throw this.reader.error(
        field,
        field.column,
        'Only LDIF version 1 exists.',
        'Write "version: 1", or leave the line out.',
      );
  }
}
