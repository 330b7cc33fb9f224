import { posix } from 'node:path';

/** Why a value cannot stand where its placeholder is. */
export class Unescapable extends Error {}

/** Gets the placeholders of one text in order. Throws `Unescapable`. */
export type Escape = (value: string, offset: number) => string;

const XML_TYPES = /^\.(xml|xsd|xslt?|xhtml|html?|svg|wsdl|tld|jspx|xmi|pom)$/;
const XML_ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const PLACEHOLDER = /\$\{[^{}\r\n]*\}/g;
const LINE_BREAK = /[\r\n]/;

export function formatOf(path: string): 'xml' | 'json' | 'properties' | 'yaml' | 'text' {
  const extension = posix.extname(path).toLowerCase();
  if (XML_TYPES.test(extension)) return 'xml';
  if (extension === '.yaml' || extension === '.yml') return 'yaml';
  return extension === '.json' ? 'json' : extension === '.properties' ? 'properties' : 'text';
}

/** Keeps a substituted value the text that it is, wherever it lands in a file of this format. */
export async function escapeFor(format: ReturnType<typeof formatOf>, template: string): Promise<Escape> {
  // A placeholder's own punctuation must not be taken for the file's.
  const text = template.replace(PLACEHOLDER, ({ length }) => 'x'.repeat(length));
  const endOf = (offset: number): number => template.indexOf('}', offset) + 1;
  switch (format) {
    case 'xml':
      return inXml(text);
    case 'json':
      return inJson(text);
    case 'properties':
      return inProperties(text);
    case 'yaml':
      return inYaml(text, endOf);
    case 'text':
      return (value, offset) => {
        const isAlone =
          /^[\r\n]?$/.test(text.charAt(offset - 1)) && /^[\r\n]?$/.test(text.charAt(endOf(offset)));
        return isAlone ? value : oneLine(value);
      };
  }
}

/** Answers, for rising offsets, which of these ordered ranges holds each. */
function finder<Range extends { start: number; end: number }>(
  ranges: readonly Range[],
): (offset: number) => Range | undefined {
  let next = 0;
  return (offset) => {
    while ((ranges[next]?.end ?? Infinity) <= offset) next++;
    const range = ranges[next];
    return range && range.start <= offset ? range : undefined;
  };
}

function rangesOf(pattern: RegExp, text: string): { start: number; end: number; text: string }[] {
  return [...text.matchAll(pattern)].map(({ index, 0: match }) => ({
    start: index,
    end: index + match.length,
    text: match,
  }));
}

function inXml(text: string): Escape {
  const sectionAt = finder(rangesOf(/<!\[CDATA\[[^]*?(?:\]\]>|$)|<!--[^]*?(?:-->|$)/g, text));
  return (value, offset) => {
    // eslint-disable-next-line no-control-regex
    if (/[\x00-\x08\x0b\x0c\x0e-\x1f]/.test(value))
      throw new Unescapable('XML cannot hold its control characters');
    const section = sectionAt(offset)?.text;
    const escaped = value.replace(
      /[&<>"'\t\r\n]/g,
      (character) => XML_ENTITIES[character] ?? `&#${character.charCodeAt(0)};`,
    );
    if (section?.startsWith('<!--')) return escaped.replaceAll('-', '&#45;');
    return section !== undefined && /[\]>\r]/.test(value)
      ? `]]>${escaped}<![CDATA[`
      : section !== undefined
        ? value
        : escaped;
  };
}

function inJson(text: string): Escape {
  const stringAt = finder(rangesOf(/"[^"\\]*(?:\\[^][^"\\]*)*"?/g, text));
  return (value, offset) => {
    if (stringAt(offset)) return JSON.stringify(value).slice(1, -1);
    return /^(true|false|null|-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?)$/.test(value)
      ? value
      : JSON.stringify(value);
  };
}

function inProperties(text: string): Escape {
  const nameAt = finder(rangesOf(/(?<!\\\r?\n)^[ \t\f]*(?:\\.|[^\s=:\\])+/gm, text));
  return (value, offset) => {
    const special = nameAt(offset) ? /[^!-~]|[\\=:#!]/g : /[^ -~]|\\|^[ =:]/g;
    return value.replace(special, (character) =>
      /[ -~]/.test(character)
        ? `\\${character}`
        : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
    );
  };
}

async function inYaml(text: string, endOf: (offset: number) => number): Promise<Escape> {
  const { parseAllDocuments, visit } = await import('yaml');
  const scalars: { start: number; end: number; style?: string }[] = [];
  for (const document of parseAllDocuments(text, { uniqueKeys: false })) {
    visit(document, {
      Scalar: (_, { range, type }) =>
        void (range && scalars.push({ start: range[0], end: range[1], style: type })),
    });
  }
  const scalarAt = finder(scalars);
  return (value, offset) => {
    const scalar = scalarAt(offset);
    if (scalar?.style === 'QUOTE_DOUBLE') return JSON.stringify(value).slice(1, -1);
    if (scalar?.style === 'QUOTE_SINGLE') return oneLine(value).replaceAll("'", "''");
    if (scalar?.style !== 'PLAIN') {
      const indent = /^ */.exec(text.slice(text.lastIndexOf('\n', offset) + 1, offset))?.[0] ?? '';
      return scalar ? value.replace(/\r\n|\r|\n/g, `\n${indent}`) : oneLine(value);
    }
    if (scalar.start === offset && scalar.end === endOf(offset)) {
      // Numbers and booleans keep their type. 007, 1.10 and no would lose their spelling.
      const isPlain = /^(true|false|0|-?[1-9]\d{0,14}|-?(0|[1-9]\d*)\.\d*[1-9])$/.test(value);
      return isPlain ? value : JSON.stringify(value);
    }
    if (/^(\w|[./])([\w./@+=-]|:(?!$))*$|^$/.test(value)) return value;
    throw new Unescapable('it has special characters, and the YAML value around it is not in double quotes');
  };
}

function oneLine(value: string): string {
  if (LINE_BREAK.test(value)) throw new Unescapable('its line break would start a new line of the file');
  return value;
}
