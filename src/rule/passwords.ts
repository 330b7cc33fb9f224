import type { FieldSpec } from '../api/index.js';
import { type Cipher, SEAL_OVERHEAD } from '../support/cipher.js';
import { InputError } from '../support/errors.js';
import { defaultsIn, namesIn } from './variables.js';

const PREFIX = 'enc:';
/** A password inside a URL: as a parameter, after a user name, or in Oracle's user/password@ form. */
const EMBEDDED =
  /(?<=[?&;]\w{0,32}password=|[?&;]pwd=)[^&;]+|(?<=:\/\/[^/:@]{0,256}:)(?<!\$\{\w{1,99}:)[^/@?;]+(?=@)|(?<=^jdbc:oracle:\w{1,8}:[^/@]{1,256}\/)[^@]+(?=@)/gi;
const URL_START = /^(jdbc:|[a-z][a-z\d+]*:\/\/)/i;

export function isSealed(text: string): boolean {
  return text.startsWith(PREFIX);
}

/** Whether it is long enough, and in the right alphabet, to have come from `sealPassword`. */
export function looksSealed(text: string): boolean {
  return (
    /^enc:[\w-]+$/.test(text) && Buffer.byteLength(text.slice(PREFIX.length), 'base64url') >= SEAL_OVERHEAD
  );
}

/** The same password in the same place gives the same value, so that a build can be repeated. */
export function sealPassword(password: string, place: string, cipher: Cipher): string {
  return PREFIX + cipher.sealRepeatably(Buffer.from(password), place).toString('base64url');
}

export function openPassword(sealed: string, cipher: Cipher | undefined): string {
  if (cipher === undefined) {
    throw new InputError(
      'secret-key-needed',
      'The password is an enc: value, and there is no key to open it.',
      {
        suggestion: 'Give the secret-key that it was generated with.',
      },
    );
  }
  const opened = cipher.open(Buffer.from(sealed.slice(PREFIX.length), 'base64url'));
  if (opened !== undefined) return opened.toString();
  throw new InputError('wrong-secret-key', 'secret-key does not open this enc: value.', {
    suggestion: 'Give the key that it was generated with, or generate the rule again.',
  });
}

/** The whole value of a password field, or the passwords inside a URL. */
export function passwordsIn(field: FieldSpec, text: string): string[] {
  if (field.type === 'password') return text === '' ? [] : [text];
  return URL_START.test(text) ? (text.match(EMBEDDED) ?? []) : [];
}

/** Replaces each password inside a URL. */
export function replaceEmbeddedPasswords(text: string, replace: (password: string) => string): string {
  return URL_START.test(text) ? text.replace(EMBEDDED, replace) : text;
}

/** What anyone who reads a written password learns: all of it, the defaults of its placeholders, or nothing. */
export function readableParts(written: string): string[] {
  if (isSealed(written)) return [];
  return namesIn(written).length > 0 ? defaultsIn(written).filter((part) => !looksSealed(part)) : [written];
}

/** The variable that stands for a field: `DATASOURCE_2_PASSWORD` for `datasource-2.passWord`. */
export function variableNameFor(id: string, field: FieldSpec): string {
  const name = field.type === 'password' ? `${id}_${field.name}` : `${id}_${field.name}_password`;
  return name.replace(/\W/g, '_').toUpperCase();
}
