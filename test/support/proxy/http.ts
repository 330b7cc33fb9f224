import { INJECTED, type Protocol } from './protocol.js';

const SHOWN_BYTES = 4096;

export const http = (): Protocol => ({
  next(received) {
    const headEnd = received.indexOf('\r\n\r\n');
    if (headEnd < 0) return undefined;
    const head = received.toString('latin1', 0, headEnd);
    const start = headEnd + 4;
    const end = /^transfer-encoding: *chunked/im.test(head)
      ? endOfChunks(received, start)
      : start + Number(/^content-length: *(\d+)/im.exec(head)?.[1] ?? 0);
    if (end > received.length) return undefined;
    const body = received.toString('utf8', start, Math.min(end, start + SHOWN_BYTES));
    return { bytes: received.subarray(0, end), text: `${head.split(' ', 2).join(' ')} ${body}`.trimEnd() };
  },
  fail() {
    const head = `HTTP/1.1 500 Internal Server Error\r\nContent-Type: text/plain\r\nContent-Length: ${INJECTED.length}`;
    return { reply: Buffer.from(`${head}\r\n\r\n${INJECTED}`) };
  },
});

function endOfChunks(received: Buffer, start: number) {
  for (let offset = start; ;) {
    const lineEnd = received.indexOf('\r\n', offset);
    if (lineEnd < 0) return Infinity;
    const size = parseInt(received.toString('latin1', offset, lineEnd), 16);
    offset = lineEnd + size + 4;
    if (size === 0) return offset;
  }
}
