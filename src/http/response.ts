import type { IncomingMessage } from 'node:http';
import { Readable } from 'node:stream';
import type { HttpDownload, HttpResponse } from '../api/index.js';
import { DeployError } from '../support/errors.js';
import { connectionErrorOf } from './failures.js';
import type { Exchange } from './transport.js';

const LARGEST_BUFFERED_MEGABYTES = 64;

export async function bufferResponse(message: IncomingMessage, exchange: Exchange): Promise<HttpResponse> {
  const { statusCode: status = 0, headers } = message;
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of chunksOf(message, exchange)) {
    size += chunk.length;
    if (size > LARGEST_BUFFERED_MEGABYTES * 1024 * 1024) {
      throw new DeployError(
        'answer-too-large',
        `${exchange.displayUrl} answered with more than ${LARGEST_BUFFERED_MEGABYTES} MB.`,
        { suggestion: 'Check that the URL is the right one.' },
      );
    }
    chunks.push(chunk);
  }
  const body = Buffer.concat(chunks);
  const json = (): unknown => {
    try {
      return JSON.parse(body.toString());
    } catch {
      // The parser's own message quotes the body, which may hold a secret.
      const type = headers['content-type'] ?? 'no content type';
      throw new DeployError(
        'unexpected-answer',
        `${exchange.displayUrl} answered HTTP ${status} with something other than JSON (${type}).`,
        { suggestion: 'Check that the URL is the right one, and that no proxy answers in its place.' },
      );
    }
  };
  return { status, headers, body, text: () => body.toString(), json };
}

export function streamResponse(message: IncomingMessage, exchange: Exchange): HttpDownload {
  const body = Readable.from(chunksOf(message, exchange), { objectMode: false });
  body.once('close', () => message.destroy());
  return { status: message.statusCode ?? 0, headers: message.headers, body };
}

async function* chunksOf(message: IncomingMessage, { signal, displayUrl }: Exchange): AsyncGenerator<Buffer> {
  try {
    yield* message as AsyncIterable<Buffer>;
  } catch (error) {
    signal.throwIfAborted();
    throw connectionErrorOf(error, displayUrl);
  }
  // An answer that ends with its connection looks whole even when it was cut off from here.
  signal.throwIfAborted();
}
