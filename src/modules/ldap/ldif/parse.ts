import type { Diagnostic } from '../../../api/index.js';
import { InputError, diagnosticOf } from '../../../support/errors.js';
import { didYouMean } from '../../../support/suggest.js';
import { type Bytes, bytesOf, isUtf8, textOf } from '../bytes.js';
import { type Dn, parseDn } from '../dn.js';
import type { Action, AttributeValues, Control, Modification, WriteRequest } from '../requests.js';
import { DN_ATTRIBUTES } from '../schema.js';
import { type Line, paragraphsOf } from './lines.js';

export type LdifRecord = WriteRequest & { line: number };

/** A `:<` value, which the caller reads and puts at `values[index]`. */
export interface ExternalValue {
  url: string;
  values: Bytes[];
  index: number;
  line: number;
  column: number;
}

export interface ParsedLdif {
  records: LdifRecord[];
  external: ExternalValue[];
  diagnostics: Diagnostic[];
}

/** Fills in the placeholders of a value. */
export type Expand = (value: string, isDn: boolean) => string;

/** `name: value`, `name:: base64` or `name:< url`. Messages never quote a value, which may be a password. */
interface Field {
  name: string;
  keyword: string;
  form: '' | ':' | '<';
  value: string;
  line: number;
  /** Of the value. */
  column: number;
}

const FIELD = /^([a-z0-9][\w.;-]*) *:([:<]?)[ \t]*/i;
const CONTROL = /^(\d[\d.]*)(?: +(true|false))? *(?::(:?) *(.*))?$/is;
const OPERATIONS = ['add', 'delete', 'replace', 'increment'] as const;
const CHANGE_TYPES = ['add', 'delete', 'modify', 'modrdn', 'moddn', 'rename'];
const MOST_DIAGNOSTICS = 100;

/** Reads RFC 2849 as leniently as ldapmodify does. A bad record becomes a diagnostic, and the rest are still read. */
export function parseLdif(text: string, file: string, expand?: Expand): ParsedLdif {
  const parser = new Parser(file, expand);
  for (const lines of paragraphsOf(text)) {
    if (parser.errors.length >= MOST_DIAGNOSTICS) break;
    try {
      parser.read(lines);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      parser.errors.push(diagnosticOf(error));
    }
  }
  return {
    records: parser.records,
    external: parser.external,
    diagnostics: [...parser.errors, ...parser.warnings],
  };
}

class Parser {
  readonly records: LdifRecord[] = [];
  readonly external: ExternalValue[] = [];
  readonly errors: Diagnostic[] = [];
  readonly warnings: Diagnostic[] = [];
  readonly #names = new Map<string, Dn>();

  constructor(
    private readonly file: string,
    private readonly expand?: Expand,
  ) {}

  read(lines: Line[]): void {
    const fields = lines.map((line) => this.#field(line));
    if (fields[0]?.keyword === 'version') this.#version(fields.shift() as Field);
    const first = fields.shift();
    // ldapsearch ends its output with `search:` and `result:`.
    if (!first || first.keyword === 'search') return;
    if (first.keyword !== 'dn') {
      throw this.#error(
        first,
        1,
        `A record must begin with "dn:", not "${first.name}:".`,
        'If the line belongs to the record above, remove the blank line between them.',
      );
    }
    const another = fields.find(({ keyword }) => keyword === 'dn');
    if (another)
      throw this.#error(
        another,
        1,
        'A new record begins before the last one has ended.',
        'Put a blank line before "dn:".',
      );

    const dn = this.#dn(first);
    const count = fields.findIndex(({ keyword }) => keyword !== 'control');
    const controls = fields.splice(0, count < 0 ? fields.length : count).map((field) => this.#control(field));
    const action = this.#action(first, fields);
    if (dn && action)
      this.records.push(Object.assign(action, { dn, line: first.line }, controls.length > 0 && { controls }));
  }

