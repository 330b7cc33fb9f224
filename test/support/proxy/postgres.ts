import { INJECTED, type Protocol } from './protocol.js';

const PROTOCOL_3 = 0x30000;
/** Parse, Bind, Describe, Execute and Close: the server answers them only at a later Sync or Flush. */
const UNANSWERED = 'PBDEC';

export function postgres(): Protocol {
  let started = false;
  return {
    next(received) {
      if (!started) {
        // The first messages have no type byte.
        if (received.length < 8 || received.length < received.readInt32BE(0)) return undefined;
        started = received.readInt32BE(4) === PROTOCOL_3;
        return { bytes: received.subarray(0, received.readInt32BE(0)), text: '' };
      }
      let text = '';
      for (let offset = 0; offset + 5 <= received.length;) {
        const type = String.fromCharCode(received[offset]);
        const end = offset + 1 + received.readInt32BE(offset + 1);
        if (end > received.length) break;
        if (type === 'Q' || type === 'P') {
          text += received.toString('utf8', offset + 5, end).split('\0')[type === 'Q' ? 0 : 1];
        }
        if (!UNANSWERED.includes(type)) return { bytes: received.subarray(0, end), text };
        offset = end;
      }
      return undefined;
    },
    // The server raises the error itself, so that the transaction is left as after a real one.
    fail({ text }) {
      const ending = /\bCOMMIT\s*;?\s*$/i.test(text) ? 'ROLLBACK; ' : '';
      const sql = Buffer.from(`${ending}DO $$ BEGIN RAISE EXCEPTION '${INJECTED}'; END $$\0`);
      const head = Buffer.alloc(5, 'Q');
      head.writeInt32BE(sql.length + 4, 1);
      return { instead: Buffer.concat([head, sql]) };
    },
  };
}
