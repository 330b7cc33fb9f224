import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import net from 'node:net';
import tls from 'node:tls';
import { LOOPBACK } from '../../../scripts/lib/ports.mjs';
import type { ConformingServer } from '../../conformance/server.js';
import { startFaultProxy } from '../../support/fault-proxy.js';

/** A fault proxy that speaks plain HTTP, in front of a management API that speaks only https. */
export async function startHttpProxy({ options }: ConformingServer) {
  const behind = {
    host: LOOPBACK,
    port: Number(new URL(options.url).port),
    ca: readFileSync(options['ca-file']),
    servername: options['tls-server-name'],
  };
  let cutsAt: RegExp | undefined;

  const tunnel = net.createServer({ noDelay: true }, (client) => {
    const server = tls.connect(behind).setNoDelay();
    client.on('error', () => server.destroy());
    server.on('error', () => client.destroy());
    server.pipe(client);
    client.on('end', () => server.end());
    client.on('data', (bytes: Buffer) => {
      if (!cutsAt?.test(bytes.toString('latin1', 0, 500))) return void server.write(bytes);
      cutsAt = undefined;
      const bodyStart = bytes.indexOf('\r\n\r\n') + 4;
      server.end(bytes.subarray(0, (bodyStart + bytes.length) / 2));
      client.destroy();
    });
  });
  await once(tunnel.listen(0, LOOPBACK), 'listening');
  const proxy = await startFaultProxy(tunnel.address().port, 'http');

  return {
    proxy,
    options: { url: proxy.url },
    /** The server gets only half the body of the next request that matches. */
    breakUpload: (pattern: RegExp) => void (cutsAt = pattern),
    async stop() {
      await proxy.stop();
      tunnel.close();
    },
  };
}
