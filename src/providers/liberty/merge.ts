import { valueIn, type XmlElement } from './xml.js';

/** A parent has one of each of these, however many files write it. Any other merges by its id. */
const SINGLE =
  /^(properties(\..+)?|connectionManager|jdbcDriver|containerAuthData|classloader|application-bnd|messagingEngine)$/;

/** Merges elements as Liberty merges its files: of two values for one attribute, the later counts. */
export function merged(earlier: readonly XmlElement[], later: readonly XmlElement[]): XmlElement[] {
  const all = [...earlier];
  for (const next of later) {
    const index = all.findIndex((other) => isSameElement(other, next));
    if (index < 0) all.push(next);
    else all[index] = mergedPair(all[index]!, next);
  }
  return all;
}

/** The name of an attribute that both lists set on the same element. */
export function sharedAttribute(
  ours: readonly XmlElement[],
  theirs: readonly XmlElement[],
): string | undefined {
  for (const one of ours) {
    for (const other of theirs.filter((each) => isSameElement(one, each))) {
      const names = setIn(one).map(([name]) => name);
      const shared =
        names.find((name) => name !== 'id' && valueIn(other.attributes, name) !== undefined) ??
        sharedAttribute(one.children, other.children);
      if (shared !== undefined) return shared;
    }
  }
  return undefined;
}

/** Less the elements that set nothing: even an empty one can make Liberty restart applications. */
export function withoutEmpty(elements: readonly XmlElement[]): XmlElement[] {
  return elements
    .map((each) => ({ ...each, children: withoutEmpty(each.children) }))
    .filter((each) => each.children.length > 0 || setIn(each).some(([name]) => name !== 'id'));
}

export function withoutAttributes(original: XmlElement, names: RegExp): XmlElement {
  const kept = Object.entries(original.attributes).filter(([name]) => !names.test(name));
  return { ...original, attributes: Object.fromEntries(kept) };
}

export function isSameElement(one: XmlElement, other: XmlElement): boolean {
  const { id } = one.attributes;
  return one.name === other.name && id === other.attributes.id && (id !== undefined || SINGLE.test(one.name));
}

function mergedPair(earlier: XmlElement, later: XmlElement): XmlElement {
  const attributes = { ...earlier.attributes };
  for (const [name, value] of setIn(later)) {
    const respelt = Object.keys(attributes).find(
      (key) => key !== name && key.toLowerCase() === name.toLowerCase(),
    );
    if (respelt !== undefined) delete attributes[respelt];
    attributes[name] = value;
  }
  return { name: earlier.name, attributes, children: merged(earlier.children, later.children) };
}

function setIn({ attributes }: XmlElement): [string, string | undefined][] {
  return Object.entries(attributes).filter(([, value]) => value !== undefined);
}
