import { XMLParser } from 'fast-xml-parser';
import type { Location } from '../../api/index.js';
import { InputError, messageOf } from '../../support/errors.js';
import { decodeText } from '../decode.js';
import { positionsIn } from '../position.js';
import { unescapeXml } from './escape.js';
import { checkWellFormed } from './well-formed.js';

export interface XmlElement {
  /** Without a namespace prefix. */
  name: string;
  attributes: ReadonlyMap<string, string>;
  children: XmlElement[];
  /** Its own text, less the space around it. Space in CDATA or written as a reference stays. */
  text: string;
  location: Location;
}

interface ReadOptions {
  file: string;
  allowExternalDoctype?: boolean;
}

/** A node of fast-xml-parser's ordered form. */
interface ParsedNode {
  '#text'?: string;
  '#cdata'?: ParsedNode[];
  ':@'?: Record<string, string>;
  [key: string | symbol]: unknown;
}

// The parser rejects or renames elements such as <constructor>, unless their names are marked.
const TAG_MARK = '<';
const ATTRIBUTE_MARK = '@';
const METADATA = XMLParser.getMetaDataSymbol() as symbol;
const NO_ATTRIBUTES: ReadonlyMap<string, string> = new Map();

const parser = new XMLParser({
  preserveOrder: true,
  ignoreAttributes: false,
  attributeNamePrefix: ATTRIBUTE_MARK,
  transformTagName: (name) => (name.startsWith(TAG_MARK) ? name : TAG_MARK + name),
  cdataPropName: '#cdata',
  captureMetaData: true,
  // Values stay as they are written: 007 and 1.10 are text.
  parseTagValue: false,
  parseAttributeValue: false,
  trimValues: false,
  processEntities: false,
  jPath: false,
});

/** Reads a document in the encoding that it declares, and resolves to its root element. */
export async function readXml(
  bytes: Buffer,
  { file, allowExternalDoctype }: ReadOptions,
): Promise<XmlElement> {
  const text = await decodeText(bytes, {
    file,
    encoding: declaredEncoding(bytes),
    howToDeclare: 'declare its encoding, as in <?xml version="1.0" encoding="windows-1252"?>',
  });
  const positionOf = positionsIn(text);
  const locate = (offset: number): Location => ({ file, ...positionOf(offset) });
  const checked = checkWellFormed(text, { locate, allowExternalDoctype });
  try {
    return elementsOf(parser.parse(checked) as ParsedNode[], locate)[0]!;
  } catch (error) {
    throw new InputError('malformed-xml', `The XML cannot be read: ${messageOf(error)}`, {
      location: locate(0),
      suggestion: 'Check the file in an XML editor.',
    });
  }
}

export function childrenNamed(element: XmlElement, ...names: string[]): XmlElement[] {
  return element.children.filter(({ name }) => names.includes(name));
}

function declaredEncoding(bytes: Buffer): string | undefined {
  const declared = /^\s*<\?xml\s[^>]*?\bencoding\s*=\s*["']([\w.:-]+)["']/i.exec(
    bytes.toString('latin1', 0, 1024),
  );
  // A declaration that can be read byte by byte is not in UTF-16, whatever it says.
  return /^(utf-?(16|32)|unicode)/i.test(declared?.[1] ?? '') ? undefined : declared?.[1];
}

function elementsOf(nodes: ParsedNode[], locate: (offset: number) => Location): XmlElement[] {
  return nodes.flatMap((node) => {
    const key = Object.keys(node).find((name) => name.startsWith(TAG_MARK));
    if (key === undefined) return [];
    const content = node[key] as ParsedNode[];
    return {
      name: key.slice(Math.max(TAG_MARK.length, key.indexOf(':') + 1)),
      attributes: attributesOf(node),
      children: elementsOf(content, locate),
      text: textOf(content),
      location: locate((node[METADATA] as { startIndex: number }).startIndex),
    };
  });
}

function attributesOf({ ':@': attributes }: ParsedNode): ReadonlyMap<string, string> {
  if (attributes === undefined) return NO_ATTRIBUTES;
  return new Map(
    Object.entries(attributes).map(([name, value]) => [
      name.slice(ATTRIBUTE_MARK.length),
      unescapeXml(value.trim()),
    ]),
  );
}

function textOf(content: ParsedNode[]): string {
  // CDATA is spelt as references, so that trimming spares it.
  const protect = (data = ''): string =>
    data.replace(/^\s|\s$|&/g, (character) => `&#${character.charCodeAt(0)};`);
  const written = content.map((node) => node['#text'] ?? protect(node['#cdata']?.[0]?.['#text']));
  return unescapeXml(written.join('').trim());
}
