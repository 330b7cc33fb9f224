import { randomUUID } from 'node:crypto';
import { open, unlink, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { MB } from './limits.js';
import type { ZipEntry } from './zip/directory.js';
import { STORED, bytesOf, contentOf, storedBytesOf } from './zip/entry.js';
import { type ByteSource, bufferSource, fileSource } from './zip/source.js';

const LARGEST_IN_MEMORY = 8 * MB;

/** Makes an entry readable at any offset. A stored one is read in place; a compressed one has to be inflated. */
export async function withNestedArchive(
  parent: ByteSource,
  entry: ZipEntry,
  name: string,
  use: (source: ByteSource) => Promise<void>,
): Promise<void> {
  if (entry.method === STORED) return use(await storedBytesOf(parent, entry, name));
  if (entry.size <= LARGEST_IN_MEMORY) return use(bufferSource(name, await bytesOf(parent, entry)));

  const path = join(tmpdir(), `ear-deploy-${randomUUID()}`);
  const handle = await open(path, 'wx+', 0o600);
  try {
    // The open handle keeps the content, and a killed run leaves nothing behind.
    await unlink(path);
    await writeFile(handle, contentOf(parent, entry));
    await use(fileSource(name, handle, entry.size));
  } finally {
    await handle.close();
  }
}
