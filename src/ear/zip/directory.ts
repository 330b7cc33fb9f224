import { LIMITS, assertWithin } from '../limits.js';
import { END_BYTES, MAX_16, readArchiveEnd, writeArchiveEnd } from './end-record.js';
import { type ByteSource, damaged } from './source.js';

export const CENTRAL_SIGNATURE = 0x02014b50;
export const CENTRAL_BYTES = 46;
/** unzipper's entries are heavy, so only this many exist at a time. */
const BATCH = 1000;

export interface ZipEntry {
  /** With forward slashes. A folder's ends with one. */
  name: string;
  size: number;
  compressedSize: number;
  method: number;
  crc32: number;
  encrypted: boolean;
  /** Of its local header, in the source. */
  offset: number;
  /** Of its record, in the directory's `records`. */
  recordOffset: number;
}

export interface ZipDirectory {
  entries: ZipEntry[];
  /** The central directory as it is stored, and where. */
  records: Buffer;
  offset: number;
  comment: Buffer;
}

/** Reads the central directory and nothing else. */
export async function readDirectory(
  source: ByteSource,
  wanted?: (name: string) => boolean,
): Promise<ZipDirectory> {
  const { count, offset, size, shift, comment } = await readArchiveEnd(source);
  assertWithin(LIMITS.entries, count, source.name);
  assertWithin(LIMITS.directory, size, source.name);
  const records = await source.read(offset, size);

  const all = recordOffsets(source, records);
  assertWithin(LIMITS.entries, all.length, source.name);
  // Writers without zip64 let the count wrap around.
  if ((all.length - count) % (MAX_16 + 1) !== 0) throw damaged(source, 'its count of entries is wrong');
  const chosen = wanted ? all.filter((at) => wanted(entryName(nameAt(records, at)))) : all;

  const entries: ZipEntry[] = [];
  for (let from = 0; from < chosen.length; from += BATCH) {
    entries.push(...(await parseRecords(records, chosen.slice(from, from + BATCH), shift)));
  }
  for (const entry of entries) {
    const known = [entry.size, entry.compressedSize, entry.offset].every(Number.isSafeInteger);
    if (!known || entry.offset + entry.compressedSize > offset) {
      throw damaged(source, `${entry.name} lies outside the archive`);
    }
  }
  return { entries, records, offset, comment };
}

/** Some Windows tools write backslashes. */
export function entryName(bytes: Buffer): string {
  return bytes.toString('utf8').replaceAll('\\', '/');
}

export function recordAt(records: Buffer, at: number): Buffer {
  return records.subarray(at, recordEnd(records, at));
}

/** The fixed part is followed by a name, extra fields and a comment. */
function recordEnd(records: Buffer, at: number): number {
  return [28, 30, 32].reduce((end, field) => end + records.readUInt16LE(at + field), at + CENTRAL_BYTES);
}

function nameAt(records: Buffer, at: number): Buffer {
  return records.subarray(at + CENTRAL_BYTES, at + CENTRAL_BYTES + records.readUInt16LE(at + 28));
}

/** unzipper checks no signature, so it is given only records that are whole. */
function recordOffsets(source: ByteSource, records: Buffer): number[] {
  const offsets: number[] = [];
  for (let at = 0; at < records.length; at = recordEnd(records, at)) {
    const whole = at + CENTRAL_BYTES <= records.length && recordEnd(records, at) <= records.length;
    if (!whole || records.readUInt32LE(at) !== CENTRAL_SIGNATURE) {
      throw damaged(source, 'its central directory cannot be read');
    }
    offsets.push(at);
  }
  return offsets;
}

async function parseRecords(records: Buffer, offsets: number[], shift: number): Promise<ZipEntry[]> {
  const { default: unzipper } = await import('unzipper');
  const open = unzipper.Open.buffer as (
    archive: Buffer,
    options: { tailSize: number },
  ) => ReturnType<typeof unzipper.Open.buffer>;
  const directory = Buffer.concat(offsets.map((at) => recordAt(records, at)));
  const end = writeArchiveEnd({ count: offsets.length, offset: 0, size: directory.length }, Buffer.alloc(0));
  const { files } = await open(Buffer.concat([directory, end]), { tailSize: END_BYTES });
  return files.map((file, index) => ({
    name: file.path.replaceAll('\\', '/'),
    size: file.uncompressedSize,
    compressedSize: file.compressedSize,
    method: file.compressionMethod,
    crc32: file.crc32,
    encrypted: (file.flags & 1) !== 0,
    offset: (file.offsetToLocalFileHeader ?? NaN) + shift,
    recordOffset: offsets[index]!,
  }));
}
