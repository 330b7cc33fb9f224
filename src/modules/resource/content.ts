import { isUtf8 } from 'node:buffer';
import { createHash } from 'node:crypto';
import { posix } from 'node:path';
import { Readable } from 'node:stream';
import type { PlanContext, RuleFile, Upload } from '../../api/index.js';
import { uploadOf } from '../../http/upload.js';
import { InputError } from '../../support/errors.js';
import { decodeText } from '../../text/decode.js';
import { detectEncoding } from '../../text/decoders.js';
import { positionAt } from '../../text/position.js';
import type { HttpLogin } from '../http-login.js';
import { escapeFor, formatOf, Unescapable } from './escape.js';

export interface ResourceFields extends HttpLogin {
  file: string;
  destination: string;
  substitute?: boolean;
  encoding?: string;
}

export interface Fingerprint {
  sha256: string;
  size: number;
}

/** One file of a module, and where it goes. */
export interface Copy {
  source: RuleFile;
  destination: string;
}

export interface Content extends Upload {
  /** The values of the variables that were filled in. */
  substituted: string[];
}

export function isUrl(destination: string): boolean {
  return /^[a-z][a-z0-9+.-]+:\/\//i.test(destination);
}

/** A folder's files go below the destination, and so does a file whose destination ends in a slash. */
export function copiesOf(
  { file, destination }: Pick<ResourceFields, 'file' | 'destination'>,
  { files }: Pick<PlanContext, 'files'>,
): Copy[] {
  const below = (path: string): string => {
    if (!isUrl(destination)) return `${destination.replace(/[\\/]$/, '')}/${path}`;
    const url = new URL(destination);
    url.pathname = `${url.pathname.replace(/\/$/, '')}/${path.split('/').map(encodeURIComponent).join('/')}`;
    return url.href;
  };
  const folder = files.list(file);
  if (!folder) {
    const source = files.get(file);
    return [
      { source, destination: /[\\/]$/.test(destination) ? below(posix.basename(source.path)) : destination },
    ];
  }
  const parts = posix
    .normalize(file.trim().replaceAll('\\', '/'))
    .replace(/^\/?EXT-INF\b/, '')
    .split('/');
  const depth = parts.filter((part) => part !== '' && part !== '.').length;
  return folder.map((source) => ({
    source,
    destination: below(source.path.split('/').slice(depth).join('/')),
  }));
}

/** With `substitute`, the file keeps its encoding, byte order mark and line ends. */
export async function contentOf(
  { source, destination }: Copy,
  fields: Partial<ResourceFields>,
  { variables }: Pick<PlanContext, 'variables'>,
): Promise<Content> {
  const bytes = fields.substitute ? await source.bytes() : undefined;
  if (!bytes?.includes('$')) return { ...uploadOf(source), substituted: [] };

  const file = source.displayPath;
  const format =
    [formatOf(destination.replace(/\?.*/, '')), formatOf(source.path)].find((one) => one !== 'text') ??
    'text';
  const declared = /^<\?xml[^>]*encoding=["']([\w.-]+)/.exec(bytes.toString('latin1', 0, 200))?.[1];
  const usual = format === 'properties' && !isUtf8(bytes) ? 'ISO-8859-1' : 'UTF-8';
  const encoding = detectEncoding(bytes) ?? fields.encoding ?? declared ?? usual;
  const template = await decodeText(bytes, { file, encoding });
  const escape = await escapeFor(format, template);
  const { encode, canHold } = await encoderFor(encoding);

  const substituted = new Set<string>();
  const text = variables.expand(template, file, (value, offset) => {
    substituted.add(value);
    try {
      const escaped = escape(value, offset);
      if (!canHold(escaped)) throw new Unescapable(`${encoding} lacks one of its characters`);
      return escaped;
    } catch (error) {
      if (!(error instanceof Unescapable)) throw error;
      throw new InputError(
        'resource-unsafe-value',
        `The value of this placeholder cannot be written here: ${error.message}.`,
        {
          location: { file, ...positionAt(template, offset) },
          suggestion: 'Change the value, or the text around the placeholder.',
        },
      );
    }
  });
  const mark = encode('\uFEFF');
  const result = encode(
    canHold('\uFEFF') && bytes.subarray(0, mark.length).equals(mark) ? `\uFEFF${text}` : text,
  );
  return {
    size: result.length,
    open: () => Readable.from([result], { objectMode: false }),
    substituted: [...substituted],
  };
}

export async function fingerprintOf(content: Readable): Promise<Fingerprint> {
  const hash = createHash('sha256');
  let size = 0;
  for await (const chunk of content as AsyncIterable<Buffer>) {
    hash.update(chunk);
    size += chunk.length;
  }
  return { sha256: hash.digest('hex'), size };
}

async function encoderFor(
  encoding: string,
): Promise<{ encode: (text: string) => Buffer; canHold: (text: string) => boolean }> {
  if (/^utf-?8$/i.test(encoding)) return { encode: (text) => Buffer.from(text), canHold: () => true };
  const { default: iconv } = await import('iconv-lite');
  const encode = (text: string): Buffer => iconv.encode(text, encoding, { addBOM: false });
  return { encode, canHold: (text) => iconv.decode(encode(text), encoding, { stripBOM: false }) === text };
}
