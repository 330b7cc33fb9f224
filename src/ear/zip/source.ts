import type { FileHandle } from 'node:fs/promises';
import { InputError } from '../../support/errors.js';

export const CHUNK_BYTES = 256 * 1024;
const READ_AHEAD_BYTES = 64 * 1024;

/** Bytes that can be read at any offset: a file, a buffer, or a stored entry of another archive. */
export interface ByteSource {
  /** For messages. */
  readonly name: string;
  readonly size: number;
  /** Gives fewer bytes only at the end of the source. */
  read(offset: number, length: number): Promise<Buffer>;
}

export function fileSource(name: string, handle: FileHandle, size: number): ByteSource {
  async function readFully(offset: number, length: number): Promise<Buffer> {
    const buffer = Buffer.allocUnsafe(Math.max(0, Math.min(length, size - offset)));
    for (let filled = 0; filled < buffer.length;) {
      const { bytesRead } = await handle.read(buffer, filled, buffer.length - filled, offset + filled);
      if (bytesRead === 0) throw damaged({ name }, 'it shrank while it was being read');
      filled += bytesRead;
    }
    return buffer;
  }

  // Thousands of small entries would otherwise cost two system calls each.
  let ahead: { offset: number; bytes: Buffer } = { offset: 0, bytes: Buffer.alloc(0) };
  return {
    name,
    size,
    async read(offset, length) {
      if (length >= READ_AHEAD_BYTES) return readFully(offset, length);
      if (offset < ahead.offset || offset + length > ahead.offset + ahead.bytes.length) {
        ahead = { offset, bytes: await readFully(offset, READ_AHEAD_BYTES) };
      }
      return ahead.bytes.subarray(offset - ahead.offset, offset - ahead.offset + length);
    },
  };
}

export function bufferSource(name: string, bytes: Buffer): ByteSource {
  return {
    name,
    size: bytes.length,
    read: (offset, length) => Promise.resolve(bytes.subarray(offset, offset + length)),
  };
}

export function sliceOf(source: ByteSource, start: number, size: number, name = source.name): ByteSource {
  return {
    name,
    size,
    read: (offset, length) => source.read(start + offset, Math.max(0, Math.min(length, size - offset))),
  };
}

export async function* chunksOf(source: ByteSource): AsyncGenerator<Buffer> {
  for (let offset = 0; offset < source.size; offset += CHUNK_BYTES) {
    yield await source.read(offset, CHUNK_BYTES);
  }
}

export function damaged({ name }: Pick<ByteSource, 'name'>, cause: string): InputError {
  return new InputError('damaged-archive', `${name} is damaged: ${cause}.`, {
    suggestion: 'Build or download it again, and copy it as binary, without text filtering.',
  });
}
