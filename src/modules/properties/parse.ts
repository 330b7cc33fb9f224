import type { Diagnostic } from '../../api/index.js';

export interface Property {
  name: string;
  value: string;
  line: number;
  /** Of the value. */
  column: number;
  /** As written, before its escapes are resolved. */
  isAscii: boolean;
}

export interface ParsedProperties {
  /** In the order of the file, repeated names included. */
  properties: Property[];
  diagnostics: Diagnostic[];
}

/** A line with its continuations joined. */
interface LogicalLine {
  text: string;
  line: number;
  indent: number;
}

const ESCAPES: Record<string, string> = { t: '\t', n: '\n', r: '\r', f: '\f' };
const BLANKS = ' \t\f';

/** Reads text as `java.util.Properties.load` does, and warns where that is seldom what its author meant. */
export function parseProperties(text: string, file: string): ParsedProperties {
  const properties: Property[] = [];
  const diagnostics: Diagnostic[] = [];
  for (const { text: logical, line, indent } of logicalLines(text)) {
    const { nameEnd, valueStart } = split(logical);
    const raw = logical.slice(valueStart);
    const column = indent + valueStart + 1;
    const place = { file, line, column };
    const [name, value] = [logical.slice(0, nameEnd), raw].map(unescape);
    if (name === undefined || value === undefined) {
      diagnostics.push({
        severity: 'error',
        code: 'properties-bad-escape',
        ...place,
        message: 'A \\u is not followed by four hexadecimal digits.',
        suggestion: 'Write a backslash, as in a Windows path, as \\\\.',
      });
      continue;
    }
    properties.push({ name, value, line, column, isAscii: !/\P{ASCII}/u.test(logical) });
    const unpaired = raw.replaceAll('\\\\', '');
    if (/\\(?![tnrfu])[\p{L}\d]/u.test(unpaired) || /^[A-Za-z]:\\[^\\]/.test(raw)) {
      diagnostics.push({
        severity: 'warning',
        code: 'properties-lone-backslash',
        ...place,
        message: `Java drops or reinterprets a single backslash in the value of "${name}".`,
        suggestion: 'Write it as \\\\, or use / in a path.',
      });
    } else if (/(?<!\\)[ \t]$/.test(unpaired)) {
      diagnostics.push({
        severity: 'warning',
        code: 'properties-trailing-space',
        ...place,
        message: `The value of "${name}" ends in a space, which Java keeps.`,
        suggestion: 'Remove the space. If it is meant, write it as \\u0020.',
      });
    } else if (/^"[^"]*"$/.test(raw)) {
      diagnostics.push({
        severity: 'warning',
        code: 'properties-quoted',
        ...place,
        message: `The value of "${name}" is in quotes, which Java keeps.`,
        suggestion: 'Remove the quotes. If they are meant, write the first as \\".',
      });
    }
  }
  return { properties, diagnostics };
}

function* logicalLines(text: string): Iterable<LogicalLine> {
  const lines = text.split(/\r\n|\n|\r/);
  let open: LogicalLine | undefined;
  for (const [index, physical] of lines.entries()) {
    const content = physical.replace(/^[ \t\f]+/, '');
    if (!open?.text && (content === '' || content.startsWith('#') || content.startsWith('!'))) {
      open = undefined;
      continue;
    }
    open ??= { text: '', line: index + 1, indent: physical.length - content.length };
    const continues = trailingBackslashes(content) % 2 === 1;
    open.text += continues ? content.slice(0, -1) : content;
    if (continues) continue;
    yield open;
    open = undefined;
  }
  if (open?.text) yield open;
}

function trailingBackslashes(text: string): number {
  let count = 0;
  while (text[text.length - 1 - count] === '\\') count++;
  return count;
}

/** The name ends at a blank, `=` or `:`. Blanks and one such sign come before the value. */
function split(text: string): { nameEnd: number; valueStart: number } {
  let at = 0;
  while (at < text.length && !`=:${BLANKS}`.includes(text.charAt(at))) at += text[at] === '\\' ? 2 : 1;
  const nameEnd = at;
  const skipBlanks = (): void => {
    while (at < text.length && BLANKS.includes(text.charAt(at))) at++;
  };
  skipBlanks();
  if (text[at] === '=' || text[at] === ':') at++;
  skipBlanks();
  return { nameEnd, valueStart: at };
}

/** Undefined for a malformed `\uXXXX`. */
function unescape(raw: string): string | undefined {
  let isMalformed = false;
  const text = raw.replace(/\\(u[0-9a-fA-F]{4}|[^])/g, (_, escape: string) => {
    isMalformed ||= escape === 'u';
    return escape.length > 1
      ? String.fromCharCode(parseInt(escape.slice(1), 16))
      : (ESCAPES[escape] ?? escape);
  });
  return isMalformed ? undefined : text;
}
