/** An attribute value, one character a byte. Binary values survive, compare with `===` and fit in JSON. */
export type Bytes = string;

const NOT_ASCII = /[\u0080-\uffff]/;

export function bytesOf(text: string): Bytes {
  return NOT_ASCII.test(text) ? Buffer.from(text).toString('latin1') : text;
}

export function textOf(bytes: Bytes): string {
  return NOT_ASCII.test(bytes) ? bufferOf(bytes).toString() : bytes;
}

export function bufferOf(bytes: Bytes): Buffer {
  return Buffer.from(bytes, 'latin1');
}

export function isAscii(bytes: Bytes): boolean {
  return !NOT_ASCII.test(bytes);
}

export function isUtf8(bytes: Bytes): boolean {
  return bytesOf(textOf(bytes)) === bytes;
}
