import { InputError } from '../support/errors.js';
import { LIMITS, assertWithin } from './limits.js';
import type { ZipEntry } from './zip/directory.js';
import { DEFLATED, LOCAL_BYTES, STORED } from './zip/entry.js';
import { type ByteSource, damaged } from './zip/source.js';

const ESCAPING = /^\/|^[a-z]:|(^|\/)\.\.(\/|$)|\0/i;

/** One spelling for each path: without `.` or empty segments, and with accents composed. */
export function canonicalPath(name: string): string {
  const segments = name.normalize('NFC').split('/');
  return segments.filter((segment) => segment !== '' && segment !== '.').join('/');
}

/** Refuses, from the central directory alone, an archive that is unsafe or that two readers could read differently. */
export function indexEntries(source: ByteSource, entries: readonly ZipEntry[]): Map<string, ZipEntry> {
  const refuse = (code: string, entry: ZipEntry, cause: string, suggestion: string): InputError =>
    new InputError(code, `${source.name} holds ${JSON.stringify(entry.name)} ${cause}.`, { suggestion });

  const byPath = new Map<string, ZipEntry>();
  let inflated = 0;
  for (const entry of entries) {
    if (ESCAPING.test(entry.name) && entry.name !== '/') {
      throw refuse('escaping-path', entry, 'whose path leads outside it', 'Build it with relative paths.');
    }
    if (entry.encrypted) throw refuse('encrypted-entry', entry, 'encrypted', 'Build it without a password.');
    if (entry.method !== STORED && entry.method !== DEFLATED) {
      const cause = `compressed by method ${entry.method}, which Java cannot read`;
      throw refuse('unsupported-compression', entry, cause, 'Build it with deflate, as jar does.');
    }
    const path = canonicalPath(entry.name);
    assertWithin(LIMITS.nesting, path.split('/').length, source.name);
    const twin = byPath.get(path);
    // Merged archives often list a folder twice, which harms nothing.
    if (twin && !(isFolder(twin) && isFolder(entry))) {
      const suggestion = 'Remove one of them from the build. With Ant, set duplicate="preserve".';
      throw refuse('duplicate-entry', entry, 'twice', suggestion);
    }
    byPath.set(path, entry);
    inflated += entry.size;
  }
  assertWithin(LIMITS.inflated, inflated, source.name);
  assertApart(source, entries);
  return byPath;
}

export function isFolder(entry: ZipEntry): boolean {
  return entry.name.endsWith('/');
}

function assertApart(source: ByteSource, entries: readonly ZipEntry[]): void {
  let free = 0;
  for (const entry of entries.toSorted((a, b) => a.offset - b.offset)) {
    if (entry.offset < free) throw damaged(source, `${entry.name} overlaps another entry`);
    free = entry.offset + LOCAL_BYTES + entry.compressedSize;
  }
}
