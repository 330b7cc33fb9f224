import type { RuleFile } from '../api/index.js';
import { InputError } from '../support/errors.js';
import { type Decoder, SIGNATURE_BYTES, createDecoder, detectEncoding } from './decoders.js';
import { type Position, positionAt } from './position.js';

interface DecodeOptions {
  /** The path for messages. */
  file: string;
  /** Used unless the first bytes prove another encoding. The default is UTF-8. */
  encoding?: string;
  /** How the user names this file's encoding, as the end of a sentence. */
  howToDeclare?: string;
}

/** Drops a byte order mark and leaves line ends as they are. Throws with the place of a bad byte. */
export async function decodeText(bytes: Buffer, options: DecodeOptions): Promise<string> {
  const decoder = await decoderFor(bytes, options);
  const decoded = decoder.decode(bytes, true);
  const text = withoutByteOrderMark(decoded.text);
  if (decoded.broken) throw undecodable(decoder, positionAt(text, text.length), options);
  return text;
}

/** `decodeText` in pieces, for a file too large to hold. A piece is never empty, nor ends inside a character. */
export async function* decodeStream(file: RuleFile, encoding?: string): AsyncIterable<string> {
  const options = { file: file.displayPath, encoding };
  const position: Position = { line: 1, column: 1 };
  let decoder: Decoder | undefined;
  let previous: string | undefined;
  for await (const [chunk, last] of chunksOf(file)) {
    decoder ??= await decoderFor(chunk, options);
    const decoded = decoder.decode(chunk, last);
    const text = previous === undefined ? withoutByteOrderMark(decoded.text) : decoded.text;
    advance(position, previous?.endsWith('\r') && text.startsWith('\n') ? text.slice(1) : text);
    if (decoded.broken) throw undecodable(decoder, position, options);
    if (text === '') continue;
    previous = text;
    yield text;
  }
}

/** The first chunk is long enough to show the encoding, and the last is marked. */
async function* chunksOf(file: RuleFile): AsyncIterable<[Buffer, boolean]> {
  let start: Buffer | undefined = Buffer.alloc(0);
  for await (let chunk of file.stream() as AsyncIterable<Buffer>) {
    if (start) {
      chunk = Buffer.concat([start, chunk]);
      start = chunk.length < SIGNATURE_BYTES ? chunk : undefined;
    }
    if (!start) yield [chunk, false];
  }
  yield [start ?? Buffer.alloc(0), true];
}

function advance(position: Position, text: string): void {
  const { line, column } = positionAt(text, text.length);
  position.column = line === 1 ? position.column + column - 1 : column;
  position.line += line - 1;
}

function withoutByteOrderMark(text: string): string {
  return text.replace(/^\uFEFF+/, '');
}

async function decoderFor(start: Buffer, { file, encoding }: DecodeOptions): Promise<Decoder> {
  const name = detectEncoding(start) ?? encoding ?? 'UTF-8';
  const decoder = await createDecoder(name);
  if (decoder) return decoder;
  throw new InputError('unknown-encoding', `"${name}" is not a known encoding.`, {
    location: { file },
    suggestion: 'Use a name such as UTF-8, windows-1252, ISO-8859-15 or Shift_JIS.',
  });
}

function undecodable(decoder: Decoder, position: Position, options: DecodeOptions): InputError {
  const { file, howToDeclare = "name its encoding, such as windows-1252, in the module's encoding field" } =
    options;
  return new InputError('bad-encoding', `The file is not valid ${decoder.name} at this place.`, {
    location: { file, ...position },
    suggestion: `Save the file as UTF-8, or ${howToDeclare}.`,
  });
}
