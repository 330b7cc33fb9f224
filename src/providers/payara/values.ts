import { unsupportedValue } from '../faults.js';
import { assertStorable } from '../storable-text.js';

/** The `name=value:name=value` form of a command's property list. */
export function propertyList(properties: Record<string, string>): string {
  return Object.entries(properties)
    .map((pair) => pair.map((text) => text.replace(/[^A-Za-z0-9]/gu, '\\$&')).join('='))
    .join(':');
}

export function isExpression(value: string): boolean {
  return /\$\{.*\}/s.test(value);
}

/** Throws for text that Payara would not take as it stands. */
export function assertLiteral(field: string, value: string): void {
  assertStorable('Payara', field, value);
  if (!isExpression(value)) return;
  throw unsupportedValue(
    `Payara would expand the \${…} in ${field}, and has no escape for it.`,
    `Give ${field} a value without \${…}.`,
  );
}
