import { isUtf8 } from 'node:buffer';

export interface Decoded {
  text: string;
  /** The text stops where a byte could not be decoded. */
  broken?: boolean;
}

export interface Decoder {
  readonly name: string;
  /** Holds back a character that the chunk cuts in two, unless it is the last chunk. */
  decode(chunk: Buffer, last: boolean): Decoded;
}

/** How many bytes `detectEncoding` needs. */
export const SIGNATURE_BYTES = 4;

const BYTE_ORDER_MARKS: [string, string][] = [
  ['efbbbf', 'UTF-8'],
  ['fffe0000', 'UTF-32LE'],
  ['0000feff', 'UTF-32BE'],
  ['fffe', 'UTF-16LE'],
  ['feff', 'UTF-16BE'],
];
/** iconv-lite knows these, but they are no character sets. */
const TRANSFER_ENCODINGS = new Set(['base64', 'hex', 'binary']);

/** The encoding that a file's first bytes prove: by a byte order mark, or by UTF-16's zero bytes. */
export function detectEncoding(start: Buffer): string | undefined {
  const hex = start.toString('hex', 0, SIGNATURE_BYTES);
  const marked = BYTE_ORDER_MARKS.find(([mark]) => hex.startsWith(mark));
  if (marked) return marked[1];
  if (start.length < SIGNATURE_BYTES) return undefined;
  if (start[0] !== 0 && start[1] === 0 && start[2] !== 0 && start[3] === 0) return 'UTF-16LE';
  if (start[0] === 0 && start[1] !== 0 && start[2] === 0 && start[3] !== 0) return 'UTF-16BE';
  return undefined;
}

/** Undefined for an encoding that is not known. */
export async function createDecoder(encoding: string): Promise<Decoder | undefined> {
  const name = encoding.toLowerCase().replace(/[^a-z0-9]/g, '');
  if (name === 'utf8') return chunked('UTF-8', wholeUtf8Length, decodeUtf8);
  if (name === 'utf16le' || name === 'utf16') return utf16('UTF-16LE');
  if (name === 'utf16be') return utf16('UTF-16BE');

  const { default: iconv } = await import('iconv-lite');
  if (TRANSFER_ENCODINGS.has(name) || !iconv.encodingExists(encoding)) return undefined;
  const decoder = iconv.getDecoder(encoding, { stripBOM: false });
  return {
    name: encoding,
    decode: (chunk, last) => upTo(/\uFFFD/, decoder.write(chunk) + (last ? (decoder.end() ?? '') : '')),
  };
}

function upTo(fault: RegExp, text: string): Decoded {
  const at = text.search(fault);
  return at < 0 ? { text } : { text: text.slice(0, at), broken: true };
}

function chunked(
  name: string,
  wholeLength: (bytes: Buffer) => number,
  decodeWhole: (bytes: Buffer) => Decoded,
): Decoder {
  let held: Buffer = Buffer.alloc(0);
  return {
    name,
    decode(chunk, last) {
      const bytes = held.length === 0 ? chunk : Buffer.concat([held, chunk]);
      const length = last ? bytes.length : wholeLength(bytes);
      held = bytes.subarray(length);
      return decodeWhole(bytes.subarray(0, length));
    },
  };
}

function wholeUtf8Length(bytes: Buffer): number {
  for (let at = bytes.length - 1; at >= Math.max(0, bytes.length - 3); at--) {
    if (bytes[at]! < 0x80) break;
    if (bytes[at]! >= 0xc0) return at;
  }
  return bytes.length;
}

function decodeUtf8(bytes: Buffer): Decoded {
  const text = bytes.toString('utf8');
  if (isUtf8(bytes)) return { text };
  // U+FFFD may be the file's own: the fault is the first one that its bytes do not spell.
  let [offset, previous] = [0, 0];
  for (const { index } of text.matchAll(/\uFFFD/g)) {
    offset += Buffer.byteLength(text.slice(previous, index));
    previous = index;
    if (bytes.toString('hex', offset, offset + 3) !== 'efbfbd') break;
  }
  return { text: text.slice(0, previous), broken: true };
}

function utf16(name: 'UTF-16LE' | 'UTF-16BE'): Decoder {
  const bigEndian = name === 'UTF-16BE';
  const wholeLength = (bytes: Buffer): number => {
    const even = bytes.length - (bytes.length % 2);
    const endsInHighSurrogate = ((bytes[bigEndian ? even - 2 : even - 1] ?? 0) & 0xfc) === 0xd8;
    return endsInHighSurrogate ? even - 2 : even;
  };
  return chunked(name, wholeLength, (bytes) => {
    const units = bytes.subarray(0, bytes.length - (bytes.length % 2));
    const text = (bigEndian ? Buffer.from(units).swap16() : units).toString('utf16le');
    const decoded = upTo(/\p{Surrogate}/u, text);
    return units.length < bytes.length ? { ...decoded, broken: true } : decoded;
  });
}
