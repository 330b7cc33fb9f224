import type { Location } from '../../api/index.js';
import { LIMITS, limitExceeded } from '../../ear/limits.js';
import { InputError } from '../../support/errors.js';
import { AMPERSAND, FORBIDDEN_CHARACTER, characterOf } from './escape.js';

const NAME = '[A-Za-z_:\\u00C0-\\uD7FF][-\\w.:\\u00B7\\u00C0-\\uD7FF]*';
const SPACE = '[ \\t\\r\\n]';
const TAG_START = new RegExp(`<(${NAME})`, 'y');
const ATTRIBUTE = new RegExp(`${SPACE}+(${NAME})${SPACE}*=${SPACE}*(?:"[^"<]*"|'[^'<]*')`, 'y');
const TAG_CLOSE = new RegExp(`${SPACE}*(/?)>`, 'y');
const END_TAG = new RegExp(`</(${NAME})${SPACE}*>`, 'y');
const EXTERNAL_DOCTYPE = /<!DOCTYPE\s[^<>[]*>/y;
const ESCAPE_HINT = 'In a value, write & as &amp; and < as &lt;.';

export interface ScanOptions {
  locate(offset: number): Location;
  allowExternalDoctype?: boolean;
}

/**
 * Throws at the first fault. fast-xml-parser reads malformed XML without a word, and its validator
 * lets several faults through and quotes text that may be a password.
 * Returns the document with its declaration, instructions and DOCTYPE blanked out.
 */
export function checkWellFormed(text: string, options: ScanOptions): string {
  return new Scanner(text, options).scan();
}

class Scanner {
  #at = 0;
  #nodes = 0;
  #sawRoot = false;
  readonly #open: { name: string; offset: number }[] = [];
  readonly #blanks: [number, number][] = [];

  constructor(
    private readonly text: string,
    private readonly options: ScanOptions,
  ) {}

  scan(): string {
    const forbidden = this.text.search(FORBIDDEN_CHARACTER);
    if (forbidden >= 0)
      throw this.#fault(forbidden, 'XML does not allow this control character.', 'Remove it.');
    while (this.#at < this.text.length) {
      if (this.text[this.#at] === '<') this.#markup();
      else this.#characters();
    }
    const unclosed = this.#open.at(-1);
    if (unclosed) {
      throw this.#fault(unclosed.offset, `<${unclosed.name}> is never closed.`, `Add </${unclosed.name}>.`);
    }
    if (!this.#sawRoot)
      throw this.#fault(0, 'The file holds no XML element.', 'Check that this is the right file.');

    let [result, from] = ['', 0];
    for (const [start, end] of this.#blanks) {
      // A comment of the same length keeps every offset, and adds no text.
      const blank = end - start >= 7 ? `<!--${' '.repeat(end - start - 7)}-->` : this.text.slice(start, end);
      result += this.text.slice(from, start) + blank;
      from = end;
    }
    return result + this.text.slice(from);
  }

  #characters(): void {
    const start = this.#at;
    const next = this.text.indexOf('<', start);
    this.#at = next < 0 ? this.text.length : next;
    if (this.#open.length > 0) return this.#references(start);
    const stray = this.text.slice(start, this.#at).search(/\S/);
    if (stray >= 0) {
      throw this.#fault(
        start + stray,
        'There is text outside the root element.',
        'Remove it, or put it in <!-- -->.',
      );
    }
  }

  #references(start: number): void {
    for (const match of this.text.slice(start, this.#at).matchAll(AMPERSAND)) {
      if (characterOf(match[1], match[2], match[3]) === undefined) {
        throw this.#fault(start + match.index, 'This & starts no reference that XML knows.', ESCAPE_HINT);
      }
    }
  }

  #markup(): void {
    const start = this.#at;
    const startsWith = (prefix: string): boolean => this.text.startsWith(prefix, start);
    if (startsWith('</')) return this.#endTag();
    this.#count();
    if (startsWith('<!--')) return this.#skip('<!--', '-->', 'comment');
    if (startsWith('<![CDATA[') && this.#open.length > 0)
      return this.#skip('<![CDATA[', ']]>', 'CDATA section');
    if (startsWith('<?')) this.#skip('<?', '?>', 'declaration');
    else if (/^<!(DOCTYPE|ENTITY)/i.test(this.text.slice(start, start + 9))) this.#doctype();
    else return this.#startTag();
    this.#blanks.push([start, this.#at]);
  }

  #skip(opener: string, closer: string, what: string): void {
    const end = this.text.indexOf(closer, this.#at + opener.length);
    if (end < 0) throw this.#fault(this.#at, `This ${what} is never closed.`, `End it with ${closer}.`);
    this.#at = end + closer.length;
  }

  #doctype(): void {
    if (this.options.allowExternalDoctype && !this.#sawRoot && this.#take(EXTERNAL_DOCTYPE)) return;
    throw new InputError(
      'doctype-not-allowed',
      'A DOCTYPE is not allowed here, since its entities could read files or exhaust memory.',
      {
        location: this.options.locate(this.#at),
        suggestion: 'Remove it, and write the values of its entities in place.',
      },
    );
  }

  #startTag(): void {
    const offset = this.#at;
    const name = this.#take(TAG_START)?.[1];
    if (name === undefined) throw this.#fault(offset, 'This < starts no tag.', ESCAPE_HINT);
    const attributes = new Set<string>();
    for (let start = this.#at, match; (match = this.#take(ATTRIBUTE)); start = this.#at) {
      if (attributes.has(match[1]!))
        throw this.#fault(offset, `The attribute ${match[1]} is repeated.`, 'Keep one.');
      attributes.add(match[1]!);
      this.#references(start);
      this.#count();
    }
    const close = this.#take(TAG_CLOSE);
    if (!close) {
      const suggestion = `End a tag with >, and put straight quotes around attribute values. ${ESCAPE_HINT}`;
      throw this.#fault(offset, 'This tag is not complete.', suggestion);
    }
    if (this.#sawRoot && this.#open.length === 0) {
      throw this.#fault(
        offset,
        `<${name}> comes after the root element has ended.`,
        'Move it inside, or remove it.',
      );
    }
    this.#sawRoot = true;
    if (this.#open.length >= LIMITS.nesting.most)
      throw limitExceeded(LIMITS.nesting, this.options.locate(offset));
    if (close[1] === '') this.#open.push({ name, offset });
  }

  #endTag(): void {
    const offset = this.#at;
    const name = this.#take(END_TAG)?.[1];
    if (name === undefined)
      throw this.#fault(offset, 'This end tag is not complete.', 'Write it as </name>.');
    const opened = this.#open.pop();
    if (opened === undefined) throw this.#fault(offset, `</${name}> closes nothing.`, 'Remove it.');
    if (opened.name !== name) {
      const { line } = this.options.locate(opened.offset);
      const message = `</${name}> does not close <${opened.name}> of line ${line}.`;
      throw this.#fault(offset, message, `Add </${opened.name}>, or spell both tags alike.`);
    }
  }

  #take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.#at;
    const match = pattern.exec(this.text);
    if (match) this.#at = pattern.lastIndex;
    return match;
  }

  #count(): void {
    if (++this.#nodes > LIMITS.nodes.most) throw limitExceeded(LIMITS.nodes, this.options.locate(this.#at));
  }

  #fault(offset: number, message: string, suggestion: string): InputError {
    return new InputError('malformed-xml', message, { location: this.options.locate(offset), suggestion });
  }
}