  #action(dnField: Field, fields: Field[]): Action | undefined {
    const declared = fields[0]?.keyword === 'changetype' ? fields.shift() : undefined;
    const late = fields.find(({ keyword }) => keyword === 'changetype');
    const implied = OPERATIONS.some((name) => name === fields[0]?.keyword) ? 'modify' : 'add';
    if (late && !declared)
      throw this.#error(
        late,
        1,
        '"changetype:" must come before the attributes.',
        'Move it to the line after "dn:".',
      );
    const changeType = declared ? this.#word(declared) : implied;
    const start = declared ?? dnField;
    if (changeType === 'add') return { type: 'add', attributes: this.#attributes(start, fields) };
    if (changeType === 'modify') return { type: 'modify', modifications: this.#modifications(fields) };
    if (changeType === 'delete') {
      if (!fields[0]) return { type: 'delete' };
      throw this.#error(
        fields[0],
        1,
        'Nothing may follow "changetype: delete".',
        'To delete an attribute, use "changetype: modify" and "delete: <attribute>".',
      );
    }
    if (CHANGE_TYPES.includes(changeType)) return this.#rename(start, fields);
    throw this.#error(
      start,
      start.column,
      `"${changeType.slice(0, 40)}" is not a changetype.`,
      didYouMean(changeType, CHANGE_TYPES) ?? 'Use add, delete, modify or modrdn.',
    );
  }

  #attributes(start: Field, fields: Field[]): AttributeValues[] {
    if (fields.length === 0)
      throw this.#error(
        start,
        1,
        'The entry has no attributes.',
        'List them below, with no blank line in between.',
      );
    const attributes = new Map<string, { attribute: string; values: Bytes[] }>();
    for (const field of fields) {
      if (field.keyword === '-')
        throw this.#error(
          field,
          1,
          'A "-" line belongs only in a modify record.',
          'Remove it, or add "changetype: modify".',
        );
      let found = attributes.get(field.keyword);
      if (!found) attributes.set(field.keyword, (found = { attribute: field.name, values: [] }));
      this.#append(found.values, field);
    }
    return [...attributes.values()];
  }

  #modifications(fields: Field[]): Modification[] {
    const modifications: Modification[] = [];
    let open: (Modification & { values: Bytes[] }) | undefined;
    for (const [index, field] of fields.entries()) {
      if (field.keyword === '-') {
        open = undefined;
      } else if (open && field.keyword === open.attribute.toLowerCase()) {
        this.#append(open.values, field);
        if (open.operation === 'increment') this.#checkIncrement(open.values, field);
      } else if (open) {
        const isOperation = OPERATIONS.some((name) => name === field.keyword);
        throw this.#error(
          field,
          1,
          `Expected a value of "${open.attribute}" or a "-" line, not "${field.name}:".`,
          isOperation
            ? 'Put a line that holds only "-" between two changes.'
            : 'Each attribute needs its own add, delete or replace line.',
        );
      } else {
        open = this.#modification(field, fields[index + 1]);
        modifications.push(open);
      }
    }
    return modifications;
  }

  #modification(field: Field, next: Field | undefined): Modification & { values: Bytes[] } {
    const operation = OPERATIONS.find((name) => name === field.keyword);
    if (!operation) {
      throw this.#error(
        field,
        1,
        `Expected add, delete, replace or increment, not "${field.name}:".`,
        didYouMean(field.keyword, OPERATIONS) ?? `Put "replace: ${field.name}" before it.`,
      );
    }
    const attribute = textOf(this.#bytes(field)).trim();
    if (!/^[a-z0-9][\w.;-]*$/i.test(attribute))
      throw this.#error(
        field,
        field.column,
        `"${operation}:" must name one attribute.`,
        'Its values go on the lines below.',
      );
    if ((operation === 'add' || operation === 'increment') && (!next || next.keyword === '-')) {
      throw this.#error(
        field,
        1,
        `"${operation}: ${attribute}" has no value.`,
        `Put "${attribute}: <value>" below it.`,
      );
    }
    return { operation, attribute, values: [] };
  }

  #checkIncrement(values: Bytes[], field: Field): void {
    const amount = (values[0] = values[0]?.trim() ?? '');
    if (values.length === 1 && (/^-?\d{1,100}$/.test(amount) || this.#isOpen(amount))) return;
    throw this.#error(
      field,
      field.column,
      'An increment takes one whole number.',
      `Write "${field.name}: 1", for example.`,
    );
  }

  #rename(start: Field, fields: Field[]): Action | undefined {
    const keywords = ['newrdn', 'deleteoldrdn', 'newsuperior'];
    const [rdnField, deleteField, superiorField] = keywords.map((name) =>
      fields.find(({ keyword }) => keyword === name),
    );
    const stray = fields.find((field) => ![rdnField, deleteField, superiorField].includes(field));
    if (stray)
      throw this.#error(
        stray,
        1,
        `"${stray.name}" does not belong in a modrdn record, or is there twice.`,
        didYouMean(
          stray.keyword,
          keywords.filter((name) => name !== stray.keyword),
        ) ?? 'It takes newrdn, deleteoldrdn and newsuperior.',
      );
    if (!rdnField || !deleteField)
      throw this.#error(
        start,
        1,
        `The modrdn record has no "${rdnField ? 'deleteoldrdn' : 'newrdn'}:" line.`,
        'It needs both "newrdn: <name>" and "deleteoldrdn: 0" or 1.',
      );
    const flag = this.#word(deleteField);
    if (flag !== '0' && flag !== '1')
      throw this.#error(
        deleteField,
        deleteField.column,
        'deleteoldrdn must be 0 or 1.',
        'Use 1 to drop the old name from the attributes.',
      );
    const newName = this.#dn(rdnField);
    if (newName?.parent)
      throw this.#error(
        rdnField,
        rdnField.column,
        'newrdn must be one name, such as cn=orders.',
        'Give the new parent as newsuperior, or write a comma as \\,',
      );
    const newSuperior = superiorField && this.#dn(superiorField);
    if (!newName || (superiorField && !newSuperior)) return undefined;
    return { type: 'rename', newRdn: newName.rdn, deleteOldRdn: flag === '1', newSuperior };
  }

  #control(field: Field): Control {
    const [, oid, critical, base64, value] = CONTROL.exec(field.value) ?? [];
    if (oid === undefined || (base64 === '' && field.value.includes(`:<${value?.slice(1)}`))) {
      throw this.#error(
        field,
        field.column,
        'This is not a control that can be sent.',
        'Write "control: <OID> true", with any value in place after ": " or ":: ".',
      );
    }
    const bytes = value === undefined ? undefined : this.#bytes({ ...field, form: base64 ? ':' : '', value });
    return { oid, critical: critical?.toLowerCase() === 'true', value: bytes };
  }

  #version(field: Field): void {
    if (this.#word(field) !== '1')
      throw this.#error(
        field,
        field.column,
        'Only LDIF version 1 exists.',
        'Write "version: 1", or leave the line out.',
      );
  }

  /** Undefined for a name that still holds a placeholder, as it may under `validate`. */
  #dn(field: Field): Dn | undefined {
    const bytes = this.#bytes(field, true);
    const text = textOf(bytes);
    const dn = isUtf8(bytes) ? parseDn(text, this.#names) : undefined;
    if (dn) return dn;
    if (this.#isOpen(text)) return undefined;
    const suggestion = text.includes('${')
      ? 'To fill in ${…}, set substitute on the module.'
      : 'Write it as cn=orders,dc=example,dc=org, with a backslash before , + " \\ < > or ; in a value.';
    throw this.#error(
      field,
      field.column,
      `"${text.slice(0, 200)}" is not a distinguished name.`,
      suggestion,
      'ldif-bad-dn',
    );
  }

  #isOpen(text: string): boolean {
    return this.expand !== undefined && text.includes('${');
  }

  #word(field: Field): string {
    return textOf(this.#bytes(field)).trim().toLowerCase();
  }

  #append(values: Bytes[], field: Field): void {
    const { form, value, line, column } = field;
    if (form === '<') this.external.push({ url: value.trim(), values, index: values.length, line, column });
    values.push(form === '<' ? '' : this.#bytes(field));
    if (form !== '' || !value.endsWith(' ') || this.warnings.length >= MOST_DIAGNOSTICS) return;
    // A class name cannot hold a space, so there the space is a stray one.
    if (field.keyword === 'objectclass') values.push((values.pop() ?? '').trimEnd());
    else {
      const warning = this.#error(
        field,
        column + value.trimEnd().length,
        `The value of "${field.name}" ends in a space, which will be stored.`,
        'Remove the space. If it is meant, write the value in base64.',
        'ldif-trailing-space',
      );
      this.warnings.push({ ...diagnosticOf(warning), severity: 'warning' });
    }
  }

  #bytes(field: Field, isDn = false): Bytes {
    if (field.form === '<')
      throw this.#error(
        field,
        field.column,
        `"${field.name}" cannot come from a file.`,
        'Write its value in place.',
      );
    if (field.form === '') return bytesOf(this.#expanded(field, isDn));
    const base64 = field.value.replace(/[ \t]/g, '');
    if (base64.length % 4 === 0 && /^[A-Za-z0-9+/]*={0,2}$/.test(base64))
      return Buffer.from(base64, 'base64').toString('latin1');
    throw this.#error(
      field,
      field.column,
      `The value of "${field.name}" is not base64.`,
      'Two colons announce base64. Use one for plain text.',
    );
  }

  #expanded(field: Field, isDn: boolean): string {
    if (!this.expand || !field.value.includes('${')) return field.value;
    try {
      return this.expand(field.value, isDn || DN_ATTRIBUTES.test(field.name));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const column = field.column + (error.location?.column ?? 1) - 1;
      throw this.#error(field, column, error.message, error.suggestion, error.code);
    }
  }

  #field({ text, number: line }: Line): Field {
    const match = FIELD.exec(text);
    if (match) {
      const [{ length }, name = '', form] = match;
      return {
        name,
        keyword: name.toLowerCase(),
        form: form as Field['form'],
        value: text.slice(length),
        line,
        column: length + 1,
      };
    }
    if (text.trimEnd() === '-') return { name: '-', keyword: '-', form: '', value: '', line, column: 1 };
    throw this.#error(
      { line },
      1,
      'Expected "attribute: value".',
      'A line that continues the one above must begin with a space.',
    );
  }

  #error(
    { line }: { line: number },
    column: number,
    message: string,
    suggestion?: string,
    code = 'ldif-syntax',
  ): InputError {
    return new InputError(code, message, { location: { file: this.file, line, column }, suggestion });
  }
}
