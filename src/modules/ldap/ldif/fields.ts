import type { Diagnostic } from '../../../api/index.js';
import { diagnosticOf, InputError } from '../../../support/errors.js';
import { type Bytes, bytesOf, isUtf8, textOf } from '../bytes.js';
import { type Dn, parseDn } from '../dn.js';
import { DN_ATTRIBUTES } from '../schema.js';
import type { Line } from './lines.js';

/** A `:<` value, which the caller reads and puts at `values[index]`. */
export interface ExternalValue {
  url: string;
  values: Bytes[];
  index: number;
  line: number;
  column: number;
}

/** Fills in the placeholders of a value. */
export type Expand = (value: string, isDn: boolean) => string;

/** `name: value`, `name:: base64` or `name:< url`. Messages never quote a value, which may be a password. */
export interface Field {
  name: string;
  keyword: string;
  form: '' | ':' | '<';
  value: string;
  line: number;
  /** Of the value. */
  column: number;
}

const FIELD = /^([a-z0-9][\w.;-]*) *:([:<]?)[ \t]*/i;
export const MOST_DIAGNOSTICS = 100;

/** Reads single lines of one file, and their values. */
export class FieldReader {
  readonly external: ExternalValue[] = [];
  readonly warnings: Diagnostic[] = [];
  readonly #names = new Map<string, Dn>();

  constructor(
    private readonly file: string,
    private readonly expand?: Expand,
  ) {}

  /** Undefined for a name that still holds a placeholder, as it may under `validate`. */
  dn(field: Field): Dn | undefined {
    const bytes = this.bytes(field, true);
    const text = textOf(bytes);
    const dn = isUtf8(bytes) ? parseDn(text, this.#names) : undefined;
    if (dn) return dn;
    if (this.isOpen(text)) return undefined;
    const suggestion = text.includes('${')
      ? 'To fill in ${…}, set substitute on the module.'
      : 'Write it as cn=orders,dc=example,dc=org, with a backslash before , + " \\ < > or ; in a value.';
    throw this.error(
      field,
      field.column,
      `"${text.slice(0, 200)}" is not a distinguished name.`,
      suggestion,
      'ldif-bad-dn',
    );
  }

  isOpen(text: string): boolean {
    return this.expand !== undefined && text.includes('${');
  }

  word(field: Field): string {
    return textOf(this.bytes(field)).trim().toLowerCase();
  }

  append(values: Bytes[], field: Field): void {
    const { form, value, line, column } = field;
    if (form === '<') this.external.push({ url: value.trim(), values, index: values.length, line, column });
    values.push(form === '<' ? '' : this.bytes(field));
    if (form !== '' || !value.endsWith(' ') || this.warnings.length >= MOST_DIAGNOSTICS) return;
    // A class name cannot hold a space, so there the space is a stray one.
    if (field.keyword === 'objectclass') values.push((values.pop() ?? '').trimEnd());
    else {
      const warning = this.error(
        field,
        column + value.trimEnd().length,
        `The value of "${field.name}" ends in a space, which will be stored.`,
        'Remove the space. If it is meant, write the value in base64.',
        'ldif-trailing-space',
      );
      this.warnings.push({ ...diagnosticOf(warning), severity: 'warning' });
    }
  }

  bytes(field: Field, isDn = false): Bytes {
    if (field.form === '<')
      throw this.error(
        field,
        field.column,
        `"${field.name}" cannot come from a file.`,
        'Write its value in place.',
      );
    if (field.form === '') return bytesOf(this.#expanded(field, isDn));
    const base64 = field.value.replace(/[ \t]/g, '');
    if (base64.length % 4 === 0 && /^[A-Za-z0-9+/]*={0,2}$/.test(base64))
      return Buffer.from(base64, 'base64').toString('latin1');
    throw this.error(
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
      throw this.error(field, column, error.message, error.suggestion, error.code);
    }
  }

  field({ text, number: line }: Line): Field {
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
    throw this.error(
      { line },
      1,
      'Expected "attribute: value".',
      'A line that continues the one above must begin with a space.',
    );
  }

  error(
    { line }: { line: number },
    column: number,
    message: string,
    suggestion?: string,
    code = 'ldif-syntax',
  ): InputError {
    return new InputError(code, message, { location: { file: this.file, line, column }, suggestion });
  }
}
