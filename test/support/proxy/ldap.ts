import { INJECTED, type Protocol } from './protocol.js';

const OTHER_ERROR = 80;
const CONSTRUCTED = 0x20;
const OPERATIONS: Record<number, { name: string; replyTag: number }> = {
  0x60: { name: 'bind', replyTag: 0x61 },
  0x63: { name: 'search', replyTag: 0x65 },
  0x66: { name: 'modify', replyTag: 0x67 },
  0x68: { name: 'add', replyTag: 0x69 },
  0x4a: { name: 'delete', replyTag: 0x6b },
  0x6c: { name: 'modrdn', replyTag: 0x6d },
  0x6e: { name: 'compare', replyTag: 0x6f },
  0x77: { name: 'extended', replyTag: 0x78 },
};

export const ldap = (): Protocol => ({
  next(received) {
    if (received.length < 7) return undefined;
    const { end } = elementAt(received, 0);
    if (end > received.length) return undefined;
    const { operation } = partsOf(received);
    const name = OPERATIONS[operation.tag]?.name ?? 'other';
    const dn = operation.tag & CONSTRUCTED ? elementAt(received, operation.start) : operation;
    const text = name === 'bind' ? name : `${name} ${received.toString('utf8', dn.start, dn.end)}`;
    return { bytes: received.subarray(0, end), text };
  },
  fail({ bytes }) {
    const { id, operation } = partsOf(bytes);
    const result = [
      element(0x0a, Buffer.of(OTHER_ERROR)),
      element(0x04),
      element(0x04, Buffer.from(INJECTED)),
    ];
    const reply = element(OPERATIONS[operation.tag].replyTag, ...result);
    return { reply: element(0x30, element(id.tag, bytes.subarray(id.start, id.end)), reply) };
  },
});

function partsOf(message: Buffer) {
  const id = elementAt(message, elementAt(message, 0).start);
  return { id, operation: elementAt(message, id.end) };
}

/** The tag of a BER element, and where its content starts and ends. */
function elementAt(bytes: Buffer, offset: number) {
  const lengthBytes = bytes[offset + 1] & 0x80 ? bytes[offset + 1] & 0x7f : 0;
  const length = lengthBytes ? bytes.readUIntBE(offset + 2, lengthBytes) : bytes[offset + 1];
  const start = offset + 2 + lengthBytes;
  return { tag: bytes[offset], start, end: start + length };
}

function element(tag: number, ...parts: Buffer[]) {
  const content = Buffer.concat(parts);
  return Buffer.concat([Buffer.of(tag, content.length), content]);
}
