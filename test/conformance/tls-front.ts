import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import net from 'node:net';
import tls from 'node:tls';
import { LOOPBACK } from '../../scripts/lib/ports.mjs';
import { privateCa } from '../support/private-ca.js';
import type { ConformingServer } from './server.js';

const CERTIFIED_NAME = 'management.localhost';

/** Puts TLS with a private CA in front of the management endpoint, whatever that speaks itself. */
export async function startTlsFront({ options }: ConformingServer) {
  const behind = new URL(options.url);
  const secure = /s:$/.test(behind.protocol);
  const address = { host: behind.hostname, port: Number(behind.port) || (secure ? 443 : 80) };
  const trust = {
    ca: options['ca-file'] && readFileSync(options['ca-file']),
    servername: options['tls-server-name'],
  };
  const ca = await privateCa();
  const { cert, key } = await ca.issue({ names: [CERTIFIED_NAME] });

  const front = tls.createServer({ cert, key }, (client) => {
    const server = secure ? tls.connect({ ...address, ...trust }) : net.connect(address);
    client.on('error', () => server.destroy());
    server.on('error', () => client.destroy());
    client.pipe(server).pipe(client);
  });
  await once(front.listen(0, LOOPBACK), 'listening');

  const scheme = behind.protocol.startsWith('t3') ? 't3s' : 'https';
  return {
    url: `${scheme}://${LOOPBACK}:${front.address().port}${behind.pathname.replace(/\/$/, '')}`,
    caFile: ca.caFile,
    serverName: CERTIFIED_NAME,
    stop: () => void front.close(),
  };
}
