import { crc32 } from 'node:zlib';
import type { FileNode } from '../rule-files.js';
import { CENTRAL_BYTES, CENTRAL_SIGNATURE, type ZipDirectory, type ZipEntry, recordAt } from './directory.js';
import { MAX_32, writeArchiveEnd } from './end-record.js';
import { LOCAL_BYTES, LOCAL_SIGNATURE } from './entry.js';
import { type ByteSource, chunksOf, sliceOf } from './source.js';

export interface NewEntry {
  name: string;
  /** Absent for a folder, whose name ends with a slash. */
  file?: Pick<FileNode, 'stream'>;
}

interface Rewrite {
  source: ByteSource;
  directory: ZipDirectory;
  keep: (entry: ZipEntry) => boolean;
  added: readonly NewEntry[];
}

const UTF8_NAMES = 0x800;
/** 1 February 1980: fixed, and valid in every time zone. */
const DOS_DATE = (2 << 5) | 1;
const MADE_ON_UNIX = 0x0314;
const ZIP64_EXTRA = 1;

/**
 * An archive's kept entries, copied byte for byte, and then the new ones. Zip libraries would
 * compress the kept ones anew. The new ones are stored, since deflate's output varies by machine.
 */
export async function* rewriteArchive({ source, directory, keep, added }: Rewrite): AsyncGenerator<Buffer> {
  const starts = [...directory.entries.map(({ offset }) => offset), directory.offset].sort((a, b) => a - b);
  const ends = new Map(starts.map((start, index) => [start, starts[index + 1] ?? start]));
  const records: Buffer[] = [];

  let offset = starts[0]!;
  yield* chunksOf(sliceOf(source, 0, offset));
  for (const entry of directory.entries.filter(keep)) {
    const length = ends.get(entry.offset)! - entry.offset;
    yield* chunksOf(sliceOf(source, entry.offset, length));
    records.push(relocated(recordAt(directory.records, entry.recordOffset), entry, offset));
    offset += length;
  }

  for (const { name, file } of added) {
    const content = (): AsyncIterable<Buffer> | Buffer[] => file?.stream() ?? [];
    let [size, checksum] = [0, 0];
    for await (const chunk of content()) {
      if (chunk.length > 0) [size, checksum] = [size + chunk.length, crc32(chunk, checksum)];
    }
    const { local, central } = headersFor(name, size, checksum);
    yield local;
    yield* content();
    records.push(relocated(central, { size, compressedSize: size }, offset));
    offset += local.length + size;
  }

  const central = Buffer.concat(records);
  yield central;
  yield writeArchiveEnd({ count: records.length, offset, size: central.length }, directory.comment);
}

function headersFor(name: string, size: number, checksum: number): { local: Buffer; central: Buffer } {
  const nameBytes = Buffer.from(name);
  const local = Buffer.alloc(LOCAL_BYTES);
  local.writeUInt32LE(LOCAL_SIGNATURE, 0);
  local.writeUInt16LE(10, 4);
  local.writeUInt16LE(UTF8_NAMES, 6);
  local.writeUInt16LE(DOS_DATE, 12);
  local.writeUInt32LE(checksum, 14);
  local.writeUInt32LE(size, 18);
  local.writeUInt32LE(size, 22);
  local.writeUInt16LE(nameBytes.length, 26);

  const central = Buffer.alloc(CENTRAL_BYTES);
  central.writeUInt32LE(CENTRAL_SIGNATURE, 0);
  central.writeUInt16LE(MADE_ON_UNIX, 4);
  local.copy(central, 6, 4);
  central.writeUInt16LE(name.endsWith('/') ? 0o40755 : 0o100644, 40);
  return { local: Buffer.concat([local, nameBytes]), central: Buffer.concat([central, nameBytes]) };
}

/** A central record with a new offset, which may move into its zip64 field or out of it. */
function relocated(record: Buffer, entry: Pick<ZipEntry, 'size' | 'compressedSize'>, offset: number): Buffer {
  const extraStart = CENTRAL_BYTES + record.readUInt16LE(28);
  const extraEnd = extraStart + record.readUInt16LE(30);
  const head = Buffer.from(record.subarray(0, extraStart));
  head.writeUInt32LE(Math.min(offset, MAX_32), 42);

  const long = [
    ...(head.readUInt32LE(24) === MAX_32 ? [entry.size] : []),
    ...(head.readUInt32LE(20) === MAX_32 ? [entry.compressedSize] : []),
    ...(offset >= MAX_32 ? [offset] : []),
  ];
  const zip64 = Buffer.alloc(long.length === 0 ? 0 : 4 + long.length * 8);
  if (long.length > 0) {
    zip64.writeUInt16LE(ZIP64_EXTRA, 0);
    zip64.writeUInt16LE(long.length * 8, 2);
    long.forEach((value, index) => zip64.writeBigUInt64LE(BigInt(value), 4 + index * 8));
    head.writeUInt16LE(Math.max(45, head.readUInt16LE(6)), 6);
  }
  const extra = Buffer.concat([zip64, ...withoutZip64(record.subarray(extraStart, extraEnd))]);
  head.writeUInt16LE(extra.length, 30);
  return Buffer.concat([head, extra, record.subarray(extraEnd)]);
}

function withoutZip64(extra: Buffer): Buffer[] {
  for (let at = 0; at + 4 <= extra.length;) {
    const end = at + 4 + extra.readUInt16LE(at + 2);
    if (extra.readUInt16LE(at) === ZIP64_EXTRA) return [extra.subarray(0, at), extra.subarray(end)];
    at = end;
  }
  return [extra];
}
