import { Readable } from 'node:stream';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { decodeStream, decodeText } from '../../src/text/decode.js';
import { positionAt, positionsIn } from '../../src/text/position.js';

const TEXT = "-- Größe\r\ninsert into t values ('€ 😀 \uFFFD');\n";
const BOM = '\uFEFF';

async function streamed(bytes: Buffer, chunkBytes: number, encoding?: string) {
  const chunks = Array.from({ length: Math.ceil(bytes.length / chunkBytes) }, (_, index) =>
    bytes.subarray(index * chunkBytes, (index + 1) * chunkBytes),
  );
  const file = {
    path: 'a.sql',
    displayPath: 'a.sql',
    size: bytes.length,
    bytes: async () => bytes,
    stream: () => Readable.from(chunks),
  };
  let text = '';
  for await (const piece of decodeStream(file, encoding)) text += piece;
  return text;
}

describe.each([
  ['whole', (bytes: Buffer, encoding?: string) => decodeText(bytes, { file: 'a.sql', encoding })],
  ['byte by byte', (bytes: Buffer, encoding?: string) => streamed(bytes, 1, encoding)],
  ['in pieces', (bytes: Buffer, encoding?: string) => streamed(bytes, 7, encoding)],
])('a file read %s', (_, decode) => {
  it.each([
    ['utf-8', ''],
    ['utf-8', BOM],
    ['utf-16le', BOM],
    ['utf-16be', BOM],
    ['utf-16le', ''],
    ['utf-16be', ''],
  ])('gives the same text in %s with the mark %j', async (encoding, mark) => {
    expect(await decode(iconv.encode(mark + TEXT, encoding))).toBe(TEXT);
  });

  it.each([
    ['windows-1252', 'Größe € “x”'],
    ['Cp1252', 'Größe €'],
    ['ISO-8859-15', 'Größe €'],
    ['Shift_JIS', 'a 注文 b'],
  ])('is decoded from a declared %s', async (encoding, text) => {
    expect(await decode(iconv.encode(text, encoding), encoding)).toBe(text);
  });

  it('goes by its byte order mark, whatever was declared', async () => {
    expect(await decode(Buffer.from(BOM + TEXT), 'windows-1252')).toBe(TEXT);
  });

  it.each([
    ['a legacy byte', Buffer.concat([Buffer.from('\uFFFD\r\n\r\nGr'), Buffer.from([0xf6, 0x20])])],
    ['a character that is cut short', Buffer.from('a\rb\nGr€').subarray(0, -1)],
    ['half a UTF-16 pair', Buffer.from(`${BOM}a\n\nGr\uD83D.`, 'utf16le')],
  ])('names the place of %s', async (_, bytes) => {
    await expect(decode(bytes)).rejects.toMatchObject({
      code: 'bad-encoding',
      location: { file: 'a.sql', line: 3, column: 3 },
    });
  });

  it.each(['klingon', 'base64'])('refuses the encoding %s', async (encoding) => {
    await expect(decode(Buffer.from('a'), encoding)).rejects.toMatchObject({ code: 'unknown-encoding' });
  });
});

it('decodes any bytes alike, or refuses them at the same place, however they are cut up', async () => {
  const outcome = (text: Promise<string>) => text.catch(({ code, location }) => ({ code, location }));
  const piece = fc.constantFrom('0a', '0d', '41', '00', 'c3b6', 'f09f9880', 'c3', 'fffe', '3dd8');
  await fc.assert(
    fc.asyncProperty(fc.array(piece), fc.integer({ min: 1, max: 9 }), async (pieces, size) => {
      const bytes = Buffer.from(pieces.join(''), 'hex');
      expect(await outcome(streamed(bytes, size))).toEqual(
        await outcome(decodeText(bytes, { file: 'a.sql' })),
      );
    }),
    { seed: 1, numRuns: 500 },
  );
});

it('counts LF, CRLF and CR as one line end each', () => {
  const text = 'a\nb\r\nc\rde';
  expect(positionAt(text, text.indexOf('e'))).toEqual({ line: 4, column: 2 });
  expect(positionsIn(text)(text.indexOf('e'))).toEqual({ line: 4, column: 2 });
});
