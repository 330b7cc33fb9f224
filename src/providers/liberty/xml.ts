import { XMLParser, XMLValidator } from 'fast-xml-parser';

export interface XmlElement {
  name: string;
  attributes: Record<string, string | undefined>;
  children: XmlElement[];
  /** Of an element without children. */
  text?: string;
}

type ParsedNode = Record<string, ParsedNode[]> & { ':@'?: Record<string, string> };

const NAMED_ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

const parser = new XMLParser({
  preserveOrder: true,
  ignoreAttributes: false,
  ignoreDeclaration: true,
  attributeNamePrefix: '',
  trimValues: false,
  processEntities: false,
  parseTagValue: false,
  ignorePiTags: true,
  attributeValueProcessor: (_, value) => unescaped(value),
});

export function element(
  name: string,
  attributes: XmlElement['attributes'] = {},
  ...children: XmlElement[]
): XmlElement {
  return { name, attributes, children };
}

export function childOf(parent: XmlElement | undefined, name: string): XmlElement | undefined {
  return parent?.children.find((child) => child.name === name);
}

/** Liberty ignores the letter case of an attribute's name. */
export function valueIn<T>(attributes: Record<string, T> | undefined, name: string): T | undefined {
  return Object.entries(attributes ?? {}).find(([key]) => key.toLowerCase() === name.toLowerCase())?.[1];
}

export function renderXml({ name, attributes, children, text }: XmlElement, indent = ''): string {
  const pairs = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? '' : ` ${key}="${escaped(value)}"`,
  );
  const start = `${indent}<${name}${pairs.join('')}`;
  if (children.length === 0) return text ? `${start}>${escaped(text)}</${name}>\n` : `${start}/>\n`;
  return `${start}>\n${children.map((child) => renderXml(child, `${indent}  `)).join('')}${indent}</${name}>\n`;
}

/** Undefined for text that is not a whole document, such as half an upload. */
export function parseXml(text: string): XmlElement | undefined {
  if (XMLValidator.validate(text) !== true) return undefined;
  return elementsOf(parser.parse(text) as ParsedNode[])[0];
}

function elementsOf(nodes: ParsedNode[]): XmlElement[] {
  return nodes.flatMap(({ ':@': attributes = {}, ...content }) =>
    Object.entries(content)
      .filter(([name]) => name !== '#text')
      .map(([name, children]) => ({
        name,
        attributes,
        children: elementsOf(children),
        text: textOf(children),
      })),
  );
}

function textOf(nodes: ParsedNode[]): string {
  const texts = nodes.map((node) => (node as { '#text'?: string })['#text'] ?? '');
  return unescaped(texts.join('').trim());
}

function escaped(value: string): string {
  return value.replace(/[&<>"\t\n\r]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function unescaped(value: string): string {
  return value.replace(/&(?:#(\d+|x[\da-f]+)|(\w+));/gi, (whole, number?: string, name = '') =>
    number === undefined
      ? (NAMED_ENTITIES[name as string] ?? whole)
      : String.fromCodePoint(Number(`0${number}`)),
  );
}
