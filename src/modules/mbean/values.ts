import { InputError } from '../../support/errors.js';

/** As Jolokia sends it. A whole number too large for JavaScript is its digits as text. */
export type Value = string | number | boolean | null | Value[];

const INTEGER_BITS: Record<string, bigint> = { byte: 8n, short: 16n, int: 32n, integer: 32n, long: 64n };
const ARRAY_ELEMENTS: Record<string, string> = {
  Z: 'boolean',
  B: 'byte',
  S: 'short',
  I: 'int',
  J: 'long',
  F: 'float',
  D: 'double',
  C: 'char',
};

/** Turns a rule's text into a value of the attribute's Java type. Jolokia itself would take "yes" for false. */
export function valueOf(text: string, javaType: string): Value {
  const type = simpleName(javaType);
  const refuse = (expected: string): InputError =>
    new InputError(
      'mbean-bad-value',
      `The attribute is of type ${javaType}, and the value is not ${expected}.`,
      { suggestion: `Write ${expected}.` },
    );

  if (javaType.startsWith('[')) {
    const items = jsonOrNothing(text);
    if (!Array.isArray(items) || !items.every(isScalar)) throw refuse('a JSON array such as ["a", "b"]');
    return items.map((item) => valueOf(String(item), elementType(javaType)));
  }
  const word = text.trim();
  if (type === 'boolean') {
    if (!/^(true|false)$/i.test(word)) throw refuse('true or false');
    return word.toLowerCase() === 'true';
  }
  const bits = INTEGER_BITS[type];
  if (bits !== undefined) {
    const limit = 1n << (bits - 1n);
    const number = /^[+-]?\d+$/.test(word) ? BigInt(word) : limit;
    if (number >= limit || number < -limit) throw refuse(`a whole number from ${-limit} to ${limit - 1n}`);
    return String(number);
  }
  if (type === 'float' || type === 'double') {
    if (word === '' || !Number.isFinite(Number(word))) throw refuse('a number such as 0.75');
    return String(Number(word));
  }
  if ((type === 'char' || type === 'character') && text.length !== 1) throw refuse('one character');
  return text;
}

export function isSame(one: Value, other: Value, javaType: string): boolean {
  if (Array.isArray(one) && Array.isArray(other)) {
    return (
      one.length === other.length &&
      one.every((item, index) => isSame(item, other[index] ?? null, elementType(javaType)))
    );
  }
  if (one === null || other === null || Array.isArray(one) || Array.isArray(other)) return one === other;
  const type = simpleName(javaType);
  if (type === 'float') return Math.fround(Number(one)) === Math.fround(Number(other));
  return type === 'double' ? Number(one) === Number(other) : String(one) === String(other);
}

/** Whether Jolokia can write back what it read. */
export function isValue(value: unknown): value is Value {
  return (
    value === null ||
    isScalar(value) ||
    (Array.isArray(value) && value.every((item) => item === null || isScalar(item)))
  );
}

export function show(value: Value): string {
  return typeof value === 'string' ? value : JSON.stringify(value);
}

/** `JSON.parse` would round a Java long. */
export function parseKeepingDigits(json: string): unknown {
  const tokens = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;
  return JSON.parse(json.replace(tokens, (token) => (/^-?\d{16,}$/.test(token) ? `"${token}"` : token)));
}

function jsonOrNothing(text: string): unknown {
  try {
    return parseKeepingDigits(text);
  } catch {
    return undefined;
  }
}

function isScalar(value: unknown): value is string | number | boolean {
  return ['string', 'number', 'boolean'].includes(typeof value);
}

function simpleName(javaType: string): string {
  return javaType.replace(/^java\.lang\./, '').toLowerCase();
}

function elementType(arrayType: string): string {
  return ARRAY_ELEMENTS[arrayType.slice(1)] ?? arrayType.replace(/^\[L?|;$/g, '');
}
