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

const LETTER = 'A-Za-z_\\u0080-\\uffff';
const OPENERS = `['"]|--|/\\*|(?<![${LETTER}\\d$])\\$(?:[${LETTER}][${LETTER}\\d]*)?\\$`;
const OPENER = new RegExp(OPENERS, 'g');
const TOKEN = new RegExp(`[;()\\\\]|${OPENERS}`, 'g');
const TOKEN_OR_BLOCK = new RegExp(
  `${TOKEN.source}|(?<![${LETTER}\\d$.])(?:begin|case|end)(?![${LETTER}\\d$])`,
  'gi',
);
const ESCAPE_PREFIX = new RegExp(`(?<=(?<![${LETTER}\\d$])[eE])'`, 'y');
const CONTENT = /[^ \t\n\r\f\v;]/g;
const CREATE = /create\b/iy;
const COMMENT_MARK = /\/\*|\*\//g;
const END_OF_DATA = /(?<=\n|^)\\\.[ \t]*\r?(?:\n|$)/g;
const ROUTINE = /^create (or replace )?(function|procedure) /i;

const ROLES: [Role, RegExp][] = [
  ['begin', /^(begin|start transaction)\b/i],
  ['commit', /^(commit|end)\b(?! prepared)/i],
  ['rollback', /^(rollback|abort)\b(?!( work| transaction)? to | prepared)/i],
  ['session', /^(set|reset|show|discard|deallocate|prepare)\b|^select pg_catalog\.set_config\([^()]*\)$/i],
  ['copy', /^copy [^(]*(\([^()]*\) ?)?\bfrom stdin\b/i],
  ['rows', /^(insert|update|delete|merge|select|with|values|copy)\b/i],
  ['call', /^(do|call|execute)\b/i],
  ['lone', /^((create( unique)?|drop) index concurrently|vacuum|alter system)\b/i],
  ['lone', /^((create|drop) (database|tablespace)|alter database \S+ set tablespace)\b/i],
  ['lone', /^reindex ?(\([^()]*\) ?)?(schema|database|system)\b|^reindex\b.*\bconcurrently\b/i],
  ['lone', /^cluster( verbose)?$|^alter table (?=.* concurrently$).* detach partition /i],
];

/** Follows the rules of psql. */
export class PostgresLexer implements Lexer {
  #inCopyData = false;
  #standardStrings = true;

  cut(text: string, from: number, last: boolean): Cut | undefined {
    if (this.#inCopyData) return this.#data(text, from);
    const start = search(CONTENT, text, from)?.index;
    if (start === undefined) return { kind: 'nothing', start: from, end: text.length };
    if (text[start] === '\\') return backslashCommand(text, start);
    if (!text.startsWith('--', start) && !text.startsWith('/*', start))
      return this.#statement(text, start, last);
    const comment = this.#spanAt(text, start, text.slice(start, start + 2));
    if (comment.end >= 0) return { kind: 'nothing', start, end: comment.end };
    return last ? unclosedSpan(text, comment) : undefined;
  }

  nextSpan(text: string, from: number): Span | undefined {
    const match = search(OPENER, text, from);
    return match ? this.#spanAt(text, match.index, match[0]) : undefined;
  }

  #spanAt(text: string, start: number, opener: string): Span {
    if (opener === "'") {
      const backslashes = !this.#standardStrings || search(ESCAPE_PREFIX, text, start) !== null;
      return quotedSpan('string', text, start, backslashes);
    }
    if (opener === '"') return quotedSpan('name', text, start);
    if (opener === '--') return lineComment(text, start);
    return opener === '/*' ? nestedComment(text, start) : spanUntil('body', text, start, opener, opener);
  }

  #statement(text: string, start: number, last: boolean): Cut | undefined {
    const tokens = search(CREATE, text, start) ? TOKEN_OR_BLOCK : TOKEN;
    let [depth, outermost, blocks] = [0, start, 0];
    let isRoutine: boolean | undefined;
    for (let from = start, match; (match = search(tokens, text, from));) {
      const { 0: token, index } = match;
      from = index + token.length;
      if (token === ';') {
        if (depth === 0 && blocks === 0) return this.#finish(text, start, index);
      } else if (token === '(') {
        if (depth++ === 0 && blocks === 0) outermost = index;
      } else if (token === ')') depth = Math.max(depth - 1, 0);
      else if (token === '\\') return refusedCommand(text, index);
      else if (tokens === TOKEN || !/^[a-z]/i.test(token)) {
        const span = this.#spanAt(text, index, token);
        if (span.end < 0) return last ? unclosedSpan(text, span) : undefined;
        from = span.end;
      } else if (depth === 0 && (isRoutine ??= ROUTINE.test(wordsOf(this, text.slice(start, from))))) {
        // The body of BEGIN ATOMIC holds semicolons, and CASE shares its END.
        const word = token.toLowerCase();
        if (word === 'begin' && blocks === 0) outermost = index;
        if (word === 'end') blocks = Math.max(blocks - 1, 0);
        else if (word === 'begin' ? blocks === 0 : blocks > 0) blocks++;
      }
    }
    if (!last) return undefined;
    if (blocks > 0) return unclosed(text, outermost, 'block', 'END');
    return depth > 0 ? unclosed(text, outermost, 'parenthesis', ')') : this.#finish(text, start, text.length);
  }

  #finish(script: string, start: number, terminator: number): Cut {
    const text = script.slice(start, terminator);
    const end = Math.min(terminator + 1, script.length);
    const insert = plainInsert(text);
    if (insert !== undefined) return { kind: 'statement', start, end, text, words: insert, role: 'rows' };
    const words = wordsOf(this, text);
    // The script has been decoded, and is always sent as UTF-8.
    if (/^set (session |local )?(client_encoding|names)\b/i.test(words))
      return { kind: 'nothing', start, end };
    if (/^(set|reset) (session |local )?(standard_conforming_strings|all)\b/i.test(words)) {
      this.#standardStrings = !/\b(off|false|no|0)\b/i.test(text);
    }
    const statement = { kind: 'statement', start, end, text, words, role: roleIn(ROLES, words) } as const;
    if (statement.role !== 'copy') return statement;
    this.#inCopyData = true;
    const dataStart = Math.min(lineEnd(script, terminator) + 1, script.length);
    if (wordsOf(this, script.slice(end, dataStart)) === '') return { ...statement, end: dataStart };
    return {
      kind: 'problem',
      severity: 'error',
      code: 'sql-unsupported-statement',
      message: 'More SQL follows COPY FROM stdin on its line.',
      suggestion: 'Move it below the \\. that ends the data.',
      start: end,
      end: dataStart,
    };
  }

  #data(text: string, start: number): Cut {
    const mark = search(END_OF_DATA, text, start);
    this.#inCopyData = mark === null;
    const end = mark ? mark.index + mark[0].length : text.length;
    return { kind: 'data', start, end, text: text.slice(start, mark?.index) };
  }
}

function nestedComment(text: string, start: number): Span {
  let [depth, end] = [1, start + 2];
  for (let mark; depth > 0 && (mark = search(COMMENT_MARK, text, end)); end = mark.index + 2) {
    depth += mark[0] === '/*' ? 1 : -1;
  }
  return { kind: 'comment', start, end: depth > 0 ? -1 : end, closer: '*/' };
}

function backslashCommand(text: string, start: number): Cut {
  const end = lineEnd(text, start);
  // pg_dump puts these around its output, to keep psql from running any other command.
  const isGuard = /^\\(un)?restrict\b/.test(text.slice(start, end));
  return isGuard ? { kind: 'nothing', start, end } : refusedCommand(text, start);
}

function refusedCommand(text: string, start: number): Cut {
  const end = lineEnd(text, start);
  return clientCommand('psql', /^\S+/.exec(text.slice(start, end))![0], start, end);
}
