import type { XmlElement } from '../text/xml/read.js';

const STEP = /^([^[\]]+)(?:\[(\d+)\])?$/;

/** XStream numbers its objects in `id` attributes. A module's own id starts with a letter. */
export function isXStreamId(id: string): boolean {
  return /^\d+$/.test(id);
}

/** Finds what a `reference` attribute names: by id, or by a relative or absolute XPath. */
export function referenceResolver(root: XmlElement): (from: XmlElement) => XmlElement | undefined {
  const document: XmlElement = { ...root, children: [root] };
  const parents = new Map<XmlElement, XmlElement>();
  const byId = new Map<string, XmlElement>();
  const byName = new Map<XmlElement, Map<string, XmlElement[]>>();

  function index(parent: XmlElement): void {
    for (const child of parent.children) {
      parents.set(child, parent);
      const id = child.attributes.get('id');
      if (id !== undefined && !byId.has(id)) byId.set(id, child);
      index(child);
    }
  }

  function namedChildren(parent: XmlElement, name: string): XmlElement[] {
    let groups = byName.get(parent);
    if (groups === undefined) {
      byName.set(parent, (groups = new Map<string, XmlElement[]>()));
      for (const child of parent.children) {
        const group = groups.get(child.name) ?? [];
        group.push(child);
        groups.set(child.name, group);
      }
    }
    return groups.get(name) ?? [];
  }

  function follow(from: XmlElement, path: string): XmlElement | undefined {
    let element: XmlElement | undefined = path.startsWith('/') ? document : from;
    for (const step of path.split('/')) {
      if (element === undefined) break;
      if (step === '' || step === '.') continue;
      const [, name = '', position = '1'] = STEP.exec(step) ?? [];
      element = step === '..' ? parents.get(element) : namedChildren(element, name)[Number(position) - 1];
    }
    return element;
  }

  return (from) => {
    if (parents.size === 0) index(document);
    const reference = from.attributes.get('reference') ?? '';
    const target = byId.get(reference) ?? follow(from, reference);
    // XStream always points at the first occurrence, so a chain or a loop is a fault.
    return target?.name === from.name && !target.attributes.has('reference') ? target : undefined;
  };
}
