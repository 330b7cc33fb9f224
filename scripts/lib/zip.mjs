import { crc32, deflateRawSync } from 'node:zlib';

const UTF8_NAMES = 0x800;
const [STORED, DEFLATED] = [0, 8];
const JANUARY_2020 = (40 << 9) | (1 << 5) | 1;

/** A small zip of `{ path: content }`. The same entries always give the same bytes. */
export function zipOf(entries, { store = false } = {}) {
  const body = [];
  const directory = [];
  let offset = 0;
  for (const [path, content] of Object.entries(entries)) {
    const name = Buffer.from(path);
    const data = Buffer.from(content);
    const packed = store ? data : deflateRawSync(data);
    const common = Buffer.concat([
      shorts(20, UTF8_NAMES, store ? STORED : DEFLATED, 0, JANUARY_2020),
      longs(crc32(data), packed.length, data.length),
      shorts(name.length, 0),
    ]);
    const local = Buffer.concat([longs(0x04034b50), common, name, packed]);
    body.push(local);
    directory.push(
      Buffer.concat([longs(0x02014b50), shorts(20), common, shorts(0, 0, 0), longs(0, offset), name]),
    );
    offset += local.length;
  }
  const index = Buffer.concat(directory);
  const end = [
    longs(0x06054b50),
    shorts(0, 0, body.length, body.length),
    longs(index.length, offset),
    shorts(0),
  ];
  return Buffer.concat([...body, index, ...end]);
}

function shorts(...values) {
  return Buffer.from(Uint16Array.from(values).buffer);
}

function longs(...values) {
  return Buffer.from(Uint32Array.from(values).buffer);
}
