import { Readable, pipeline } from 'node:stream';
import { crc32, createInflateRaw, inflateRawSync } from 'node:zlib';
import { codeOf } from '../../support/errors.js';
import { type ZipEntry, entryName } from './directory.js';
import { type ByteSource, chunksOf, damaged, sliceOf } from './source.js';

export const LOCAL_SIGNATURE = 0x04034b50;
export const LOCAL_BYTES = 30;
export const STORED = 0;
export const DEFLATED = 8;
/** An entry up to this size is inflated in one call, which costs far less than a stream. */
const SMALL_BYTES = 256 * 1024;

/** The entry's bytes as they lie in the archive, compressed or not. */
export async function storedBytesOf(source: ByteSource, entry: ZipEntry, name?: string): Promise<ByteSource> {
  const header = await source.read(entry.offset, LOCAL_BYTES + Buffer.byteLength(entry.name));
  if (header.length < LOCAL_BYTES || header.readUInt32LE(0) !== LOCAL_SIGNATURE) {
    throw damaged(source, `${entry.name} is not where the central directory says`);
  }
  const nameEnd = LOCAL_BYTES + header.readUInt16LE(26);
  const start = entry.offset + nameEnd + header.readUInt16LE(28);
  // A server that reads the archive as a stream goes by the local header.
  const agrees =
    nameEnd <= header.length &&
    entryName(header.subarray(LOCAL_BYTES, nameEnd)) === entry.name &&
    header.readUInt16LE(8) === entry.method;
  if (!agrees || start + entry.compressedSize > source.size) {
    throw damaged(source, `the two headers of ${entry.name} disagree`);
  }
  return sliceOf(source, start, entry.compressedSize, name);
}

/** Never yields more than the declared size, and throws at the end unless the CRC matches. */
export async function* contentOf(source: ByteSource, entry: ZipEntry): AsyncGenerator<Buffer> {
  const stored = await storedBytesOf(source, entry);
  let [size, checksum] = [0, 0];
  try {
    for await (const chunk of entry.method === STORED ? chunksOf(stored) : inflate(stored, entry.size)) {
      size += chunk.length;
      if (size > entry.size) break;
      if (chunk.length === 0) continue;
      checksum = crc32(chunk, checksum);
      yield chunk;
    }
  } catch (error) {
    if (!/^(Z_|ERR_BUFFER_TOO_LARGE)/.test(codeOf(error) ?? '')) throw error;
    throw damaged(source, `${entry.name} does not inflate to its declared size`);
  }
  if (size !== entry.size) throw damaged(source, `${entry.name} does not have its declared size`);
  if (checksum !== entry.crc32) throw damaged(source, `${entry.name} fails its CRC check`);
}

export async function bytesOf(source: ByteSource, entry: ZipEntry): Promise<Buffer> {
  const bytes = Buffer.allocUnsafe(entry.size);
  let filled = 0;
  for await (const chunk of contentOf(source, entry)) filled += chunk.copy(bytes, filled);
  return bytes;
}

async function* inflate(stored: ByteSource, size: number): AsyncGenerator<Buffer> {
  if (stored.size === 0) return;
  if (Math.max(size, stored.size) <= SMALL_BYTES) {
    yield inflateRawSync(await stored.read(0, stored.size), { maxOutputLength: size + 1 });
    return;
  }
  const input = Readable.from(chunksOf(stored), { objectMode: false });
  // An error in either stream reaches the reader through the inflater.
  yield* pipeline(input, createInflateRaw({ chunkSize: SMALL_BYTES }), () => {}) as AsyncIterable<Buffer>;
}
