const XOR_KEY = 0x5f;
const XOR_TAG = '{xor}';

/** Liberty's {xor} form. It hides nothing from a reader of the file, but stops `${…}` being expanded. */
export function encodeSecret(secret: string): string {
  // Liberty decodes a second time whatever still starts with a {tag}.
  return secret.startsWith('{') ? encodeOnce(encodeOnce(secret)) : encodeOnce(secret);
}

export function decodeSecret(stored: string): string {
  return decodeOnce(decodeOnce(stored));
}

function encodeOnce(text: string): string {
  return XOR_TAG + xor(Buffer.from(text)).toString('base64');
}

function decodeOnce(text: string): string {
  return text.startsWith(XOR_TAG) ? xor(Buffer.from(text.slice(XOR_TAG.length), 'base64')).toString() : text;
}

function xor(bytes: Buffer): Buffer {
  return Buffer.from(bytes.map((byte) => byte ^ XOR_KEY));
}
