import type { Diagnostic, Location, ModuleKind } from '../../api/index.js';
import { LIMITS, limitExceeded } from '../../ear/limits.js';
import { InputError, diagnosticOf } from '../../support/errors.js';
import { didYouMean } from '../../support/suggest.js';
import { decodeText } from '../../text/decode.js';
import { FORBIDDEN_CHARACTER } from '../../text/xml/escape.js';
import { MOST_DIAGNOSTICS } from '../diagnostics.js';
import { type RuleDocument, type WrittenModule, errorAt, fieldNamed } from '../document.js';
import { type Cell, type Row, splitRow } from './cells.js';
import { NAMED, sortCells } from './fields.js';

/** Blank lines, empty rows, comments (which a spreadsheet may quote), and Excel's separator hint. */
const IGNORED_LINE = /^(?:[\s,;|"]*(?:$|#|\/\/)|"?sep=.?"?[\s,;]*$)/i;
const HEADER_WORD = /^(module ?)?(type|kind|keyword|module|element|(col|column|field)[ _]?\d+)$/i;
const LINE = /([^\r\n]*)(?:\r\n?|\n|$)/g;

interface PlanOptions {
  file: string;
  encoding?: string;
  kinds: readonly ModuleKind[];
}

/** Throws when the text cannot be decoded. A line that cannot be read becomes a diagnostic. */
export async function readPlan(bytes: Buffer, { file, encoding, kinds }: PlanOptions): Promise<RuleDocument> {
  refuseOtherFormats(bytes, file);
  const howToDeclare = 'name its encoding, such as windows-1252, in the option encoding';
  const text = await decodeText(bytes, { file, encoding, howToDeclare });

  const modules: WrittenModule[] = [];
  const diagnostics: Diagnostic[] = [];
  let line = 0;
  // DOS tools end a file with Ctrl-Z.
  for (const [, content = ''] of (text.endsWith('\x1A') ? text.slice(0, -1) : text).matchAll(LINE)) {
    const place = { file, line: ++line, column: 1 };
    if (IGNORED_LINE.test(content)) continue;
    if (modules.length === LIMITS.modules.most) throw limitExceeded(LIMITS.modules, place);
    if (diagnostics.length > MOST_DIAGNOSTICS) break;
    try {
      const row = readRow(content, place);
      const comesFirst = modules.length === 0 && diagnostics.length === 0;
      if (!isHeader(row, kinds, comesFirst)) modules.push(readModule(row, kinds, diagnostics));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      diagnostics.push(diagnosticOf(error));
    }
  }
  if (modules.length === 0 && diagnostics.length === 0) {
    const suggestion = 'Add a line such as APPLICATION,http://localhost:9990,Orders,1.0.';
    diagnostics.push(
      errorAt({ file, line: 1, column: 1 }, 'empty-rule', 'The plan has no modules.', suggestion),
    );
  }
  return { modules, diagnostics };
}

function refuseOtherFormats(bytes: Buffer, file: string): void {
  if (!/^(504b0304|d0cf11e0)/.test(bytes.toString('hex', 0, 4))) return;
  throw new InputError('not-a-plan', 'This is a workbook or an archive, and a plan is text.', {
    location: { file },
    suggestion: 'Save the sheet as CSV UTF-8.',
  });
}

function readRow(line: string, place: Location): Row {
  const forbidden = line.search(FORBIDDEN_CHARACTER);
  if (forbidden >= 0) {
    throw new InputError('bad-value', 'A rule cannot hold this control character.', {
      location: { ...place, column: forbidden + 1 },
      suggestion: 'Remove it.',
    });
  }
  const { cells, separator } = splitRow(line, place);
  return {
    cells: cells.slice(
      Math.max(
        0,
        cells.findIndex(({ text }) => text.trim() !== ''),
      ),
    ),
    separator,
  };
}

/** Only a row that cannot be a misspelt module is a header: nothing may be dropped in silence. */
function isHeader({ cells }: Row, kinds: readonly ModuleKind[], comesFirst: boolean): boolean {
  const [first = '', ...rest] = cells.map(({ text }) => text.trim()).filter((text) => text !== '');
  const isField = (text: string): boolean =>
    kinds.some((kind) => fieldNamed(kind, text.replace(/[ _]/g, '')));
  if (rest.length > 1 && rest.every(isField) && rest.some((text) => /^(\w+ ?url|host|file)$/i.test(text))) {
    return true;
  }
  return comesFirst && HEADER_WORD.test(first) && rest.every((text) => !text.includes('://'));
}

function readModule(row: Row, kinds: readonly ModuleKind[], diagnostics: Diagnostic[]): WrittenModule {
  const [keyword, ...cells] = row.cells as [Cell, ...Cell[]];
  const kind = kindOf(keyword, kinds);
  const { location } = keyword;
  const { positional, named } = sortCells(kind, { ...row, cells }, location);

  const module: WrittenModule = { kind, fields: new Map(), faulty: new Set(), location };
  for (const [index, { name }] of kind.fields.filter((field) => field.positional).entries()) {
    const cell = positional[index];
    if (cell?.text) module.fields.set(name, { text: cell.text, location: cell.location });
  }
  for (const cell of named) {
    const fault = addNamedField(module, cell);
    if (fault) diagnostics.push(fault);
  }
  return module;
}

function kindOf({ text, location }: Cell, kinds: readonly ModuleKind[]): ModuleKind {
  const word = text.trim().toLowerCase();
  const kind = kinds.find(
    ({ keyword, element }) => word === keyword.toLowerCase() || word === element.toLowerCase(),
  );
  if (kind) return kind;
  const keywords = kinds.map(({ keyword }) => keyword);
  // On a line that is not split as expected, the first cell may run on into a password.
  const shown = /^[^\s:=]{0,40}/.exec(text.trim())![0];
  const message =
    shown === text.trim()
      ? `"${shown}" is no keyword.`
      : `The line starts with "${shown}", and not with a keyword and a comma.`;
  throw new InputError('unknown-keyword', message, {
    location,
    suggestion:
      didYouMean(word, keywords) ??
      `Start the line with one of ${keywords.join(', ')}, or with # for a comment.`,
  });
}

function addNamedField(module: WrittenModule, { text, quotedValue, location }: Cell): Diagnostic | undefined {
  const [, written = '', bare = ''] = NAMED.exec(text) ?? [];
  const value = quotedValue ?? bare;
  const { kind, fields } = module;
  const name = written.toLowerCase() === 'id' ? 'id' : fieldNamed(kind, written)?.name;
  if (name === undefined) {
    const names = ['id', ...kind.fields.filter(({ positional }) => !positional).map((field) => field.name)];
    const suggestion =
      didYouMean(written, names) ??
      `It takes ${names.join(', ')}. Put quotes around a value that holds a separator.`;
    return errorAt(location, 'unknown-field', `${kind.keyword} has no field "${written}".`, suggestion);
  }
  if (name === 'id' ? module.id : fields.has(name)) {
    return errorAt(location, 'repeated-field', `${name} is given twice on this line.`, 'Keep one.');
  }
  if (value === '') return undefined;
  if (name === 'id') module.id = { text: value, location };
  else fields.set(name, { text: value, location });
  return undefined;
}
