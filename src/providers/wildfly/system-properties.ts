import { literal, plainTextOf } from './expressions.js';
import { addressOf, type Group } from './layout.js';
import { type Attributes, type Operation, operation, readChildren, withoutUnset } from './operation.js';

export type PropertiesByName = Record<string, Attributes>;

export function readProperties(group: Group): Operation {
  return readChildren(addressOf(group), 'system-property', { 'include-defaults': false });
}

export function propertyIn(properties: PropertiesByName | undefined, name: string): Attributes | undefined {
  return properties && Object.hasOwn(properties, name) ? withoutUnset(properties[name] ?? {}) : undefined;
}

/** In a domain, a property that is not for boot time reaches the running servers at once. */
export function propertyOf(group: Group, text: string): Attributes {
  return { value: literal(text), ...(group !== null && { 'boot-time': false }) };
}

/** The steps that take a property from one state to another. Undefined stands for no property. */
export function propertySteps(
  group: Group,
  name: string,
  from: Attributes | undefined,
  to: Attributes | undefined,
): Operation[] {
  const address = [...addressOf(group), { 'system-property': name }];
  if (to === undefined) return from === undefined ? [] : [operation(address, 'remove')];
  if (from === undefined) return [operation(address, 'add', to)];
  if (JSON.stringify(from.value) === JSON.stringify(to.value)) return [];
  return [operation(address, 'write-attribute', { name: 'value', value: to.value ?? null })];
}

/** The content of a property in which ear-deploy keeps JSON; undefined if someone has mangled it. */
export function jsonIn(property: Attributes | undefined): unknown {
  try {
    return JSON.parse(plainTextOf(property?.value) ?? '');
  } catch {
    return undefined;
  }
}
