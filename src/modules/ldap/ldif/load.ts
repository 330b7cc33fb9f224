import { isUtf8 } from 'node:buffer';
import { createHash } from 'node:crypto';
import { posix } from 'node:path';
import type { Diagnostic, RuleFile, RuleFiles, Variables } from '../../../api/index.js';
import { assertWithin, LIMITS } from '../../../ear/limits.js';
import { diagnosticOf, InputError } from '../../../support/errors.js';
import { decodeText } from '../../../text/decode.js';
import { childOf, type Dn, escapeDnValue, parseDn } from '../dn.js';
import type { LdapFields } from '../fields.js';
import { Schema } from '../schema.js';
import type { Expand, ExternalValue } from './fields.js';
import { type LdifRecord, parseLdif } from './parse.js';

export interface Ldif {
  /** For messages. */
  file: string;
  records: LdifRecord[];
  diagnostics: Diagnostic[];
  /** Of the text, the values substituted and the files that `:<` names. */
  digest: string;
  /** The values of the variables that were filled in. */
  substituted: string[];
}

export interface Sources {
  files: RuleFiles;
  variables: Variables;
}

type FileFields = Pick<LdapFields, 'ldif' | 'encoding' | 'substitute'>;

const MOST_OUTSIDERS = 20;

const loaded = new WeakMap<RuleFile, WeakMap<object, Map<string | undefined, Promise<Ldif>>>>();

/** Parses a module's file once, however many checks, plans and targets ask for it. */
export function loadLdif(fields: FileFields, sources: Sources): Promise<Ldif> {
  const file = sources.files.get(fields.ldif);
  const byValues = loaded.get(file) ?? new WeakMap<object, Map<string | undefined, Promise<Ldif>>>();
  const values = fields.substitute ? sources.variables : file;
  const byEncoding = byValues.get(values) ?? new Map<string | undefined, Promise<Ldif>>();
  const ldif = byEncoding.get(fields.encoding) ?? read(file, fields, sources);
  loaded.set(file, byValues.set(values, byEncoding.set(fields.encoding, ldif)));
  return ldif;
}

/** The records that reach outside `base`. */
export function outsiders({ file, records }: Ldif, base: Dn, schema = new Schema()): Diagnostic[] {
  const diagnostics: Diagnostic[] = [];
  for (const record of records) {
    const newName =
      record.type === 'rename' && childOf(record.newSuperior ?? record.dn.parent, record.newRdn);
    const outside = [record.dn, newName].find(
      (dn) => dn && !schema.isWithin(dn.parent, base) && !schema.isWithin(dn, base),
    );
    if (!outside) continue;
    diagnostics.push({
      severity: 'error',
      code: 'ldif-outside-basedn',
      file,
      line: record.line,
      column: 1,
      message: `"${outside.text}" lies outside the module's basedn "${base.text}".`,
      suggestion: 'Correct the name, or give the module a basedn that holds every entry of the file.',
    });
    if (diagnostics.length === MOST_OUTSIDERS) break;
  }
  return diagnostics;
}

async function read(file: RuleFile, fields: FileFields, { files, variables }: Sources): Promise<Ldif> {
  const bytes = await file.bytes();
  const text = await decodeText(fields.encoding ? bytes : withWholeCharacters(bytes), {
    file: file.displayPath,
    encoding: fields.encoding,
  });
  const hash = createHash('sha256').update(text.replaceAll('\r\n', '\n'));
  const substituted = new Set<string>();
  const expand: Expand = (template, isDn) => {
    const value = variables.expand(template, file.displayPath, (part, offset) => {
      substituted.add(part);
      return isDn ? inDn(template, part, offset) : part;
    });
    hash.update(`\0${value}`);
    return value;
  };
  const { records, external, diagnostics } = parseLdif(
    text,
    file.displayPath,
    fields.substitute ? expand : undefined,
  );

  let size = file.size;
  for (const value of external) {
    const source = find(value, file, files);
    if (source) {
      assertWithin(LIMITS.fileInMemory, (size += source.size), file.displayPath);
      const content = await source.bytes();
      value.values[value.index] = content.toString('latin1');
      hash.update(content);
    } else diagnostics.push(missing(value, file));
  }
  return {
    file: file.displayPath,
    records,
    diagnostics,
    digest: hash.digest('base64url'),
    substituted: [...substituted],
  };
}

/** After `=` a value is one piece of text. Elsewhere it stands for whole names, as in `ou=apps,${SUFFIX}`. */
function inDn(template: string, value: string, offset: number): string {
  const before = template
    .slice(0, offset)
    .replace(/\\./g, '')
    .replace(/\$\{[^}]*\}/g, '');
  const startsRdn = before.slice(before.lastIndexOf(',') + 1).trim() === '';
  return startsRdn && parseDn(value) ? value : escapeDnValue(value);
}

/** Some writers fold lines by bytes, in the middle of a UTF-8 character. */
function withWholeCharacters(bytes: Buffer): Buffer {
  if (isUtf8(bytes)) return bytes;
  const mended = Buffer.from(
    bytes.toString('latin1').replace(/(\r?\n )([\x80-\xbf]{1,3})/g, '$2$1'),
    'latin1',
  );
  return isUtf8(mended) ? mended : bytes;
}

/** A `file:` URL is looked up beside the LDIF and in `EXT-INF`, never on the machine. */
function find({ url }: ExternalValue, ldif: RuleFile, files: RuleFiles): RuleFile | undefined {
  if (/^(?!file:)[a-z][a-z0-9+.-]*:/i.test(url)) return undefined;
  const written = url
    .replace(/^file:/i, '')
    .replaceAll('\\', '/')
    .replace(/^\/*(EXT-INF\/)?/, '');
  const path = written.replace(/(%[0-9a-f]{2})+/gi, (run) =>
    Buffer.from(run.replaceAll('%', ''), 'hex').toString(),
  );
  const candidates = [posix.join(posix.dirname(ldif.path), path), posix.normalize(path)];
  return candidates
    .map((candidate) => (candidate.startsWith('..') ? undefined : files.find(candidate)))
    .find(Boolean);
}

function missing({ url, line, column }: ExternalValue, ldif: RuleFile): Diagnostic {
  return diagnosticOf(
    new InputError(
      'ldif-external-value',
      `"${url.replace(/\/\/[^/@]*@/, '//').slice(0, 200)}" is not a file in EXT-INF, and nothing outside the EAR is read.`,
      {
        location: { file: ldif.displayPath, line, column },
        suggestion:
          'Put the file in EXT-INF and name it as file:etc/photo.jpg, or write the value in base64.',
      },
    ),
  );
}
