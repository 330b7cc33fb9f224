import { randomUUID } from 'node:crypto';
import type { HttpBody, MultipartField, Upload } from '../api/index.js';
import { DeployError } from '../support/errors.js';

export interface Payload {
  contentType: string;
  size: number;
  parts: (Buffer | Upload)[];
}

export function encodeBody(body: HttpBody): Payload {
  if ('json' in body) return payloadOf('application/json', [JSON.stringify(body.json)]);
  if ('form' in body) {
    return payloadOf('application/x-www-form-urlencoded', [new URLSearchParams(body.form).toString()]);
  }
  if ('raw' in body) return payloadOf(body.contentType, [body.raw]);
  const boundary = `ear-deploy-${randomUUID()}`;
  return payloadOf(`multipart/form-data; boundary=${boundary}`, [
    ...body.multipart.flatMap((field) => [`--${boundary}\r\n${headOf(field)}\r\n`, field.content, '\r\n']),
    `--${boundary}--\r\n`,
  ]);
}

export function isStreamed(payload: Payload | undefined): boolean {
  return payload?.parts.some((part) => !Buffer.isBuffer(part)) ?? false;
}

export async function* chunksOf(payload: Payload): AsyncGenerator<Buffer> {
  for (const part of payload.parts) {
    if (Buffer.isBuffer(part)) yield part;
    else yield* exactChunksOf(part);
  }
}

/** A short upload would leave the server waiting, and a long one would be cut off unnoticed. */
async function* exactChunksOf(upload: Upload): AsyncGenerator<Buffer> {
  let size = 0;
  for await (const chunk of upload.open() as AsyncIterable<Buffer | string>) {
    const bytes = typeof chunk === 'string' ? Buffer.from(chunk) : chunk;
    size += bytes.length;
    if (size > upload.size) break;
    yield bytes;
  }
  if (size !== upload.size) {
    throw new DeployError(
      'upload-changed',
      `A file of ${upload.size} bytes changed size during its upload.`,
      {
        suggestion: 'Make sure that nothing writes to it during the run.',
      },
    );
  }
}

function payloadOf(contentType: string, contents: (string | Buffer | Upload)[]): Payload {
  const parts = contents.map((content) => (typeof content === 'string' ? Buffer.from(content) : content));
  const size = parts.reduce((sum, part) => sum + (Buffer.isBuffer(part) ? part.length : part.size), 0);
  return { contentType, size, parts };
}

function headOf({ name, content, fileName, contentType }: MultipartField): string {
  const type = contentType ?? (typeof content === 'string' ? undefined : 'application/octet-stream');
  const file = fileName === undefined ? '' : `; filename=${quote(fileName)}`;
  const disposition = `Content-Disposition: form-data; name=${quote(name)}${file}\r\n`;
  return type === undefined ? disposition : `${disposition}Content-Type: ${type}\r\n`;
}

function quote(name: string): string {
  return `"${name.replace(/["\\\r\n]/g, encodeURIComponent)}"`;
}
