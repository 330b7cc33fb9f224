import { createReadStream } from 'node:fs';
import { basename } from 'node:path';
import { Readable } from 'node:stream';
import type { Archive, Log, RuleFile, Upload } from '../api/index.js';

const MEGABYTE = 1024 * 1024;
const SMALLEST_WITH_PROGRESS = 10 * MEGABYTE;
const READ_SIZE = 256 * 1024;

/** Streams an archive or a file of the EAR, and reports the progress of a large one. */
export function uploadOf(source: Archive | RuleFile, log?: Log): Upload {
  const { size } = source;
  const read = (): Readable =>
    'stream' in source ? source.stream() : createReadStream(source.path, { highWaterMark: READ_SIZE });
  if (log === undefined || size < SMALLEST_WITH_PROGRESS) return { size, open: read };

  async function* readWithProgress(): AsyncGenerator<Buffer> {
    let sent = 0;
    for await (const chunk of read() as AsyncIterable<Buffer>) {
      yield chunk;
      sent += chunk.length;
      log?.progress(
        `Uploading ${basename(source.path)}: ${Math.round(sent / MEGABYTE)} of ${Math.round(size / MEGABYTE)} MB`,
      );
    }
  }
  return { size, open: () => Readable.from(readWithProgress(), { objectMode: false }) };
}
