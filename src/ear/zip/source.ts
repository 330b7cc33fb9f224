import type { FileHandle } from 'node:fs/promises';
import { InputError } from '../../support/errors.js';

const CHUNK_BYTES = 256 * 1024;

/** Bytes that can be read at any offset: a file, a buffer, or a stored entry of another archive. */
export interface ByteSource {
  /** For messages. */
  readonly name: string;
  readonly size: number;
  /** Gives fewer bytes only at the end of the source. */
  read(offset: number, length: number): Promise<Buffer>;
}

export function fileSource(name: string, handle: FileHandle, size: number): ByteSource {
  return {
    name,
    size,
    async read(offset, length) {
      const buffer = Buffer.allocUnsafe(Math.max(0, Math.min(length, size - offset)));
      for (let filled = 0; filled < buffer.length;) {
        const { bytesRead } = await handle.read(buffer, filled, buffer.length - filled, offset + filled);
        if (bytesRead === 0) throw damaged({ name }, 'it shrank while it was being read');
        filled += bytesRead;
      }
      return buffer;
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
