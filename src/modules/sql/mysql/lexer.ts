import {
  type Cut,
  type Lexer,
  type Role,
  type Span,
  clientCommand,
  lineComment,
  lineEnd,
  plainInsert,
  quotedSpan,
  roleIn,
  search,
  spanUntil,
  unclosed,
  unclosedSpan,
  wordsOf,
} from '../script/lexer.js';

// The server runs what stands in /*! */ and /*M! */, so these are no comments.
const OPENERS = '[\'"`#]|--(?=\\s|$)|/\\*(?!M?!)';
const OPENER = new RegExp(OPENERS, 'g');
const VERSION_MARKS = /\/\*M?!\d*|\*\//g;
const CONTENT = /\S/g;
const LEADING_COMMENT = /#|--|\/\*(?!M?!)/y;
const SANDBOX_LINE = /\/\*M?!999999\\-[^\n]*?\*\//y;
const DELIMITER = /delimiter(?=\s|$)[ \t]*(?:(['"`])([^\n]+?)\1|(\S*))[^\n]*/iy;
const BARE_USE = /use[ \t]+(?:[\w$]+|`[^`\n]+`)(?=[ \t\r]*(?:\n|$))/iy;
const COMMAND = /(?:source|system|connect|tee|pager|charset|quit|exit)\b/iy;
const STORED_PROGRAM = /^(create|alter)\b[^(]*?(\(\))? (procedure|function|trigger|event|package)\b/i;

const ROLES: [Role, RegExp][] = [
  ['begin', /^(begin( work)?$|start transaction\b)/i],
  ['commit', /^commit\b/i],
  ['rollback', /^rollback\b(?!( work)? to )/i],
  ['lock', /^lock tables?\b|^flush tables?\b.* (with read lock|for export)$/i],
  ['unlock', /^unlock tables?\b/i],
  [
    'session',
    /^(use|show|prepare|deallocate|drop prepare)\b|^set\b(?! (password|default role|statement)\b| (@@)?(global|persist))/i,
  ],
  ['rows', /^(insert|replace|update|delete|select|with|do|load|savepoint|release|rollback)\b/i],
  ['rows', /^(create( or replace)?|drop) temporary\b/i],
  ['call', /^(call|execute|begin|if|case|loop|while|repeat|for|xa|set statement)\b/i],
];

function tokensWith(delimiter: string): RegExp {
  const escaped = delimiter.replace(
    /[^\w]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  return new RegExp(`(${escaped}|\\\\[gG])|\\\\[^N]|/\\*M?!|${OPENERS}`, 'g');
}

/** Follows the rules of the mysql and mariadb clients. */
export class MysqlLexer implements Lexer {
  #tokens = tokensWith(';');
  #backslashes = true;
  #ansiQuotes = false;

  cut(text: string, from: number, last: boolean): Cut | undefined {
    const start = search(CONTENT, text, from)?.index;
    if (start === undefined) return { kind: 'nothing', start: from, end: text.length };
    const opener = search(LEADING_COMMENT, text, start)?.[0];
    if (opener === undefined) return this.#command(text, start) ?? this.#statement(text, start, last);
    const comment = this.#spanAt(text, start, opener);
    if (comment.end >= 0) return { kind: 'nothing', start, end: comment.end };
    return last ? unclosedSpan(text, comment) : undefined;
  }

  nextSpan(text: string, from: number): Span | undefined {
    const match = search(OPENER, text, from);
    return match ? this.#spanAt(text, match.index, match[0]) : undefined;
  }

  #spanAt(text: string, start: number, opener: string): Span {
    if (opener === '`' || (opener === '"' && this.#ansiQuotes)) return quotedSpan('name', text, start);
    if (opener === "'" || opener === '"') return quotedSpan('string', text, start, this.#backslashes);
    return opener === '/*' ? spanUntil('comment', text, start, opener, '*/') : lineComment(text, start);
  }

  #command(text: string, start: number): Cut | undefined {
    let match;
    if ((match = search(SANDBOX_LINE, text, start)))
      return { kind: 'nothing', start, end: start + match[0].length };
    if ((match = search(COMMAND, text, start)))
      return clientCommand('mysql', match[0], start, lineEnd(text, start));
    if ((match = search(BARE_USE, text, start)))
      return this.#finish(match[0], start, start + match[0].length);
    if (!(match = search(DELIMITER, text, start))) return undefined;
    const [delimiter = '', end] = [match[2] ?? match[3], start + match[0].length];
    if (/^[^\\]{1,15}$/.test(delimiter)) {
      this.#tokens = tokensWith(delimiter);
      return { kind: 'nothing', start, end };
    }
    return {
      kind: 'problem',
      severity: 'error',
      code: 'sql-client-command',
      message: 'DELIMITER needs 1 to 15 characters, without a backslash.',
      suggestion: 'Write it like DELIMITER //.',
      start,
      end,
    };
  }

  #statement(text: string, start: number, last: boolean): Cut | undefined {
    let versioned: number | undefined;
    for (let from = start, match; (match = search(this.#tokens, text, from));) {
      const { 0: token, 1: terminator, index } = match;
      from = index + token.length;
      if (terminator !== undefined) return this.#finish(text.slice(start, index), start, from);
      if (token.startsWith('\\')) return clientCommand('mysql', token, index, lineEnd(text, index));
      if (token.endsWith('!')) versioned = index;
      else {
        const span = this.#spanAt(text, index, token);
        if (span.end < 0) return last ? unclosedSpan(text, span) : undefined;
        from = span.end;
      }
    }
    if (!last) return undefined;
    if (versioned !== undefined && !text.includes('*/', versioned))
      return unclosed(text, versioned, 'comment', '*/');
    return this.#finish(text.slice(start), start, text.length);
  }

  #finish(written: string, start: number, end: number): Cut {
    const text = written.trimEnd();
    if (text === '') return { kind: 'nothing', start, end };
    const words =
      (text.includes(';') ? undefined : plainInsert(text)) ??
      wordsOf(this, text).replace(VERSION_MARKS, ' ').replace(/ +/g, ' ').trim();
    if (/^set\b.*(?<![\w@])(@@)?sql_mode ?:?=/i.test(words)) {
      this.#backslashes = !/(?<!replace\([^)]{0,40})NO_BACKSLASH_ESCAPES/i.test(text);
      this.#ansiQuotes = /\bANSI(_QUOTES)?\b/i.test(text);
    }
    // Under another delimiter, one message can hold several statements.
    const several = /;./.test(words) && !STORED_PROGRAM.test(words);
    return { kind: 'statement', start, end, text, words, role: several ? 'call' : roleIn(ROLES, words) };
  }
}
